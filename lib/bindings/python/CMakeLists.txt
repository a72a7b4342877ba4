# grandrng._core. It holds its own copy of the library, and uses the private headers.
if(BUILD_SHARED_LIBS)
  message(FATAL_ERROR "grand: the Python module needs the static library: set BUILD_SHARED_LIBS to OFF.")
endif()

include(${PROJECT_SOURCE_DIR}/cmake/python_laws.cmake)
grand_generate(${CMAKE_CURRENT_BINARY_DIR}/listed_laws.hpp listed_laws.hpp.in)

# Without a domain, it would share its types and its setting of leak warnings with every other nanobind module.
# STABLE_ABI takes effect where tools.cmake has found Python::SABIModule.
nanobind_add_module(grand_python STABLE_ABI NB_STATIC NOMINSIZE NB_SUPPRESS_WARNINGS NB_DOMAIN grandrng
  bind_compositions.cpp bind_laws.cpp bind_sobol.cpp bind_sources.cpp buffer.cpp choice.cpp families.cpp fills.cpp
  gil.cpp module.cpp numpy_objects.cpp numpy_rules.cpp numpy_sample.cpp parameter_set.cpp sample.cpp shuffle.cpp
  stream.cpp team.cpp)
foreach(library IN ITEMS nanobind-static nanobind-static-abi3)
  if(TARGET ${library})
    target_compile_options(${library} PRIVATE -w) # it is not written to our warnings
  endif()
endforeach()
set_target_properties(grand_python PROPERTIES OUTPUT_NAME _core)
target_include_directories(grand_python PRIVATE ${PROJECT_SOURCE_DIR}/lib ${PROJECT_BINARY_DIR}/lib)
target_compile_definitions(grand_python PRIVATE GRAND_PYTHON_VERSION="${PROJECT_VERSION}")
grand_pin_code_generation(grand_python)

find_package(Threads REQUIRED)
target_link_libraries(grand_python PRIVATE grand Threads::Threads)
# LDFLAGS with -Ofast would set flush-to-zero in every process that imports the module.
target_link_options(grand_python PRIVATE "SHELL:-O2 -fno-fast-math -fno-unsafe-math-optimizations")
if(CMAKE_EXECUTABLE_FORMAT STREQUAL ELF)
  # Another module may have loaded a libgrand.so of another version.
  target_link_options(grand_python PRIVATE LINKER:--exclude-libs,ALL)
endif()

install(TARGETS grand_python LIBRARY DESTINATION grandrng COMPONENT python EXCLUDE_FROM_ALL)
include(notices.cmake)
