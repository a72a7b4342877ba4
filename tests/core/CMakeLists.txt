grand_add_test(core SOURCES elementary.cpp)
