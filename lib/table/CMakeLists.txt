target_sources(grand_objects PRIVATE entries.cpp generated/exponential.cpp generated/normal.cpp
  generated/exponential_residual.cpp generated/normal_residual.cpp)
