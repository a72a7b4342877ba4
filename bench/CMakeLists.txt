find_package(benchmark CONFIG QUIET)
if(NOT benchmark_FOUND)
  grand_skip("the benchmarks" libbenchmark-dev)
  return()
endif()

set_property(DIRECTORY PROPERTY LABELS bench) # for every test from here down

add_compile_options(${grand_jump_padding}) # the rivals get it as the library does

# The flag of code that is built for this machine alone.
if(NOT CMAKE_CROSSCOMPILING)
  set(CMAKE_REQUIRED_QUIET ON)
  check_cxx_compiler_flag(-march=native GRAND_BENCH_HAS_NATIVE)
endif()
set(native_flag $<$<BOOL:${GRAND_BENCH_HAS_NATIVE}>:-march=native>)

# <random>'s and Abseil's Poissons leave some members unset for small means, and GCC warns when they are copied.
set(unset_members_flag $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

find_package(absl CONFIG QUIET)
find_package(GSL QUIET)
add_subdirectory(rivals)
add_subdirectory(loops)

add_executable(grand-bench
  main.cpp
  contests/calls.cpp
  contests/compositions.cpp
  contests/data_and_vectors.cpp
  contests/densities.cpp
  contests/density_cases.cpp
  contests/fills.cpp
  contests/grand_laws.cpp
  contests/grand_table_free.cpp
  contests/keyed.cpp
  contests/laws.cpp
  contests/loops.cpp
  contests/memory.cpp
  contests/programs.cpp
  contests/single_draws.cpp
  contests/sobol.cpp
  contests/table_free.cpp
  contests/views.cpp
  harness/machine.cpp
  harness/rounds.cpp
  harness/scores.cpp
  harness/table_reporter.cpp)
target_link_libraries(grand-bench PRIVATE grand_loops grand_rivals grand::grand benchmark::benchmark)

string(REPLACE GNU GCC compiler "${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}")
# Google Benchmark wants a unit on --benchmark_min_time from 1.8 on, and refuses one before.
set(seconds_suffix "")
if(benchmark_VERSION VERSION_GREATER_EQUAL 1.8)
  set(seconds_suffix s)
endif()
target_compile_definitions(grand-bench PRIVATE
  GRAND_BENCH_COMPILER="${compiler}" GRAND_BENCH_SECONDS_SUFFIX="${seconds_suffix}")

if(OpenMP_CXX_FOUND)
  target_link_libraries(grand-bench PRIVATE OpenMP::OpenMP_CXX)
endif()

add_subdirectory(programs)
if(COMMAND grand_add_test)
  add_subdirectory(tests)
endif()
add_subdirectory(classic)
add_subdirectory(cliffs)
