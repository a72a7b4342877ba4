include(${PROJECT_SOURCE_DIR}/cmake/law_list.cmake)
grand_generate(${CMAKE_CURRENT_BINARY_DIR}/laws.cpp c/laws.cpp.in)

# The module's support is always built, so that any Fortran compiler can use the installed grand.f90 later.
target_sources(grand_objects PRIVATE c/densities.cpp c/errors.cpp c/fills.cpp c/generator.cpp
  ${CMAKE_CURRENT_BINARY_DIR}/laws.cpp fortran/support.cpp)

if(GRAND_BUILD_FORTRAN)
  add_subdirectory(fortran)
endif()
