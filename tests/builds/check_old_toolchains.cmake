# Usage: cmake -DROOT=<checkout> -P check_old_toolchains.cmake
# Looks in the library for names that GCC 8 or an old macOS lacks. Only .ci/platforms builds with the first, and
# nothing with the second.
cmake_minimum_required(VERSION 3.20)

set(too_new
  "std::(to|from)_chars|std::(filesystem|pmr|execution|reduce|transform_reduce|(in|ex)clusive_scan)"
  "std::hardware_[a-z]+_interference_size|__builtin_(bit_cast|convertvector|shufflevector|is_constant_evaluated)"
  "_mm_(load|store)u_si(16|32|64)|_mm256_(load|store)u2_m128[di]?|_mm(256|512)_zext[a-z0-9_]+"
  "_mm(256|512)?_(load|store)u_epi(8|16|32|64)")

file(GLOB_RECURSE files RELATIVE "${ROOT}" "${ROOT}/lib/*" "${ROOT}/include/*")
list(FILTER files INCLUDE REGEX "\\.(h|cpp|hpp)(\\.in)?$")
if(NOT files)
  message(FATAL_ERROR "There are no sources in ${ROOT}.")
endif()
foreach(file IN LISTS files)
  file(READ "${ROOT}/${file}" code)
  string(REGEX REPLACE "//[^\n]*" "" code "${code}")
  foreach(names IN LISTS too_new)
    if(code MATCHES "(${names})[^a-z0-9_]")
      message(SEND_ERROR "${file} uses ${CMAKE_MATCH_1}, which GCC 8 or an old macOS lacks.")
    endif()
  endforeach()
endforeach()
