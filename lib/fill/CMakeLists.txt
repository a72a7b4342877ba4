target_sources(grand_objects PRIVATE engine_samples.cpp generator.cpp position_source.cpp save.cpp saved_text.cpp)
