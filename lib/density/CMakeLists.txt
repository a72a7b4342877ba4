# The forms of a density and the named distributions.
target_sources(grand_objects PRIVATE
  access.cpp
  density.cpp
  named_distributions.cpp
  piecewise_linear.cpp
  polynomial.cpp
  shapes.cpp
  table_memo.cpp)
