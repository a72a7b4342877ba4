# The sets that the module's templates repeat over, besides the laws: see cmake/templates.cmake.

# Every procedure that can fail declares these two arguments.
set(error_arguments [[class(*), intent(inout), optional :: stat
    character(*), intent(inout), optional :: errmsg]])

# A user's type may override a binding that is not generic, and must then repeat its interface exactly. So those of
# release 1.0 keep theirs: this stat, their TARGET attributes, and their lack of PURE.
set(released_error_arguments [[integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg]])

macro(grand_repeat_for variable)
  foreach(${variable} IN ITEMS ${ARGN})
    grand_repeat_block()
  endforeach()
endmacro()

function(grand_each_integer)
  grand_repeat_for(kind int32 int64)
endfunction()

function(grand_each_logical)
  grand_repeat_for(kind int8 int32 int64)
endfunction()

function(grand_each_state_word)
  grand_repeat_for(name seed stream position)
endfunction()

function(grand_each_real)
  grand_repeat_for(kind real32 real64)
endfunction()

function(grand_each_key_word)
  grand_repeat_for(name seed stream)
endfunction()

function(grand_each_handle)
  grand_repeat_for(name density discrete multivariate_normal)
endfunction()

# The numbers are those of each_number_of(), in bindings/c/compositions.hpp.
function(grand_each_composition)
  set(number 10000)
  foreach(law IN ITEMS "dirichlet;alphas" "multinomial;trials;weights" "multivariate_hypergeometric;counts;taken")
    list(POP_FRONT law name)
    grand_read_parameters(law)
    grand_repeat_block()
    math(EXPR number "${number} + 1")
  endforeach()
endfunction()

function(grand_each_each_form)
  grand_each_each_law()
  grand_each_composition()
  set(repeated "${repeated}" PARENT_SCOPE)
endfunction()

function(grand_each_property)
  grand_repeat_for(name lo hi estimated_error marked_share log_normalizer)
endfunction()

function(grand_each_normal_array)
  grand_repeat_for(name mean factor)
endfunction()

function(grand_each_callback)
  set(arguments g pdf)
  set(formulas "exp(-g(x))" "pdf(x)")
  set(generics init init_from_pdf)
  set(c_names create from_pdf)
  foreach(f formula generic c_name IN ZIP_LISTS arguments formulas generics c_names)
    grand_repeat_block()
  endforeach()
endfunction()

# Of two specific procedures that differ in the kind of one argument, only one may leave it out.
function(grand_each_two_integers)
  foreach(first_kind IN ITEMS int32 int64)
    foreach(second_kind IN ITEMS int32 int64)
      set(kinds ${first_kind}_${second_kind})
      set(optional_if_wide "")
      if(second_kind STREQUAL "int64")
        set(optional_if_wide ", optional")
      endif()
      grand_repeat_block()
    endforeach()
  endforeach()
endfunction()

# For the element complex_real32, @type@ is complex(real32) and @c_type@ is c_complex_real32. @after_fill@ is a
# further statement for a logical x that the library has written, and otherwise empty.
macro(grand_read_element)
  string(REGEX MATCH "^[a-z]+" family ${element})
  string(REGEX MATCH "[a-z]+[0-9]+$" kind ${element})
  string(REPLACE "int" "integer" family ${family})
  set(type "${family}(${kind})")
  set(c_type c_${element})
  set(after_fill "")
  if(family STREQUAL "logical")
    set(after_fill "\n    if (.not. logical_is_0_or_1_${kind}) call make_logical_${kind}(x)")
  endif()
endmacro()

# With rank 2, @suffix@ is then complex_real32_2, @dimensions@ is (:,:) and @subscripts@ is (i(1),i(2)).
# For a real scalar, @quick_fill@ tries draw_basic, and guards the statement that follows it.
macro(grand_repeat_for_arrays least_rank greatest_rank)
  foreach(element IN ITEMS ${ARGN})
    grand_read_element()
    set(dimensions "")
    set(subscripts "")
    foreach(rank RANGE ${greatest_rank})
      if(rank EQUAL 1)
        set(dimensions "(:)")
        set(subscripts "(i(1))")
      else()
        string(REGEX REPLACE "\\)$" ",:)" dimensions "${dimensions}")
        string(REGEX REPLACE "\\)$" ",i(${rank}))" subscripts "${subscripts}")
      endif()
      set(suffix ${element}_${rank})
      set(quick_fill "")
      if(rank EQUAL 0 AND family STREQUAL "real")
        set(quick_fill "integer(c_int) :: done
    done = 0
    if (.not. present(part)) call draw_basic(self, c_loc(x), ${c_type}, distribution, done)
    if (done /= 0 .and. present(stat)) call set_stat(stat, grand_ok)
    if (done == 0) ")
      endif()
      if(rank GREATER_EQUAL ${least_rank})
        grand_repeat_block()
      endif()
    endforeach()
  endforeach()
endmacro()

set(real_elements real32 real64)
set(integer_elements int32 int64)
set(number_elements ${real_elements} complex_real32 complex_real64 ${integer_elements})
set(small_elements int8 logical_int8 logical_int32 logical_int64)
set(drawn_elements ${real_elements} ${integer_elements} ${small_elements})

# What `fill` takes. Each element and rank adds to the time that the module takes to compile.
function(grand_each_array)
  grand_repeat_for_arrays(0 15 ${number_elements})
  grand_repeat_for_arrays(0 7 ${small_elements})
endfunction()

function(grand_each_real_array)
  grand_repeat_for_arrays(0 15 ${real_elements})
endfunction()

function(grand_each_integer_array)
  grand_repeat_for_arrays(0 15 ${integer_elements})
endfunction()

function(grand_each_parameter_array)
  grand_repeat_for_arrays(1 7 ${real_elements} ${integer_elements})
endfunction()

function(grand_each_quantile_array)
  set(u_kind real32)
  grand_repeat_for_arrays(0 7 real32)
  set(u_kind real64)
  grand_repeat_for_arrays(0 7 real64 ${integer_elements})
endfunction()

function(grand_each_row)
  grand_repeat_for_arrays(1 1 ${number_elements} ${small_elements})
endfunction()

function(grand_each_keyed_array)
  foreach(id_kind IN LISTS integer_elements)
    grand_repeat_for_arrays(1 7 ${number_elements} ${small_elements})
  endforeach()
endfunction()

function(grand_each_drawn)
  grand_repeat_for_arrays(0 0 ${drawn_elements})
endfunction()

# A single draw is real64 unless its mold says otherwise.
function(grand_each_keyed_draw)
  foreach(element IN LISTS drawn_elements)
    grand_read_element()
    set(optional_if_wide "")
    if(element STREQUAL "real64")
      set(optional_if_wide ", optional")
    endif()
    foreach(step_kind IN LISTS integer_elements)
      foreach(id_kind IN LISTS integer_elements)
        foreach(component_kind IN LISTS integer_elements)
          set(suffix ${element}_${step_kind}_${id_kind}_${component_kind})
          grand_repeat_block()
        endforeach()
      endforeach()
    endforeach()
  endforeach()
endfunction()
