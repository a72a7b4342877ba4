grand_add_test(methods SOURCES marked_lanes.cpp residuals.cpp)
