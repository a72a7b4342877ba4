# Defines grand_xsimd, the private dependency on xsimd's headers. Only the headers are taken from xsimd's
# CMake package: Debian's also names a library, xtl, that need not exist.

function(grand_find_xsimd)
  if(NOT GRAND_XSIMD_INCLUDE_DIR)
    if(NOT TARGET xsimd)
      find_package(xsimd CONFIG QUIET)
    endif()
    set(hints "")
    if(TARGET xsimd)
      get_target_property(hints xsimd INTERFACE_INCLUDE_DIRECTORIES)
      list(TRANSFORM hints REPLACE "^\\$<BUILD_INTERFACE:(.*)>$" "\\1")
    endif()
    # Headers serve any target, so a cross build may take the host's.
    set(help "The directory that holds xsimd/xsimd.hpp")
    find_path(GRAND_XSIMD_INCLUDE_DIR xsimd/xsimd.hpp
      PATHS ${hints} NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH DOC "${help}")
    find_path(GRAND_XSIMD_INCLUDE_DIR xsimd/xsimd.hpp CMAKE_FIND_ROOT_PATH_BOTH DOC "${help}")
  endif()

  get_filename_component(headers "${GRAND_XSIMD_INCLUDE_DIR}/xsimd" ABSOLUTE BASE_DIR "${CMAKE_SOURCE_DIR}")
  set(problem "")
  if(NOT GRAND_XSIMD_INCLUDE_DIR)
    set(problem "none was found")
  elseif(NOT EXISTS "${headers}/config/xsimd_config.hpp")
    set(problem "${GRAND_XSIMD_INCLUDE_DIR} does not hold them")
  else()
    file(STRINGS "${headers}/config/xsimd_config.hpp" version REGEX "^#define XSIMD_VERSION_")
    string(REGEX MATCHALL "[0-9]+" version "${version}")
    list(JOIN version . version)
    if(version VERSION_LESS 8.1)
      set(problem "${headers} is version ${version}")
    endif()
  endif()
  if(problem)
    unset(GRAND_XSIMD_INCLUDE_DIR CACHE)
    message(FATAL_ERROR
      "grand needs the headers of xsimd 8.1 or later, but ${problem}. Get them with one of:\n"
      "  sudo apt-get install libxsimd-dev    (Debian 12, Ubuntu 24.04 and later)\n"
      "  sudo dnf install xsimd-devel         (Fedora)\n"
      "  brew install xsimd, conda install -c conda-forge xsimd, spack install xsimd\n"
      "or configure with -DGRAND_XSIMD_INCLUDE_DIR=<the directory that holds xsimd/xsimd.hpp>.")
  endif()
  message(STATUS "grand: using xsimd ${version} from ${headers}")

  # A directory with nothing but a link to xsimd keeps its neighbours off the include path: the host's C
  # library in a cross build, or the partial Boost in the pythran wheel.
  set(view "${PROJECT_BINARY_DIR}/xsimd-${version}")
  file(MAKE_DIRECTORY "${view}")
  file(CREATE_LINK "${headers}" "${view}/xsimd" SYMBOLIC RESULT failure)
  if(failure)
    cmake_path(GET headers PARENT_PATH view)
  endif()
  add_library(grand_xsimd INTERFACE)
  target_include_directories(grand_xsimd SYSTEM INTERFACE "${view}")
endfunction()

grand_find_xsimd()
