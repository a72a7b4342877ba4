# Refuses a compiler whose arithmetic is not plain IEEE under the given options. The probe is only compiled,
# to assembly, so this works in a cross build too.
function(grand_check_arithmetic)
  string(TOUPPER "${CMAKE_BUILD_TYPE}" config)
  separate_arguments(compiler NATIVE_COMMAND
    "${CMAKE_CXX_COMPILER_ARG1} ${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${config}}")
  list(PREPEND compiler "${CMAKE_CXX_COMPILER}")
  if(CMAKE_CXX_COMPILER_TARGET AND CMAKE_CXX_COMPILE_OPTIONS_TARGET)
    list(APPEND compiler ${CMAKE_CXX_COMPILE_OPTIONS_TARGET}${CMAKE_CXX_COMPILER_TARGET})
  endif()
  if(APPLE AND CMAKE_OSX_ARCHITECTURES)
    list(GET CMAKE_OSX_ARCHITECTURES 0 architecture)
    list(APPEND compiler -arch ${architecture})
  endif()

  set(assembly ${PROJECT_BINARY_DIR}/CMakeFiles/arithmetic_probe.s)
  set(probe ${ARGN} -O3 -g0 -w -S -o ${assembly} ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/arithmetic_probe.cpp)
  if(GRAND_TARGETS_X86_64)
    list(APPEND probe -mavx2 -mfma) # as in a kernel; the baseline has nothing to contract with
  endif()

  # Some of a parent's options mean nothing until the build runs. If they stop the probe, it goes without.
  get_directory_property(inherited COMPILE_OPTIONS)
  string(GENEX_STRIP "${inherited}" inherited)
  string(REPLACE "SHELL:" "" inherited "${inherited}")
  list(JOIN inherited " " inherited)
  separate_arguments(inherited UNIX_COMMAND "${inherited}")
  execute_process(COMMAND ${compiler} ${inherited} ${probe} RESULT_VARIABLE failed OUTPUT_QUIET ERROR_QUIET)
  if(failed)
    execute_process(COMMAND ${compiler} ${probe} RESULT_VARIABLE failed OUTPUT_QUIET ERROR_VARIABLE errors)
  endif()
  if(failed)
    message(FATAL_ERROR "grand cannot check the arithmetic of ${CMAKE_CXX_COMPILER}:\n${errors}")
  endif()

  file(READ ${assembly} code)
  string(REGEX MATCHALL "grand_fault_[a-z_]+" faults "${code}")
  list(TRANSFORM faults REPLACE "grand_fault_" "")
  list(TRANSFORM faults REPLACE "_" " ")
  if(code MATCHES "\n[ \t]+[a-z]*(madd|fma|fmla|madb)")
    list(APPEND faults "contracts a multiplication and an addition")
  endif()
  if(NOT code MATCHES "grand_probe_works")
    message(WARNING "grand cannot tell whether ${CMAKE_CXX_COMPILER} reorders arithmetic. Run grand's tests.")
  endif()
  if(faults)
    list(REMOVE_DUPLICATES faults)
    list(JOIN faults "\n  " faults)
    list(JOIN ARGN " " options)
    message(FATAL_ERROR
      "grand would give other bits with ${CMAKE_CXX_COMPILER}, because even under grand's options it\n"
      "  ${faults}\n"
      "Look for a compiler wrapper, configuration file or -Xclang option that overrides these: ${options}\n"
      "Or build grand with GCC or Clang. Programs built by any compiler can link the installed library.")
  endif()
endfunction()
