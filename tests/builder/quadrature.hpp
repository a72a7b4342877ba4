// A reference CDF by brute force, which shares nothing with the builder.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace grand::test {

/// The tails of a smooth density on [lo, hi], from three-point Gauss rules on equal cells, in long double.
class integrated_tails {
public:
  integrated_tails(std::function<long double(long double)> pdf, long double lo, long double hi)
      : pdf_(std::move(pdf)),
        lo_(lo),
        hi_(hi),
        width_((hi - lo) / cells),
        below_(cells + 1),
        above_(cells + 1) {
    std::vector<long double> masses(cells);
    for (std::size_t i = 0; i < cells; ++i) masses[i] = integral(start_of(i), start_of(i + 1));
    for (std::size_t i = 0; i < cells; ++i) below_[i + 1] = below_[i] + masses[i];
    for (std::size_t i = cells; i-- > 0;) above_[i] = above_[i + 1] + masses[i];
  }

  long double operator()(long double x, bool upper) const {
    x = std::clamp(x, lo_, hi_);
    const std::size_t i = std::min(static_cast<std::size_t>((x - lo_) / width_), cells - 1);
    return (upper ? above_[i + 1] + integral(x, start_of(i + 1)) : below_[i] + integral(start_of(i), x)) /
           mass();
  }

  [[nodiscard]] long double mass() const { return below_.back(); }

private:
  static constexpr std::size_t cells = 8192;

  [[nodiscard]] long double start_of(std::size_t i) const {
    return lo_ + width_ * static_cast<long double>(i);
  }

  [[nodiscard]] long double integral(long double a, long double b) const {
    const long double middle = (a + b) / 2;
    const long double offset = (b - a) / 2 * std::sqrt(0.6L);
    return (b - a) * (5 * pdf_(middle - offset) + 8 * pdf_(middle) + 5 * pdf_(middle + offset)) / 18;
  }

  std::function<long double(long double)> pdf_;
  long double lo_, hi_, width_;
  std::vector<long double> below_, above_;
};

}  // namespace grand::test
