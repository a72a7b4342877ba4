# Compiler and linker flags. All are private. They follow a parent project's flags on the command line, and
# so override them.

if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang|IntelLLVM" OR MSVC)
  message(FATAL_ERROR
    "grand needs GCC or a Clang-based compiler with GCC-style options, whose floating-point rules it can "
    "fix; this is ${CMAKE_CXX_COMPILER_ID}. Programs built by other compilers can link the installed library.")
endif()

if(grand_is_top_level)
  add_compile_options("$<$<COMPILE_LANGUAGE:C,CXX>:-Wall;-Wextra;-Wpedantic;-Wshadow;-Wconversion>")
  if(CMAKE_CXX_COMPILER_ID STREQUAL Clang AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    add_compile_options("$<$<COMPILE_LANGUAGE:C,CXX>:-Wno-unknown-pragmas>") # for #pragma GCC unroll
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 10)
    # These overlook a use in the branch that an `if constexpr` discards.
    add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-Wno-unused-but-set-parameter;-Wno-unused-but-set-variable>")
  endif()
  if(GRAND_STRICT)
    add_compile_options(-Werror)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL IntelLLVM)
    # The tests need NaNs and subnormal numbers, which Intel's defaults do away with.
    add_compile_options("$<$<COMPILE_LANG_AND_ID:CXX,IntelLLVM>:-fp-model=precise;-no-ftz;-Wno-overriding-option>")
  endif()
  if(GRAND_SANITIZE)
    add_compile_options(-O1 -g1 -fno-omit-frame-pointer -fsanitize=${GRAND_SANITIZE} -fno-sanitize-recover=all)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${GRAND_SANITIZE})
  endif()
  # Where the fuzzers are built, these counters guide them. Other programs link without libFuzzer all the same.
  if(GRAND_SANITIZE MATCHES address AND CMAKE_CXX_COMPILER_ID MATCHES Clang)
    set(grand_fuzzer_counters -fsanitize-coverage=inline-8bit-counters,pc-table)
  endif()
endif()

# The libraries that the C++ driver adds by itself, which a C or Fortran link must name.
set(grand_cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER grand_cxx_runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|c\\+\\+abi|m)$")
list(REMOVE_DUPLICATES grand_cxx_runtime)

# On Skylake and its kin, code around a jump that touches a 32-byte boundary is decoded afresh every time,
# which costs an unlucky loop 10 %. The assembler can pad such jumps. Clang and GCC spell the option differently.
include(CheckCXXCompilerFlag)
function(grand_find_jump_padding result)
  set(CMAKE_REQUIRED_QUIET ON)
  set(option -mbranches-within-32B-boundaries)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    set(option -Wa,${option})
  endif()
  check_cxx_compiler_flag("-Werror ${option}" GRAND_CAN_PAD_JUMPS)
  # With line tables as well, Clang's assembler can take minutes over a file of kernels.
  set(slow "$<AND:$<CXX_COMPILER_ID:Clang>,$<CONFIG:Debug,RelWithDebInfo>>")
  if(GRAND_SANITIZE)
    set(slow 1)
  endif()
  set(${result} "$<$<AND:$<BOOL:${GRAND_CAN_PAD_JUMPS}>,$<COMPILE_LANGUAGE:CXX>,$<NOT:${slow}>>:${option}>"
    PARENT_SCOPE)
endfunction()
grand_find_jump_padding(grand_jump_padding)

