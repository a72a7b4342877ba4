# Sets of the lines of lib/laws/list.txt, for templates.cmake: `law` (all), `density` (those of that kind), `class`
# (the others), `each_law` (those that each() takes) `defined_law` (those with a definition.hpp), `plain_law` (those
# of them with no fill of their own), `formula_law` (those whose definition has a `struct formula`), `table_free_law`
# (those whose class is generated from the /// lines that open their definition.hpp), and `member`, `real_member` and
# `count_member` (the generated members of draws), and `one_table_law` (the densities with no definition.hpp).
# For the line of gamma(shape, scale = 1), a block may use:
#
#   @name@                  gamma
#   @number@                5, the line's place in the list
#   @count@                 2
#   @names@                 shape, scale
#   @parameters@            double shape, double scale
#   @arguments@             grand_argument shape, grand_argument scale
#   @quoted@                "shape", "scale"
#   @defaults@              0, 1, with 0 where there is none
#   @least@                 1, the least number of arguments of each()
#   @each_number@           7, its each_kind
#   @python@, @meaning@, @range@    the other columns
#   @parameters_with_defaults@    double shape, double scale = 1
#   @member_call@ and others      the parts of its member of draws: see grand_describe_member
#   @stored@                parameter_of<double>(law, 0), parameter_of<double>(law, 1)
#   @from_doubles@          v[0], v[1], with a cast for an integer
#   @explicit@              "explicit ", since one argument is enough
#   @contract@              the /// lines that open lib/laws/gamma/table.cpp
#   @class_parameters@, @class_parameters_with_defaults@, @getters@    the parts of a table_free_law's class
#   @draw@                  draw_one_by_one, or for a formula_law draw_by_formula
#   @fortran_components@    their declarations as components, with their defaults
#   @fortran_c_dummies@     their declarations as arguments of a C function
#   @fortran_members@       self%shape, self%scale
#   @fortran_dummies@       their declarations as arguments, optional where they have a default
#   @fortran_values@        shape, given(scale, 1.0_real64)
#   @fortran_narrow_dummies@, @fortran_widened@    the same two for real32
#   @fortran_each_dummies@  their declarations as arguments of any type, optional where they have a default
#   @fortran_each_kept@     statements that keep those in `law`
#   @fortran_addresses@     c_loc(self%shape), c_loc(self%scale)

include(${CMAKE_CURRENT_LIST_DIR}/templates.cmake)
cmake_path(SET grand_laws_directory NORMALIZE ${CMAKE_CURRENT_LIST_DIR}/../lib/laws)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${grand_laws_directory}/list.txt)

