add_executable(grand-classic main.cpp ../harness/machine.cpp)
target_include_directories(grand-classic PRIVATE ..)
target_link_libraries(grand-classic PRIVATE grand_internal)
target_compile_definitions(grand-classic PRIVATE GRAND_BENCH_COMPILER="${compiler}")

if(COMMAND grand_add_test)
  grand_add_test(large-table SOURCES large_table_test.cpp)
  target_include_directories(test-large-table PRIVATE ..)

  add_test(NAME grand-classic COMMAND grand-classic --quick)
  set_tests_properties(grand-classic PROPERTIES
    PASS_REGULAR_EXPRESSION "GRAND \\| 1.38 \\| 1.37746 \\| 1\\.3[6-9].*the vector path.*\\| 2048 \\| 1\\.00")
  add_test(NAME grand-classic.echo COMMAND grand-classic --quick --echo)
  set_tests_properties(grand-classic.echo PROPERTIES PASS_REGULAR_EXPRESSION "\\| 1 \\| 0\\.0[^\n]* \\| 0\\.1")
endif()
