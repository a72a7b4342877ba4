#include "loops/loops.hpp"

#include "contests/contests.hpp"
#include "contests/workload.hpp"

#include <algorithm>

namespace grand::bench {
namespace {

std::vector<goal> goals_of(const std::string& call, const std::string& build) {
  const auto beat = [&](const std::string& title, const std::vector<std::string>& names, double times) {
    return goal{"loop, " + build + ": " + title + " / grand", names, "grand", bound::at_least, times};
  };
  const std::vector<std::string> libraries = {"boost", "abseil", "std", "gsl"};
  if (build == "c" || build == "fortran") {
    if (call != "uniform") return {beat("GSL", {"gsl"}, 3)};
    return {beat("fastest rival", {"gsl", "random_number"}, 2)};
  }
  if (call == "uniform" || call == "unit-uniform")
    return {{"loop, " + build + ": grand / xoshiro256++", {"grand"}, "by-hand", bound::at_most, 1.2}};
  if (call == "pick-8") return {beat("a scan", {"by-hand"}, 1)};
  if (call == "keyed-3-normals")
    return {beat("Random123", {"random123"}, 3), beat("keyed::draw", {"grand-draw"}, 2)};
  if (call == "keyed-4-uniforms") return {beat("Random123", {"random123"}, 1)};
  const bool is_basic = call.rfind("normal", 0) == 0 || call.rfind("exponential", 0) == 0;
  return {beat("fastest rival", libraries, is_basic ? 3 : 2)};
}

}  // namespace

void add_loop_contests(std::vector<contest>& contests) {
  static const loop_inputs inputs{scratch<std::int32_t>(), scratch<double>()};
  for (const loop& each : all_loops(inputs)) {
    const std::string name = "loop/" + each.call + "/" + each.build;
    auto where =
        std::find_if(contests.begin(), contests.end(), [&](const contest& c) { return c.name == name; });
    if (where == contests.end()) {
      where = contests.emplace(where);
      where->name = name;
      where->title = "a turn of the caller's loop";
      where->unit = "call";
      where->baselines = {"grand"};
      where->goals = goals_of(each.call, each.build);
    }
    where->contenders.push_back({each.contender, static_cast<double>(each.turns), each.prepare});
  }
}

}  // namespace grand::bench
