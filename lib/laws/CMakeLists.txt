# Each folder is a law, and its files are found by their names. docs/design/architecture.md lists them.
include(${PROJECT_SOURCE_DIR}/cmake/law_list.cmake)

grand_generate(${CMAKE_CURRENT_BINARY_DIR}/formula/listed_kernels.hpp formula/listed_kernels.hpp.in)
file(GLOB kernels CONFIGURE_DEPENDS */kernels.cpp)
foreach(source IN LISTS kernels)
  set(options "")
  if(source MATCHES "/(poisson|bernoulli|by_exp|geometric|tabulated)/")
    set(options -fno-trapping-math) # or GCC leaves a loop with a comparison scalar
  endif()
  grand_add_kernels(${source} ${options})
endforeach()

file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
list(FILTER sources EXCLUDE REGEX "/(kernels|table)\\.cpp$")
foreach(name IN ITEMS tables each_types)
  grand_generate(${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp ${name}.cpp.in)
  list(APPEND sources ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
endforeach()
target_sources(grand_objects PRIVATE ${sources})

# Without run-time types, which a parent may have turned off, std::get_deleter finds nothing.
set_property(SOURCE density/density_factory.cpp TARGET_DIRECTORY grand_objects PROPERTY COMPILE_OPTIONS -frtti)

if(grand_is_top_level)
  add_custom_target(grand-declarations ${CMAKE_COMMAND} -P ${PROJECT_SOURCE_DIR}/cmake/declarations.cmake
    COMMENT "Writing the declarations that follow from lib/laws/list.txt" VERBATIM)
endif()
