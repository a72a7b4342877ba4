# Every rival is optional. Each that is found defines GRAND_BENCH_<NAME> for the users of grand_rivals.

set(GRAND_RIVALS_VENV ${PROJECT_BINARY_DIR}/rivals CACHE PATH
  "A Python environment that may hold the rivals from PyPI: mkl-devel, numpy, randompack and scipy")

add_library(grand_rivals STATIC ../harness/runner.cpp law_cases.cpp law_rivals.cpp rivals.cpp
  standard_laws.cpp standard_library.cpp standard_piecewise.cpp vector_rivals.cpp composition_rivals.cpp
  table_free_cases.cpp)
target_include_directories(grand_rivals PUBLIC .. ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(grand_rivals PUBLIC grand::grand)
set(found "<random>")

# Clang's flatten inlines only one level, which would leave a call per sample in the scalar rivals.
if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  set_source_files_properties(
    abseil.cpp boost.cpp boost_laws.cpp random123.cpp standard_laws.cpp standard_library.cpp table_free_cases.cpp
    PROPERTIES COMPILE_OPTIONS "-mllvm;-inline-threshold=2000")
endif()
set_property(SOURCE standard_laws.cpp APPEND PROPERTY COMPILE_OPTIONS ${unset_members_flag})

# add_rival(<name> <definition> [SOURCES <file>...] [LIBRARIES <library>...] [INCLUDES <directory>...])
function(add_rival name definition)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "SOURCES;LIBRARIES;INCLUDES")
  target_compile_definitions(grand_rivals PUBLIC GRAND_BENCH_${definition})
  target_sources(grand_rivals PRIVATE ${arg_SOURCES})
  target_link_libraries(grand_rivals PRIVATE ${arg_LIBRARIES})
  target_include_directories(grand_rivals SYSTEM PRIVATE ${arg_INCLUDES})
  set(found "${found}, ${name}" PARENT_SCOPE)
endfunction()

add_subdirectory(vector)

find_path(GRAND_BOOST_INCLUDE boost/random/normal_distribution.hpp)
if(GRAND_BOOST_INCLUDE)
  add_rival(Boost BOOST SOURCES boost.cpp boost_laws.cpp INCLUDES ${GRAND_BOOST_INCLUDE})
endif()

if(absl_FOUND)
  add_rival(Abseil ABSEIL="${absl_VERSION}" SOURCES abseil.cpp LIBRARIES absl::random_distributions)
endif()

if(GSL_FOUND)
  add_rival(GSL GSL SOURCES gsl.cpp LIBRARIES GSL::gsl)
endif()

find_path(GRAND_RANDOM123_INCLUDE Random123/boxmuller.hpp)
if(GRAND_RANDOM123_INCLUDE)
  add_rival(Random123 RANDOM123 SOURCES random123.cpp INCLUDES ${GRAND_RANDOM123_INCLUDE})
endif()

find_path(GRAND_UNURAN_INCLUDE unuran.h)
find_library(GRAND_UNURAN_LIBRARY unuran)
if(GRAND_UNURAN_INCLUDE AND GRAND_UNURAN_LIBRARY)
  add_rival(UNU.RAN UNURAN SOURCES unuran.cpp LIBRARIES ${GRAND_UNURAN_LIBRARY} INCLUDES ${GRAND_UNURAN_INCLUDE})
endif()

if(CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT CMAKE_CROSSCOMPILING)
  target_sources(grand_rivals PRIVATE child.cpp)

  # PyPI's MKL has no unversioned name for its library.
  set(mkl_roots ${GRAND_RIVALS_VENV} $ENV{MKLROOT})
  find_path(GRAND_MKL_INCLUDE mkl_vsl.h PATHS ${mkl_roots} PATH_SUFFIXES include NO_DEFAULT_PATH)
  find_library(GRAND_MKL_LIBRARY NAMES mkl_rt libmkl_rt.so.3 libmkl_rt.so.2
    PATHS ${mkl_roots} PATH_SUFFIXES lib lib/intel64 NO_DEFAULT_PATH)
  if(EXISTS "${GRAND_MKL_INCLUDE}" AND EXISTS "${GRAND_MKL_LIBRARY}")
    add_executable(grand-bench-mkl mkl_child.cpp mkl.cpp law_cases.cpp ../harness/runner.cpp)
    target_include_directories(grand-bench-mkl PRIVATE ..)
    target_include_directories(grand-bench-mkl SYSTEM PRIVATE ${GRAND_MKL_INCLUDE})
    target_link_libraries(grand-bench-mkl PRIVATE grand::grand ${GRAND_MKL_LIBRARY})
    add_dependencies(grand_rivals grand-bench-mkl)
    add_rival(MKL MKL="$<TARGET_FILE:grand-bench-mkl>"
      SOURCES mkl.cpp mkl_paths.cpp mkl_sobol.cpp LIBRARIES ${GRAND_MKL_LIBRARY} INCLUDES ${GRAND_MKL_INCLUDE})
    # MKL must see the check of the CPU's vendor that mkl.cpp defines.
    target_link_options(grand-bench-mkl PRIVATE LINKER:--export-dynamic)
    target_link_options(grand_rivals INTERFACE LINKER:--export-dynamic)
  endif()

  set(python ${GRAND_RIVALS_VENV}/bin/python)
  execute_process(COMMAND ${python} -c "import numpy" RESULT_VARIABLE numpy_status OUTPUT_QUIET ERROR_QUIET)
  if(numpy_status EQUAL 0)
    add_rival(NumPy PYTHON="${python}" SOURCES scipy_sobol.cpp)
    target_compile_definitions(grand_rivals PRIVATE
      GRAND_BENCH_PYTHON_SCRIPT="${CMAKE_CURRENT_SOURCE_DIR}/python_rivals.py"
      GRAND_BENCH_SCIPY_SCRIPT="${CMAKE_CURRENT_SOURCE_DIR}/scipy_sobol.py")
    execute_process(COMMAND ${python} -c "import randompack" RESULT_VARIABLE randompack_status OUTPUT_QUIET ERROR_QUIET)
    if(randompack_status EQUAL 0)
      add_rival(randompack RANDOMPACK)
    endif()
    execute_process(COMMAND ${python} -c "import scipy" RESULT_VARIABLE scipy_status OUTPUT_QUIET ERROR_QUIET)
    if(scipy_status EQUAL 0)
      add_rival(SciPy SCIPY)
    endif()
  endif()
endif()

message(STATUS "grand: rivals in grand-bench: ${found} (bench/compare-rivals installs them all)")
