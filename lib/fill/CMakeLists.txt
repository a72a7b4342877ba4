target_sources(grand_objects PRIVATE
  destination.cpp draws.cpp engine_parameters.cpp engine_samples.cpp fill_destination.cpp generator.cpp
  generator_arrays.cpp generator_draws.cpp inline_draws.cpp keyed.cpp keyed_samples.cpp
  composition_draws.cpp save.cpp saved_text.cpp)

# The parser's fuzzer replaces the objects of these two.
set_property(SOURCE save.cpp saved_text.cpp TARGET_DIRECTORY grand_objects PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)

# A short fill's loop takes a tenth longer if it lies across two lines of the cache.
set_property(SOURCE generator.cpp TARGET_DIRECTORY grand_objects PROPERTY COMPILE_OPTIONS
  -falign-functions=64 -falign-loops=32)