macro(grand_read_parameters list_name)
  set(fields names quoted defaults parameters arguments parameters_with_defaults as_doubles from_doubles stored fortran_members fortran_values
    fortran_addresses fortran_widened class_parameters class_parameters_with_defaults)
  set(statements fortran_components fortran_c_dummies fortran_dummies fortran_each_dummies fortran_each_kept
    fortran_narrow_dummies)
  foreach(field IN LISTS fields statements)
    set(${field} "")
  endforeach()
  set(getters "")
  set(count 0)
  set(required 0)
  foreach(parameter IN LISTS ${list_name})
    set(c_type double)
    set(fortran_type "real(real64)")
    set(fortran_c_type "real(c_double)")
    if(NOT kind STREQUAL "density" AND parameter MATCHES "^ *integer ([a-z0-9_]+)$")
      set(parameter ${CMAKE_MATCH_1})
      set(c_type int64_t)
      set(fortran_type "integer(int64)")
      set(fortran_c_type "integer(c_int64_t)")
    endif()
    if(NOT parameter MATCHES "^ *([a-z][a-z0-9_]*)( = (-?[0-9]+)(\\.[0-9]+)?)?$")
      message(FATAL_ERROR "grand: list.txt: ${name} has \"${parameter}\" for \"name\" or \"name = 1.5\"")
    endif()
    set(word ${CMAKE_MATCH_1})
    list(APPEND names ${word})
    list(APPEND quoted "\"${word}\"")
    list(APPEND parameters "${c_type} ${word}")
    list(APPEND arguments "grand_argument ${word}")
    list(APPEND parameters_with_defaults "${c_type} ${word}${CMAKE_MATCH_2}")
    if(c_type STREQUAL "double")
      list(APPEND as_doubles ${word})
      list(APPEND from_doubles "v[${count}]")
      set(class_type double)
      set(getter "double ${word}() const noexcept { return detail::number_in(arguments_, ${count}); }")
    else()
      list(APPEND as_doubles "static_cast<double>(${word})")
      list(APPEND from_doubles "static_cast<std::int64_t>(v[${count}])")
      set(class_type detail::any_number)
      set(getter "std::uint64_t ${word}() const noexcept {
    return static_cast<std::uint64_t>(detail::number_in(arguments_, ${count}));
  }")
    endif()
    list(APPEND class_parameters "${class_type} ${word}")
    list(APPEND class_parameters_with_defaults "${class_type} ${word}${CMAKE_MATCH_2}")
    string(APPEND getters "\n  [[nodiscard]] ${getter}")
    list(APPEND stored "parameter_of<${c_type}>(law, ${count})")
    list(APPEND fortran_members self%${word})
    list(APPEND fortran_addresses "c_loc(self%${word})")
    list(APPEND fortran_c_dummies "${fortran_c_type}, value :: ${word}")
    if("${CMAKE_MATCH_2}" STREQUAL "")
      math(EXPR required "${required} + 1")
      list(APPEND defaults 0)
      list(APPEND fortran_components "${fortran_type} :: ${word}")
      list(APPEND fortran_each_dummies "class(*), intent(in) :: ${word}")
      list(APPEND fortran_each_kept "call keep(law%${word}, ${word})")
      if(c_type STREQUAL "double")
        list(APPEND fortran_values ${word})
        list(APPEND fortran_dummies "real(real64), intent(in) :: ${word}")
      else()
        list(APPEND fortran_values "integer_of('${word}', ${word}, 0)")
        list(APPEND fortran_dummies "class(*), intent(in) :: ${word}")
      endif()
    else()
      list(APPEND defaults ${CMAKE_MATCH_3}${CMAKE_MATCH_4})
      set(literal ${CMAKE_MATCH_3}${CMAKE_MATCH_4}_real64)
      if("${CMAKE_MATCH_4}" STREQUAL "")
        set(literal ${CMAKE_MATCH_3}.0_real64)
      endif()
      list(APPEND fortran_components "real(real64) :: ${word} = ${literal}")
      list(APPEND fortran_each_dummies "class(*), intent(in), optional :: ${word}")
      list(APPEND fortran_each_kept "call keep(law%${word}, ${word}, ${literal})")
      list(APPEND fortran_values "given(${word}, ${literal})")
      list(APPEND fortran_dummies "real(real64), intent(in), optional :: ${word}")
    endif()
    # The first parameter tells the function for real32 from that for real64, so there it is never optional.
    if(count EQUAL 0 OR "${CMAKE_MATCH_2}" STREQUAL "")
      list(APPEND fortran_narrow_dummies "real(real32), intent(in) :: ${word}")
      list(APPEND fortran_widened "real(${word}, real64)")
    else()
      list(APPEND fortran_narrow_dummies "real(real32), intent(in), optional :: ${word}")
      list(APPEND fortran_widened "widened(${word}, ${literal})")
    endif()
    math(EXPR count "${count} + 1")
  endforeach()
  foreach(field IN LISTS fields)
    list(JOIN ${field} ", " ${field})
  endforeach()
  list(TRANSFORM fortran_c_dummies PREPEND "  ")
  foreach(field IN LISTS statements)
    list(JOIN ${field} "\n    " ${field})
  endforeach()
  string(STRIP "${fortran_c_dummies}" fortran_c_dummies)
  string(STRIP "${getters}" getters)
  set(explicit "")
  if(required LESS 2)
    set(explicit "explicit ")
  endif()
endmacro()

# The values of each_kind that release 1.1.0 has, in order.
set(grand_first_each_kinds
  normal exponential uniform uniform_int bernoulli poisson binomial gamma beta truncated_normal)

# For the law's member of draws and keyed_draws.
macro(grand_describe_member)
  set(member_result Real)
  set(member_template "template <class Real = double>\n")
  if(kind STREQUAL "count")
    string(APPEND tags " counted")
    set(member_template "")
    set(member_result std::int64_t)
    set(fortran_count_type "integer(int64)")
    set(fortran_count_test "")
    if(name STREQUAL "bernoulli")
      set(member_result bool)
      set(fortran_count_type logical)
      set(fortran_count_test " /= 0")
    endif()
  else()
    string(APPEND tags " continuous")
  endif()
  string(REPLACE "int64_t" "std::int64_t" member_parameters "${parameters_with_defaults}")
  if(EXISTS ${folder}/definition.hpp)
    set(member_attributes GRAND_MEMBER)
    set(member_call "next<grand::${name}, ${member_result}>(\"${name}(${names})\", ${as_doubles})")
  else()
    set(member_attributes GRAND_HOST_INLINE)
    set(member_call "next_from_table<grand::${name}, ${member_result}>(${as_doubles})")
  endif()
