#include "rivals/law_loops.hpp"

#include <algorithm>
#include <random>

namespace grand::bench {
namespace {

struct standard_laws {
  using bernoulli = std::bernoulli_distribution;
  using poisson = std::poisson_distribution<std::int32_t>;
  using binomial = std::binomial_distribution<std::int32_t>;
  using geometric = std::geometric_distribution<std::int32_t>;
  using negative_binomial = std::negative_binomial_distribution<std::int32_t>;
  using uniform_int = std::uniform_int_distribution<std::int32_t>;
  using discrete = std::discrete_distribution<std::int32_t>;
  using gamma = std::gamma_distribution<double>;
  using normal = std::normal_distribution<double>;
  using exponential = std::exponential_distribution<double>;
};

constexpr const char* label = "<random> on xoshiro256++";

runner standard_shuffle(std::int32_t* items) {
  return best_build(
      [items, saved = xoshiro{}]() mutable {
        xoshiro engine = saved;
        std::shuffle(items, items + call_size, engine);
        saved = engine;
      },
      label);
}

}  // namespace

void add_standard_law(const shared_job& job, std::vector<rival>& rivals) {
  if (job->law == law_id::shuffle) {
    rivals.push_back({"std", isa::scalar, origin::library, [job] { return standard_shuffle(job->counts); }});
  } else {
    rivals.push_back(law_rival<standard_laws>("std", job, label));
  }
}

}  // namespace grand::bench
