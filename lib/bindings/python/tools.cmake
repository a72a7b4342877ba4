# What the Python module needs before the library is configured. Without the option, no Python is looked for.

option(GRAND_BUILD_PYTHON "Build the module of the Python package; pip sets this" OFF)
if(NOT GRAND_BUILD_PYTHON)
  return()
endif()

# scikit-build-core names the last component when it gives the wheel the tag of the stable ABI.
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module ${SKBUILD_SABI_COMPONENT})

# The directory of a Python package, without importing it. It is empty if there is none.
function(grand_locate_python_package result package)
  execute_process(
    COMMAND ${Python_EXECUTABLE} -c
      "from importlib.util import find_spec; print(find_spec('${package}').submodule_search_locations[0])"
    OUTPUT_VARIABLE directory OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  set(${result} "${directory}" PARENT_SCOPE)
endfunction()

grand_locate_python_package(grand_nanobind nanobind)
find_package(nanobind CONFIG REQUIRED HINTS "${grand_nanobind}/cmake")

# It is not cached, since pip's build environment does not last.
grand_locate_python_package(grand_pythran pythran)
if(NOT GRAND_XSIMD_INCLUDE_DIR AND grand_pythran AND EXISTS "${grand_pythran}/xsimd/xsimd.hpp")
  set(GRAND_XSIMD_INCLUDE_DIR "${grand_pythran}")
endif()
