find_package(Boost CONFIG QUIET)
if(NOT Boost_FOUND)
  grand_skip("the table generator" libboost-dev)
elseif(NOT CMAKE_CROSSCOMPILING AND NOT GRAND_SANITIZE)
  add_executable(grand-make-tables ${PROJECT_SOURCE_DIR}/lib/table/make_tables.cpp)
  target_link_libraries(grand-make-tables PRIVATE grand_internal Boost::headers)
  grand_pin_code_generation(grand-make-tables)

  set(generated ${PROJECT_SOURCE_DIR}/lib/table/generated)
  add_custom_target(grand-tables
    COMMAND grand-make-tables normal ${generated}/normal.cpp
    COMMAND grand-make-tables exponential ${generated}/exponential.cpp)

  foreach(name normal exponential)
    add_test(NAME tables.${name}.make COMMAND grand-make-tables ${name} ${name}.cpp)
    add_test(NAME tables.${name}.same COMMAND ${CMAKE_COMMAND} -E compare_files ${name}.cpp ${generated}/${name}.cpp)
    set_tests_properties(tables.${name}.make PROPERTIES FIXTURES_SETUP ${name}_table)
    set_tests_properties(tables.${name}.same PROPERTIES FIXTURES_REQUIRED ${name}_table)
  endforeach()
endif()
