# What .ci/platforms builds and runs besides the label bits. The tests have the label platform.
if(NOT GRAND_TEST_PLATFORM)
  return()
endif()

set(tests ${PROJECT_SOURCE_DIR}/tests)
set(release ${tests}/compat/release-1.1)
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

# The released samples, on each instruction set.
add_dependencies(platform-callers compat-samples)
if(MINGW)
  target_compile_options(compat-samples PRIVATE -O1) # at -O0 it has more sections than an object file holds
endif()
grand_add_platform_test(samples ${tests}/compat/check-samples usual ${emulator} $<TARGET_FILE:compat-samples>)

# The released callers in C and Fortran.
grand_add_platform_caller(c grand ${release}/caller.c)
target_compile_options(platform-c PRIVATE -O0 -ffp-contract=off)
grand_add_platform_test(c ${tests}/compat/check-output ${release}/c-output.txt ${emulator} $<TARGET_FILE:platform-c>)
if(GRAND_BUILD_FORTRAN)
  grand_add_platform_caller(fortran grand::fortran ${release}/caller.f90)
  target_compile_options(platform-fortran PRIVATE -O0)
  set_target_properties(platform-fortran PROPERTIES LINKER_LANGUAGE Fortran) # ifx has its own main
  grand_add_platform_test(fortran
    ${tests}/compat/check-output ${release}/fortran-output.txt ${emulator} $<TARGET_FILE:platform-fortran>)
endif()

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
