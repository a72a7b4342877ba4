find_package(Threads REQUIRED)
grand_add_test(sobol SOURCES bits.cpp c_calls.cpp calls.cpp evenness.cpp quantiles.cpp scramble.cpp)
grand_add_test(sobol-threads SOURCES threads.cpp LIBRARIES Threads::Threads LABELS threads)

if(GRAND_BUILD_FORTRAN)
  add_executable(test-sobol-fortran fortran_calls.f90)
  target_link_libraries(test-sobol-fortran PRIVATE grand::fortran)
  add_test(NAME sobol.fortran COMMAND test-sobol-fortran)
  if(TARGET test-own-module) # the installed grand.f90, which has no submodule
    add_executable(test-sobol-own-module fortran_calls.f90)
    target_link_libraries(test-sobol-own-module PRIVATE test-own-module)
    grand_build_on_demand(fortran-options test-sobol-own-module)
    add_test(NAME sobol.own-module COMMAND test-sobol-own-module)
    set_tests_properties(sobol.own-module PROPERTIES LABELS fortran-options)
  endif()
endif()

if(CMAKE_CROSSCOMPILING OR GRAND_SANITIZE)
  return()
endif()

# Each of these programs uses grand, quantiles too, but no points.
add_executable(without-points-cpp without_points.cpp)
add_executable(without-points-c without_points.c)
target_link_libraries(without-points-cpp PRIVATE grand_internal)
target_link_libraries(without-points-c PRIVATE grand_internal)
set(without_points $<TARGET_FILE:without-points-cpp> $<TARGET_FILE:without-points-c>)
if(CMAKE_Fortran_COMPILER_ID STREQUAL GNU AND NOT BUILD_SHARED_LIBS)
  add_executable(without-points-fortran without_points.f90)
  target_link_libraries(without-points-fortran PRIVATE grand::fortran)
  list(APPEND without_points $<TARGET_FILE:without-points-fortran>)
endif()
add_test(NAME sobol.unlinked COMMAND
  ${CMAKE_CURRENT_SOURCE_DIR}/check-unlinked ${CMAKE_NM} $<TARGET_FILE:test-sobol> ${without_points})

# tests/quality has looked for this Python.
if(GRAND_MPMATH_PYTHON)
  add_executable(grand-print-quantiles print_quantiles.cpp)
  target_link_libraries(grand-print-quantiles PRIVATE grand::grand)
  grand_build_on_demand(audit grand-print-quantiles)
  add_test(NAME quantile.ulps COMMAND
    ${GRAND_MPMATH_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/measure_ulps.py $<TARGET_FILE:grand-print-quantiles>)
  set_tests_properties(quantile.ulps PROPERTIES LABELS audit)
endif()
