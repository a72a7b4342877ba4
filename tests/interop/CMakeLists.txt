# The library with other people's: their arrays, and MPI. All of it has the label interop.

if(CMAKE_CROSSCOMPILING)
  return()
endif()

set(GRAND_EIGEN5_PREFIX "" CACHE PATH "Where Eigen 5 is installed, for the tests with its arrays")
set(GRAND_INTEROP_PYTHON "" CACHE FILEPATH "A Python with NumPy, nanobind and pybind11, for the tests with their arrays")

function(grand_add_test_with name source include_directory)
  grand_add_test(${name} SOURCES ${source} LIBRARIES ${ARGN} LABELS interop)
  target_include_directories(test-${name} SYSTEM PRIVATE ${include_directory})
  target_compile_options(test-${name} PRIVATE -O0 -UNDEBUG) # quick to build, and with their bounds checks
  grand_build_on_demand(interop test-${name})
endfunction()

# Builds <name>.cpp against the library that has `header`.
function(grand_add_array_test name package header)
  find_path(GRAND_${name}_INCLUDE ${header} PATH_SUFFIXES eigen3 trilinos)
  mark_as_advanced(GRAND_${name}_INCLUDE)
  if(NOT GRAND_${name}_INCLUDE)
    grand_skip("the tests with ${name}" ${package})
    return()
  endif()
  grand_add_test_with(${name} ${name}.cpp ${GRAND_${name}_INCLUDE} ${ARGN})
endfunction()

grand_add_array_test(eigen libeigen3-dev Eigen/Core)
grand_add_array_test(armadillo libarmadillo-dev armadillo)
grand_add_array_test(xtensor libxtensor-dev xtensor/xarray.hpp)
grand_add_array_test(multi_array libboost-dev boost/multi_array.hpp)

# These two need more than Debian's packages, so leaving them out is no error under GRAND_STRICT.
if(NOT GRAND_EIGEN5_PREFIX)
  message(STATUS "grand: leaving out the tests with Eigen 5 (set GRAND_EIGEN5_PREFIX)")
elseif(NOT EXISTS ${GRAND_EIGEN5_PREFIX}/include/eigen3/Eigen/Version)
  message(SEND_ERROR "grand: there is no Eigen 5 in ${GRAND_EIGEN5_PREFIX}/include/eigen3")
else()
  grand_add_test_with(eigen5 eigen.cpp ${GRAND_EIGEN5_PREFIX}/include/eigen3)
endif()

if(NOT GRAND_INTEROP_PYTHON)
  message(STATUS "grand: leaving out the tests with nanobind and pybind11 (set GRAND_INTEROP_PYTHON)")
elseif(NOT GRAND_SANITIZE) # the interpreter has no sanitizer's runtime
  add_subdirectory(numpy)
endif()

find_library(GRAND_kokkos_LIBRARY NAMES trilinos_kokkoscore kokkoscore)
mark_as_advanced(GRAND_kokkos_LIBRARY)
if(GRAND_kokkos_LIBRARY)
  grand_add_array_test(kokkos libtrilinos-kokkos-dev Kokkos_Core.hpp ${GRAND_kokkos_LIBRARY})
else()
  grand_skip("the tests with kokkos" libtrilinos-kokkos-dev)
endif()

add_test(NAME refusals COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-refusals
  ${CMAKE_CXX_COMPILER} -std=c++17 -I${PROJECT_SOURCE_DIR}/include)
set_tests_properties(refusals PROPERTIES LABELS interop)

set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI QUIET COMPONENTS CXX)
if(GRAND_SANITIZE)
  return() # Open MPI is not clean under the sanitizers
elseif(NOT MPI_CXX_FOUND OR NOT MPIEXEC_EXECUTABLE OR NOT Python3_FOUND)
  grand_skip("the tests of sending bytes" "libopenmpi-dev openmpi-bin python3")
  return()
endif()
set(old_cpu)
if(GRAND_TARGETS_X86_64)
  find_program(GRAND_QEMU_X86_64 qemu-x86_64)
  if(GRAND_QEMU_X86_64)
    set(old_cpu ${GRAND_QEMU_X86_64} -cpu Nehalem)
  else()
    grand_skip("the tests of sending bytes to an older CPU" qemu-user)
  endif()
endif()
add_executable(send-bytes send_bytes.cpp)
target_link_libraries(send-bytes PRIVATE grand::grand MPI::MPI_CXX)
add_test(NAME send-bytes COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/send_bytes.py
  ${MPIEXEC_EXECUTABLE} $<TARGET_FILE:send-bytes> ${old_cpu})
set_tests_properties(send-bytes PROPERTIES
  PROCESSORS 2 LABELS interop ENVIRONMENT PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support)
grand_build_on_demand(interop send-bytes)
