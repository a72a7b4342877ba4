target_sources(grand_objects PRIVATE errors.cpp intervals.cpp wallace.cpp)
grand_add_kernels(wallace_kernels.cpp)
