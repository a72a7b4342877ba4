# The module's source is split by job, and written once for all laws, types and ranks. Each part has declarations
# and, after "contains", procedures. They are joined into one file, which is installed for users who compile the
# module themselves. It is one module, or their compiler could pick up our .mod files from beside it.
include(sets.cmake)
set(declarations "")
set(procedures "")
macro(grand_add_module_part part)
  grand_read_template(${part}.f90.in text)
  string(REGEX REPLACE "\n+$" "\n\n" text "${text}")
  if(text MATCHES "\ncontains\n")
    grand_cut(text "\ncontains\n" head)
    string(REGEX MATCH "^[^\n]*" title "${head}")
    string(APPEND procedures "${title}\n${text}")
    set(text "${head}\n")
  endif()
  string(APPEND declarations "${text}")
endmacro()

foreach(next IN ITEMS next keyed_next)
  grand_read_template(next_bindings.f90.in ${next}_bindings)
endforeach()
foreach(part IN ITEMS c_interface errors arrays laws each densities discrete multivariate_normal compositions rounded
    generators keyed draws sobol)
  grand_add_module_part(${part})
endforeach()
set(objects grand_draws grand_keyed_draws)
set(prefixes next keyed_next)
set(unready_tests ".not. allocated(self%storage)" "self%storage(1) == 0")
foreach(object next unready IN ZIP_LISTS objects prefixes unready_tests)
  # The error stop is never reached. It tells the compiler that no register need be saved for the call.
  string(REPLACE grand_ stop_unready_ stop ${object})
  set(check_ready "if (${unready}) then\n      call ${stop}()\n      error stop\n    end if")
  grand_add_module_part(next)
endforeach()
set(module_directory ${CMAKE_CURRENT_BINARY_DIR}/module)

grand_read_template(sobol_start.f90.in sobol_start)
function(grand_write_module path more_declarations more_procedures)
  string(APPEND declarations "${more_declarations}")
  string(APPEND procedures "${more_procedures}")
  configure_file(grand.f90.in ${path} @ONLY)
endfunction()
grand_write_module(${module_directory}/grand.f90 "" "${sobol_start}")

# In the library the procedures that start Sobol points are a submodule, so that a program which calls neither does
# not link the direction numbers. The installed file has none, since gfortran 12 fails on one beside its module.
string(REPLACE "recursive subroutine" "recursive module subroutine" sobol_start "${sobol_start}")
string(REGEX REPLACE " +(call )?self%[^\n]*\n" "" sobol_interfaces "${sobol_start}")
grand_write_module(grand.f90 "  interface\n${sobol_interfaces}  end interface\n\n" "")
file(CONFIGURE OUTPUT sobol_start.f90 CONTENT "submodule (grand) sobol_starts\ncontains\n@sobol_start@end submodule\n" @ONLY)

add_library(grand_fortran STATIC ${CMAKE_CURRENT_BINARY_DIR}/grand.f90 ${CMAKE_CURRENT_BINARY_DIR}/sobol_start.f90)
add_library(grand::fortran ALIAS grand_fortran)
target_link_libraries(grand_fortran PUBLIC grand)
target_include_directories(grand_fortran PUBLIC $<BUILD_INTERFACE:${module_directory}>)
set_target_properties(grand_fortran PROPERTIES
  Fortran_MODULE_DIRECTORY ${module_directory} POSITION_INDEPENDENT_CODE ON)
if(CMAKE_Fortran_COMPILER_ID STREQUAL "GNU")
  # Without -frecursive, a parent's -fcheck=all would take two threads in an elemental procedure for recursion.
  # The module does no arithmetic, so -O1 loses nothing, once a sample's function may jump to C's.
  target_compile_options(grand_fortran PRIVATE -std=f2008 -frecursive -O1 -foptimize-sibling-calls -finline-functions)
  if(grand_is_top_level)
    target_compile_options(grand_fortran PRIVATE -Wall -Wextra -pedantic)
  endif()
endif()
