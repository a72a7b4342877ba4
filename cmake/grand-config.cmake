# find_package(grand) defines grand::grand, and grand::fortran if that component was built.

include("${CMAKE_CURRENT_LIST_DIR}/grand-targets.cmake")

foreach(_grand_component IN LISTS grand_FIND_COMPONENTS)
  if(TARGET grand::${_grand_component})
    set(grand_${_grand_component}_FOUND TRUE)
  elseif(grand_FIND_REQUIRED_${_grand_component})
    set(grand_FOUND FALSE)
    set(grand_NOT_FOUND_MESSAGE "This installation of grand has no component ${_grand_component}.")
  endif()
endforeach()
unset(_grand_component)
