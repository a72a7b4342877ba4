grand_add_test(keyed SOURCES keyed.cpp)
grand_add_test(generate-random SOURCES generate_random.cpp)
grand_add_test(fill SOURCES
  arguments.cpp fit.cpp huge.cpp per_element.cpp random.cpp random_values.cpp range.cpp raw_bits.cpp same_bits.cpp
  saved_fixtures.cpp saved_state.cpp streams.cpp)
grand_add_test(views SOURCES ranges.cpp views.cpp)
grand_add_test(allocations SOURCES allocations.cpp limits.cpp ../support/counted_memory.cpp LABELS unsanitized)

find_package(Threads REQUIRED)
grand_add_test(threads SOURCES threads.cpp LIBRARIES Threads::Threads LABELS threads)
grand_add_test(without-openmp SOURCES parallel_fill.cpp LIBRARIES Threads::Threads)

if(grand_fuzzer_counters)
  # The parser is compiled again, so that libFuzzer also sees what it compares.
  add_executable(fuzz-state fuzz_state.cpp
    ${PROJECT_SOURCE_DIR}/lib/fill/save.cpp ${PROJECT_SOURCE_DIR}/lib/fill/saved_text.cpp)
  target_compile_options(fuzz-state PRIVATE -fsanitize=fuzzer)
  target_link_options(fuzz-state PRIVATE -fsanitize=fuzzer)
  target_link_libraries(fuzz-state PRIVATE grand_internal)
  add_test(NAME fuzz-state COMMAND fuzz-state
    -seed=1 -max_total_time=10 -timeout=20 -max_len=600 -rss_limit_mb=1024 -malloc_limit_mb=64 -verbosity=0)
endif()

if(CMAKE_CROSSCOMPILING)
  return()
endif()

if(OpenMP_CXX_FOUND)
  grand_add_test(openmp SOURCES parallel_fill.cpp LIBRARIES OpenMP::OpenMP_CXX Threads::Threads)
  add_executable(forks forks.cpp)
  target_link_libraries(forks PRIVATE grand::grand OpenMP::OpenMP_CXX)
  foreach(history nothing our-fill own-region)
    add_test(NAME fork-after-${history} COMMAND forks ${history})
    set_tests_properties(fork-after-${history} PROPERTIES LABELS unsanitized ENVIRONMENT OMP_WAIT_POLICY=passive)
  endforeach()
  set_tests_properties(openmp PROPERTIES ENVIRONMENT OMP_WAIT_POLICY=passive)
elseif(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  grand_skip("the OpenMP tests" libgomp1)
endif()

if(NOT Python3_FOUND)
  grand_skip("the restart tests" python3)
  return()
endif()

add_executable(resume resume.cpp)
target_link_libraries(resume PRIVATE grand::grand)
add_test(NAME restart COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/restart.py $<TARGET_FILE:resume>)
