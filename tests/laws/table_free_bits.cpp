// The known answers of the laws that have a table when they are fixed, and a method of their own in each().
// These hashes are permanent.
#include "laws/chosen_words.hpp"
#include "laws/maxwell_juttner/definition.hpp"
#include "laws/student_t/definition.hpp"
#include "laws/von_mises/definition.hpp"
#include "support/statistics.hpp"

#include <initializer_list>

namespace grand::detail {
namespace {

/// The hash is of unbounded(parameter, words), which may underflow or overflow. Fills and single draws of
/// law_of(parameter) must give the same, but held between `least` and the largest double.
template <class Unbounded, class LawOf>
std::uint64_t hash_for(std::initializer_list<double> parameters, double least, const Unbounded& unbounded,
                       const LawOf& law_of) {
  test::chosen_words words;
  for (std::uint64_t i = 1; i <= 10000; ++i) words.push_back({mixed(i), {mixed(~i), 0}});
  std::vector<double> all;
  for (const double parameter : parameters) {
    CAPTURE(parameter);
    std::vector<double> expected;
    for (const auto& [word, extra] : words) {
      all.push_back(unbounded(parameter, further_words(word, extra)));
      expected.push_back(std::clamp(all.back(), least, largest<double>));
    }
    CHECK(test::samples_of<double>(erased(law_of(parameter)), words) == expected);
  }
  return test::hash_of(all);
}

}  // namespace

TEST_CASE("known answers: each() without a table" * doctest::test_suite("bits")) {
  constexpr double above_zero = least_subnormal<double>;
  constexpr double anywhere = -largest<double>;
  CHECK(hash_for(
            {1e-300, 1e-9, 0.7, 400}, above_zero,
            [](double s, const further_words& words) { return elementary::exp(0.3 + s * words.normal(0)); },
            [](double s) { return each<lognormal>(0.3, s); }) == 0xcf5901486a8a0bc6);
  CHECK(hash_for(
            {1e-3, 0.7, 30, 1e12}, above_zero,
            [](double shape, const further_words& words) {
              return elementary::exp(elementary::log(words.exponential(0)) / shape);
            },
            [](double shape) { return each<weibull>(shape); }) == 0x0fb70cb708427ace);
  CHECK(hash_for({5e-324, 2e-3, 0.7, 30, 2e18, 1e300}, anywhere, student_t_sample,
                 [](double degrees) { return each<student_t>(degrees); }) == 0x5fe664f7cb070fe0);
  CHECK(hash_for({0, 0.39, 0.4, 30, 1e300}, anywhere, von_mises_sample,
                 [](double kappa) { return each<von_mises>(0, kappa); }) == 0x1a6d72c86c798c28);
  CHECK(hash_for({1e-300, 0.01, 0.7, 30, 1e100}, above_zero, maxwell_juttner_sample,
                 [](double theta) { return each<maxwell_juttner>(theta); }) == 0xfee6522d9488291f);
}

}  // namespace grand::detail
