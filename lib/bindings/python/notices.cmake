# Installs the notices of what is compiled into the module: xsimd, Joe and Kuo's direction numbers, nanobind, and
# nanobind's robin_map.

set(notices DESTINATION grandrng/licenses COMPONENT python EXCLUDE_FROM_ALL)
install(FILES ${PROJECT_SOURCE_DIR}/cmake/LICENSE.xsimd ${PROJECT_SOURCE_DIR}/cmake/LICENSE.joe-kuo ${notices})

# The first place is that of nanobind's wheel, and the second that of its checkout.
file(GLOB nanobind_licence "${NB_DIR}-*.dist-info/licenses/LICENSE" "${NB_DIR}/LICENSE")
if(nanobind_licence)
  install(FILES ${nanobind_licence} RENAME LICENSE.nanobind ${notices})
else()
  grand_skip("nanobind's notice" "nanobind with pip")
endif()

# robin_map has its notice in the comment that opens each header.
get_target_property(robin_map_headers tsl::robin_map INTERFACE_INCLUDE_DIRECTORIES)
file(READ "${robin_map_headers}/tsl/robin_map.h" header)
string(REGEX MATCH "MIT License[^#]*SOFTWARE\\.\n" notice "${header}")
string(REGEX REPLACE "\n \\* ?" "\n" notice "${notice}")
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/LICENSE.robin_map "${notice}")
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/LICENSE.robin_map ${notices})
