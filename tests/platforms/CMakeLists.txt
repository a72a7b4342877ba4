# What .ci/platforms builds and runs besides the label bits. The tests have the label platform.
if(NOT GRAND_TEST_PLATFORM)
  return()
endif()

set(tests ${PROJECT_SOURCE_DIR}/tests)
set(emulator ${CMAKE_CROSSCOMPILING_EMULATOR})

# The programs that link the library as a user does, and so can link a shared one.
add_custom_target(platform-callers)
function(grand_add_platform_caller name library)
  add_executable(platform-${name} ${ARGN})
  target_link_libraries(platform-${name} PRIVATE ${library})
  add_dependencies(platform-callers platform-${name})
endfunction()

function(grand_add_platform_test name)
  add_test(NAME platform.${name} COMMAND ${ARGN})
  set_tests_properties(platform.${name} PROPERTIES LABELS platform)
endfunction()

function(grand_add_released_caller language number library extension)
  set(name ${language}-${number})
  set(release ${tests}/compat/release-${number})
  grand_add_platform_caller(${name} ${library} ${release}/caller.${extension})
  target_compile_options(platform-${name} PRIVATE ${ARGN})
  grand_add_platform_test(${name}
    ${tests}/compat/check-output ${release}/${language}-output.txt ${emulator} $<TARGET_FILE:platform-${name}>)
endfunction()

# Each release's samples on each instruction set, and its callers in C and Fortran.
get_directory_property(releases DIRECTORY ${tests}/compat DEFINITION later_releases)
foreach(number IN LISTS releases)
  add_dependencies(platform-callers compat-samples-${number})
  if(MINGW)
    target_compile_options(compat-samples-${number} PRIVATE -O1) # at -O0 it has more sections than an object file holds
  endif()
  grand_add_platform_test(samples-${number} ${tests}/compat/check-samples
    ${tests}/compat/release-${number}/samples/usual.txt ${emulator} $<TARGET_FILE:compat-samples-${number}>)

  grand_add_released_caller(c ${number} grand c -O0 -ffp-contract=off)
  if(GRAND_BUILD_FORTRAN)
    grand_add_released_caller(fortran ${number} grand::fortran f90 -O0)
    set_target_properties(platform-fortran-${number} PROPERTIES Fortran_MODULE_DIRECTORY modules-${number}
      LINKER_LANGUAGE Fortran) # ifx has its own main
  endif()
endforeach()

# This caller in C++ takes each way from inline code into the library.
grand_add_released_caller(cpp 1.2 grand cpp -O1 -ffp-contract=off)

# The inline code of draws and keyed_draws. The test draws.answers has it at -O1.
add_dependencies(platform-callers test-draws-hashes test-isas)
function(grand_add_platform_draws name)
  grand_add_platform_caller(draws-${name} "test-draws-driver;grand" ${tests}/draws/members.cpp)
  target_include_directories(platform-draws-${name} PRIVATE $<TARGET_PROPERTY:test-draws-members,INCLUDE_DIRECTORIES>)
  target_compile_options(platform-draws-${name} PRIVATE ${ARGN})
  target_link_options(platform-draws-${name} PRIVATE ${ARGN})
  grand_add_platform_test(draws-${name}
    ${tests}/compat/check-output ${tests}/draws/answers.txt ${emulator} $<TARGET_FILE:platform-draws-${name}>)
endfunction()
if(NOT APPLE)
  grand_add_platform_draws(fast-math -O3 -ffast-math -march=native)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL IntelLLVM)
  grand_add_platform_draws(defaults -O2 -fp-model=fast)
endif()

add_custom_target(platform-tests)
add_dependencies(platform-tests platform-callers bits-tests test-laws-threads)
