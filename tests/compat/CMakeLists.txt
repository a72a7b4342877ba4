# Programs written for a release, and binaries built with it, keep working: docs/reference/compatibility.md.
# Nothing that belongs to a release is ever edited. For 1.0.0 that is the callers here and released/, and for
# 1.1.0 it is release-1.1/.

if(NOT CMAKE_SIZEOF_VOID_P EQUAL 8 OR GRAND_SANITIZE)
  return()
endif()

set(released ${CMAKE_CURRENT_SOURCE_DIR}/released)
set(added ${CMAKE_CURRENT_SOURCE_DIR}/release-1.1)

# The files of cases compile as one, and only the hash itself is worth optimising.
file(GLOB sample_sources ${added}/samples/*.cpp)
add_executable(compat-samples ${sample_sources})
target_link_libraries(compat-samples PRIVATE grand)
target_compile_options(compat-samples PRIVATE -O0 -ffp-contract=off)
set_target_properties(compat-samples PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(${added}/samples/report.cpp PROPERTIES COMPILE_OPTIONS -O2)
grand_build_on_demand(compat compat-samples)

if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  return()
endif()

set(has_gfortran FALSE)
if(GRAND_BUILD_FORTRAN AND CMAKE_Fortran_COMPILER_ID STREQUAL GNU)
  set(has_gfortran TRUE)
endif()

# A static build's objects are linked once more, as the shared library that they would have made.
set(shared grand)
if(NOT BUILD_SHARED_LIBS)
  set(shared compat-libgrand)
  file(CONFIGURE OUTPUT empty.cpp CONTENT "")
  add_library(${shared} SHARED ${CMAKE_CURRENT_BINARY_DIR}/empty.cpp)
  target_link_libraries(${shared} PRIVATE -Wl,--whole-archive grand -Wl,--no-whole-archive)
  get_target_property(soversion grand SOVERSION)
  set_target_properties(${shared} PROPERTIES OUTPUT_NAME grand SOVERSION ${soversion})
  grand_pin_linking(${shared})
  grand_build_on_demand(compat ${shared})
endif()

function(grand_add_compat_test name script)
  add_test(NAME compat.${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/${script} ${ARGN})
  set_tests_properties(compat.${name} PROPERTIES LABELS compat)
endfunction()

# Builds compat-<name>-source with today's interface, and compat-<name>-binary with that of the release. A header
# that a later release's directory lacks is taken from 1.0.0.
function(grand_add_compat_programs name source release)
  foreach(kind source binary)
    set(program compat-${name}-${kind})
    add_executable(${program} ${source})
    target_compile_options(${program} PRIVATE -O0 -ffp-contract=off)
    set_target_properties(${program} PROPERTIES Fortran_MODULE_DIRECTORY ${program}-modules)
    grand_build_on_demand(compat ${program})
  endforeach()
  target_link_libraries(compat-${name}-source PRIVATE grand)
  # By its file, so that today's headers stay out of sight.
  target_link_libraries(compat-${name}-binary PRIVATE $<TARGET_FILE:${shared}>)
  add_dependencies(compat-${name}-binary ${shared})
  set_target_properties(compat-${name}-binary PROPERTIES BUILD_RPATH $<TARGET_FILE_DIR:${shared}>)
  target_include_directories(compat-${name}-binary SYSTEM PRIVATE ${release} ${released})
endfunction()

# The tests of that release's caller in each language. `suffix` follows the language in their names.
function(grand_add_callers suffix callers release)
  set(languages cpp c)
  if(has_gfortran)
    list(APPEND languages fortran)
  endif()
  foreach(language IN LISTS languages)
    string(REPLACE fortran f90 extension ${language})
    set(name ${language}${suffix})
    grand_add_compat_programs(${name} ${callers}/caller.${extension} ${release})
    foreach(kind source binary)
      grand_add_compat_test(${name}.${kind} check-output
        ${release}/${language}-output.txt ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:compat-${name}-${kind}>)
    endforeach()
  endforeach()

  if(OpenMP_CXX_FOUND)
    target_link_libraries(compat-cpp${suffix}-source PRIVATE OpenMP::OpenMP_CXX)
    target_link_libraries(compat-cpp${suffix}-binary PRIVATE OpenMP::OpenMP_CXX)
  endif()
  set_target_properties(compat-c${suffix}-source compat-c${suffix}-binary PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
  if(has_gfortran)
    target_link_libraries(compat-fortran${suffix}-source PRIVATE grand::fortran)
    # The module is a static library, so an old program carries the old one.
    target_sources(compat-fortran${suffix}-binary PRIVATE ${release}/grand.f90)
    set_source_files_properties(${callers}/caller.f90 ${release}/grand.f90
      PROPERTIES COMPILE_OPTIONS "-std=f2008;-frecursive")
  endif()
endfunction()

grand_add_compat_test(symbols check-symbols $<TARGET_FILE:${shared}>)

grand_add_compat_programs(layout layout.cpp ${released})
set_source_files_properties(layout.cpp PROPERTIES COMPILE_OPTIONS "-fno-access-control;-Wno-invalid-offsetof")
grand_add_compat_test(layout check-output
  $<TARGET_FILE:compat-layout-binary> ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:compat-layout-source>)

grand_add_compat_test(symbols-1.1 check-symbols $<TARGET_FILE:${shared}> ${added}/symbols.txt)

add_executable(compat-layout-1.1 layout_1_1.cpp)
target_link_libraries(compat-layout-1.1 PRIVATE grand)
target_include_directories(compat-layout-1.1 PRIVATE ${PROJECT_SOURCE_DIR}/lib)
target_compile_options(compat-layout-1.1 PRIVATE -fno-access-control -Wno-invalid-offsetof)
grand_build_on_demand(compat compat-layout-1.1)
grand_add_compat_test(layout-1.1 check-output
  ${added}/layout.txt ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:compat-layout-1.1>)

if(CMAKE_CROSSCOMPILING_EMULATOR)
  grand_add_compat_test(samples check-samples light ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:compat-samples>)
else()
  grand_add_compat_test(samples check-samples usual $<TARGET_FILE:compat-samples>)
  grand_add_compat_test(samples.long check-samples long $<TARGET_FILE:compat-samples>)
  set_tests_properties(compat.samples.long PROPERTIES LABELS long FIXTURES_REQUIRED compat-programs)
endif()

grand_add_callers("" ${CMAKE_CURRENT_SOURCE_DIR} ${released})
grand_add_callers(-1.1 ${added} ${added})

if(has_gfortran)
  add_executable(compat-fortran-overrides overrides.f90)
  target_link_libraries(compat-fortran-overrides PRIVATE grand::fortran)
  grand_build_on_demand(compat compat-fortran-overrides)
  add_test(NAME compat.fortran.overrides COMMAND compat-fortran-overrides)
  set_tests_properties(compat.fortran.overrides PROPERTIES LABELS compat)
endif()
