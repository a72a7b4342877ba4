cmake_minimum_required(VERSION 3.20)
project(grand VERSION 1.0.0 LANGUAGES C CXX)

option(GRAND_BUILD_TESTS "Build the tests" ON)
option(GRAND_BUILD_BENCH "Build the benchmarks" ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

find_package(xsimd REQUIRED)
add_compile_options($<$<COMPILE_LANGUAGE:C,CXX>:-Wall$<SEMICOLON>-Wextra$<SEMICOLON>-Wpedantic$<SEMICOLON>-Wshadow$<SEMICOLON>-Wconversion>)

add_library(grand_objects OBJECT)
target_include_directories(grand_objects PUBLIC include lib)
target_compile_features(grand_objects PUBLIC cxx_std_17)
target_compile_options(grand_objects PRIVATE -fno-fast-math -ffp-contract=off -fno-lto)
target_link_libraries(grand_objects PRIVATE xsimd)
set_target_properties(grand_objects PROPERTIES
  POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)

add_library(grand $<TARGET_OBJECTS:grand_objects>)
add_library(grand::grand ALIAS grand)
target_include_directories(grand PUBLIC include)
target_compile_features(grand PUBLIC cxx_std_17)
add_subdirectory(lib)

if(GRAND_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(GRAND_BUILD_BENCH AND EXISTS ${PROJECT_SOURCE_DIR}/bench/CMakeLists.txt)
  add_subdirectory(bench)
endif()