# The options that make arithmetic plain IEEE, and on x86 the instructions those of the oldest CPU.
include(CheckCXXSymbolExists)
function(grand_find_pinned_options result)
  set(CMAKE_REQUIRED_QUIET ON)
  set(options "")
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    list(APPEND options -fno-single-precision-constant)
  else()
    # Clang warns when one floating-point option overrides another, and has renamed the warning.
    list(APPEND options -Wno-unknown-warning-option -Wno-overriding-t-option -Wno-overriding-option)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL IntelLLVM)
    # Its default is -fp-model=fast, and precise still contracts. It would also turn memcpy into a call of Intel's
    # runtime, which another compiler's link lacks.
    list(APPEND options -fp-model=precise -no-fma -no-intel-lib)
  endif()
  # The order matters: in some versions of Clang, -fno-fast-math turns contraction on. Without errno, sqrt is
  # an instruction and not a call into libm. Link-time optimisation could inline this code into a caller that
  # has other rules.
  list(APPEND options -fno-fast-math -ffp-contract=off -fno-math-errno -fno-lto -fexceptions)

  # A large frame touches each of its pages in turn, so that it cannot jump the guard page of a stack that is too
  # small. For AArch64, GCC would take that page to be of 64 KiB. On Windows frames do so unasked, and the
  # option crashes GCC.
  check_cxx_compiler_flag("-Werror -fstack-clash-protection" GRAND_CAN_PROBE_STACK)
  if(GRAND_CAN_PROBE_STACK AND NOT WIN32)
    list(APPEND options -fstack-clash-protection)
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
      list(APPEND options --param=stack-clash-protection-guard-size=12)
    endif()
  endif()

  check_cxx_symbol_exists(__x86_64__ "" GRAND_TARGETS_X86_64)
  check_cxx_symbol_exists(__i386__ "" GRAND_TARGETS_I386)
  if(GRAND_TARGETS_X86_64)
    # -march does not cancel an extension that a parent asked for by name. -mno-sse3 cancels all the vector
    # ones; the others are those that a compiler may use unasked. Each kernel's own flags come later.
    list(APPEND options -march=x86-64 -mfpmath=sse -masm=att -mno-sse3 -mno-popcnt -mno-lzcnt -mno-bmi -mno-bmi2
      -mno-tbm -mno-adx -mno-movbe -mno-prfchw -mno-sahf -mno-cx16 -mno-gfni)
    check_cxx_compiler_flag("-Werror -mno-apxf" GRAND_KNOWS_APX)
    if(GRAND_KNOWS_APX)
      list(APPEND options -mno-apxf)
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
      # Without vzeroupper, which some -mtune values drop, the caller's SSE code is slow after an AVX kernel.
      list(APPEND options -mno-3dnow -mvzeroupper)
      if(WIN32)
        # There GCC aligns the stack to 16 bytes, yet spills wider vectors by aligned moves (its bug 54412).
        list(APPEND options -Wa,-muse-unaligned-vector-move)
      endif()
    endif()
  elseif(GRAND_TARGETS_I386)
    list(APPEND options -msse2 -mfpmath=sse) # x87 registers round twice
  endif()
  set(${result} ${options} PARENT_SCOPE)
endfunction()
grand_find_pinned_options(grand_pinned_options)

include(${CMAKE_CURRENT_LIST_DIR}/check_arithmetic.cmake)
grand_check_arithmetic(${grand_pinned_options})

function(grand_pin_code_generation target)
  list(JOIN grand_pinned_options " " options)
  # The vector passes rely on inlining and unrolling, which -Os, or a parent with no build type, would deny them.
  if(NOT GRAND_SANITIZE)
    string(APPEND options "$<$<NOT:$<CONFIG:Debug>>: -O3>")
  endif()
  if(MINGW)
    # At -O0 std::sqrt is a call, and MinGW's sqrt() rounds twice.
    string(APPEND options "$<$<CONFIG:Debug>: -O1>")
  endif()
  # As one group, because CMake drops an option that it has seen before, though a parent may have undone it since.
  target_compile_options(${target} PRIVATE "SHELL:${options}")
  target_compile_definitions(${target} PRIVATE GRAND_PINNED_ARITHMETIC) # see lib/core/strict.hpp
  set_target_properties(${target} PROPERTIES
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON
    INTERPROCEDURAL_OPTIMIZATION OFF UNITY_BUILD OFF)
endfunction()

function(grand_pin_linking target)
  get_target_property(type ${target} TYPE)
  if(type STREQUAL STATIC_LIBRARY)
    foreach(library IN LISTS grand_cxx_runtime)
      target_link_libraries(${target} INTERFACE $<$<NOT:$<LINK_LANGUAGE:CXX>>:${library}>)
    endforeach()
    return()
  endif()

  # Linked with -Ofast or -ffast-math, a shared library sets flush-to-zero in every process that loads it.
  target_link_options(${target} PRIVATE "SHELL:-O2 -fno-fast-math -fno-unsafe-math-optimizations")
  if(CMAKE_CXX_COMPILER_ID STREQUAL IntelLLVM)
    target_link_options(${target} PRIVATE "SHELL:-fp-model=precise -no-ftz")
  endif()
  if(MINGW)
    # With dllexport in their place, every kernel's object would hold a copy of the public classes' inline members.
    target_link_options(${target} PRIVATE LINKER:--export-all-symbols)
  endif()
  if(CMAKE_EXECUTABLE_FORMAT STREQUAL ELF OR (MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL GNU))
    set(exports "${PROJECT_SOURCE_DIR}/cmake/exports.map")
    target_link_options(${target} PRIVATE "LINKER:--version-script=${exports}")
    set_property(TARGET ${target} APPEND PROPERTY LINK_DEPENDS "${exports}")
  endif()
endfunction()
