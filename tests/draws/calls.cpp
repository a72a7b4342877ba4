// The calls that the tests make. answers.txt has a hash of their samples for each member.
#include <cstdio>
#include <limits>

#include "members.hpp"

namespace grand::test {
namespace {

constexpr double inf = std::numeric_limits<double>::infinity();
constexpr double nan = std::numeric_limits<double>::quiet_NaN();

struct parameter_sets {
  member which;
  std::vector<std::array<double, 4>> ordinary, extreme;
};

// clang-format off
const parameter_sets parameters[] = {
  {member::normal, {{0, 1}, {0.1, 1.7}, {-30, 0.01}}, {{3, 0}, {1e-310, 1}, {0, 1e-300}, {1e300, 1e300}, {0, 1e-40}, {0, 1e37}}},
  {member::exponential, {{1}, {0.3}, {1e5}}, {{1e-300}, {4e307}, {5e37}, {1e-36}}},
  {member::uniform, {{0, 1}, {-0.3, 0.7}, {5, 1e6}}, {{-1, 0}, {1, 1 + 0x1p-52}, {-8e307, 8e307}, {1e-300, 3e-300}, {0.1, 0.10000001}}},
  {member::truncated_normal, {{0, 1, -1, 2}, {1, 2, 0, inf}, {0, 1, 3, 3.5}, {5, 0.1, -inf, 4}, {0, 1, -0.01, 0.02}},
                             {{0, 1, -inf, inf}, {0, 1e-300, 0, 1}, {0, 1e280, -1, 1e300}, {0, 1, 1e10, inf}, {0, 1, 0.1, 0.10000001}}},
  {member::gamma, {{2.5, 3}, {0.3, 1}, {1, 0.1}, {400, 1}}, {{1e-3, 1}, {1e-300, 1}, {1e300, 1e-300}, {2, 1e-300}}},
  {member::chi_squared, {{1}, {3}, {50.5}}, {{1e-3}, {1e30}}},
  {member::beta, {{2, 5}, {0.5, 0.5}, {1, 300}}, {{1e-3, 1e-3}, {1e20, 1}, {1e-300, 1e300}}},
  {member::student_t, {{1}, {4.5}, {200}}, {{1e-3}, {1e300}}},
  {member::lognormal, {{0, 1}, {2, 0.1}, {-3, 2.5}}, {{-700, 10}, {700, 10}, {80, 10}, {0, 1e-300}}},
  {member::laplace, {{0, 1}, {3, 0.2}}, {{0, 1e-300}, {1e300, 1e300}}},
  {member::cauchy, {{0, 1}, {3, 0.2}}, {{0, 1e-300}, {0, 1e30}}},
  {member::weibull, {{1.5, 2}, {0.5, 1}, {20, 0.1}}, {{1e-3, 1}, {1e300, 1}, {1, 1e-300}}},
  {member::rayleigh, {{1}, {0.2}}, {{1e-300}, {1e-37}, {1e300}}},
  {member::von_mises, {{0, 1}, {1, 0.01}, {-2, 300}}, {{0, 0}, {0, 1e-310}, {0, 1e300}, {1e30, 1}}},
  {member::maxwell, {{1}, {0.2}}, {{1e-300}, {1e-37}, {1e300}}},
  {member::maxwell_juttner, {{0.01}, {1}, {50}}, {{1e-300}, {1e100}}},
  {member::gumbel, {{0, 1}, {3, 0.2}}, {{1e-310, 1}, {0, 1e-300}, {1e300, 1e300}, {0, 1e-40}}},
  {member::logistic, {{0, 1}, {3, 0.2}}, {{1e-310, 1}, {0, 1e-300}, {1e300, 1e300}, {0, 1e-40}}},
  {member::pareto, {{3, 1}, {0.125, 0.7}}, {{1e-3, 1}, {1e18, 0.7}, {1e300, 1}, {2, 1e-300}}},
  {member::power, {{3}, {0.3}}, {{0.125}, {1e-3}, {1e18}, {1e300}}},
  {member::triangular, {{0, 0.3, 1}, {-2, -2, 5}}, {{-1e308, 0, 1e308}, {0, 1e-310, 1}, {0.1, 0.1, 0.10000001}}},
  {member::fisher_f, {{5, 10}, {1, 0.5}}, {{0.25, 0.25}, {1e-3, 1e-3}, {1e-300, 1e300}}},
  {member::noncentral_chi_squared, {{4, 3}, {0.5, 3}, {1.001, 0}}, {{1e-3, 1}, {0.5, 1e18}, {3, 1e-310}, {1e300, 1e300}}},
  {member::noncentral_f, {{5, 10, 3}, {0.5, 1, 2}}, {{0.25, 0.25, 0}, {1e-3, 1e-3, 1}, {1e-200, 3, 1e100}}},
  {member::inverse_gaussian, {{1, 2}, {1e9, 1}}, {{1e-18, 1e18}, {1e300, 1e-10}, {1e-300, 1}}},
  {member::henyey_greenstein, {{0}, {0.9}, {-0.3}}, {{1}, {-1}, {1e-60}, {1e-310}, {0.999999}}},
  {member::poisson, {{0.1}, {3.5}, {30}, {1e4}}, {{0}, {1e-310}, {1e12}, {9e18}}},
  {member::binomial, {{1, 0.5}, {20, 0.3}, {1000, 0.99}, {1e6, 0.4}}, {{0, 0.5}, {9, 0}, {9, 1}, {9e15, 0.5}, {9e15, 1e-310}}},
  {member::bernoulli, {{0.5}, {0.01}, {0.7}}, {{0}, {1}, {1e-310}}},
  {member::geometric, {{0.5}, {0.01}, {0.95}}, {{1}, {1e-17}}},
  {member::negative_binomial, {{3, 0.5}, {0.2, 0.01}, {500, 0.9}}, {{3, 1}, {1e-300, 0.5}, {1e12, 0.5}}},
  {member::hypergeometric, {{7, 13, 5}, {900, 100, 900}, {500, 500, 100}}, {{0, 0, 0}, {1, 9e15, 1}, {4e15, 4e15, 3e15}}},
  {member::zipf, {{2}, {1.001}}, {{1 + 0x1p-52}, {1000}, {1e300}}},
  {member::log_series, {{0.3}, {0.999}}, {{0}, {1e-18}, {1e-310}, {1 - 0x1p-53}}},
  {member::uniform_int, {{1, 6}, {-1000, 1000}, {0, 1e12}}, {{7, 7}, {-9e18, 9e18}}},
  {member::pick, {{1, 2, 3, 4}, {0, 0.1, 0, 0.7}, {5, 1e-3, 2, 0}}, {{1e308, 1e308, 0, 1e308}, {1e-320, 0, 3e-320, 0}, {-0.0, 1, 1e-320, 1}}},
  {member::discrete, {{}}, {}},
  {member::bits, {{}}, {}},
  {member::density, {{}}, {}},
  {member::direction, {{2}, {3}}, {}}};
// clang-format on

std::vector<call> listed_calls(bool with_extremes) {
  std::vector<call> calls;
  for (const auto& [which, ordinary, extreme] : parameters) {
    auto sets = ordinary;
    if (with_extremes) sets.insert(sets.end(), extreme.begin(), extreme.end());
    for (const auto& v : sets) {
      calls.push_back({which, {v[0], v[1], v[2], v[3]}, false});
      if (gives_reals(which)) calls.push_back({which, {v[0], v[1], v[2], v[3]}, true});
    }
  }
  return calls;
}

}  // namespace

const density& test_density() {
  static const density law = gamma{2.5, 3};
  return law;
}

const discrete& test_discrete() {
  static const discrete law{std::vector<double>(std::begin(test_weights), std::end(test_weights))};
  return law;
}

const std::vector<call>& ordinary_calls() {
  static const std::vector<call> calls = listed_calls(false);
  return calls;
}

const std::vector<call>& all_calls() {
  static const std::vector<call> calls = listed_calls(true);
  return calls;
}

const std::vector<bad_call>& bad_calls() {
  static const std::vector<bad_call> calls{{{member::normal, {0, nan}}, "stddev"},
                                           {{member::normal, {0, -1}, true}, "stddev"},
                                           {{member::normal, {inf, 1}}, "mean"},
                                           {{member::normal, {0, 1e38}, true}, "stddev"},
                                           {{member::exponential, {0}}, "rate"},
                                           {{member::exponential, {nan}}, "rate"},
                                           {{member::exponential, {inf}, true}, "rate"},
                                           {{member::uniform, {1, 1}}, "lo"},
                                           {{member::uniform, {0, nan}}, "hi"},
                                           {{member::uniform, {0.1, 0.1 + 1e-12}, true}, "float"},
                                           {{member::truncated_normal, {0, 1, 2, 1}}, "lo"},
                                           {{member::truncated_normal, {0, -1, 0, 1}}, "stddev"},
                                           {{member::truncated_normal, {0, 1, 0, nan}}, "hi"},
                                           {{member::truncated_normal, {nan, 1, 0, 1}}, "mean"},
                                           {{member::gamma, {0, 1}}, "shape"},
                                           {{member::gamma, {1, nan}}, "scale"},
                                           {{member::gamma, {1, -1}, true}, "scale"},
                                           {{member::chi_squared, {-1}}, "degrees"},
                                           {{member::beta, {1, nan}}, "b ="},
                                           {{member::student_t, {nan}}, "degrees"},
                                           {{member::lognormal, {0, 0}}, "s ="},
                                           {{member::lognormal, {100, 1}, true}, "m ="},
                                           {{member::laplace, {0, -1}}, "scale"},
                                           {{member::cauchy, {nan, 1}}, "location"},
                                           {{member::weibull, {nan, 1}}, "shape"},
                                           {{member::rayleigh, {0}}, "sigma"},
                                           {{member::von_mises, {0, -1}}, "kappa"},
                                           {{member::von_mises, {0, nan}}, "kappa"},
                                           {{member::maxwell, {inf}}, "sigma"},
                                           {{member::maxwell_juttner, {0}}, "theta"},
                                           {{member::gumbel, {0, nan}}, "scale"},
                                           {{member::gumbel, {0, 1e37}, true}, "scale"},
                                           {{member::logistic, {inf, 1}}, "location"},
                                           {{member::pareto, {nan, 1}}, "shape"},
                                           {{member::power, {0}}, "a ="},
                                           {{member::triangular, {0, nan, 1}}, "mode"},
                                           {{member::triangular, {0, 2, 1}}, "mode"},
                                           {{member::fisher_f, {1, nan}}, "n ="},
                                           {{member::noncentral_chi_squared, {1, -1}}, "noncentrality"},
                                           {{member::noncentral_f, {1, 1, nan}}, "noncentrality"},
                                           {{member::inverse_gaussian, {0, 1}}, "mean"},
                                           {{member::henyey_greenstein, {nan}}, "g ="},
                                           {{member::hypergeometric, {3, 4, 8}}, "taken"},
                                           {{member::zipf, {1}}, "a ="},
                                           {{member::log_series, {1}}, "p ="},
                                           {{member::poisson, {-1}}, "mean"},
                                           {{member::poisson, {nan}}, "mean"},
                                           {{member::poisson, {1e19}}, "mean"},
                                           {{member::binomial, {-1, 0.5}}, "trials"},
                                           {{member::binomial, {0x1p53, 0.5}}, "trials"},
                                           {{member::binomial, {5, nan}}, "p ="},
                                           {{member::bernoulli, {1.5}}, "p ="},
                                           {{member::bernoulli, {nan}}, "p ="},
                                           {{member::geometric, {0}}, "p ="},
                                           {{member::negative_binomial, {0, 0.5}}, "k ="},
                                           {{member::uniform_int, {2, 1}}, "lo = 2"},
                                           {{member::pick, {0, 0, 0, 0}}, "all 0"},
                                           {{member::pick, {5, -1, 1, 1}}, "weights[1]"},
                                           {{member::pick, {1, 1, nan, 1}}, "weights[2]"},
                                           {{member::pick, {1, 1, 1, inf}}, "weights[3]"}};
  return calls;
}

std::string text_of(const call& made) {
  char text[120];
  std::snprintf(text, sizeof text, "%s%s(%g, %g, %g, %g)", name_of(made.which),
                made.as_float ? "<float>" : "", made.v[0], made.v[1], made.v[2], made.v[3]);
  return text;
}

}  // namespace grand::test
