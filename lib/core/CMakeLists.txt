target_sources(grand_objects PRIVATE
  array_walker.cpp errors.cpp fp_environment.cpp large_arrays.cpp overlap.cpp read_doubles.cpp
  strided_array.cpp)
