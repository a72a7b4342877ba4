# Python's side of lib/laws/list.txt. Included by declarations.cmake, it writes or checks the generated regions of
# the package's source.
#
# It adds three sets for templates.cmake: `python_law` (the laws that each() takes), `python_method` (those of them
# for which _laws.py has no method written by hand) and `numpy_method` (those that have a row in numpy_rules.cpp).
# Python's parameters are the first of the C++ class's, in order.
# For binomial(integer trials, p) | binomial(n, p), a block may use what law_list.cmake gives, and:
#
#   @method@            binomial
#   @python_count@      2
#   @python_quoted@     "n", "p"
#   @python_tuple@      (n, p)
#   @python_values@     given.whole(0), given.real(1)
#   @is_count@          true
#   @signature@         the method's "def", laid out as ruff would
#   @numpy_signature@   the same with no keywords but NumPy's
#   @docstring@         its docstring

include(${CMAKE_CURRENT_LIST_DIR}/law_list.cmake)
cmake_path(SET grand_python_package NORMALIZE ${CMAKE_CURRENT_LIST_DIR}/../lib/bindings/python/grandrng)
set(grand_python_opening "# Generated from lib/laws/list.txt by the target grand-declarations.\n")
set(grand_python_closing "# End of what is generated.\n")

# Breaks a paragraph of a docstring into lines of at most 110 characters with their margin.
function(grand_wrap_paragraph variable)
  set(rest "        ${${variable}}")
  set(done "")
  string(LENGTH "${rest}" length)
  while(length GREATER 110)
    string(SUBSTRING "${rest}" 0 111 fitting)
    if(NOT fitting MATCHES "^( +[^ ].*) ")
      break()
    endif()
    string(APPEND done "${CMAKE_MATCH_1}\n")
    grand_cut(rest "${CMAKE_MATCH_0}" nothing)
    string(PREPEND rest "        ")
    string(LENGTH "${rest}" length)
  endwhile()
  set(${variable} "${done}${rest}" PARENT_SCOPE)
endfunction()

# `annotated` lists the parameters with their types and defaults. Any further arguments follow `size`.
function(grand_lay_out_signature variable)
  set(all self ${annotated} "size: Size = None" ${ARGN})
  list(JOIN all ", " in_a_row)
  list(JOIN all ",\n        " in_a_column)
  string(REPEAT "[^\n]" 111 too_long)
  foreach(layout IN ITEMS "${in_a_row}" "\n        ${in_a_row}\n    " "\n        ${in_a_column},\n    ")
    set(signature "    def ${method}(${layout}) -> Samples:")
    if(NOT signature MATCHES "${too_long}")
      break()
    endif()
  endforeach()
  set(${variable} "${signature}" PARENT_SCOPE)
endfunction()

# Sets `docstring`.
function(grand_word_python_method)
  set(summary "\"\"\"Draw from what C++ calls ${name}(${names}): ${meaning}.")
  set(details "It needs ${range}.")
  if(kind STREQUAL "density" AND tags MATCHES "defined") # the others have no shape, and one table for good
    string(APPEND details " Each new shape builds a table, unless a parameter is an array or `each=True` is passed.")
  endif()
  grand_wrap_paragraph(summary)
  grand_wrap_paragraph(details)
  set(docstring "${summary}\n\n${details}\n        \"\"\"" PARENT_SCOPE)
endfunction()

# Reads the column `python` of the line that grand_read_law() has read.
macro(grand_read_python_column)
  if(NOT python MATCHES "^([a-z][a-z0-9_]*)\\(([^)]+)\\)$")
    message(FATAL_ERROR "grand: list.txt: ${name} has \"${python}\" for a method and its parameters")
  endif()
  set(method ${CMAKE_MATCH_1})
  string(REPLACE "," ";" python_listed "${CMAKE_MATCH_2}")
  list(LENGTH python_listed python_count)
  if(python_count GREATER count OR python_count LESS required)
    message(FATAL_ERROR "grand: list.txt: ${python} must have from ${required} to ${count} parameters, as ${name} has")
  endif()

  foreach(field IN ITEMS annotated python_names python_values)
    set(${field} "")
  endforeach()
  foreach(parameter IN LISTS python_listed)
    if(NOT parameter MATCHES "^ *([a-z][a-z0-9_]*)( = -?[0-9]+(\\.[0-9]+)?)?$")
      message(FATAL_ERROR "grand: list.txt: ${python} has \"${parameter}\" for \"name\" or \"name = 1.5\"")
    endif()
    list(LENGTH python_names which)
    list(APPEND python_names ${CMAKE_MATCH_1})
    list(APPEND annotated "${CMAKE_MATCH_1}: ArrayLike${CMAKE_MATCH_2}")
    list(GET listed ${which} in_cpp)
    if(in_cpp MATCHES "^ *integer ")
      list(APPEND python_values "given.whole(${which})")
    else()
      list(APPEND python_values "given.real(${which})")
    endif()
  endforeach()
  list(JOIN python_values ", " python_values)
  list(JOIN python_names ", " python_names)
  string(REGEX REPLACE "([a-z0-9_]+)" "\"\\1\"" python_quoted "${python_names}")
  set(python_tuple "(${python_names})")
  if(python_count EQUAL 1)
    set(python_tuple "(${python_names},)")
  endif()
  set(is_count false)
  if(kind STREQUAL "count")
    set(is_count true)
  endif()
  grand_lay_out_signature(signature "**options: Unpack[Options]")
  grand_lay_out_signature(numpy_signature)
  grand_word_python_method()
endmacro()

# It leaves out a law whose method is defined in the text `by_hand`, or has no row in the text `rules` if that is set.
function(grand_each_python_law)
  set(own_block "${block}")
  set(block "@number@ @line@\n")
  grand_each_each_law()
  set(lines "${repeated}")
  set(repeated "")
  set(block "${own_block}")
  while(NOT lines STREQUAL "")
    grand_cut(lines " " number)
    grand_cut(lines "\n" line)
    grand_read_law()
    grand_read_python_column()
    if(NOT "${by_hand}" MATCHES "\n    def ${method}\\(" AND (NOT DEFINED rules OR rules MATCHES "\n    {\"${method}\", "))
      grand_repeat_block()
    endif()
  endwhile()
endfunction()

function(grand_each_python_method)
  file(READ ${grand_python_package}/_laws.py source)
  grand_cut(source "${grand_python_opening}" by_hand)
  grand_each_python_law()
  set(repeated "${repeated}" PARENT_SCOPE)
endfunction()

function(grand_each_numpy_method)
  file(READ ${grand_python_package}/../numpy_rules.cpp rules)
  grand_each_python_law()
  set(repeated "${repeated}" PARENT_SCOPE)
endfunction()

function(grand_write_python_region file text)
  grand_expand(text)
  file(READ ${grand_python_package}/${file} rest)
  grand_cut(rest "${grand_python_opening}" before)
  string(REGEX MATCH " *${grand_python_closing}" closing "${rest}")
  grand_write_region(${grand_python_package}/${file} "${grand_python_opening}" "${closing}" "${text}")
endfunction()

if(CMAKE_SCRIPT_MODE_FILE)
  grand_write_python_region(_core.pyi [[
// @each python_law
@method@: Family
// @end
]])

  grand_write_python_region(_laws.py [[

// @each python_method
@signature@
@docstring@
        return self._sample(_core.@method@, size, options, @python_tuple@)

// @end
]])

  grand_write_python_region(numpy/_generator.py [[

// @each numpy_method
@numpy_signature@
        return self._stream.numpy_sample(_core.@method@, size, @python_tuple@)

// @end
]])
endif()
