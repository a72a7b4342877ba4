target_sources(grand_objects PRIVATE
  array_walker.cpp errors.cpp fp_environment.cpp overlap.cpp read_doubles.cpp
  strided_array.cpp system.cpp)
