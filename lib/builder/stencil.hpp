// G at the nodes of one candidate panel, and what those values show.
#pragma once

#include "builder/potential.hpp"
#include "builder/series.hpp"

#include <array>
#include <cstdint>
#include <optional>
#include <utility>

namespace grand::detail {

class stencil {
public:
  /// The least width, in spacings of the doubles, at which the nodes are well apart after rounding.
  static constexpr double least_width = 256;

  stencil(prober& probe_at, const probe& left, const probe& right);

  [[nodiscard]] const probe& left() const { return at_.front(); }
  [[nodiscard]] const probe& middle() const { return at_[series::size / 2]; }
  [[nodiscard]] const probe& right() const { return at_.back(); }
  [[nodiscard]] double width() const { return right().x - left().x; }
  [[nodiscard]] double spacing() const;
  [[nodiscard]] bool is_narrow() const { return width() < least_width * spacing(); }

  /// A node where G is singular. If there is one, the calls below are meaningless.
  [[nodiscard]] const std::optional<probe>& singular() const { return singular_; }

  [[nodiscard]] double low() const { return low_; }
  [[nodiscard]] double high() const { return high_; }

  /// Whether G only rises or only falls from node to node.
  [[nodiscard]] bool is_monotone() const;

  /// How low G might go between the nodes, to judge by the dips among them.
  [[nodiscard]] double floor() const;

  /// The fit to exp(low - G). The stencil must not be narrow.
  [[nodiscard]] series fit() const;

  /// Neighbouring doubles between which the density jumps, if a jump is the main thing that it does here.
  [[nodiscard]] std::optional<std::pair<probe, probe>> find_jump(prober& probe_at) const;

  /// The relative noise of the density: the error of fits so short that a smooth G would leave none. 0 unless
  /// two separate places show it, since one may hold a kink.
  [[nodiscard]] double measure_noise(prober& probe_at) const;

private:
  std::array<probe, series::size> at_{};
  std::optional<probe> singular_;
  double low_ = infinity;
  double high_ = -infinity;
};

/// How far G is from a polynomial between a and b. Infinite if G is not finite there, or they are too close.
double roughness(prober& probe_at, double a, double b);

}  // namespace grand::detail
