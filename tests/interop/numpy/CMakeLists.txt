# Two extension modules that hand NumPy's arrays to the library, and the script that checks what they write.

execute_process(
  COMMAND ${GRAND_INTEROP_PYTHON} -c "import sysconfig, nanobind, pybind11
print(sysconfig.get_path('include'), pybind11.get_include(), nanobind.__path__[0], sep=';', end='')"
  OUTPUT_VARIABLE directories COMMAND_ERROR_IS_FATAL ANY)
list(POP_BACK directories nanobind)

add_library(nanobind_arrays MODULE nanobind_arrays.cpp ${nanobind}/src/nb_combined.cpp)
add_library(pybind11_arrays MODULE pybind11_arrays.cpp)
set_source_files_properties(${nanobind}/src/nb_combined.cpp PROPERTIES COMPILE_OPTIONS -w)
foreach(module nanobind_arrays pybind11_arrays)
  set_target_properties(${module} PROPERTIES PREFIX "" CXX_VISIBILITY_PRESET hidden)
  target_include_directories(${module} SYSTEM PRIVATE
    ${directories} ${nanobind}/include ${nanobind}/ext/robin_map/include)
  target_compile_options(${module} PRIVATE -O0)
  target_link_libraries(${module} PRIVATE grand::grand)
endforeach()

add_test(NAME numpy-arrays COMMAND ${GRAND_INTEROP_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/check_arrays.py)
set_tests_properties(numpy-arrays PROPERTIES
  LABELS interop ENVIRONMENT PYTHONPATH=$<TARGET_FILE_DIR:nanobind_arrays>)
grand_build_on_demand(interop nanobind_arrays pybind11_arrays)
