# The forms of a density and the named distributions.
target_sources(grand_objects PRIVATE
  density.cpp
  density_factory.cpp
  named_distributions.cpp
  piecewise_linear.cpp
  polynomial.cpp
  samplers.cpp
  shapes.cpp
  table_memo.cpp)
