add_test(NAME declarations COMMAND ${CMAKE_COMMAND} -DCHECK=ON -P ${PROJECT_SOURCE_DIR}/cmake/declarations.cmake)

add_library(test-c-caller OBJECT every_fill.c)
target_link_libraries(test-c-caller PRIVATE grand_internal)
target_compile_options(test-c-caller PRIVATE -pedantic-errors -Wstrict-prototypes -ffp-contract=off)
set_target_properties(test-c-caller PROPERTIES C_STANDARD 99 C_STANDARD_REQUIRED ON C_EXTENSIONS OFF)

grand_add_test(c SOURCES c_interface.cpp same_bytes.cpp LIBRARIES test-c-caller)
target_compile_options(test-c PRIVATE -ffp-contract=off)
set_tests_properties(c.long PROPERTIES RESOURCE_LOCK memory)

add_test(NAME c.wrong-isa COMMAND test-c --no-skip "--test-case=a wrong GRAND_ISA*")
set_tests_properties(c.wrong-isa PROPERTIES ENVIRONMENT GRAND_ISA=avx3 FAIL_REGULAR_EXPRESSION "test cases: +0 ")

if(NOT GRAND_BUILD_FORTRAN)
  return()
endif()

function(grand_use_fortran target)
  target_link_libraries(${target} PRIVATE grand::fortran)
  set_target_properties(${target} PROPERTIES Fortran_MODULE_DIRECTORY ${target}-modules)
  if(CMAKE_Fortran_COMPILER_ID STREQUAL GNU)
    target_compile_options(${target} PRIVATE
      "$<$<COMPILE_LANGUAGE:Fortran>:-std=f2008;-Wall;-pedantic;-O0;-ffp-contract=off;-ffpe-summary=none>")
  endif()
endfunction()

add_executable(test-fortran-bytes same_bytes.cpp every_fill.f90)
target_compile_definitions(test-fortran-bytes PRIVATE EVERY_FILL=every_fill_from_fortran)
target_compile_options(test-fortran-bytes PRIVATE $<$<COMPILE_LANGUAGE:CXX>:-ffp-contract=off>)
target_link_libraries(test-fortran-bytes PRIVATE grand_test_main)
grand_use_fortran(test-fortran-bytes)
add_test(NAME fortran.bytes COMMAND test-fortran-bytes)

add_executable(test-fortran fortran_interface.f90)
grand_use_fortran(test-fortran)
find_package(OpenMP QUIET COMPONENTS Fortran)
if(OpenMP_Fortran_FOUND)
  target_link_libraries(test-fortran PRIVATE OpenMP::OpenMP_Fortran)
endif()
add_test(NAME fortran COMMAND test-fortran)
add_test(NAME fortran.wrong-isa COMMAND test-fortran wrong-isa)
set_tests_properties(fortran.wrong-isa PROPERTIES ENVIRONMENT GRAND_ISA=avx3)
add_test(NAME fortran.stop COMMAND test-fortran stop)
set_tests_properties(fortran.stop PROPERTIES
  PASS_REGULAR_EXPRESSION "stddev must be finite and >= 0" FAIL_REGULAR_EXPRESSION "passed")
add_test(NAME fortran.long COMMAND test-fortran long)
set_tests_properties(fortran.long PROPERTIES LABELS long RESOURCE_LOCK memory)
