target_sources(grand_objects PRIVATE elementary.cpp errors.cpp fp_environment.cpp)
