target_sources(grand_objects PRIVATE directions.cpp fill.cpp state.cpp)
grand_add_kernels(kernels.cpp)

# Only a program that fills with points may link their direction numbers.
set_property(SOURCE state.cpp TARGET_DIRECTORY grand_objects PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)
