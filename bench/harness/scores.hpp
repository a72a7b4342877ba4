// The results of one contest, and the ratios that follow from them.
#pragma once

#include "harness/contest.hpp"

#include <map>
#include <optional>
#include <string>

namespace grand::bench {

struct score {
  std::map<int, double> ns_by_round;
  std::map<std::string, double> facts;  // the largest value of any round
  std::string label;

  [[nodiscard]] double ns() const;  // the median

  /// Half of the rounds lie within this share of the median.
  [[nodiscard]] double spread() const;
};

/// By contender. Those that the filter left out are absent.
using scores = std::map<std::string, score>;

/// The median, over the rounds that both ran, of one's time over the other's.
std::optional<double> ratio(const scores& all, const std::string& numerator, const std::string& denominator);

struct verdict {
  double ratio;
  std::string numerator;
  bool met;
};

/// Nothing if the contenders that the goal needs did not run.
std::optional<verdict> judge(const scores& all, const goal& aim);

}  // namespace grand::bench
