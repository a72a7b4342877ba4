# kernels.cpp becomes one object per instruction set, grand_rivals_<isa>.

include(CheckCXXSymbolExists)
include(CheckLibraryExists)
set(CMAKE_REQUIRED_QUIET ON)

check_cxx_symbol_exists(__x86_64__ "" GRAND_BENCH_ON_X86_64)
check_cxx_symbol_exists(__aarch64__ "" GRAND_BENCH_ON_AARCH64)
if(GRAND_BENCH_ON_X86_64)
  set(isas sse2 avx2 avx512)
  check_library_exists(mvec _ZGVbN2v_log "" GRAND_BENCH_HAS_LIBMVEC)
elseif(GRAND_BENCH_ON_AARCH64)
  set(isas neon)
  check_library_exists(mvec _ZGVnN2v_log "" GRAND_BENCH_HAS_LIBMVEC)
else()
  return()
endif()
set(avx2_flags -mavx2 -mfma)
set(avx512_flags -mavx512f -mavx512cd -mavx512dq -mavx512bw -mfma)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  list(APPEND avx512_flags -Wno-maybe-uninitialized) # GCC 12 warns of its own _mm512_undefined_pd
endif()

foreach(isa IN LISTS isas)
  string(TOUPPER ${isa} ISA)
  set(object grand_rivals_${isa})
  add_library(${object} OBJECT kernels.cpp)
  target_link_libraries(${object} PRIVATE grand_xsimd)
  target_compile_features(${object} PRIVATE cxx_std_17)
  target_compile_definitions(${object} PRIVATE
    GRAND_BENCH_FOR_${ISA} GRAND_BENCH_KERNELS=${isa}_kernels $<$<BOOL:${GRAND_BENCH_HAS_LIBMVEC}>:GRAND_BENCH_LIBMVEC>)
  # Optimised in every build type: with everything inlined, the objects have no weak symbol to share.
  # GCC interleaves the long chains of arithmetic only when asked to schedule.
  target_compile_options(${object} PRIVATE ${${isa}_flags} -O3 -ffp-contract=fast -fno-lto -fno-sanitize=all
    "$<$<CXX_COMPILER_ID:GNU>:-fschedule-insns;-fsched-pressure>")
  target_sources(grand_rivals PRIVATE $<TARGET_OBJECTS:${object}>)
  target_compile_definitions(grand_rivals PRIVATE GRAND_BENCH_${ISA})
endforeach()

string(APPEND found ", inlined Box-Muller")
if(GRAND_BENCH_HAS_LIBMVEC)
  target_link_libraries(grand_rivals PRIVATE mvec)
  string(APPEND found ", libmvec")
endif()
set(found "${found}" PARENT_SCOPE)
