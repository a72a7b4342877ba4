// Fills of the thirteen laws without a table, and of the twelve earlier laws that have gained an each().
#include "groups.hpp"
#include "parameters.hpp"

#include <utility>

namespace samples {
namespace {

/// An array for each parameter.
using parameter_arrays = std::vector<std::vector<double>>;

template <bool IsCount, bool HasDraws, class Law>
void law_case(const std::string& name, const plan& how, const Law& law) {
  if constexpr (IsCount) {
    count_case<HasDraws>(name, how, law);
  } else {
    real_case<HasDraws>(name, how, law);
  }
}

/// The parameters of those cases that have all of these types, side by side.
parameter_arrays side_by_side(const std::vector<parameters>& cases, unsigned types) {
  parameter_arrays arrays(4);
  for (std::size_t i = 0; i < arrays.size(); ++i) {
    for (const parameters& at : cases) {
      if ((at.types & types) == types) arrays[i].push_back(at.v[i]);
    }
    arrays[i] = in_turn(arrays[i]);
  }
  return arrays;
}

template <class Law, bool HasClass, bool IsCount, std::size_t... I>
void hash_law(const std::string& name, std::index_sequence<I...> /*of its parameters*/,
              const parameter_arrays& mixed) {
  const std::vector<parameters>& cases = parameters_for(name);
  const auto plan_for = [&](const parameters& at) { return plan{at.types, &at == &cases[0] ? 12U : 1U}; };
  const std::string each_name = "each<" + name + ">(";
  if constexpr (HasClass) {
    for (const parameters& at : cases)
      law_case<IsCount, true>(name + "{" + at.text + "}", plan_for(at), Law{at.v[I]...});
  } else {
    for (const parameters& at : cases)
      law_case<IsCount, true>(each_name + at.text + ")", plan_for(at), grand::each<Law>(at.v[I]...));
  }

  const auto with_arrays = [&](const char* what, const plan& how, const parameter_arrays& arrays) {
    law_case<IsCount, false>(each_name + what + ")", how, grand::each<Law>(arrays[I]...));
  };
  const unsigned widest = IsCount ? in::i64 : in::f64, narrower = IsCount ? in::bits_31 : in::reals;
  with_arrays("all cases in turn", {widest, 2}, side_by_side(cases, widest));
  with_arrays("those of 32 bits in turn", {narrower, 1}, side_by_side(cases, narrower));
  with_arrays("mixed", {IsCount ? widest : narrower, 3}, mixed);
}

// The arguments after the law's name and the number of its parameters are the mixed arrays.
#define LAW(has_class, is_count, name, n, ...) \
  hash_law<grand::name, has_class, is_count>(#name, std::make_index_sequence<n>{}, {__VA_ARGS__})
#define NEW_REALS(...) LAW(true, false, __VA_ARGS__)
#define NEW_COUNTS(...) LAW(true, true, __VA_ARGS__)
#define EACH_REALS(...) LAW(false, false, __VA_ARGS__)
#define EACH_COUNTS(...) LAW(false, true, __VA_ARGS__)

std::vector<double> whole_parts(const std::vector<double>& x) {
  return listed(x.size(),
                [&](std::size_t i) { return static_cast<double>(static_cast<std::int64_t>(x[i])); });
}

}  // namespace

void hash_new_laws() {
  const std::vector<double> locations = between(-5, 5), scales = spread(1e-3, 1e3),
                            shapes = spread(0.05, 100);
  NEW_REALS(gumbel, 2, locations, scales);
  NEW_REALS(logistic, 2, locations, scales);
  NEW_REALS(pareto, 2, shapes, scales);
  NEW_REALS(power, 1, shapes);
  NEW_REALS(triangular, 3, between(-9, -5), locations, between(5, 50));
  NEW_REALS(fisher_f, 2, shapes, spread(0.1, 50));
  NEW_REALS(noncentral_chi_squared, 2, shapes, scales);
  NEW_REALS(noncentral_f, 3, shapes, spread(0.1, 50), scales);
  NEW_REALS(inverse_gaussian, 2, scales, shapes);
  NEW_REALS(henyey_greenstein, 1, between(-1, 1));
  const std::vector<double> taken = whole_parts(spread(1, 1e4));
  NEW_COUNTS(hypergeometric, 3, whole_parts(spread(1, 1e5)), sums(taken, whole_parts(spread(1, 1e3))), taken);
  NEW_COUNTS(zipf, 1, spread(1.01, 8));
  NEW_COUNTS(log_series, 1, between(0.5, 0.9999));

  EACH_REALS(chi_squared, 1, shapes);
  EACH_REALS(student_t, 1, shapes);
  EACH_REALS(lognormal, 2, locations, spread(0.1, 3));
  EACH_REALS(laplace, 2, locations, scales);
  EACH_REALS(cauchy, 2, locations, scales);
  EACH_REALS(weibull, 2, shapes, scales);
  EACH_REALS(rayleigh, 1, scales);
  EACH_REALS(von_mises, 2, locations, scales);
  EACH_REALS(maxwell, 1, scales);
  EACH_REALS(maxwell_juttner, 1, scales);
  EACH_COUNTS(geometric, 1, spread(1e-12, 1));
  EACH_COUNTS(negative_binomial, 2, shapes, spread(1e-4, 1));
}

}  // namespace samples