endmacro()

# Reads `line`, whose columns may have square brackets, and so cannot be a list.
macro(grand_read_law)
  if(NOT line MATCHES "^(real|count|density|vector) +([a-z][a-z0-9_]*)\\(([^)]+)\\) *\\| ([^|]+) \\| ([^|]+) \\| ([^|]+)$")
    message(FATAL_ERROR "grand: list.txt has \"${line}\" for a line of four columns, as its heading shows")
  endif()
  set(kind ${CMAKE_MATCH_1})
  set(name ${CMAKE_MATCH_2})
  string(REPLACE "," ";" listed "${CMAKE_MATCH_3}")
  string(STRIP "${CMAKE_MATCH_4}" python)
  string(STRIP "${CMAKE_MATCH_5}" meaning)
  string(STRIP "${CMAKE_MATCH_6}" range)
  grand_read_parameters(listed)

  set(tags ${kind})
  set(folder ${grand_laws_directory}/${name})
  if(NOT kind STREQUAL "vector")
    string(APPEND tags " each")
  endif()
  if(NOT kind STREQUAL "density")
    string(APPEND tags " class")
  endif()
  if(EXISTS ${folder}/definition.hpp AND NOT EXISTS ${folder}/fill.cpp)
    string(APPEND tags " plain")
  endif()

  if(EXISTS ${folder}/definition.hpp)
    string(APPEND tags " defined")
  elseif(kind STREQUAL "density")
    string(APPEND tags " one_table")
  endif()
  if(NOT kind STREQUAL "vector" AND NOT name STREQUAL "uniform_int")
    string(APPEND tags " member")
    grand_describe_member()
  endif()

  list(FIND grand_first_each_kinds ${name} each_number)
  if(each_number EQUAL -1)
    math(EXPR each_number "16 + ${number}")
  endif()
  set(least ${required})
  if(name STREQUAL "uniform") # its constructor takes both bounds or neither
    set(least 2)
  elseif(required EQUAL 0)
    set(least 1)
  endif()

  set(source "")
  if(kind STREQUAL "density")
    file(READ ${folder}/table.cpp source)
  elseif(EXISTS ${folder}/definition.hpp)
    file(READ ${folder}/definition.hpp source)
  endif()
  set(contract "")
  if(source MATCHES "^///[^\n]*(\n///[^\n]*)*")
    set(contract "${CMAKE_MATCH_0}")
  endif()
  if(kind STREQUAL "density" AND contract STREQUAL "")
    message(FATAL_ERROR "grand: lib/laws/${name}/table.cpp must open with the /// comment of its class")
  elseif(NOT kind STREQUAL "density" AND NOT contract STREQUAL "")
    string(APPEND tags " table_free")
  endif()
  set(draw draw_one_by_one)
  if(source MATCHES "struct formula ")
    string(APPEND tags " formula")
    set(draw draw_by_formula)
  endif()
endmacro()

macro(grand_repeat_for_laws wanted)
  file(READ ${grand_laws_directory}/list.txt lines)
  set(number 0)
  while(NOT lines STREQUAL "")
    grand_cut(lines "\n" line)
    if(line MATCHES "^[^#]")
      math(EXPR number "${number} + 1")
      grand_read_law()
      if(tags MATCHES "${wanted}")
        grand_repeat_block()
      endif()
    endif()
  endwhile()
endmacro()

function(grand_each_law)
  grand_repeat_for_laws(".")
endfunction()

function(grand_each_density)
  grand_repeat_for_laws("density")
endfunction()

function(grand_each_class)
  grand_repeat_for_laws("class")
endfunction()

function(grand_each_each_law)
  grand_repeat_for_laws("each")
endfunction()

function(grand_each_defined_law)
  grand_repeat_for_laws("defined")
endfunction()

function(grand_each_one_table_law)
  grand_repeat_for_laws("one_table")
endfunction()

function(grand_each_member)
  grand_repeat_for_laws("member")
endfunction()

function(grand_each_real_member)
  grand_repeat_for_laws("continuous")
endfunction()

function(grand_each_count_member)
  grand_repeat_for_laws("counted")
endfunction()

function(grand_each_formula_law)
  grand_repeat_for_laws("formula")
endfunction()

function(grand_each_table_free_law)
  grand_repeat_for_laws("table_free")
endfunction()

function(grand_each_plain_law)
  grand_repeat_for_laws("plain")
endfunction()
