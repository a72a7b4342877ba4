target_sources(grand_objects PRIVATE saved_text.cpp save.cpp)
