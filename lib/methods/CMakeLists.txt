target_sources(grand_objects PRIVATE residual_finish.cpp table_finish.cpp)
