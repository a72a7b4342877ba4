grand_add_test(classic SOURCES comparison_run_test.cpp engine_bits_test.cpp methods_test.cpp)
