grand_add_test(classic SOURCES comparison_run_test.cpp engine_bits_test.cpp methods_test.cpp)
grand_add_test(wallace SOURCES wallace_bits_test.cpp wallace_test.cpp)

find_package(Boost CONFIG QUIET)
if(NOT Boost_FOUND)
  grand_skip("the tests with Boost's engines" libboost-dev)
elseif(NOT CMAKE_CROSSCOMPILING)
  target_sources(test-classic PRIVATE boost_engines_test.cpp)
  target_link_libraries(test-classic PRIVATE Boost::headers)
  # Both sides of a comparison must round alike.
  set_source_files_properties(boost_engines_test.cpp PROPERTIES COMPILE_OPTIONS -ffp-contract=off)
endif()
