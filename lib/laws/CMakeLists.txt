# The forms of a density and the named distributions.
target_sources(grand_objects PRIVATE
  density.cpp
  density_factory.cpp
  named_distributions.cpp
  piecewise_linear.cpp
  polynomial.cpp
  shapes.cpp
  table_memo.cpp)

# The samplers.
target_sources(grand_objects PRIVATE basic_laws.cpp density_law.cpp each_normal.cpp sampler.cpp table_sampler.cpp)
