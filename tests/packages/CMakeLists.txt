# Each test builds and runs a consumer outside the checkout, and compares its bits with this build's.

if(CMAKE_CROSSCOMPILING OR GRAND_SANITIZE OR NOT GRAND_INSTALL)
  return()
endif()

set(fortran_compiler "")
if(TARGET grand_fortran)
  set(fortran_compiler ${CMAKE_Fortran_COMPILER})
endif()
set(environment
  "CC=${CMAKE_C_COMPILER}" "CXX=${CMAKE_CXX_COMPILER}" "CXXFLAGS=${CMAKE_CXX_FLAGS}" "FC=${fortran_compiler}"
  "TEST_CMAKE=${CMAKE_COMMAND}" "TEST_CTEST=${CMAKE_CTEST_COMMAND}" "TEST_CPACK=${CMAKE_CPACK_COMMAND}"
  "TEST_SOURCE=${PROJECT_SOURCE_DIR}" "TEST_BUILD=${PROJECT_BINARY_DIR}" "TEST_CONFIG=$<CONFIG>"
  "TEST_VERSION=${PROJECT_VERSION}" "TEST_LIBDIR=${CMAKE_INSTALL_LIBDIR}"
  "TEST_XSIMD=${GRAND_XSIMD_INCLUDE_DIR}" "TEST_DOCTEST=${doctest_DIR}")
if(CMAKE_GENERATOR MATCHES Ninja)
  list(APPEND environment CMAKE_GENERATOR=Ninja)
endif()

function(grand_add_package_test name label script)
  add_test(NAME packages.${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/${script} ${ARGN})
  set_tests_properties(packages.${name} PROPERTIES
    LABELS ${label} FIXTURES_REQUIRED hashes ENVIRONMENT "${environment}")
endfunction()

find_program(GRAND_PKG_CONFIG pkg-config)
find_program(GRAND_DPKG_SHLIBDEPS dpkg-shlibdeps)
find_program(GRAND_GIT git)

# The label installed: these install the build under test, static or shared.
grand_add_package_test(find-package installed find-package)
if(GRAND_PKG_CONFIG)
  grand_add_package_test(pkg-config installed pkg-config)
else()
  grand_skip("the pkg-config test" pkg-config)
endif()
if(GRAND_DPKG_SHLIBDEPS AND grand_is_top_level)
  grand_add_package_test(deb installed deb)
else()
  grand_skip("the .deb test" dpkg-dev)
endif()
if(BUILD_SHARED_LIBS AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  grand_add_package_test(exports installed exports $<TARGET_FILE:grand>)
endif()

# The label subproject: these compile the library again, under the worst flags a parent could have. An option
# that grand also gives comes first, which would make CMake drop grand's own.
set(hostile "-ffp-contract=off -march=native -ffp-contract=fast")
if(GRAND_TARGETS_X86_64)
  set(hostile "-march=x86-64 ${hostile} -masm=intel")
  # The parent's own program must run here, so it asks only for what this CPU has.
  execute_process(COMMAND ${CMAKE_CXX_COMPILER} -march=native -dM -E -x c++ /dev/null OUTPUT_VARIABLE native)
  foreach(extension IN ITEMS bmi bmi2 lzcnt popcnt movbe adx prfchw sse4.2 avx2 fma)
    string(REPLACE "." "_" macro ${extension})
    string(TOUPPER ${macro} macro)
    if(native MATCHES " __${macro}__ ")
      string(APPEND hostile " -m${extension}")
    endif()
  endforeach()
endif()
grand_add_package_test(add-subdirectory subproject subproject add_subdirectory
  "-DPARENT_OPTIONS=-ffast-math -Os ${hostile}" -DPARENT_LINK_OPTIONS=-Ofast
  -DCMAKE_INTERPROCEDURAL_OPTIMIZATION=ON -DBUILD_SHARED_LIBS=ON)
if(GRAND_GIT)
  # At -O0 nothing is inlined, so the linker may give the library the parent's copy of an inline function.
  grand_add_package_test(fetch-content subproject subproject fetch_content
    "-DPARENT_OPTIONS=-O0 -ffast-math -fno-exceptions ${hostile}" -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG=)
else()
  grand_skip("the FetchContent test" git)
endif()

# The label configure: these only run CMake.
grand_add_package_test(missing-packages configure missing-packages)
grand_add_package_test(wrong-arithmetic configure wrong-arithmetic ${CMAKE_CXX_COMPILER})
if(GRAND_TARGETS_X86_64)
  set(other_processor aarch64)
else()
  set(other_processor x86_64)
endif()
find_program(GRAND_CROSS_COMPILER ${other_processor}-linux-gnu-g++)
if(GRAND_CROSS_COMPILER AND NOT CMAKE_CXX_FLAGS)
  grand_add_package_test(wrong-arithmetic-cross configure wrong-arithmetic
    ${GRAND_CROSS_COMPILER} -DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=${other_processor})
endif()
