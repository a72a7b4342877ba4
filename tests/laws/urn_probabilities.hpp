// The hypergeometric's probabilities, from their ratios in long double. They share no step with the
// library's.
#pragma once

#include <algorithm>
#include <cmath>
#include <map>

namespace grand::test {

class urn_probabilities {
public:
  urn_probabilities(long double good, long double bad, long double taken)
      : good_(good), bad_(bad), taken_(taken) {}

  [[nodiscard]] long double mean() const { return taken_ * good_ / (good_ + bad_); }
  [[nodiscard]] long double stddev() const {
    const long double total = good_ + bad_;
    return std::sqrt(mean() * (bad_ / total) * (total - taken_) / (total - 1));
  }

  /// Of every count whose probability is above about 1e-60.
  [[nodiscard]] std::map<long double, long double> table() const {
    const long double least = std::max(taken_ - bad_, 0.0L);
    const long double start = std::clamp(std::round(mean()), least, std::min(good_, taken_));
    std::map<long double, long double> all{{start, 1}};
    long double sum = 1;
    for (const int step : {1, -1}) {
      long double k = start;
      for (long double p = 1; p > 1e-60L;) {
        p = step > 0 ? p * ratio_at(k) : k > least ? p / ratio_at(k - 1) : 0;
        k += step;
        if (p > 0) sum += all[k] = p;
      }
    }
    for (auto& [k, p] : all) p /= sum;
    return all;
  }

private:
  [[nodiscard]] long double ratio_at(long double k) const {
    return (good_ - k) * (taken_ - k) / ((k + 1) * (bad_ - taken_ + k + 1));
  }

  long double good_, bad_, taken_;
};

}  // namespace grand::test
