# qemu cannot emulate AVX-512. Bochs can, so the real kernel runs there, whatever this machine's CPU.

find_program(GRAND_BOCHS bochs)
if(NOT GRAND_BOCHS)
  grand_skip("the tests on an emulated AVX-512 CPU" "bochs and bochs-term")
  return()
endif()

add_executable(bochs-rom start.S loader.cpp)
set_source_files_properties(start.S PROPERTIES LANGUAGE C COMPILE_OPTIONS "-xassembler-with-cpp;-w")
target_compile_options(bochs-rom PRIVATE -O2 -ffreestanding -fno-pie -fno-lto -fno-exceptions
  -fno-asynchronous-unwind-tables -fno-stack-protector -fcf-protection=none -mgeneral-regs-only)
target_link_options(bochs-rom PRIVATE -static -nostdlib
  "LINKER:-T,${CMAKE_CURRENT_SOURCE_DIR}/rom.ld,--build-id=none,-z,noexecstack")
set_target_properties(bochs-rom PROPERTIES LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/rom.ld)
add_custom_command(TARGET bochs-rom POST_BUILD COMMAND ${CMAKE_OBJCOPY} -O binary $<TARGET_FILE:bochs-rom>)

foreach(program isas hashes)
  add_executable(test-${program}-static $<TARGET_OBJECTS:test-${program}>)
  target_link_libraries(test-${program}-static PRIVATE grand_internal -static)
  add_dependencies(test-${program}-static test-${program})
endforeach()
add_executable(test-bits-static)
target_link_libraries(test-bits-static PRIVATE grand_bits_cases -static)
grand_build_on_demand(emulated bochs-rom test-isas-static test-hashes-static test-bits-static)
add_dependencies(bits-tests emulated-tests)

set(bochs ${CMAKE_CURRENT_SOURCE_DIR}/run $<TARGET_FILE:bochs-rom>)
grand_check_cpu(avx512-cpu "scalar sse2 avx2 avx512" -static ${bochs} avx512)
add_test(NAME builds.avx512-cpu-bits COMMAND ${bochs} avx512 $<TARGET_FILE:test-bits-static> --test-suite=bits)

add_test(NAME builds.avx512-state-off COMMAND ${bochs} avx $<TARGET_FILE:test-isas-static>)
add_test(NAME builds.avx-state-off COMMAND ${bochs} sse $<TARGET_FILE:test-isas-static>)
set_tests_properties(builds.avx512-state-off PROPERTIES
  PASS_REGULAR_EXPRESSION "^available: scalar sse2 avx2. active: avx2\n$")
set_tests_properties(builds.avx-state-off PROPERTIES
  PASS_REGULAR_EXPRESSION "^available: scalar sse2. active: sse2\n$")
set_tests_properties(builds.avx512-cpu-bits builds.avx512-state-off builds.avx-state-off PROPERTIES
  LABELS emulated)
