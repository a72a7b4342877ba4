target_sources(grand_objects PRIVATE plans.cpp quantile.cpp quantile_map.cpp)
grand_add_kernels(kernels.cpp -fno-trapping-math) # or GCC leaves a loop with a comparison scalar
