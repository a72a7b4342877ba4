# The forms of a density.
target_sources(grand_objects PRIVATE
  density.cpp
  density_factory.cpp
  piecewise_linear.cpp
  polynomial.cpp
  shapes.cpp
  table_memo.cpp)

# The samplers.
target_sources(grand_objects PRIVATE basic_laws.cpp curve_sampler.cpp density_law.cpp
  each_normal.cpp sampler.cpp table_sampler.cpp)

# The named distributions follow from list.txt.
include(${PROJECT_SOURCE_DIR}/cmake/law_list.cmake)
grand_generate(${CMAKE_CURRENT_BINARY_DIR}/named_distributions.cpp named_distributions.cpp.in)
target_sources(grand_objects PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/named_distributions.cpp)
if(grand_is_top_level)
  add_custom_target(grand-declarations ${CMAKE_COMMAND} -P ${PROJECT_SOURCE_DIR}/cmake/declarations.cmake
    COMMENT "Writing the declarations that follow from lib/laws/list.txt" VERBATIM)
endif()
