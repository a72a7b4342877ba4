// Prints what a compiled program knows about the types and constants that release 1.2.0 added, and that it
// shares with the library. The text must stay that of release-1.2/layout.txt.

#include <grand/grand.h>
#include <grand/draws.hpp>
#include <grand/grand.hpp>

#include "bindings/c/compositions.hpp"
#include "bindings/fortran/support.hpp"
#include "layout.hpp"

// NOLINTBEGIN(bugprone-sizeof-expression): some members are pointers.
namespace grand::detail {
namespace {

void print_draws() {
  SHAPE(draws);
  PLACE(draws, state_);
  SHAPE(draws_state);
  PLACE(draws_state, words.next);
  PLACE(draws_state, words.end);
  PLACE(draws_state, words.ahead);
  PLACE(draws_state, normals.next);
  PLACE(draws_state, normals.end);
  PLACE(draws_state, normals.ahead);
  PLACE(draws_state, exponentials.next);
  PLACE(draws_state, exponentials.end);
  PLACE(draws_state, exponentials.ahead);
  PLACE(draws_state, extra_key);
  PLACE(draws_state, seed);
  PLACE(draws_state, stream);
  PLACE(draws_state, for_library);
  SHAPE(buffer_index);
  SHAPE(sequence_kind);
  VALUES(sequence_kind::words, sequence_kind::normals, sequence_kind::exponentials);

  SHAPE(keyed_draws);
  PLACE(keyed_draws, cursor_);
  SHAPE(keyed_cursor);
  PLACE(keyed_cursor, step_);
  PLACE(keyed_cursor, first_);
  PLACE(keyed_cursor, second_);
  PLACE(keyed_cursor, place_);
  PLACE(keyed_cursor, kept_high_);
  VALUES(keyed_cursor::flag_bits, keyed_cursor::pair_flag, keyed_cursor::size_flags);
  SHAPE(keyed_step);
  PLACE(keyed_step, key);
  PLACE(keyed_step, tweak);
}

/// What the members of those two pass to the library, and get back.
void print_arguments() {
  SHAPE(draw_parameters);
  PLACE(draw_parameters, at);
  SHAPE(sample_bytes);
  PLACE(sample_bytes, at);
  SHAPE(weights_ref);
  PLACE(weights_ref, weights);
  PLACE(weights_ref, n);
  PLACE(weights_ref, at);
  SHAPE(row_ref);
  PLACE(row_ref, first);
  PLACE(row_ref, size);
  PLACE(row_ref, stride);
  PLACE(row_ref, type);
  SHAPE(composition_draw);
  PLACE(composition_draw, kind);
  PLACE(composition_draw, out);
  PLACE(composition_draw, entries);
  PLACE(composition_draw, total);
  SHAPE(curve_sample<double>);
  PLACE(curve_sample<double>, x);
  PLACE(curve_sample<double>, marked);
  SHAPE(curve_sample<float>);
  PLACE(curve_sample<float>, x);
  PLACE(curve_sample<float>, marked);
}

void print_laws() {
  SHAPE(gumbel);
  PLACE(gumbel, arguments_);
  SHAPE(logistic);
  PLACE(logistic, arguments_);
  SHAPE(pareto);
  PLACE(pareto, arguments_);
  SHAPE(power);
  PLACE(power, arguments_);
  SHAPE(triangular);
  PLACE(triangular, arguments_);
  SHAPE(fisher_f);
  PLACE(fisher_f, arguments_);
  SHAPE(noncentral_chi_squared);
  PLACE(noncentral_chi_squared, arguments_);
  SHAPE(noncentral_f);
  PLACE(noncentral_f, arguments_);
  SHAPE(inverse_gaussian);
  PLACE(inverse_gaussian, arguments_);
  SHAPE(henyey_greenstein);
  PLACE(henyey_greenstein, arguments_);
  SHAPE(hypergeometric);
  PLACE(hypergeometric, arguments_);
  SHAPE(zipf);
  PLACE(zipf, arguments_);
  SHAPE(log_series);
  PLACE(log_series, arguments_);
  SHAPE(each_kind);
  VALUES(each_kind::chi_squared, each_kind::student_t, each_kind::lognormal);
  VALUES(each_kind::laplace, each_kind::cauchy, each_kind::weibull);
  VALUES(each_kind::rayleigh, each_kind::von_mises, each_kind::maxwell);
  VALUES(each_kind::maxwell_juttner, each_kind::geometric, each_kind::negative_binomial);
  VALUES(each_kind::gumbel, each_kind::logistic, each_kind::pareto);
  VALUES(each_kind::power, each_kind::triangular, each_kind::fisher_f);
  VALUES(each_kind::noncentral_chi_squared, each_kind::noncentral_f, each_kind::inverse_gaussian);
  VALUES(each_kind::henyey_greenstein, each_kind::hypergeometric, each_kind::zipf);
  VALUES(each_kind::log_series);

  SHAPE(composition);
  PLACE(composition, held_);
  SHAPE(dirichlet);
  SHAPE(multinomial);
  SHAPE(multivariate_hypergeometric);
  SHAPE(composition_kind);
  VALUES(composition_kind::dirichlet, composition_kind::multinomial,
         composition_kind::multivariate_hypergeometric);
  SHAPE(any_number);
  PLACE(any_number, value);
  SHAPE(any_integer);
  PLACE(any_integer, value);
  PLACE(any_integer, negative);
}

void print_points() {
  SHAPE(sobol);
  PLACE(sobol, seed_);
  PLACE(sobol, stream_);
  PLACE(sobol, position_);
  PLACE(sobol, dimension_);
  PLACE(sobol, is_scrambled_);
  VALUES(sobol::max_dimension, sobol::max_points);
  SHAPE(quantile_law);
  PLACE(quantile_law, kind);
  PLACE(quantile_law, arguments);
}

void print_c() {
  SHAPE(grand_keyed_draws);
  SHAPE(grand_sobol);
  VALUES(GRAND_DRAWS_STATE_SIZE, GRAND_SOBOL_STATE_SIZE);
}

void print_fortran() {
  SHAPE(grand_fortran_rounded_law);
  PLACE(grand_fortran_rounded_law, law);
  PLACE(grand_fortran_rounded_law, arguments);
  VALUES(each_number_of(composition_kind::dirichlet));
  VALUES(each_number_of(composition_kind::multinomial));
  VALUES(each_number_of(composition_kind::multivariate_hypergeometric));
}

}  // namespace
}  // namespace grand::detail
// NOLINTEND(bugprone-sizeof-expression)

int main() {
  grand::detail::print_draws();
  grand::detail::print_arguments();
  grand::detail::print_laws();
  grand::detail::print_points();
  grand::detail::print_c();
  grand::detail::print_fortran();
}
