grand_add_test(words SOURCES engines.cpp)
