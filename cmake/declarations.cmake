# Usage: cmake [-DCHECK=ON] -P cmake/declarations.cmake
# Writes the regions of the public headers that follow from lib/laws/list.txt. With CHECK it changes nothing,
# and fails if a region is out of date.
cmake_minimum_required(VERSION 3.20...3.31)
include(${CMAKE_CURRENT_LIST_DIR}/law_list.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/python_laws.cmake)

# Breaks each long declaration after a comma, as clang-format would.
function(wrap_declarations variable)
  set(rest "${${variable}}")
  set(done "")
  while(NOT rest STREQUAL "")
    grand_cut(rest "\n" line)
    string(REGEX MATCH "^[^(/]*\\(" opening "${line}")
    string(REGEX REPLACE "." " " margin "${opening}")
    string(LENGTH "${line}" length)
    while(length GREATER 110 AND NOT opening STREQUAL "")
      string(SUBSTRING "${line}" 0 111 fitting)
      if(NOT fitting MATCHES "^(.*,) ")
        break()
      endif()
      grand_cut(line "${CMAKE_MATCH_0}" nothing)
      string(APPEND done "${CMAKE_MATCH_1}\n")
      string(PREPEND line "${margin}")
      string(LENGTH "${line}" length)
    endwhile()
    string(APPEND done "${line}\n")
  endwhile()
  set(${variable} "${done}" PARENT_SCOPE)
endfunction()

# Fills the region with this label, which lies between the next "clang-format off" and "clang-format on".
function(write_region header label text)
  grand_expand(text)
  wrap_declarations(text)
  set(path ${CMAKE_CURRENT_LIST_DIR}/../include/grand/${header})
  file(READ ${path} rest)
  if(NOT rest MATCHES "Generated from lib/laws/list.txt: ${label}[^\n]*\n[^\n]*clang-format off[^\n]*\n")
    message(FATAL_ERROR "${header} has no region called ${label}")
  endif()
  set(opening "${CMAKE_MATCH_0}")
  grand_cut(rest "${opening}" before)
  string(REGEX MATCH "/[/*] clang-format on" closing "${rest}")
  grand_write_region(${path} "${opening}" "${closing}" "${text}")
endfunction()

write_region(named_distributions.hpp classes [[

// @each density
@contract@
class GRAND_API @name@ : public density {
public:
  @explicit@@name@(@parameters_with_defaults@);
};

// @end
]])

write_region(table_free_distributions.hpp classes [[

// @each table_free_law
@contract@
class GRAND_API @name@ {
public:
  @explicit@@name@(@class_parameters_with_defaults@);

  @getters@

private:
  friend detail::law_ref detail::erased(const @name@& law) noexcept;

  detail::each_arguments arguments_;
};

// @end
]])

write_region(law_traits.hpp counts [[
// @each count_member
template <> struct natural_sample<@name@> : sampled_as<@member_result@> {};
// @end
]])

write_region(law.hpp names [[
// @each law
class @name@;
// @end
]])

write_region(law.hpp overloads [[
// @each class
GRAND_API law_ref erased(const @name@& law) noexcept;
// @end
]])

write_region(each.hpp kinds [[
enum class each_kind : unsigned char {
// @each each_law
  @name@ = @each_number@,
// @end
};
]])

write_region(each.hpp signatures [[
// @each each_law
template <> struct each_traits<@name@> : each_signature<each_kind::@name@, @least@, @count@> {};
// @end
]])

write_region(../../lib/laws/definitions.hpp definitions [[
// @each defined_law
#include "@name@/definition.hpp"
// @end
]])

write_region(detail/draw_members.inc members [[

// @each member
/// Draws from @meaning@.
@member_template@@member_attributes@ @member_result@ @name@(@member_parameters@) {
  return @member_call@;
}

// @end
]])

write_region(grand.h laws [[
// @each law
GRAND_API grand_law grand_law_@name@(@parameters@);
// @end
]])

write_region(grand.h each [[
// @each each_law
GRAND_API grand_law grand_law_each_@name@(@arguments@);
// @end
]])

write_region(grand.h next [[
// @each real_member
GRAND_API double grand_next_@name@(grand_draws* rng, @parameters@);
GRAND_API float grand_next_@name@_f32(grand_draws* rng, @parameters@);
// @end
// @each count_member
GRAND_API int64_t grand_next_@name@(grand_draws* rng, @parameters@);
// @end

// @each real_member
GRAND_API double grand_keyed_next_@name@(grand_keyed_draws* rng, @parameters@);
GRAND_API float grand_keyed_next_@name@_f32(grand_keyed_draws* rng, @parameters@);
// @end
// @each count_member
GRAND_API int64_t grand_keyed_next_@name@(grand_keyed_draws* rng, @parameters@);
// @end
]])

write_region(grand.h densities [[
// @each density
GRAND_API grand_status grand_density_@name@(grand_density** d, @parameters@, grand_error* error);
// @end
]])

include(${CMAKE_CURRENT_LIST_DIR}/law_table.cmake)
