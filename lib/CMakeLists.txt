target_sources(grand_objects PRIVATE
  finish/finish.cpp
  generator/generator.cpp
  generator/per_element.cpp
  generator/reject.cpp
  generator/samplers.cpp
  table/entries.cpp
  table/generated/exponential.cpp
  table/generated/normal.cpp)

# Pairing up scalar loads makes them wait for the caller's separate stores, which doubles a single draw's time.
set_source_files_properties(finish/finish.cpp generator/generator.cpp TARGET_DIRECTORY grand_objects
  PROPERTIES COMPILE_OPTIONS "-fno-tree-vectorize;-fno-tree-slp-vectorize")

file(GLOB parts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
foreach(part IN LISTS parts)
  cmake_path(GET part PARENT_PATH directory)
  add_subdirectory(${directory})
endforeach()
