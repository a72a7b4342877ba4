// A polynomial on [-1, 1] that stands for a density: its fit, integral, quantiles and turning points.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

namespace grand::detail {

class series {
public:
  static constexpr std::size_t size = 17;
  using values = std::array<double, size>;

  /// The Chebyshev points -cos(k pi / 16). They need not be exact, since a fit takes the nodes actually used.
  static constexpr values nodes = {-1,
                                   -0.9807852804,
                                   -0.9238795325,
                                   -0.8314696123,
                                   -0.7071067812,
                                   -0.5555702330,
                                   -0.3826834324,
                                   -0.1950903220,
                                   0,
                                   0.1950903220,
                                   0.3826834324,
                                   0.5555702330,
                                   0.7071067812,
                                   0.8314696123,
                                   0.9238795325,
                                   0.9807852804,
                                   1};

  /// The constant 1.
  series() = default;

  /// The polynomial through (s[k], f[k]), where s[k] is near nodes[k].
  series(const values& s, const values& f);

  [[nodiscard]] double operator()(double s) const;
  [[nodiscard]] double mean() const { return area_ / 2; }

  /// The size of the last two Chebyshev terms over the mean: an estimate of the fit's relative error.
  [[nodiscard]] double residual() const;

  /// An s, and the share of the area to its left.
  struct place {
    double share, s;
  };

  /// The s of a greater share, searched from that place. Its last bits depend on where the search starts. The
  /// polynomial must be positive.
  [[nodiscard]] double quantile(double share, const place& from) const;

  /// The places of rising shares, each searched from the one before, and the first from the start.
  [[nodiscard]] std::vector<place> quantiles(const std::vector<double>& shares) const;

  /// Places, in order, between which the polynomial is monotone or varies by less than `tolerance`.
  [[nodiscard]] std::vector<double> turning_points(double tolerance) const;

private:
  [[nodiscard]] double primitive(double s) const;

  /// quantile() for N searches side by side.
  template <std::size_t N>
  std::array<place, N> search(const std::array<double, N>& shares, const std::array<place, N>& from) const;

  values terms_{1};  // terms_[k] multiplies s^k
  double primitive_at_start_ = -1;
  double area_ = 2;
};

}  // namespace grand::detail
