# Every public header, in a caller that has no exceptions and defines min and max as macros.

file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/include/*)
list(FILTER headers EXCLUDE REGEX "\\.inc$")
list(TRANSFORM headers REPLACE ".+" "#include <\\0>\n")
list(JOIN headers "" includes)
file(CONFIGURE OUTPUT every_header.hpp CONTENT "${includes}")

add_executable(test-headers awkward_caller.cpp)
target_include_directories(test-headers PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_compile_options(test-headers PRIVATE -O0 -fno-exceptions -fno-rtti)
target_link_libraries(test-headers PRIVATE grand)
if(OpenMP_CXX_FOUND)
  target_link_libraries(test-headers PRIVATE OpenMP::OpenMP_CXX)
endif()

add_test(NAME headers COMMAND test-headers)
add_test(NAME headers.error COMMAND test-headers error)
set_tests_properties(headers.error PROPERTIES PASS_REGULAR_EXPRESSION "stddev must be finite.*aborted")

find_program(GRAND_NVCC nvcc)
mark_as_advanced(GRAND_NVCC)
if(NOT GRAND_NVCC)
  message(STATUS "grand: leaving out the tests under nvcc (install the CUDA toolkit)")
elseif(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND NOT CMAKE_CROSSCOMPILING AND NOT GRAND_SANITIZE)
  add_test(NAME headers.nvcc COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-nvcc $<TARGET_LINKER_FILE:grand> ${GRAND_NVCC}
    -ccbin ${CMAKE_CXX_COMPILER} -std=c++17 -I${PROJECT_SOURCE_DIR}/include -I${CMAKE_CURRENT_BINARY_DIR})
  set_tests_properties(headers.nvcc PROPERTIES LABELS interop)
endif()
