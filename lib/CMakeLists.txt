# The layers, lowest first. Each includes only from those before it, which tests/builds/check_layers.cmake checks.
set(layers core words table builder finish kernel laws fill classic bindings)
set_property(GLOBAL PROPERTY grand_layers ${layers})
foreach(layer IN LISTS layers)
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${layer}/CMakeLists.txt)
    add_subdirectory(${layer})
  endif()
endforeach()

# Pairing up scalar loads makes them wait for the caller's separate stores, which doubles a single draw's time.
set_source_files_properties(finish/finish.cpp finish/residual_finish.cpp fill/generator.cpp fill/keyed_draws.cpp
  TARGET_DIRECTORY grand_objects
  PROPERTIES COMPILE_OPTIONS "-fno-tree-vectorize;-fno-tree-slp-vectorize")
