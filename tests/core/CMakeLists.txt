grand_add_test(core SOURCES elementary.cpp fp_environment.cpp)
grand_add_test(error-text SOURCES error_text.cpp)
