// The members of draws and keyed_draws that are named after a law.
#include "draws.hpp"
#include "parameters.hpp"

namespace samples {
namespace {

/// add(rng, hash, v, has_floats) draws once in each type.
template <class Add>
void hash_member(const std::string& law, const Add& add) {
  for (const parameters& at : parameters_for(law)) {
    draws_case("draws." + law + "(" + at.text + ")",
               [&](auto& rng, digest& hash) { add(rng, hash, at.v, at.types == in::reals); });
  }
}

// The second float finds a keyed_draws with words of its own width at hand, and the first with others.
#define REAL_MEMBER(name, ...)                                                                         \
  hash_member(#name, [](auto& rng, digest& hash, const auto& v, bool has_floats) {                     \
    add_sample(hash, rng.name(__VA_ARGS__));                                                           \
    for (int i = 0; has_floats && i < 2; ++i) add_sample(hash, rng.template name<float>(__VA_ARGS__)); \
  })
#define COUNT_MEMBER(name, ...) \
  hash_member(#name,            \
              [](auto& rng, digest& hash, const auto& v, bool) { add_sample(hash, rng.name(__VA_ARGS__)); })

std::int64_t to_count(double x) { return static_cast<std::int64_t>(x); }

}  // namespace

void hash_members() {
  REAL_MEMBER(normal, v[0], v[1]);
  REAL_MEMBER(exponential, v[0]);
  REAL_MEMBER(uniform, v[0], v[1]);
  REAL_MEMBER(truncated_normal, v[0], v[1], v[2], v[3]);
  REAL_MEMBER(gamma, v[0], v[1]);
  REAL_MEMBER(chi_squared, v[0]);
  REAL_MEMBER(beta, v[0], v[1]);
  REAL_MEMBER(student_t, v[0]);
  REAL_MEMBER(lognormal, v[0], v[1]);
  REAL_MEMBER(laplace, v[0], v[1]);
  REAL_MEMBER(cauchy, v[0], v[1]);
  REAL_MEMBER(weibull, v[0], v[1]);
  REAL_MEMBER(rayleigh, v[0]);
  REAL_MEMBER(von_mises, v[0], v[1]);
  REAL_MEMBER(maxwell, v[0]);
  REAL_MEMBER(maxwell_juttner, v[0]);
  REAL_MEMBER(gumbel, v[0], v[1]);
  REAL_MEMBER(logistic, v[0], v[1]);
  REAL_MEMBER(pareto, v[0], v[1]);
  REAL_MEMBER(power, v[0]);
  REAL_MEMBER(triangular, v[0], v[1], v[2]);
  REAL_MEMBER(fisher_f, v[0], v[1]);
  REAL_MEMBER(noncentral_chi_squared, v[0], v[1]);
  REAL_MEMBER(noncentral_f, v[0], v[1], v[2]);
  REAL_MEMBER(inverse_gaussian, v[0], v[1]);
  REAL_MEMBER(henyey_greenstein, v[0]);

  COUNT_MEMBER(poisson, v[0]);
  COUNT_MEMBER(binomial, to_count(v[0]), v[1]);
  COUNT_MEMBER(bernoulli, v[0]);
  COUNT_MEMBER(geometric, v[0]);
  COUNT_MEMBER(negative_binomial, v[0], v[1]);
  COUNT_MEMBER(uniform_int, to_count(v[0]), to_count(v[1]));
  COUNT_MEMBER(hypergeometric, to_count(v[0]), to_count(v[1]), to_count(v[2]));
  COUNT_MEMBER(zipf, v[0]);
  COUNT_MEMBER(log_series, v[0]);
}

}  // namespace samples
