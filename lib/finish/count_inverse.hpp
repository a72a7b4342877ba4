// Binomial and Poisson samples by inversion of their CDF. This is what defines them: a vector pass gives an
// answer only where it is sure that this would give the same.
#pragma once

#include "finish/count_expansion.hpp"
#include "words/extra_words.hpp"

namespace grand::detail {

/// A binomial with p <= 1/2, or with p = 0 and endless trials a Poisson.
struct count_law {
  std::int64_t whole;  // of the mean
  double fraction, mean, p;
  std::int64_t trials;
  bool mirrored;  // the sample is the number of failures

  static count_law poisson(double mean);
  static count_law binomial(std::int64_t trials, double p);

  [[nodiscard]] double variance() const { return mean * (1 - p); }
  [[nodiscard]] bool is_expanded() const { return variance() >= least_expanded_variance; }

  /// No sample is greater.
  [[nodiscard]] double reach() const;

  /// The sample at u = (word + f) / 2^32, where the extra words give the uniform f.
  [[nodiscard]] std::int64_t sample(std::uint32_t word, extra_words extra) const;
};

/// From this word up, the upper tail of a law that is not expanded is summed from its far end.
inline constexpr std::uint32_t first_far_word = 0xffff0000;

/// P(0), P(1), ... of a law that is not expanded.
class count_terms {
public:
  explicit count_terms(const count_law& law);

  [[nodiscard]] std::int64_t k() const { return k_; }
  [[nodiscard]] double probability() const { return term_; }

  void advance() {
    const auto from = static_cast<double>(k_++);
    term_ = k_ > trials_ ? 0 : term_ * ((first_ratio_ - odds_ * from) / (from + 1));
  }

private:
  std::int64_t k_ = 0, trials_;
  double term_, first_ratio_, odds_;
};

/// The expansion for the sample at w, less the whole part of the mean, and a bound on its error.
struct count_estimate {
  double x, error;
};

/// For an expanded law. The bound holds for |w| <= 0.8 sigma, and is infinite beyond.
count_estimate estimate_count(const count_law& law, double w);

}  // namespace grand::detail
