# The sets `law` (every line of lib/laws/list.txt) and `density` (the lines of that kind), for templates.cmake.
# For the line "density  gamma(shape, scale = 1)" a block may use:
#
#   @name@                  gamma
#   @number@                5, the line's place in the list
#   @names@                 shape, scale
#   @doubles@               double shape, double scale
#   @doubles_with_defaults@ double shape, double scale = 1
#   @stored@                p[0].real, p[1].real
#   @explicit@              "explicit ", since one argument is enough
#   @contract@              the /// lines that open lib/laws/named/gamma.cpp
#   @fortran_components@    shape, scale = 1.0_real64
#   @fortran_members@       d%shape, d%scale
#   @fortran_dummies@       their declarations as arguments, optional where they have a default
#   @fortran_values@        shape, given(scale, 1.0_real64)

include(${CMAKE_CURRENT_LIST_DIR}/templates.cmake)
cmake_path(SET grand_laws_directory NORMALIZE ${CMAKE_CURRENT_LIST_DIR}/../lib/laws)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${grand_laws_directory}/list.txt)

macro(grand_read_parameters parameters)
  set(fields names doubles doubles_with_defaults stored fortran_components fortran_members fortran_values)
  foreach(field IN LISTS fields ITEMS fortran_dummies)
    set(${field} "")
  endforeach()
  set(count 0)
  set(required 0)
  foreach(parameter IN LISTS ${parameters})
    if(NOT parameter MATCHES "^ *([a-z][a-z0-9_]*)( = (-?[0-9]+)(\\.[0-9]+)?)?$")
      message(FATAL_ERROR "grand: list.txt: ${name} has \"${parameter}\" for \"name\" or \"name = 1.5\"")
    endif()
    set(word ${CMAKE_MATCH_1})
    list(APPEND names ${word})
    list(APPEND doubles "double ${word}")
    list(APPEND doubles_with_defaults "double ${word}${CMAKE_MATCH_2}")
    list(APPEND stored "p[${count}].real")
    list(APPEND fortran_members d%${word})
    if("${CMAKE_MATCH_2}" STREQUAL "")
      math(EXPR required "${required} + 1")
      list(APPEND fortran_components ${word})
      list(APPEND fortran_values ${word})
      list(APPEND fortran_dummies "real(real64), intent(in) :: ${word}")
    else()
      set(literal ${CMAKE_MATCH_3}${CMAKE_MATCH_4}_real64)
      if("${CMAKE_MATCH_4}" STREQUAL "")
        set(literal ${CMAKE_MATCH_3}.0_real64)
      endif()
      list(APPEND fortran_components "${word} = ${literal}")
      list(APPEND fortran_values "given(${word}, ${literal})")
      list(APPEND fortran_dummies "real(real64), intent(in), optional :: ${word}")
    endif()
    math(EXPR count "${count} + 1")
  endforeach()
  foreach(field IN LISTS fields)
    list(JOIN ${field} ", " ${field})
  endforeach()
  list(JOIN fortran_dummies "\n    " fortran_dummies)
  set(explicit "")
  if(required LESS 2)
    set(explicit "explicit ")
  endif()
endmacro()

macro(grand_repeat_for_laws kinds)
  file(STRINGS ${grand_laws_directory}/list.txt lines REGEX "^[^#]")
  set(number 0)
  foreach(line IN LISTS lines)
    if(NOT line MATCHES "^(basic|density) +([a-z][a-z0-9_]*)\\((.+)\\)$")
      message(FATAL_ERROR "grand: list.txt has \"${line}\" for a line like \"density  gamma(shape, scale = 1)\"")
    endif()
    math(EXPR number "${number} + 1")
    set(kind ${CMAKE_MATCH_1})
    set(name ${CMAKE_MATCH_2})
    string(REPLACE "," ";" listed "${CMAKE_MATCH_3}")
    grand_read_parameters(listed)
    set(contract "")
    if(kind STREQUAL "density")
      file(READ ${grand_laws_directory}/named/${name}.cpp source)
      if(NOT source MATCHES "^///[^\n]*(\n///[^\n]*)*")
        message(FATAL_ERROR "grand: lib/laws/named/${name}.cpp must open with the /// comment of its class")
      endif()
      set(contract "${CMAKE_MATCH_0}")
    endif()
    if(kind MATCHES "${kinds}")
      grand_repeat_block()
    endif()
  endforeach()
endmacro()

function(grand_each_law)
  grand_repeat_for_laws(".")
endfunction()

function(grand_each_density)
  grand_repeat_for_laws("density")
endfunction()
