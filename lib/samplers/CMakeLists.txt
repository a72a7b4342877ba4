include(${PROJECT_SOURCE_DIR}/cmake/law_list.cmake)
grand_generate(${CMAKE_CURRENT_BINARY_DIR}/each_forms.hpp each_forms.hpp.in)

target_sources(grand_objects PRIVATE
  adjusted_law.cpp count_output.cpp curve_sampler.cpp each_arguments.cpp each_sampler.cpp sampler.cpp
  standard_samples.cpp table_sampler.cpp rounded_law.cpp whole_vectors.cpp)
