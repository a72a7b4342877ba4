include(${PROJECT_SOURCE_DIR}/cmake/law_list.cmake)
grand_generate(${CMAKE_CURRENT_BINARY_DIR}/listed_laws.hpp listed_laws.hpp.in)
add_executable(grand-cliffs main.cpp)
target_include_directories(grand-cliffs PRIVATE . ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(grand-cliffs PRIVATE grand::grand)

if(COMMAND grand_add_test)
  add_test(NAME grand-cliffs COMMAND grand-cliffs "bernoulli(1-x)" "rayleigh(x)")
  set_tests_properties(grand-cliffs PROPERTIES
    PASS_REGULAR_EXPRESSION "bernoulli\\(1-x\\) +keyed +int64 +[0-9.]+ .*rayleigh\\(x\\) +draws +float +[0-9.]+ ")
endif()
