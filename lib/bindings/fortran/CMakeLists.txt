# Fortran 2008 has no dummy argument of any rank, so a few lines are repeated for each type and rank. They only
# describe the array; the work is done once, in grand.f90.in and support.cpp.

# Appends a template, with the variables of the caller filled in, to `procedures`, and binds it to its generic.
macro(grand_add_specific generic)
  string(CONFIGURE "${${generic}_template}" text @ONLY)
  string(APPEND procedures "\n${text}")
  string(APPEND bindings "    procedure, private :: ${generic}_${suffix}\n"
                         "    generic :: ${generic} => ${generic}_${suffix}\n")
endmacro()

foreach(name IN ITEMS section fill fill_normal fill_bits)
  file(READ ${name}.f90.in ${name}_template)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${name}.f90.in)
endforeach()

set(bindings "")
set(procedures "")
foreach(kind IN ITEMS real32 real64 int32 int64)
  string(REGEX REPLACE "[0-9]+" "(${kind})" type ${kind})
  string(REPLACE "int(" "integer(" type ${type})
  foreach(rank RANGE 15)
    set(suffix ${kind}_${rank})
    if(rank EQUAL 0)
      set(dimensions "")
      set(subscripts "")
    elseif(rank EQUAL 1)
      set(dimensions "(:)")
      set(subscripts "(i(1))")
    else()
      string(REGEX REPLACE "\\)$" ",:)" dimensions "${dimensions}")
      string(REGEX REPLACE "\\)$" ",i(${rank}))" subscripts "${subscripts}")
    endif()

    string(CONFIGURE "${section_template}" text @ONLY)
    string(APPEND procedures "\n${text}")
    if(kind MATCHES "real")
      grand_add_specific(fill)
      grand_add_specific(fill_normal)
    else()
      grand_add_specific(fill_bits)
    endif()
  endforeach()
endforeach()

# One source file holds it all, for users who compile the module themselves.
file(READ grand_c.f90 grand_c)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS grand_c.f90)
set(module_directory ${CMAKE_CURRENT_BINARY_DIR}/module)
configure_file(grand.f90.in ${module_directory}/grand.f90 @ONLY)

add_library(grand_fortran STATIC ${module_directory}/grand.f90)
add_library(grand::fortran ALIAS grand_fortran)
target_link_libraries(grand_fortran PUBLIC grand)
target_include_directories(grand_fortran PUBLIC $<BUILD_INTERFACE:${module_directory}>)
set_target_properties(grand_fortran PROPERTIES
  Fortran_MODULE_DIRECTORY ${module_directory} POSITION_INDEPENDENT_CODE ON)
if(CMAKE_Fortran_COMPILER_ID STREQUAL "GNU")
  # -frecursive keeps local variables apart for threads. The module does no arithmetic, so -O1 loses nothing.
  target_compile_options(grand_fortran PRIVATE -std=f2008 -frecursive -O1)
  if(grand_is_top_level)
    target_compile_options(grand_fortran PRIVATE -Wall -Wextra -pedantic)
  endif()
endif()
