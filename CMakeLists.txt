cmake_minimum_required(VERSION 3.20...3.31)
project(grand
  VERSION 1.2.0
  DESCRIPTION "Exact normal, exponential and any-density samples, with the same bits on every CPU"
  LANGUAGES CXX)

include(cmake/options.cmake)
include(lib/bindings/python/tools.cmake)
include(cmake/xsimd.cmake)
include(cmake/flags.cmake)

if(GRAND_BUILD_TESTS OR GRAND_BUILD_BENCH)
  enable_language(C)
endif()
if(GRAND_BUILD_FORTRAN)
  enable_language(Fortran)
endif()

# The directories under lib/ add their sources to these objects, which the library and the tests share.
add_library(grand_objects OBJECT)
target_include_directories(grand_objects PUBLIC include lib ${PROJECT_BINARY_DIR}/lib)
target_compile_features(grand_objects PUBLIC cxx_std_17)
target_link_libraries(grand_objects PRIVATE grand_xsimd)
target_compile_options(grand_objects PRIVATE ${grand_jump_padding} ${grand_fuzzer_counters})
grand_pin_code_generation(grand_objects)

add_library(grand $<TARGET_OBJECTS:grand_objects>)
add_library(grand::grand ALIAS grand)
target_include_directories(grand PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(grand INTERFACE cxx_std_17)
set_target_properties(grand PROPERTIES
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} LINKER_LANGUAGE CXX)
grand_pin_linking(grand)

if(GRAND_BUILD_TESTS OR GRAND_BUILD_BENCH)
  # The same code with its private headers in view.
  add_library(grand_internal STATIC $<TARGET_OBJECTS:grand_objects>)
  target_include_directories(grand_internal PUBLIC include lib ${PROJECT_BINARY_DIR}/lib tests)
  target_compile_definitions(grand_internal PUBLIC GRAND_PINNED_ARITHMETIC)
  target_compile_options(grand_internal PUBLIC $<$<COMPILE_LANGUAGE:CXX>:-ffp-contract=off>)
  target_compile_features(grand_internal PUBLIC cxx_std_17)

  find_package(OpenMP QUIET) # once for all directories, since each search compiles its Fortran probes again
endif()

add_subdirectory(lib)
if(GRAND_BATCH_SOURCES)
  include(cmake/batches.cmake)
  grand_batch_sources(grand_objects)
endif()

if(GRAND_INSTALL)
  include(cmake/install.cmake)
endif()
if(GRAND_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(GRAND_BUILD_BENCH AND EXISTS ${PROJECT_SOURCE_DIR}/bench/CMakeLists.txt)
  add_subdirectory(bench)
endif()
