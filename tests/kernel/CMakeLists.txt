grand_add_test(kernel SOURCES dispatch.cpp)
