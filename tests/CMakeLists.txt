find_package(doctest REQUIRED)

add_library(grand_internal STATIC $<TARGET_OBJECTS:grand_objects>)
target_include_directories(grand_internal PUBLIC ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/lib .)
target_compile_features(grand_internal PUBLIC cxx_std_17)

add_library(grand_test_main STATIC support/main.cpp)
target_link_libraries(grand_test_main PUBLIC doctest::doctest)

function(grand_add_test name)
  cmake_parse_arguments(arg "" "" "SOURCES;LIBRARIES;LABELS" ${ARGN})
  add_executable(test-${name} ${arg_SOURCES})
  target_link_libraries(test-${name} PRIVATE grand_internal grand_test_main ${arg_LIBRARIES})
  add_test(NAME ${name} COMMAND test-${name} --test-suite-exclude=long)
  set_tests_properties(${name} PROPERTIES LABELS "${arg_LABELS}")
endfunction()

file(GLOB parts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
foreach(part IN LISTS parts)
  cmake_path(GET part PARENT_PATH directory)
  add_subdirectory(${directory})
endforeach()
