grand_add_test(finish SOURCES marked_lanes.cpp residuals.cpp)
