target_sources(grand_objects PRIVATE
  finish/finish.cpp
  generator/generator.cpp
  generator/per_element.cpp
  generator/reject.cpp
  generator/samplers.cpp
  table/builtin_g.cpp
  table/entries.cpp
  table/generated/exponential.cpp
  table/generated/normal.cpp)

file(GLOB parts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
foreach(part IN LISTS parts)
  cmake_path(GET part PARENT_PATH directory)
  add_subdirectory(${directory})
endforeach()
