#include "parameters.hpp"

#include "groups.hpp"

#include <map>

namespace samples {
namespace {

#define AT(types, ...) (parameters{in::types, #__VA_ARGS__, {__VA_ARGS__}})

using parameter_table = std::map<std::string, std::vector<parameters>>;

// clang-format off

/// docs/design/table-free-bits.md defines these.
void add_laws_without_a_table(parameter_table& of) {
  of["gumbel"] = of["logistic"] =
      {AT(reals, 0.1, 1.7), AT(reals, 0, 1), AT(reals, 0, 1e-40), AT(f64, 1e300, 1e299), AT(f64, 1e-310, 1e-300)};

  // From a shape of about 1/8 down, a sample may pass the largest float. The least ones take all three factors of Exp.
  of["pareto"] = {AT(reals, 3, 1.7), AT(reals, 0.125, 2.1), AT(reals, below(0.125), 7), AT(reals, 1e-3, 1e30),
                  AT(reals, 1e10, 0.1), AT(reals, 1e300, 1), AT(f64, 2e-3, 1e-300)};
  of["power"] = {AT(reals, 3), AT(reals, 1), AT(reals, 0.125), AT(reals, below(0.125)), AT(reals, 1e-3),
                 AT(reals, 1e10), AT(reals, 1e300)};

  // Bounds beyond 2^1022 are halved.
  of["triangular"] = {AT(reals, -0.7, 0.3, 2.3), AT(reals, 0, 0, 1), AT(reals, -2, 0.1, 0.1), AT(reals, 0, 1e-310, 1),
                      AT(reals, 0.1, 0.1, 0.1000001), AT(reals, 0.1, 0.1, above(0.1)), AT(f64, -1, 1e307, 0x1p1022),
                      AT(f64, -1, 1e307, above(0x1p1022)), AT(f64, -1.7e308, 1.6e308, 1.7e308),
                      AT(f64, 1e-300, 2e-300, 5e-300)};
  of["henyey_greenstein"] = {AT(reals, 0.3), AT(reals, 0), AT(reals, -1e-310), AT(reals, 1e-12), AT(reals, -0.9),
                             AT(reals, 0.9999), AT(reals, 1), AT(reals, -1)};

  // A mean counts as 2^200 shapes at most.
  of["inverse_gaussian"] = {AT(reals, 1.7, 2.3), AT(reals, 3, 0.01), AT(reals, 1e9, 1), AT(reals, 1, 1e12),
                            AT(reals, below(0x1p200), 1), AT(reals, above(0x1p200), 1), AT(f64, 1e-300, 1e-299),
                            AT(f64, 1e300, 1e301)};

  // The gamma of fewer than 2 degrees is raised, and has a drop.
  of["fisher_f"] = {AT(reals, 5, 10), AT(reals, 2, 2), AT(reals, below(2), 2), AT(reals, 2, below(2)),
                    AT(reals, 0.25, 0.24), AT(reals, 2e-3, 1e-3), AT(reals, 3, 1e300), AT(reals, 1e300, 3),
                    AT(reals, 1e-300, 3e-300)};

  // Above 1 degree there is always a normal, and the gamma of the other degrees is raised if they are below 2.
  of["noncentral_chi_squared"] = {AT(reals, 4, 3), AT(reals, 3, 0), AT(reals, 3, 1), AT(reals, below(3), 1),
                                  AT(reals, above(1), 0.5), AT(reals, 1, 0.5), AT(reals, 1, 0), AT(reals, 0.5, 3),
                                  AT(reals, 2e-3, 1), AT(reals, 1e-300, 2), AT(reals, 500, 2000), AT(reals, 0.5, 1e18),
                                  AT(f64, 1e300, 1e300)};
  of["noncentral_f"] = {AT(reals, 5, 10, 3), AT(reals, 3, 2, 0), AT(reals, below(3), 2, 1),
                        AT(reals, above(1), below(2), 1), AT(reals, 1, 4, 2), AT(reals, 0.5, 0.5, 3),
                        AT(reals, 0.02, 0.03, 1), AT(reals, 40, 500, 900), AT(f64, 1e-200, 3, 1e100)};

  // The probabilities are summed if few * many < 20 N. The first is a product if few <= 24 or neither < 24.
  of["hypergeometric"] = {AT(bits_7, 7, 13, 5), AT(bits_7, 13, 7, 5), AT(bits_7, 7, 13, 16), AT(bits_7, 13, 7, 16),
                          AT(bits_1, 0, 0, 0), AT(bits_7, 9, 0, 4), AT(bits_7, 9, 5, 14),
                          AT(bits_7, 24, 500, 100), AT(bits_7, 25, 500, 100), AT(bits_7, 30, 48, 25),
                          AT(bits_7, 30, 49, 25), AT(bits_7, 39, 40, 39), AT(bits_7, 40, 40, 40),
                          AT(bits_24, 199, 1801, 200), AT(bits_24, 200, 1800, 200), AT(bits_24, 1800, 200, 1700),
                          AT(bits_24, 1e6, 1e12, 1e7), AT(bits_24, 1e12, 1e12, 1000), AT(bits_7, 3, 1e15, 1e14),
                          AT(bits_24, 1e6, 3e6, 1e5), AT(bits_31, 1e8, 9e15, 1.81e9), AT(bits_53, 4e15, 4e15, 4e15)};

  // A count of 2^31 or more takes its low bits from a further word. The exponent counts as 201 at most.
  of["zipf"] = {AT(bits_63, 2), AT(bits_63, 1.5), AT(bits_63, 1.1), AT(bits_63, 1.001), AT(bits_63, above(1)),
                AT(bits_53, 3.5), AT(bits_31, 5.7), AT(bits_24, 9), AT(bits_7, 201), AT(bits_7, 1e300)};

  // Up to p = 0.95 the probabilities are summed.
  of["log_series"] = {AT(bits_7, 0.3), AT(bits_7, 0), AT(bits_7, 1e-310), AT(bits_7, 1e-3), AT(bits_24, 0.95),
                      AT(bits_24, above(0.95)), AT(bits_24, 0.9999), AT(bits_53, 1 - 1e-12), AT(bits_63, below(1))};
}

/// docs/design/law-bits.md defines most of these.
void add_earlier_reals(parameter_table& of) {
  of["normal"] = {AT(reals, 0.1, 1.7), AT(reals, 0, 1), AT(reals, 3, 0), AT(reals, 1e-30, 1e-42), AT(f64, 1e300, 1e299),
                  AT(f64, 0, 1e-310)};
  of["exponential"] = {AT(reals, 0.3), AT(reals, 1), AT(reals, 8e37), AT(f64, 1e-300), AT(f64, 4e307)};
  of["uniform"] = {AT(reals, -0.7, 2.3), AT(reals, 0, 1), AT(reals, -1, 0), AT(reals, 1, 1.0000003),
                   AT(f64, 1, above(1)), AT(f64, -8e307, 8e307), AT(f64, 1e-310, 3e-310)};
  of["laplace"] = of["cauchy"] = {AT(reals, 0.1, 1.7), AT(reals, 0, 1), AT(reals, 0, 1e-30), AT(f64, 1e300, 1e299)};
  of["rayleigh"] = of["maxwell"] = {AT(reals, 1.7), AT(reals, 1), AT(reals, 2e-38), AT(f64, 1e300)};

  // A draws first tries plain normals if the window holds the mean and reaches 2 stddev from it, and stddev is at
  // least 2^-1000. The other switches are those of each<truncated_normal>.
  of["truncated_normal"] = {AT(reals, 0.1, 1.7, -1, 2), AT(reals, 0, 1, 0, 2), AT(reals, 0, 1, 0, below(2)),
                            AT(reals, 0, 1, 1e-300, 2), AT(reals, 0.1, 1.7, -inf, 0.5), AT(reals, 0, 1, -inf, inf),
                            AT(reals, 0, 1, 4, inf), AT(reals, 0, 1, above(4), inf), AT(reals, 0, 1, 1, 1.0078125),
                            AT(reals, 0, 1, 1, below(1.0078125)), AT(reals, 0, 1, 8, 8.015625),
                            AT(reals, 0, 1, 8, above(8.015625)), AT(f64, 1e15, 1, 1e15, 1e15 + 3),
                            AT(f64, 0, 0x1p-1000, 0, 1), AT(f64, 0, below(0x1p-1000), 0, 1)};

  // A shape below 1 is raised, and its sample is lowered by logarithms if the factor is below 2^-800.
  of["gamma"] = {AT(reals, 2.5, 0.3), AT(reals, 1, 1), AT(reals, below(1), 1), AT(reals, 0.3, 1.7), AT(reals, 1e-3, 1),
                 AT(reals, 1e12, 1), AT(f64, 1e300, 1e-200)};
  of["chi_squared"] = {AT(reals, 3), AT(reals, 2), AT(reals, below(2)), AT(reals, 2e-3), AT(reals, 5e-324),
                       AT(reals, 1e12), AT(f64, 1e300)};
  of["beta"] = {AT(reals, 2, 3), AT(reals, 1, 1), AT(reals, below(1), 1), AT(reals, 4, 0.3), AT(reals, 0.5, 0.7),
                AT(reals, 0.002, 0.001), AT(reals, 0.01, 1e300), AT(reals, 1e12, 1e9)};

  // The radius is found in one of three ways, by whether 2 e / degrees reaches 2^-60 and 700 for an exponential e.
  of["student_t"] = {AT(reals, 3), AT(reals, 1), AT(reals, 0.003), AT(reals, 1e-300), AT(reals, 2e18), AT(reals, 1e300)};
  of["lognormal"] = {AT(reals, 0.1, 0.7), AT(reals, 1, 1e-300), AT(reals, 80, 10), AT(reals, -40, 500),
                     AT(f64, 708, 10), AT(f64, -708, 10)};

  // The scale goes into the exponent if that is beyond 700.
  of["weibull"] = {AT(reals, 1.7, 0.3), AT(reals, 1, 1), AT(reals, 50, 1), AT(reals, 0.002, 1e20), AT(reals, 1e300, 1),
                   AT(f64, 0.002, 1e-300)};

  // Below a kappa of 0.4 the proposal is a uniform, and otherwise a normal.
  of["von_mises"] = {AT(reals, 0.1, 1.7), AT(reals, 0, 0), AT(reals, 2, below(0.4)), AT(reals, -2, 0.4),
                     AT(reals, 100, 1e6), AT(reals, 0, 1e300), AT(f64, 1e300, 2)};

  // As theta grows, the proposal moves from the first of its four gammas to the last.
  of["maxwell_juttner"] = {AT(reals, 0.5), AT(reals, 0.01), AT(reals, 100), AT(reals, 1e-30), AT(f64, 1e-300),
                           AT(f64, 1e100)};
}

/// docs/design/count-bits.md defines these.
void add_earlier_counts(parameter_table& of) {
  // From a variance of 10 the CDF is expanded, not summed, and from 2^24 the expansion goes unchecked.
  of["poisson"] = {AT(bits_7, 4.5), AT(bits_1, 0), AT(bits_7, 1e-310), AT(bits_7, below(10)), AT(bits_7, 10),
                   AT(bits_24, 1000.5), AT(bits_31, below(0x1p24)), AT(bits_31, 0x1p24), AT(bits_63, 9e18)};
  of["binomial"] = {AT(bits_7, 20, 0.3), AT(bits_1, 0, 0.3), AT(bits_7, 7, 1), AT(bits_7, 39, 0.5), AT(bits_7, 40, 0.5),
                    AT(bits_7, 41, above(0.5)), AT(bits_31, 67108863, 0.5), AT(bits_31, 67108864, 0.5),
                    AT(bits_53, 1e12, 1 - 3e-12), AT(bits_53, 9e15, 0.3)};
  of["bernoulli"] = {AT(bits_1, 0.3), AT(bits_1, 0), AT(bits_1, 1), AT(bits_1, 1e-310)};
  of["uniform_int"] = {AT(bits_7, 1, 6), AT(bits_7, 7, 7), AT(i64, -1000, 1e12), AT(i64, -9e18, 9e18)};

  // Below a rate of 2^-20, the low bits of a sample are drawn apart.
  of["geometric"] = {AT(bits_7, 0.5), AT(bits_7, 1), AT(bits_24, 0.01), AT(bits_31, 9.53674e-7), AT(bits_31, 9.53673e-7),
                     AT(bits_63, 1e-17)};

  // The mean of its Poisson is a gamma, which is raised below k = 1.
  of["negative_binomial"] = {AT(bits_24, 7.5, 0.4), AT(bits_24, 1, 0.2), AT(bits_24, below(1), 0.2), AT(bits_24, 3, 1),
                             AT(bits_24, 1e-3, 0.01), AT(bits_31, 20, 1e-6), AT(bits_63, 100, 1e-9)};
}

// clang-format on

}  // namespace

const std::vector<parameters>& parameters_for(const std::string& law) {
  static const parameter_table table = [] {
    parameter_table of;
    add_laws_without_a_table(of);
    add_earlier_reals(of);
    add_earlier_counts(of);
    return of;
  }();
  return table.at(law);
}

}  // namespace samples
