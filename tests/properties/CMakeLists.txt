add_library(grand_models STATIC
  arrays.cpp choices.cpp composition_model.cpp draws_model.cpp every_law.cpp fill_call.cpp parameter_model.cpp
  point_model.cpp table_model.cpp view_model.cpp
  $<TARGET_OBJECTS:test-draws-members> $<TARGET_OBJECTS:test-draws-calls>)
target_include_directories(grand_models PRIVATE ${PROJECT_BINARY_DIR}/tests/draws)
target_link_libraries(grand_models PUBLIC grand_internal)
grand_optimise_lightly(grand_models)

grand_add_test(properties SOURCES pairings.cpp seeded.cpp LIBRARIES grand_models)

# The limit is for optimised code. Keyed noise has only the default instruction set, so each gets a process.
if(CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT GRAND_SANITIZE AND NOT CMAKE_BUILD_TYPE STREQUAL Debug)
  find_package(Threads REQUIRED)
  add_executable(test-stack stack.cpp)
  grand_use_doctest(test-stack)
  target_link_libraries(test-stack PRIVATE grand_models Threads::Threads)
  add_test(NAME stack COMMAND ${PROJECT_SOURCE_DIR}/tests/builds/on-each-isa
    $<TARGET_FILE:test-isas> $<TARGET_FILE:test-stack> ${CMAKE_CROSSCOMPILING_EMULATOR})
endif()

if(grand_fuzzer_counters)
  target_compile_options(grand_models PRIVATE ${grand_fuzzer_counters})
  set(models views tables parameters compositions draws points)
  set(runs 10000 1000 5000 3000 3000 3000)
  foreach(model count IN ZIP_LISTS models runs)
    add_executable(fuzz-${model} fuzz.cpp)
    target_compile_definitions(fuzz-${model} PRIVATE GRAND_FUZZED=check_${model})
    target_link_options(fuzz-${model} PRIVATE -fsanitize=fuzzer)
    target_link_libraries(fuzz-${model} PRIVATE grand_models)
    add_test(NAME fuzz-${model} COMMAND fuzz-${model}
      -seed=1 -runs=${count} -len_control=0 -max_len=256 -timeout=60 -malloc_limit_mb=64 -verbosity=0)
  endforeach()
endif()
