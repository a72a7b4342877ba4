# Each test below builds the library anew, through pip. CI runs the route `wheel` as a stage of its own.
if(CMAKE_CROSSCOMPILING OR GRAND_SANITIZE)
  return()
endif()

foreach(route IN ITEMS sdist source git)
  add_test(NAME python.${route} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run ${route} ${CMAKE_CURRENT_BINARY_DIR})
  set_tests_properties(python.${route} PROPERTIES LABELS "long;python" TIMEOUT 3600)
endforeach()

# For GRAND_REFERENCE, to test a package that was installed some other way.
add_executable(python-reference EXCLUDE_FROM_ALL reference.cpp)
target_link_libraries(python-reference PRIVATE grand::grand)
target_compile_options(python-reference PRIVATE -ffp-contract=off)
