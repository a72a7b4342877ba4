grand_add_test(kernel SOURCES curves.cpp dispatch.cpp runs.cpp)

# This one includes SSE2's primitives, and must compile them as the library does.
grand_add_test(emulated-fma SOURCES fused_multiply_add.cpp LIBRARIES grand_xsimd)
target_compile_options(test-emulated-fma PRIVATE -ffp-contract=off)
