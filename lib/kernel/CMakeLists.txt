target_sources(grand_objects PRIVATE isa/cpu.cpp isa/dispatch.cpp isa/scalar.cpp)

# The loops are written in the order that runs best; GCC's own reordering costs them about 7 %.
set(as_written "")
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  set(as_written -fno-schedule-insns -fno-schedule-insns2 -fno-tree-ter)
endif()

# Only these files get instruction-set flags, and dispatch.cpp calls them only where they can run.
function(grand_add_kernel source)
  target_sources(grand_objects PRIVATE ${source})
  set_property(SOURCE ${source} TARGET_DIRECTORY grand_objects PROPERTY COMPILE_OPTIONS ${as_written} ${ARGN})
endfunction()

include(CheckCXXSymbolExists)
check_cxx_symbol_exists(__AARCH64EL__ "" GRAND_TARGETS_NEON)

if(GRAND_TARGETS_X86_64)
  grand_add_kernel(isa/sse2.cpp)
  grand_add_kernel(isa/avx2.cpp -mavx2 -mbmi)
  # GCC 12 warns about the undefined vectors inside its own AVX-512 intrinsics.
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12")
    set(false_alarms -Wno-uninitialized -Wno-maybe-uninitialized)
  endif()
  grand_add_kernel(isa/avx512.cpp -mavx512f -mbmi ${false_alarms})
  target_compile_definitions(grand_objects PRIVATE GRAND_X86_KERNELS)
elseif(GRAND_TARGETS_NEON)
  grand_add_kernel(isa/neon.cpp)
  target_compile_definitions(grand_objects PRIVATE GRAND_NEON_KERNELS)
endif()
