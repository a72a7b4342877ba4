include(${PROJECT_SOURCE_DIR}/cmake/law_list.cmake)
grand_generate(${CMAKE_CURRENT_BINARY_DIR}/c/laws.cpp c/laws.cpp.in)
grand_generate(${CMAKE_CURRENT_BINARY_DIR}/c/visit_law.hpp c/visit_law.hpp.in)

# The module's support is always built, so that any Fortran compiler can use the installed grand.f90 later.
target_sources(grand_objects PRIVATE c/densities.cpp c/discrete.cpp c/each.cpp c/errors.cpp c/fills.cpp
  c/generator.cpp c/keyed.cpp c/multivariate_normal.cpp c/shuffle.cpp c/views.cpp
  ${CMAKE_CURRENT_BINARY_DIR}/c/laws.cpp
  fortran/support.cpp fortran/support_1_0.cpp)

if(GRAND_BUILD_FORTRAN)
  add_subdirectory(fortran)
endif()
if(GRAND_BUILD_PYTHON)
  add_subdirectory(python)
endif()
