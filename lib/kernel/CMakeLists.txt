target_sources(grand_objects PRIVATE isa/cpu.cpp isa/dispatch.cpp)

include(CheckCXXSymbolExists)
check_cxx_symbol_exists(__AARCH64EL__ "" GRAND_TARGETS_NEON)

# Compiles a file of kernels for each instruction set of this build: as it stands for the scalar one, and for each
# other through a file that includes that one's primitives first. Only those files get instruction-set flags, and
# they are called only where they can run. Further arguments are flags for those files.
function(grand_add_kernels source)
  set(vector_isas "")
  if(GRAND_TARGETS_X86_64)
    set(vector_isas sse2 avx2 avx512)
  elseif(GRAND_TARGETS_NEON)
    set(vector_isas neon)
  endif()
  set(avx2_flags -mavx2 -mfma -mbmi)
  set(avx512_flags -mavx512f -mfma -mbmi)

  set(as_written "")
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # The loops are written in the order that runs best; GCC's own reordering costs them about 7 %.
    # Its clones of them for constant arguments only add to their size.
    set(as_written -fno-schedule-insns -fno-schedule-insns2 -fno-tree-ter -fno-ipa-cp-clone)
    # GCC 12 warns about the undefined vectors inside its own AVX-512 intrinsics.
    if(CMAKE_CXX_COMPILER_VERSION MATCHES "^12")
      list(APPEND avx512_flags -Wno-uninitialized -Wno-maybe-uninitialized)
    endif()
  endif()

  if(GRAND_SANITIZE AND CMAKE_CXX_COMPILER_ID STREQUAL Clang)
    set(as_written -mllvm -pragma-unroll-threshold=0 -Wno-pass-failed) # unrolled checks are slow to compile
  endif()
  if(grand_fuzzer_counters)
    list(APPEND as_written -fno-sanitize-coverage=inline-8bit-counters,pc-table) # their branches go by chance
  endif()

  target_sources(grand_objects PRIVATE ${source})
  cmake_path(ABSOLUTE_PATH source)
  cmake_path(RELATIVE_PATH source BASE_DIRECTORY ${PROJECT_SOURCE_DIR}/lib)
  string(REGEX REPLACE "^(kernel|laws)/|\\.cpp$" "" stem ${source})
  string(REPLACE / _ stem ${stem})
  foreach(isa IN LISTS vector_isas)
    set(own ${PROJECT_BINARY_DIR}/lib/kernels/${stem}_${isa}.cpp)
    file(CONFIGURE OUTPUT ${own} CONTENT [[
#define GRAND_THIS_ISA ${isa}
#include "kernel/isa/${isa}.hpp"
#include "${source}"  // NOLINT(bugprone-suspicious-include)
]])
    target_sources(grand_objects PRIVATE ${own})
    set_property(SOURCE ${own} TARGET_DIRECTORY grand_objects PROPERTY COMPILE_OPTIONS
      ${as_written} ${${isa}_flags} ${ARGN})
  endforeach()
endfunction()

grand_add_kernels(kernels.cpp)
if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  # When Clang vectorises the scalar kernel, it raises "invalid" where the source raises nothing.
  set_property(SOURCE kernels.cpp TARGET_DIRECTORY grand_objects PROPERTY COMPILE_OPTIONS
    -fno-tree-vectorize -fno-tree-slp-vectorize)
endif()
grand_add_kernels(vector_kernels.cpp)
