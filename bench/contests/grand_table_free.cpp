#include "contests/grand_table_free.hpp"

#include "contests/workload.hpp"

#include <grand/draws.hpp>
#include <grand/table_free_distributions.hpp>

#include <stdexcept>

// X(law, the type of its parameters, their numbers)
#define GRAND_TABLE_FREE_LAWS(X)           \
  X(gumbel, double, 0, 1)                  \
  X(logistic, double, 0, 1)                \
  X(pareto, double, 0)                     \
  X(power, double, 0)                      \
  X(triangular, double, 0, 1, 2)           \
  X(fisher_f, double, 0, 1)                \
  X(noncentral_chi_squared, double, 0, 1)  \
  X(noncentral_f, double, 0, 1, 2)         \
  X(inverse_gaussian, double, 0, 1)        \
  X(henyey_greenstein, double, 0)          \
  X(hypergeometric, std::int64_t, 0, 1, 2) \
  X(zipf, double, 0)                       \
  X(log_series, double, 0)

namespace grand::bench {
namespace {

template <class Law, class Parameter, std::size_t... Which>
struct timed_law {
  using arrays = std::array<std::vector<Parameter>, sizeof...(Which)>;

  static arrays values_in(const table_free_job& job) {
    return {std::vector<Parameter>(job.values[Which].begin(), job.values[Which].end())...};
  }

  static auto* output_of(const table_free_job& job) {
    if constexpr (std::is_integral_v<typename detail::natural_sample<Law>::type>) {
      return job.integers;
    } else {
      return job.reals;
    }
  }

  static runner fill(const table_free_job& job) {
    arrays v = values_in(job);
    return job.is_fresh ? timed_fill(output_of(job), call_size, each<Law>(std::move(v[Which])...))
                        : timed_fill(output_of(job), call_size, Law(v[Which][0]...));
  }

  template <class Member>
  static runner loop(const table_free_job& job, Member member) {
    return timed([member, out = output_of(job), all = values_in(job), rng = draws{1}]() mutable {
      const Parameter* const v[] = {all[Which].data()...};
      for (std::size_t i = 0; i < call_size; ++i) out[i] = member(rng, v[Which][i]...);
    });
  }
};

}  // namespace

runner grand_table_free_fill(const table_free_job& job) {
#define GRAND_FILL(law, ...) \
  if (job.is(#law)) return timed_law<law, __VA_ARGS__>::fill(job);
  GRAND_TABLE_FREE_LAWS(GRAND_FILL)
  throw std::runtime_error("no fill for " + job.name);
}

runner grand_table_free_draws(const table_free_job& job) {
#define GRAND_LOOP(law, ...) \
  if (job.is(#law))          \
    return timed_law<law, __VA_ARGS__>::loop(job, [](draws& rng, auto... v) { return rng.law(v...); });
  GRAND_TABLE_FREE_LAWS(GRAND_LOOP)
  throw std::runtime_error("no loop for " + job.name);
}

}  // namespace grand::bench
