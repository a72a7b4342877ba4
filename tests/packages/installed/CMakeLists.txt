# A project in one language, CONSUMER_LANGUAGE, that uses an installed grand.
cmake_minimum_required(VERSION 3.20)
project(consumer LANGUAGES ${CONSUMER_LANGUAGE})

set(CMAKE_CXX_STANDARD 11) # the package must raise it

if(CONSUMER_LANGUAGE STREQUAL Fortran)
  find_package(grand 1.0 REQUIRED COMPONENTS fortran)
  add_executable(consumer sample.f90)
  target_link_libraries(consumer PRIVATE grand::fortran)
else()
  find_package(grand 1.0 REQUIRED)
  add_executable(consumer $<IF:$<STREQUAL:${CONSUMER_LANGUAGE},C>,sample.c,hashes.cpp>)
  target_link_libraries(consumer PRIVATE grand::grand)
endif()

if(CONSUMER_LANGUAGE STREQUAL CXX)
  add_executable(loop loop.cpp)
  target_link_libraries(loop PRIVATE grand::grand)
endif()

find_package(grand QUIET COMPONENTS cobol)
if(grand_FOUND)
  message(FATAL_ERROR "find_package accepted a component that does not exist")
endif()
