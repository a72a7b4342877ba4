// Finds where a formula breaks down, and the patches that stand in for it there.
//
// A difference that cancels, such as exp(x) - 1 or 1 - x / sqrt(1 + x * x), loses its digits gradually, on
// the way along a tail or toward a point. Once they are gone it may give anything, even a smooth function
// with more mass than the density. So what gives such a place away is the noise that grows on the way to it.
#pragma once

#include "builder/patch.hpp"
#include "builder/potential.hpp"

#include <cstddef>
#include <vector>

namespace grand::detail {

class breakdowns {
public:
  /// Looks along both tails, and toward each bound and zero. `probe_at` must let a negative pdf pass.
  breakdowns(const potential& of, prober& probe_at);

  /// Looks toward x from both sides, for a breakdown at or near it. False if that gives no new patch.
  bool look_toward(double x);

  [[nodiscard]] const std::vector<patch>& patches() const { return patches_; }

  /// Places outside the patches where the search found G to be NaN, as it is for a negative pdf.
  [[nodiscard]] std::vector<double> undefined_places() const;

  /// G where most of the mass seems to be, outside the patches. Infinite if none was seen.
  [[nodiscard]] double typical_g() const;

private:
  // A run of probes over which the density falls. G starts at `low`, passes low + 1 after the shoulder, and
  // has passed low + 2 by the foot.
  struct fall {
    double low;
    double shoulder, foot, stop;
    std::size_t probes;  // at which G is finite
  };

  [[nodiscard]] std::vector<fall> falls_toward(double side) const;
  void look_along(const fall& down);
  [[nodiscard]] bool is_patched(double x) const;

  const potential* of_;
  prober* probe_at_;
  std::vector<double> anchors_;
  std::vector<probe> probes_;  // the search's
  std::vector<patch> patches_;
};

}  // namespace grand::detail
