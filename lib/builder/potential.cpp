#include "builder/potential.hpp"

#include <algorithm>

namespace grand::detail {

void reject_at(const std::string& cause, double x, const std::string& advice) {
  reject("density: " + cause + " x = " + text_of(x) + advice);
}

void reject_as_too_detailed(std::size_t limit, const char* of_what, double x) {
  reject_at("set-up reached its limit of " + std::to_string(limit) + " " + of_what + " near", x,
            ": the density is too noisy or has too many features; try narrower bounds");
}

prober::prober(const potential& of)
    : of_(&of),
      limit_(std::min(evaluation_limit + 4096 * std::min(of.points.size(), panel_limit),
                      8 * evaluation_limit)) {}

void prober::reject_singular(const probe& at) const {
  const std::string subject = of_->from_pdf ? "the pdf" : "G";
  if (is_nan(at.g)) reject_at(subject + " is NaN at", at.x);
  reject_at(subject + (of_->from_pdf ? " is infinite" : " is -infinity") + " at and around", at.x,
            ": the density is not integrable there, or its formula overflows");
}

}  // namespace grand::detail
