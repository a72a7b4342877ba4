# Install rules, the CMake and pkg-config packages, and the .deb. An installed tree may be moved.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(grand_package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/grand)

install(TARGETS grand EXPORT grand INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/grand TYPE INCLUDE PATTERN definitions.hpp EXCLUDE)

# Callers compile the laws' definitions. So that file of lib/ is installed too, with all that it includes.
set(grand_detail_dir ${CMAKE_INSTALL_INCLUDEDIR}/grand/detail)
file(READ include/grand/detail/definitions.hpp grand_text)
string(REPLACE "../../../lib/" "lib/" grand_text "${grand_text}")
file(CONFIGURE OUTPUT installed/definitions.hpp CONTENT "@grand_text@" @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/installed/definitions.hpp DESTINATION ${grand_detail_dir})
function(grand_install_with_includes waiting)
  set(done "")
  while(waiting)
    list(POP_FRONT waiting file)
    if(file IN_LIST done)
      continue()
    endif()
    list(APPEND done ${file})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
    cmake_path(GET file PARENT_PATH folder)
    install(FILES ${file} DESTINATION ${grand_detail_dir}/${folder})
    file(STRINGS ${file} includes REGEX "^#include \"")
    foreach(line IN LISTS includes)
      string(REGEX REPLACE "^#include \"([^\"]+)\".*" "${folder}/\\1" included "${line}")
      cmake_path(NORMAL_PATH included)
      list(APPEND waiting ${included})
    endforeach()
  endwhile()
endfunction()
grand_install_with_includes(lib/laws/definitions.hpp)

install(FILES LICENSE TYPE DOC RENAME copyright)
# The library holds code from xsimd, whose own installation is headers with no licence beside them.
install(FILES cmake/LICENSE.xsimd TYPE DOC)
install(FILES cmake/LICENSE.joe-kuo TYPE DOC) # for the direction numbers of Sobol points

# Writes and installs <name>.pc, with paths relative to the file itself.
function(grand_install_pkg_config name requires libs libs_private include_subdirectory)
  file(RELATIVE_PATH to_prefix "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_PREFIX}")
  string(REGEX REPLACE "/$" "" to_prefix "${to_prefix}")
  set(prefix [[${prefix}]])
  cmake_path(APPEND prefix "${CMAKE_INSTALL_LIBDIR}" OUTPUT_VARIABLE libdir)
  cmake_path(APPEND prefix "${CMAKE_INSTALL_INCLUDEDIR}" OUTPUT_VARIABLE includedir)
  configure_file(cmake/grand.pc.in ${name}.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()

list(TRANSFORM grand_cxx_runtime PREPEND -l OUTPUT_VARIABLE grand_runtime_flags)
list(JOIN grand_runtime_flags " " grand_runtime_flags)
if(BUILD_SHARED_LIBS)
  grand_install_pkg_config(grand "" -lgrand "${grand_runtime_flags}" "")
else()
  # Only the archive is installed, so a link works whether or not the user asks for --static.
  grand_install_pkg_config(grand "" "-lgrand ${grand_runtime_flags}" "" "")
endif()

if(TARGET grand_fortran)
  # Not include/ itself: pkg-config drops -I/usr/include, and gfortran does not look there for modules.
  set(grand_module_dir ${CMAKE_INSTALL_INCLUDEDIR}/grand/fortran)
  get_target_property(grand_built_modules grand_fortran Fortran_MODULE_DIRECTORY)
  set_target_properties(grand_fortran PROPERTIES EXPORT_NAME fortran)
  install(TARGETS grand_fortran EXPORT grand INCLUDES DESTINATION ${grand_module_dir})
  install(DIRECTORY ${grand_built_modules}/ DESTINATION ${grand_module_dir}
    FILES_MATCHING PATTERN *.mod PATTERN *.f90)
  grand_install_pkg_config(grand-fortran grand -lgrand_fortran "" /grand/fortran)
endif()

install(EXPORT grand NAMESPACE grand:: FILE grand-targets.cmake DESTINATION ${grand_package_dir})
write_basic_package_version_file(grand-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/grand-config.cmake ${PROJECT_BINARY_DIR}/grand-config-version.cmake
  DESTINATION ${grand_package_dir})

if(grand_is_top_level)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The grand project" CACHE STRING "The maintainer named in the .deb")
  set(CPACK_PACKAGE_DESCRIPTION
    "A C++17 library, with C and Fortran interfaces, that fills large arrays with\nrandom samples.")
  set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION libdevel)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ${BUILD_SHARED_LIBS})
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ${BUILD_SHARED_LIBS})
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
  set(CPACK_SOURCE_GENERATOR TGZ)
  set(CPACK_SOURCE_IGNORE_FILES "/\\\\.git/" "^${PROJECT_SOURCE_DIR}/build")
  include(CPack)
endif()
