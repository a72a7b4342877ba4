#include "contests/contests.hpp"
#include "contests/grand_laws.hpp"
#include "contests/workload.hpp"
#include "rivals/law_rivals.hpp"

#include <algorithm>
#include <optional>

namespace grand::bench {
namespace {

/// How many times as fast as the fastest rival grand aims to be.
std::optional<double> aim_for(const law_case& which) {
  if (which.per_element()) return which.law == law_id::poisson ? 4 : 6;
  switch (which.law) {
    case law_id::poisson:
    case law_id::binomial:
      return 10;
    case law_id::discrete:
      return 5;
    case law_id::uniform_int:
    case law_id::bernoulli:
    case law_id::shuffle:
      return 1.2;
    default:
      return std::nullopt;
  }
}

contest law_contest(const law_case& which) {
  const auto job = std::make_shared<const law_job>(which, scratch<std::int32_t>(), scratch<double>());
  const std::string kind = which.per_element() ? "each" : "count";
  contest made;
  made.name = kind + "/" + which.name + "/" + which.type_name();
  made.title = which.per_element() ? "4096 per call, each with its own parameters" : "4096 per call";
  made.item_bytes = which.is_real() ? sizeof(double) : sizeof(std::int32_t);
  made.baselines = {"grand"};
  made.contenders = {{"grand", call_size, [job] { return grand_law_fill(*job); }}};
  if (which.per_element()) {
    made.contenders.push_back({"grand-draw", call_size, [job] { return grand_law_draws(*job); }});
    made.goals.push_back({"one draw: <random> / grand", {"std"}, "grand-draw", bound::at_least, 1});
  }
  std::vector<std::string> names;
  for (const rival& who : law_rivals_for(job)) {
    made.contenders.push_back({who.name, call_size, who.prepare});
    names.push_back(who.name);
  }
  if (const std::optional<double> times = aim_for(which)) {
    made.goals.push_back({kind + ": fastest rival / grand", names, "grand", bound::at_least, *times});
    if (const auto found = std::find(names.begin(), names.end(), approximate_rival); found != names.end()) {
      names.erase(found);
      made.goals.push_back({kind + ": fastest exact rival / grand", names, "grand", bound::at_least, *times});
    }
  }
  return made;
}

}  // namespace

void add_law_contests(std::vector<contest>& contests) {
  for (const law_case& which : law_cases()) contests.push_back(law_contest(which));
}

}  // namespace grand::bench
