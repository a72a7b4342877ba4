// Step 4 of the builder: gives each panel its probability, and refuses a result that cannot be trusted.
#pragma once

#include "builder/panel.hpp"
#include "builder/potential.hpp"

#include <vector>

namespace grand::detail {

/// A density as panels with their probabilities.
struct profile {
  std::vector<panel> panels;
  std::vector<double> probabilities;
  double log_mass = 0;  // of the integral of exp(-G)
  double error = 0;     // an estimate of the largest error in any sum of probabilities
};

/// Runs steps 1 to 4.
profile make_profile(const potential& of, prober& probe_at);

/// A sum that carries its own rounding error along (Kahan's), so that a million terms lose nothing.
class careful_sum {
public:
  void add(double term) {
    const double corrected = term - excess_;
    const double next = sum_ + corrected;
    excess_ = (next - sum_) - corrected;
    sum_ = next;
  }

  [[nodiscard]] double value() const { return sum_; }

private:
  double sum_ = 0;
  double excess_ = 0;
};

}  // namespace grand::detail
