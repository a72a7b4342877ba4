# grand::draws and grand::keyed_draws, in each language and under a caller's flags.

include(${PROJECT_SOURCE_DIR}/cmake/law_list.cmake)
grand_generate(listed_members.hpp ${CMAKE_CURRENT_SOURCE_DIR}/listed_members.hpp.in)
include_directories(${CMAKE_CURRENT_BINARY_DIR})

add_library(test-draws-members OBJECT members.cpp)
add_library(test-draws-calls OBJECT calls.cpp)
add_library(test-draws-driver STATIC hashes.cpp $<TARGET_OBJECTS:test-draws-calls>)
foreach(target IN ITEMS test-draws-members test-draws-calls test-draws-driver)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/include)
  target_compile_features(${target} PRIVATE cxx_std_17)
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  grand_optimise_lightly(${target})
endforeach()
set(members $<TARGET_OBJECTS:test-draws-members>)
set(calls $<TARGET_OBJECTS:test-draws-calls>)

add_executable(test-draws-hashes ${members})
target_link_libraries(test-draws-hashes PRIVATE test-draws-driver grand)
add_dependencies(bits-tests test-draws-hashes)
add_test(NAME draws.answers COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-answers
  $<TARGET_FILE:test-isas> $<TARGET_FILE:test-draws-hashes> ${CMAKE_CROSSCOMPILING_EMULATOR})
set_tests_properties(draws.answers PROPERTIES LABELS bits)

grand_add_test(draws SOURCES c_calls.cpp edges.cpp keyed_fills.cpp objects.cpp restatement.cpp statistics.cpp)
target_sources(test-draws PRIVATE ${members} ${calls})

if(GRAND_BUILD_FORTRAN)
  add_library(test-draws-mirror OBJECT mirror.cpp)
  target_link_libraries(test-draws-mirror PRIVATE grand)
  grand_optimise_lightly(test-draws-mirror)
  add_executable(test-fortran-draws fortran_calls.f90 $<TARGET_OBJECTS:test-draws-mirror> ${members} ${calls})
  grand_use_fortran(test-fortran-draws grand::fortran)
  set_target_properties(test-fortran-draws PROPERTIES LINKER_LANGUAGE Fortran)
  add_test(NAME fortran.draws COMMAND test-fortran-draws)

  function(grand_add_draws_stop mode message)
    add_test(NAME fortran.draws-${mode} COMMAND test-fortran-draws ${mode})
    set_tests_properties(fortran.draws-${mode} PROPERTIES
      PASS_REGULAR_EXPRESSION "${message}" FAIL_REGULAR_EXPRESSION "went on" TIMEOUT 60)
  endfunction()
  grand_add_draws_stop(rate "rate")
  grand_add_draws_stop(printing "stddev")
  grand_add_draws_stop(child "shape")
  grand_add_draws_stop(dimension "2 or 3")
  grand_add_draws_stop(component "at least 1")
  grand_add_draws_stop(unready "init or restore")
  grand_add_draws_stop(keyed-unready "must come from at")
endif()

# The label subproject: these compile the members again, as callers with other flags would.
if(CMAKE_CROSSCOMPILING OR GRAND_SANITIZE OR CMAKE_CXX_FLAGS MATCHES "-m|-stdlib")
  return()
endif()

function(grand_check_flags name compiler flags)
  add_test(NAME draws.${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-flags ${compiler}
    "${flags} -I${CMAKE_CURRENT_BINARY_DIR}" $<TARGET_FILE:test-draws-driver> $<TARGET_LINKER_FILE:grand> ${ARGN})
  set_tests_properties(draws.${name} PROPERTIES LABELS subproject)
endfunction()

set(sse2_cpu "")
if(GRAND_QEMU_X86_64)
  set(sse2_cpu ${GRAND_QEMU_X86_64} -cpu qemu64,-sse3,-cx16,-lahf-lm)
endif()

# For a CPU with slow square roots, -Ofast would use estimates.
set(old_tuning "")
if(GRAND_TARGETS_X86_64)
  set(old_tuning -mtune=core2)
endif()

# GCC and Clang: the one that builds the library, and the other if it is there.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  find_program(GRAND_OTHER_CXX clang++)
else()
  find_program(GRAND_OTHER_CXX g++)
endif()
mark_as_advanced(GRAND_OTHER_CXX)
foreach(compiler IN ITEMS ${CMAKE_CXX_COMPILER} ${GRAND_OTHER_CXX})
  if(compiler)
    cmake_path(GET compiler FILENAME name)
    # At -O0 the most is left for the linker to merge.
    grand_check_flags(${name}-O0 ${compiler} -O0 ${sse2_cpu})
    grand_check_flags(${name}-O2-lto ${compiler} "-O2 -flto")
    grand_check_flags(${name}-O3-contract ${compiler} "-O3 -march=native -ffp-contract=fast")
    grand_check_flags(${name}-Ofast ${compiler} "-Ofast -march=native ${old_tuning} -Wno-deprecated")
  endif()
endforeach()

# GCC's pragma for fast math, above and below the #include.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  set(pragma "#pragma GCC optimize(\"Ofast\")\n")
  file(CONFIGURE OUTPUT pragma-above.hpp CONTENT "@pragma@")
  file(CONFIGURE OUTPUT pragma-below.hpp CONTENT "#include <grand/draws.hpp>\n@pragma@")
  foreach(name IN ITEMS pragma-above pragma-below)
    grand_check_flags(${name} ${CMAKE_CXX_COMPILER} "-O2 -include ${name}.hpp")
  endforeach()
endif()
