# The table builder: see builder.hpp.
target_sources(grand_objects PRIVATE
  alias.cpp
  breakdowns.cpp
  builder.cpp
  mending.cpp
  noisy_spans.cpp
  outline.cpp
  panels.cpp
  patch_finder.cpp
  poles.cpp
  potential.cpp
  profile.cpp
  search.cpp
  series.cpp
  slots.cpp
  stencil.cpp)
