grand_add_test(classic SOURCES comparison_run_test.cpp engine_bits_test.cpp methods_test.cpp)
grand_add_test(wallace SOURCES wallace_bits_test.cpp wallace_test.cpp)
