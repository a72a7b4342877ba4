# Compiler and linker flags. All are private. They follow a parent project's flags on the command line, and
# so override them.

if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang|IntelLLVM" OR MSVC)
  message(FATAL_ERROR
    "grand needs GCC or a Clang-based compiler with GCC-style options, whose floating-point rules it can "
    "fix; this is ${CMAKE_CXX_COMPILER_ID}. Programs built by other compilers can link the installed library.")
endif()

if(grand_is_top_level)
  add_compile_options("$<$<COMPILE_LANGUAGE:C,CXX>:-Wall;-Wextra;-Wpedantic;-Wshadow;-Wconversion>")
  if(GRAND_STRICT)
    add_compile_options(-Werror)
  endif()
  if(GRAND_SANITIZE)
    add_compile_options(-O1 -g1 -fno-omit-frame-pointer -fsanitize=${GRAND_SANITIZE} -fno-sanitize-recover=all)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${GRAND_SANITIZE})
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
  set(${result} "$<$<AND:$<BOOL:${GRAND_CAN_PAD_JUMPS}>,$<COMPILE_LANGUAGE:CXX>>:${option}>" PARENT_SCOPE)
endfunction()
grand_find_jump_padding(grand_jump_padding)

# Makes a target's arithmetic plain IEEE, and its instructions those of the oldest CPU of its family.
function(grand_pin_code_generation target)
  # Without errno, sqrt is an instruction and not a call into libm. Link-time optimisation could inline
  # this code into a caller that has other rules.
  target_compile_options(${target} PRIVATE -ffp-contract=off -fno-fast-math -fno-math-errno -fno-lto)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    target_compile_options(${target} PRIVATE -fno-single-precision-constant)
  endif()

  include(CheckCXXSymbolExists)
  set(CMAKE_REQUIRED_QUIET ON)
  check_cxx_symbol_exists(__x86_64__ "" GRAND_TARGETS_X86_64)
  check_cxx_symbol_exists(__i386__ "" GRAND_TARGETS_I386)
  if(GRAND_TARGETS_X86_64)
    # -mno-sse3 also cancels a parent's -mavx2 or -mfma, which -march does not. Each kernel's own flags
    # come later and turn on what it needs.
    target_compile_options(${target} PRIVATE -march=x86-64 -mno-sse3 -mfpmath=sse)
  elseif(GRAND_TARGETS_I386)
    target_compile_options(${target} PRIVATE -msse2 -mfpmath=sse) # x87 registers round twice
  endif()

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
  target_link_options(${target} PRIVATE -O2 -fno-fast-math -fno-unsafe-math-optimizations)
  if(CMAKE_EXECUTABLE_FORMAT STREQUAL ELF)
    set(exports "${PROJECT_SOURCE_DIR}/cmake/exports.map")
    target_link_options(${target} PRIVATE "LINKER:--version-script=${exports}")
    set_property(TARGET ${target} APPEND PROPERTY LINK_DEPENDS "${exports}")
  endif()
endfunction()
