#include "harness/runner.hpp"

#include "harness/median.hpp"

#include <algorithm>
#include <stdexcept>

namespace grand::bench {

runner fastest(std::vector<runner> settings) {
  if (settings.empty()) throw std::runtime_error("no setting works");
  constexpr int turns = 15;
  constexpr double long_call = 50e-6;  // seconds: one such call is enough to time

  // Each time is taken relative to the best of its turn, which cancels slow changes in the machine's speed.
  std::vector<std::vector<double>> ratios(settings.size());
  for (int turn = 0; turn < turns; ++turn) {
    std::vector<double> times;
    for (const runner& setting : settings) {
      const int calls = setting.time(1) < long_call ? 8 : 1;
      times.push_back(setting.time(calls) / calls);
    }
    const double least = *std::min_element(times.begin(), times.end());
    for (std::size_t i = 0; i < times.size(); ++i) ratios[i].push_back(times[i] / least);
  }
  const auto best = std::min_element(ratios.begin(), ratios.end(),
                                     [](const auto& x, const auto& y) { return median(x) < median(y); });
  return std::move(settings[static_cast<std::size_t>(best - ratios.begin())]);
}

}  // namespace grand::bench
