#include "harness/scores.hpp"

#include "harness/median.hpp"

#include <cmath>
#include <vector>

namespace grand::bench {

double score::ns() const {
  std::vector<double> times;
  times.reserve(ns_by_round.size());
  for (const auto& [round, time] : ns_by_round) times.push_back(time);
  return median(times);
}

double score::spread() const {
  const double middle = ns();
  std::vector<double> distances;
  distances.reserve(ns_by_round.size());
  for (const auto& [round, time] : ns_by_round) distances.push_back(std::abs(time / middle - 1));
  return median(distances);
}

std::optional<double> ratio(const scores& all, const std::string& numerator, const std::string& denominator) {
  if (all.count(numerator) == 0 || all.count(denominator) == 0) return std::nullopt;
  const std::map<int, double>& below = all.at(denominator).ns_by_round;
  std::vector<double> ratios;
  for (const auto& [round, time] : all.at(numerator).ns_by_round) {
    if (below.count(round) != 0) ratios.push_back(time / below.at(round));
  }
  if (ratios.empty()) return std::nullopt;
  return median(ratios);
}

std::optional<verdict> judge(const scores& all, const goal& aim) {
  std::optional<verdict> least;
  for (const std::string& numerator : aim.numerators) {
    const std::optional<double> value = ratio(all, numerator, aim.denominator);
    if (!value || (least && least->ratio <= *value)) continue;
    least =
        verdict{*value, numerator, aim.sense == bound::at_least ? *value >= aim.limit : *value <= aim.limit};
  }
  return least;
}

}  // namespace grand::bench
