target_sources(grand_objects PRIVATE engine_samples.cpp generator.cpp per_element.cpp save.cpp saved_text.cpp)
