target_sources(grand_objects PRIVATE engine_bits.cpp)
