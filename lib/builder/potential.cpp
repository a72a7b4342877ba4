#include "builder/potential.hpp"

#include <algorithm>

namespace grand::detail {

void reject_at(const std::string& cause, double x, const std::string& advice) {
  throw refusal("grand: density: " + cause + " x = " + text_of(x) + advice, x);
}

void reject_as_too_detailed(std::size_t limit, const char* of_what, double x) {
  reject_at(
      "set-up reached its limit of " + std::to_string(limit) + " " + of_what + " near", x,
      ": the density is too noisy or has too many features; give finite or narrower bounds, or rewrite a "
      "difference that cancels, as with expm1, log1p or erfc; for a table of data, use density::tabulated or "
      "density::histogram");
}

void reject_as_pole(double x) {
  reject_at("the density is not integrable at its pole,", x, "; give bounds that keep clear of it");
}

void reject_singular(const potential& of, const probe& at) {
  const std::string subject = of.pdf ? "the pdf" : "G";
  const std::string advice = of.pdf ? advice_to_give_g : "write G as a sum of logs, with lgamma and log1p";
  if (is_nan(at.g)) {
    reject_at(subject + " is NaN at", at.x,
              "; keep the bounds within the formula's domain, or if it overflows, " + advice);
  }
  reject_at(subject + (of.pdf ? " is infinite" : " is -infinity") + " at and around", at.x,
            ": the density is not integrable there, or its formula overflows; if it overflows, " + advice);
}

void check_sign(double value, double x) {
  if (value == -infinity)
    reject_at("the pdf is negative (-inf) at", x,
              std::string("; check the bounds, or if its formula overflows, ") + advice_to_give_g);
  if (value < 0) {
    reject_at("the pdf is negative (" + text_of(value) + ") at", x,
              "; give bounds that leave that part out, or if it is rounding noise, rewrite the difference "
              "that cancels, as with expm1, log1p or erfc");
  }
}

std::size_t evaluation_limit_for(const potential& of) {
  return std::min(evaluation_limit + 4096 * std::min(of.points.size(), panel_limit), 8 * evaluation_limit);
}

}  // namespace grand::detail
