// A contest is one table: contenders that do the same job and take turns, round after round.
#pragma once

#include "harness/runner.hpp"

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace grand::bench {

struct contender {
  std::string name;
  double items;  // samples, or whatever else the contest's unit counts, in one call

  /// Called once, and only if the filter selects the contender.
  std::function<runner()> prepare;
};

enum class bound { at_least, at_most };

/// A bound on time(the fastest numerator) / time(denominator).
struct goal {
  std::string title;
  std::vector<std::string> numerators;
  std::string denominator;
  bound sense;
  double limit;
};

struct contest {
  std::string name;  // kind/distribution/type
  std::string title;
  std::string unit = "sample";
  double item_bytes = 0;             // 0 where bandwidth means nothing
  std::int64_t calls_per_round = 0;  // 0 leaves it to --benchmark_min_time
  bool slow = false;                 // runs in every third round
  std::vector<contender> contenders;
  std::vector<std::string> baselines;  // each gets a column of ratios
  std::vector<goal> goals;
};

}  // namespace grand::bench
