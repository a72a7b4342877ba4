#include "rivals/standard_laws.hpp"

#include "rivals/law_loops.hpp"

#include <algorithm>

namespace grand::bench {
namespace {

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
