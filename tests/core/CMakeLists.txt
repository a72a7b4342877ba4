grand_add_test(core SOURCES elementary.cpp fp_environment.cpp)
