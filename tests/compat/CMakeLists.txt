# Programs written for a release, and binaries built with it, keep working: docs/reference/compatibility.md.
# Nothing that belongs to a release is ever edited. For 1.0.0 that is the callers here and released/, and for
# a later one it is release-<number>/.

set(later_releases 1.1 1.2)

if(NOT CMAKE_SIZEOF_VOID_P EQUAL 8 OR GRAND_SANITIZE)
  return()
endif()

set(released ${CMAKE_CURRENT_SOURCE_DIR}/released)

# The files of cases compile as one, and only the hash itself is worth optimising. Each release hashes and reports
# with the code of 1.1.0.
set_source_files_properties(release-1.1/samples/report.cpp PROPERTIES COMPILE_OPTIONS -O2)
foreach(number IN LISTS later_releases)
  file(GLOB sources release-${number}/samples/*.cpp release-1.1/samples/cases.cpp release-1.1/samples/report.cpp)
  set(program compat-samples-${number})
  add_executable(${program} ${sources})
  target_link_libraries(${program} PRIVATE grand)
  target_compile_options(${program} PRIVATE -O0 -ffp-contract=off)
  set_target_properties(${program} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  grand_build_on_demand(compat ${program})
endforeach()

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

# Builds compat-<name>-source with today's interface, and compat-<name>-binary with that of the release. The
# remaining arguments are its directory and then those of the releases before it, which have the headers that it lacks.
function(grand_add_compat_programs name source)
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
  target_include_directories(compat-${name}-binary SYSTEM PRIVATE ${ARGN})
endfunction()

# The tests of that release's caller in each language. `suffix` follows the language in their names. The remaining
# arguments are the directories of the releases before it, the latest first.
function(grand_add_callers suffix callers release)
  set(languages cpp c)
  if(has_gfortran)
    list(APPEND languages fortran)
  endif()
  foreach(language IN LISTS languages)
    string(REPLACE fortran f90 extension ${language})
    set(name ${language}${suffix})
    grand_add_compat_programs(${name} ${callers}/caller.${extension} ${release} ${ARGN})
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

grand_add_callers("" ${CMAKE_CURRENT_SOURCE_DIR} ${released})
grand_add_compat_test(symbols check-symbols $<TARGET_FILE:${shared}> ${released}/symbols.txt)

grand_add_compat_programs(layout layout.cpp ${released})
set_source_files_properties(layout.cpp PROPERTIES COMPILE_OPTIONS "-fno-access-control;-Wno-invalid-offsetof")
grand_add_compat_test(layout check-output
  $<TARGET_FILE:compat-layout-binary> ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:compat-layout-source>)

set(earlier ${released})
foreach(number IN LISTS later_releases)
  set(release ${CMAKE_CURRENT_SOURCE_DIR}/release-${number})
  grand_add_callers(-${number} ${release} ${release} ${earlier})
  list(PREPEND earlier ${release})
  grand_add_compat_test(symbols-${number} check-symbols $<TARGET_FILE:${shared}> ${release}/symbols.txt)

  set(program compat-layout-${number})
  string(REPLACE . _ source layout_${number})
  add_executable(${program} ${source}.cpp)
  target_link_libraries(${program} PRIVATE grand)
  target_include_directories(${program} PRIVATE ${PROJECT_SOURCE_DIR}/lib)
  target_compile_options(${program} PRIVATE -fno-access-control -Wno-invalid-offsetof)
  grand_build_on_demand(compat ${program})
  grand_add_compat_test(layout-${number} check-output
    ${release}/layout.txt ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:${program}>)

  set(program $<TARGET_FILE:compat-samples-${number}>)
  if(CMAKE_CROSSCOMPILING_EMULATOR)
    grand_add_compat_test(samples-${number} check-samples
      ${release}/samples/light.txt ${CMAKE_CROSSCOMPILING_EMULATOR} ${program})
  else()
    grand_add_compat_test(samples-${number} check-samples ${release}/samples/usual.txt ${program})
    grand_add_compat_test(samples-${number}.long check-samples ${release}/samples/long.txt ${program})
    set_tests_properties(compat.samples-${number}.long PROPERTIES LABELS long FIXTURES_REQUIRED compat-programs)
  endif()
endforeach()

# Optimised, the inline code of a draws keeps its state in registers between its calls of the library.
target_compile_options(compat-cpp-1.2-binary PRIVATE -O1)

if(has_gfortran)
  add_executable(compat-fortran-overrides overrides.f90)
  target_link_libraries(compat-fortran-overrides PRIVATE grand::fortran)
  grand_build_on_demand(compat compat-fortran-overrides)
  add_test(NAME compat.fortran.overrides COMMAND compat-fortran-overrides)
  set_tests_properties(compat.fortran.overrides PROPERTIES LABELS compat)
endif()
