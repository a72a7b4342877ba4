add_test(NAME declarations COMMAND ${CMAKE_COMMAND} -DCHECK=ON -P ${PROJECT_SOURCE_DIR}/cmake/declarations.cmake)

add_library(test-c-caller OBJECT every_fill.c)
target_link_libraries(test-c-caller PRIVATE grand_internal)
target_compile_options(test-c-caller PRIVATE -pedantic-errors -Wstrict-prototypes -ffp-contract=off)
set_target_properties(test-c-caller PROPERTIES C_STANDARD 99 C_STANDARD_REQUIRED ON C_EXTENSIONS OFF)

add_library(test-same-bytes OBJECT same_bytes.cpp)
grand_use_doctest(test-same-bytes)
target_compile_options(test-same-bytes PRIVATE -ffp-contract=off)

grand_add_test(c SOURCES c_interface.cpp LIBRARIES test-c-caller test-same-bytes)
target_compile_options(test-c PRIVATE -ffp-contract=off)
set_tests_properties(c.long PROPERTIES RESOURCE_LOCK memory)

add_test(NAME c.wrong-isa COMMAND test-c --no-skip "--test-case=a wrong GRAND_ISA*")
set_tests_properties(c.wrong-isa PROPERTIES ENVIRONMENT GRAND_ISA=avx3 FAIL_REGULAR_EXPRESSION "test cases: +0 ")

if(NOT GRAND_BUILD_FORTRAN)
  return()
endif()

function(grand_use_fortran target module)
  target_link_libraries(${target} PRIVATE ${module})
  set_target_properties(${target} PROPERTIES Fortran_MODULE_DIRECTORY ${target}-modules)
  if(CMAKE_Fortran_COMPILER_ID STREQUAL GNU)
    target_compile_options(${target} PRIVATE
      "$<$<COMPILE_LANGUAGE:Fortran>:-std=f2008;-Wall;-pedantic;-O0;-ffp-contract=off;-ffpe-summary=none>")
  endif()
endfunction()

add_executable(test-fortran-bytes $<TARGET_OBJECTS:test-same-bytes> every_fill.f90)
target_link_libraries(test-fortran-bytes PRIVATE grand_test_main)
grand_use_fortran(test-fortran-bytes grand::fortran)
add_test(NAME fortran.bytes COMMAND test-fortran-bytes)

add_executable(test-fortran-compositions compositions.f90)
grand_use_fortran(test-fortran-compositions grand::fortran)
add_test(NAME fortran.compositions COMMAND test-fortran-compositions)

function(grand_add_fortran_cases name module)
  string(REPLACE . - target test-${name})
  add_executable(${target} fortran_interface.f90)
  grand_use_fortran(${target} ${module})
  target_compile_options(${target} PRIVATE ${ARGN})
  if(OpenMP_Fortran_FOUND)
    target_link_libraries(${target} PRIVATE OpenMP::OpenMP_Fortran)
  endif()
  add_test(NAME ${name} COMMAND ${target})
endfunction()

function(grand_add_fortran_stop mode message)
  add_test(NAME fortran.${mode} COMMAND test-fortran ${mode})
  set_tests_properties(fortran.${mode} PROPERTIES PASS_REGULAR_EXPRESSION ${message} FAIL_REGULAR_EXPRESSION "passed")
endfunction()

grand_add_fortran_cases(fortran grand::fortran)
add_test(NAME fortran.wrong-isa COMMAND test-fortran wrong-isa)
set_tests_properties(fortran.wrong-isa PROPERTIES ENVIRONMENT GRAND_ISA=avx3)
grand_add_fortran_stop(stop "stddev must be finite and >= 0")
grand_add_fortran_stop(keyed-stop "component must be at least 1")
grand_add_fortran_stop(keyed-unready "needs a successful init")
grand_add_fortran_stop(misplaced "stat must be an integer")
add_test(NAME fortran.long COMMAND test-fortran long)
set_tests_properties(fortran.long PROPERTIES LABELS long RESOURCE_LOCK memory)

if(NOT CMAKE_Fortran_COMPILER_ID STREQUAL GNU OR GRAND_SANITIZE)
  return()
endif()

# The module as a user might compile it: with wide defaults, and with locals static unless it says otherwise.
set(wide -fdefault-integer-8 -fdefault-real-8)
get_target_property(module_directory grand_fortran Fortran_MODULE_DIRECTORY)
set(module_source ${module_directory}/grand.f90)
add_library(test-own-module STATIC ${module_source})
target_link_libraries(test-own-module PUBLIC grand)
target_compile_options(test-own-module PRIVATE -std=f2008 -O0 -fmax-stack-var-size=8 -Wsurprising ${wide})
set_target_properties(test-own-module PROPERTIES Fortran_MODULE_DIRECTORY own-module)
target_include_directories(test-own-module INTERFACE ${CMAKE_CURRENT_BINARY_DIR}/own-module)

set(GRAND_OTHER_FORTRAN "" CACHE STRING "Further Fortran compilers to run the tests with, as a list of paths")
list(TRANSFORM grand_cxx_runtime PREPEND -l OUTPUT_VARIABLE runtime)
foreach(compiler IN LISTS GRAND_OTHER_FORTRAN)
  cmake_path(GET compiler FILENAME name)
  add_test(NAME fortran.${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/other-fortran ${module_source} ${compiler}
    $<TARGET_OBJECTS:test-same-bytes> $<TARGET_FILE:grand_test_main> $<TARGET_LINKER_FILE:grand> ${runtime})
  set_tests_properties(fortran.${name} PROPERTIES LABELS fortran-options)
endforeach()

grand_add_fortran_cases(fortran.wide-caller grand::fortran ${wide} -fdefault-double-8)
grand_add_fortran_cases(fortran.own-module test-own-module ${wide} -fdefault-double-8)
add_test(NAME fortran.no-statics COMMAND
  ${CMAKE_CURRENT_SOURCE_DIR}/check-no-statics ${CMAKE_NM} $<TARGET_FILE:test-own-module> ${module_source})
set_tests_properties(fortran.wide-caller fortran.own-module fortran.no-statics PROPERTIES LABELS fortran-options)
grand_build_on_demand(fortran-options test-own-module test-fortran-wide-caller test-fortran-own-module)
