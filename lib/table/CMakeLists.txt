target_sources(grand_objects PRIVATE built_in.cpp entries.cpp)
