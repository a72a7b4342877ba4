# The layers, lowest first. Each includes only from those before it, which tests/builds/check_layers.cmake checks.
set(layers core words table builder methods kernel sources samplers laws fill quantile sobol classic bindings)
set_property(GLOBAL PROPERTY grand_layers ${layers})
foreach(layer IN LISTS layers)
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${layer}/CMakeLists.txt)
    add_subdirectory(${layer})
  endif()
endforeach()

# Pairing up scalar loads makes them wait for the caller's separate stores, which doubles a single draw's time.
set_source_files_properties(methods/table_finish.cpp methods/residual_finish.cpp fill/generator.cpp
  TARGET_DIRECTORY grand_objects
  PROPERTIES COMPILE_OPTIONS "-fno-tree-vectorize;-fno-tree-slp-vectorize")
