# The forms of a density.
target_sources(grand_objects PRIVATE
  density.cpp
  density_factory.cpp
  piecewise_linear.cpp
  polynomial.cpp
  shapes.cpp
  table_memo.cpp)

# The samplers.
target_sources(grand_objects PRIVATE basic_laws.cpp curve_sampler.cpp density_law.cpp sampler.cpp table_sampler.cpp)

# The named distributions follow from list.txt.
include(${PROJECT_SOURCE_DIR}/cmake/law_list.cmake)
grand_generate(${CMAKE_CURRENT_BINARY_DIR}/named_distributions.cpp named_distributions.cpp.in)
target_sources(grand_objects PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/named_distributions.cpp)
if(grand_is_top_level)
  add_custom_target(grand-declarations ${CMAKE_COMMAND} -P ${PROJECT_SOURCE_DIR}/cmake/declarations.cmake
    COMMENT "Writing the declarations that follow from lib/laws/list.txt" VERBATIM)
endif()

# Laws of integers, and parameters for each element.
target_sources(grand_objects PRIVATE
  counts/bernoulli.cpp
  counts/count_output.cpp
  counts/discrete.cpp
  counts/poisson_binomial.cpp
  counts/uniform_int.cpp
  counts/waiting_times.cpp
  each/arguments.cpp
  each/doubted_try.cpp
  each/further_words.cpp
  each/gamma_beta.cpp
  each/normal.cpp
  each/placed_laws.cpp
  each/truncated_normal.cpp)

# Tabulated data, mixtures and vectors.
target_sources(grand_objects PRIVATE
  held_words.cpp
  mixture/mixture.cpp
  mixture/mixture_draws.cpp
  mixture/mixture_table.cpp
  tabulated/cell_columns.cpp
  tabulated/curve.cpp
  tabulated/large_arrays.cpp
  tabulated/segment_draws.cpp
  tabulated/segment_table.cpp
  tabulated/tabulated.cpp
  vectors/cholesky.cpp
  vectors/covariance.cpp
  vectors/direction.cpp
  vectors/multivariate_normal.cpp
  vectors/vector_sampler.cpp
  vectors/wide_factor.cpp)
