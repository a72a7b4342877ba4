include(${PROJECT_SOURCE_DIR}/cmake/law_list.cmake)
grand_generate(${CMAKE_CURRENT_BINARY_DIR}/c/laws.cpp c/laws.cpp.in)
grand_generate(${CMAKE_CURRENT_BINARY_DIR}/c/visit_law.hpp c/visit_law.hpp.in)
set(handles grand_draws grand_keyed_draws)
set(prefixes grand_next grand_keyed_next)
foreach(handle prefix IN ZIP_LISTS handles prefixes)
  set(source ${CMAKE_CURRENT_BINARY_DIR}/c/${prefix}.cpp)
  grand_generate(${source} c/next.cpp.in)
  target_sources(grand_objects PRIVATE ${source})
  # Pairing up a draw's parameters in a vector would only make it wait for them.
  set_property(SOURCE ${source} TARGET_DIRECTORY grand_objects PROPERTY COMPILE_OPTIONS -fno-tree-slp-vectorize)
endforeach()

# The module's support is always built, so that any Fortran compiler can use the installed grand.f90 later.
target_sources(grand_objects PRIVATE c/densities.cpp c/discrete.cpp c/draws.cpp c/each.cpp c/errors.cpp c/fills.cpp
  c/compositions.cpp c/generator.cpp c/keyed.cpp c/multivariate_normal.cpp c/shuffle.cpp c/views.cpp
  ${CMAKE_CURRENT_BINARY_DIR}/c/laws.cpp
  fortran/support.cpp fortran/support_1_0.cpp)

grand_generate(${CMAKE_CURRENT_BINARY_DIR}/c/sobol.cpp c/sobol.cpp.in)
set(point_fills c/sobol_fills.cpp fortran/sobol_fill.cpp)
target_sources(grand_objects PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/c/sobol.cpp ${point_fills})
set_property(SOURCE ${point_fills} TARGET_DIRECTORY grand_objects PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)

if(GRAND_BUILD_FORTRAN)
  add_subdirectory(fortran)
endif()
if(GRAND_BUILD_PYTHON)
  add_subdirectory(python)
endif()
