target_sources(grand_objects PRIVATE finish.cpp residual_finish.cpp)
target_sources(grand_objects PRIVATE count_inverse.cpp)
target_sources(grand_objects PRIVATE segment.cpp)
