# keyed_draws in GPU kernels. The tests have the label interop, and need no GPU. The target gpu-check needs one.

if(CMAKE_CROSSCOMPILING OR GRAND_SANITIZE)
  return()
endif()

include(${PROJECT_SOURCE_DIR}/cmake/law_list.cmake)
function(grand_each_real_on_device)
  grand_repeat_for_laws("defined member continuous")
endfunction()
function(grand_each_count_on_device)
  grand_repeat_for_laws("defined member counted")
endfunction()
grand_generate(listed_cases.hpp ${CMAKE_CURRENT_SOURCE_DIR}/listed_cases.hpp.in)

add_library(grand_gpu_comparison STATIC comparison.cpp)
target_include_directories(grand_gpu_comparison PUBLIC . ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(grand_gpu_comparison PUBLIC grand $<TARGET_NAME_IF_EXISTS:OpenMP::OpenMP_CXX>)
grand_optimise_lightly(grand_gpu_comparison)

# A GPU and a CPU give different integers for a real number out of range, so such a conversion ends this test.
add_executable(test-gpu-emulated emulated.cpp emulated_device.cpp)
set_source_files_properties(emulated_device.cpp PROPERTIES COMPILE_OPTIONS
  "-ffp-contract=off;-Wno-unknown-pragmas;-fsanitize=float-cast-overflow;-fsanitize-undefined-trap-on-error")
target_link_libraries(test-gpu-emulated PRIVATE grand_gpu_comparison grand_test_main)
grand_optimise_lightly(test-gpu-emulated)
grand_add_suite(gpu.emulated test-gpu-emulated --test-suite-exclude=long interop)
grand_add_suite(gpu.emulated.long test-gpu-emulated --test-suite=long "long;interop")
grand_build_on_demand(interop grand_gpu_comparison test-gpu-emulated)

find_program(GRAND_NVCC nvcc)
mark_as_advanced(GRAND_NVCC)
if(NOT GRAND_NVCC OR NOT CMAKE_CXX_COMPILER_ID STREQUAL GNU OR NOT Python3_FOUND)
  set(needs "need nvcc, python3 and a build with GCC")
  message(STATUS "grand: leaving out the tests of GPU kernels, which ${needs}")
  add_custom_target(gpu-check
    COMMAND ${CMAKE_COMMAND} -E echo "The tests of GPU kernels ${needs}." COMMAND ${CMAKE_COMMAND} -E false)
  return()
endif()

execute_process(COMMAND ${GRAND_NVCC} --list-gpu-code OUTPUT_VARIABLE known)
string(REGEX MATCHALL "[0-9]+" known "${known}")
list(SORT known COMPARE NATURAL)
list(GET known 0 oldest)
set(GRAND_GPU_ARCHITECTURES ${oldest} 90 CACHE STRING "The architectures for which the tests compile GPU kernels")

set(nvcc ${GRAND_NVCC} -ccbin ${CMAKE_CXX_COMPILER} -std=c++17 -I${PROJECT_SOURCE_DIR}/include
  -I${CMAKE_CURRENT_SOURCE_DIR} -I${CMAKE_CURRENT_BINARY_DIR} -Wno-deprecated-gpu-targets)
set(options -O2 -DNDEBUG --use_fast_math -fmad=true)
if(GRAND_STRICT)
  list(APPEND options --Werror all-warnings)
endif()
foreach(number IN LISTS GRAND_GPU_ARCHITECTURES)
  list(APPEND options -gencode arch=compute_${number},code=sm_${number}
    -gencode arch=compute_${number},code=compute_${number})
endforeach()
set(openmp $<$<BOOL:${OpenMP_CXX_FOUND}>:-Xcompiler=-fopenmp>)

# CMake's own support for CUDA would slow every configuration down. Each source leaves its PTX in <stem>.kept.
function(grand_add_gpu_program name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
  set(inputs "")
  foreach(source IN LISTS arg_SOURCES)
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(GET source STEM stem)
    set(stem ${CMAKE_CURRENT_BINARY_DIR}/${stem})
    add_custom_command(OUTPUT ${stem}.o DEPENDS ${source} DEPFILE ${stem}.d VERBATIM COMMAND_EXPAND_LISTS
      COMMAND ${CMAKE_COMMAND} -E rm -rf ${stem}.kept
      COMMAND ${CMAKE_COMMAND} -E make_directory ${stem}.kept
      COMMAND ${nvcc} ${options} ${openmp} --keep --keep-dir ${stem}.kept -MD -MF ${stem}.d -x cu -c ${source} -o ${stem}.o)
    list(APPEND inputs ${stem}.o)
  endforeach()
  list(TRANSFORM arg_LIBRARIES REPLACE ".+" "$<TARGET_LINKER_FILE:\\0>" OUTPUT_VARIABLE libraries)
  list(JOIN libraries , libraries)
  add_custom_command(OUTPUT ${name} DEPENDS ${inputs} ${arg_LIBRARIES} VERBATIM COMMAND_EXPAND_LISTS
    COMMAND ${nvcc} ${options} ${openmp} ${inputs} -Xlinker ${libraries},-rpath,$<TARGET_FILE_DIR:grand> -o ${name})
  add_custom_target(grand-${name} DEPENDS ${name})
  grand_build_on_demand(interop grand-${name})
endfunction()

grand_add_gpu_program(gpu-comparison SOURCES main.cu kernels.cu contests.cu LIBRARIES grand_gpu_comparison grand)
grand_add_gpu_program(gpu-example SOURCES ${PROJECT_SOURCE_DIR}/docs/examples/gpu_tau_leaping.cpp LIBRARIES grand)
add_custom_target(gpu-check COMMAND ./gpu-comparison COMMAND ./gpu-example USES_TERMINAL)
add_dependencies(gpu-check grand-gpu-comparison grand-gpu-example)

add_test(NAME gpu.example COMMAND ${CMAKE_CURRENT_BINARY_DIR}/gpu-example)
add_test(NAME gpu.no-device COMMAND ${CMAKE_CURRENT_BINARY_DIR}/gpu-comparison)
set_tests_properties(gpu.no-device PROPERTIES
  ENVIRONMENT CUDA_VISIBLE_DEVICES=-1 PASS_REGULAR_EXPRESSION "^gpu-comparison: there is no GPU to run on")
add_test(NAME gpu.audit COMMAND
  Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/audit.py ${CMAKE_CURRENT_BINARY_DIR}/kernels.kept ${nvcc})
add_test(NAME gpu.refusals COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-refusals ${nvcc})
set_tests_properties(gpu.example gpu.no-device gpu.audit gpu.refusals PROPERTIES LABELS interop)

if(GRAND_INSTALL)
  set(environment "TEST_CMAKE=${CMAKE_COMMAND}" "TEST_SOURCE=${PROJECT_SOURCE_DIR}" "TEST_BUILD=${PROJECT_BINARY_DIR}"
    "TEST_CONFIG=$<CONFIG>" "TEST_LIBDIR=${CMAKE_INSTALL_LIBDIR}" "CXX=${CMAKE_CXX_COMPILER}"
    "CUDAHOSTCXX=${CMAKE_CXX_COMPILER}" "CUDACXX=${GRAND_NVCC}" "CUDAARCHS=${oldest}")
  add_test(NAME gpu.installed COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-installed)
  set_tests_properties(gpu.installed PROPERTIES LABELS interop ENVIRONMENT "${environment}")
endif()
