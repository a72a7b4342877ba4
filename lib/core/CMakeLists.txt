target_sources(grand_objects PRIVATE elementary.cpp errors.cpp fp_environment.cpp)

# Strided arrays.
target_sources(grand_objects PRIVATE array_walker.cpp overlap.cpp strided_array.cpp)
target_sources(grand_objects PRIVATE normal_quantile.cpp)
