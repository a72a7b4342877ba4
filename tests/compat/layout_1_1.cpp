// Prints what a compiled program knows about the types and constants that release 1.1.0 added, and that it
// shares with the library. The text must stay that of release-1.1/layout.txt.

#include <grand/grand.h>
#include <grand/grand.hpp>

#include "bindings/fortran/support.hpp"
#include "layout.hpp"

// NOLINTBEGIN(bugprone-sizeof-expression): some members are pointers.
namespace grand::detail {
namespace {

void print_sources() {
  PLACE(generator, is_format_2_);
  VALUES(format_1, format_2, stream_format);
  SHAPE(keyed);
  PLACE(keyed, seed_);
  PLACE(keyed, stream_);
  PLACE(keyed, root_.key);
  PLACE(keyed, root_.salt);
  SHAPE(keyed_owner);
  PLACE(keyed_owner, a);
  PLACE(keyed_owner, b);
  PLACE(keyed_owner, is_pair);
  VALUES(component_limit, shuffle_chunk);
}

void print_destinations() {
  SHAPE(array_ref);
  PLACE(array_ref, first);
  PLACE(array_ref, type);
  PLACE(array_ref, order);
  PLACE(array_ref, by_address);
  PLACE(array_ref, components);
  PLACE(array_ref, rank);
  PLACE(array_ref, extents);
  PLACE(array_ref, strides);
  SHAPE(part_ref);
  PLACE(part_ref, rank);
  PLACE(part_ref, global_extents);
  PLACE(part_ref, start);
  VALUES(element::f64, element::f32, element::u64, element::u32, element::i64, element::i32);
  VALUES(element::u8, element::i8, element::boolean);
  VALUES(index_order::last_fastest, index_order::first_fastest, index_order::unknown);
}

void print_laws() {
  SHAPE(law_ref);
  PLACE(law_ref, type);
  PLACE(law_ref, law);
  SHAPE(poisson);
  PLACE(poisson, mean_);
  SHAPE(binomial);
  PLACE(binomial, trials_);
  PLACE(binomial, p_);
  SHAPE(bernoulli);
  PLACE(bernoulli, p_);
  SHAPE(geometric);
  PLACE(geometric, p_);
  SHAPE(negative_binomial);
  PLACE(negative_binomial, k_);
  PLACE(negative_binomial, p_);
  SHAPE(uniform_int);
  PLACE(uniform_int, lo_.value);
  PLACE(uniform_int, lo_.negative);
  PLACE(uniform_int, hi_);
  SHAPE(discrete);
  PLACE(discrete, size_);
  PLACE(discrete, table_);
  SHAPE(multivariate_normal);
  PLACE(multivariate_normal, factor_);
  SHAPE(direction);
  PLACE(direction, dimension_);
  SHAPE(density::component);
  PLACE(density::component, weight_);
  PLACE(density::component, law_);
  VALUES(interpolation::step, interpolation::linear, interpolation::linear_log, interpolation::log_linear,
         interpolation::log_log);

  SHAPE(each_argument);
  PLACE(each_argument, array);
  PLACE(each_argument, type);
  PLACE(each_argument, bits);
  SHAPE(each_arguments);
  PLACE(each_arguments, count);
  PLACE(each_arguments, at);
  VALUES(each_kind::normal, each_kind::exponential, each_kind::uniform, each_kind::uniform_int);
  VALUES(each_kind::bernoulli, each_kind::poisson, each_kind::binomial);
  VALUES(each_kind::gamma, each_kind::beta, each_kind::truncated_normal);
}

void print_c() {
  SHAPE(grand_law);
  SHAPE(grand_argument);
  SHAPE(grand_keyed);
  SHAPE(grand_view);
  PLACE(grand_view, data);
  PLACE(grand_view, type);
  PLACE(grand_view, rank);
  PLACE(grand_view, extents);
  PLACE(grand_view, byte_strides);
  VALUES(GRAND_FORMAT_1, GRAND_FORMAT_2);
  VALUES(GRAND_F64, GRAND_F32, GRAND_I64, GRAND_I32, GRAND_U64, GRAND_U32);
  VALUES(GRAND_COMPLEX_F64, GRAND_COMPLEX_F32, GRAND_I8, GRAND_U8, GRAND_BOOL);
  VALUES(GRAND_STEP, GRAND_LINEAR, GRAND_LINEAR_LOG, GRAND_LOG_LINEAR, GRAND_LOG_LOG);
}

void print_fortran() {
  SHAPE(grand_fortran_outcome);
  PLACE(grand_fortran_outcome, status);
  PLACE(grand_fortran_outcome, error);
  SHAPE(grand_fortran_array);
  PLACE(grand_fortran_array, address);
  PLACE(grand_fortran_array, extent);
  PLACE(grand_fortran_array, rank);
  PLACE(grand_fortran_array, type);
  SHAPE(grand_fortran_part);
  PLACE(grand_fortran_part, global_shape);
  PLACE(grand_fortran_part, first);
  PLACE(grand_fortran_part, shape_size);
  PLACE(grand_fortran_part, first_size);
  using argument = grand_fortran_argument;
  SHAPE(argument);
  PLACE(argument, extent);
  PLACE(argument, address);
  PLACE(argument, rank);
  PLACE(argument, type);
  PLACE(argument, form);
  VALUES(argument::none, argument::real, argument::integer, argument::elements, argument::misplaced);
}

}  // namespace
}  // namespace grand::detail
// NOLINTEND(bugprone-sizeof-expression)

int main() {
  grand::detail::print_sources();
  grand::detail::print_destinations();
  grand::detail::print_laws();
  grand::detail::print_c();
  grand::detail::print_fortran();
}
