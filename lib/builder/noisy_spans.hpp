// Keeps fills from throwing at rounding noise that the bounds of a piece do not cover.
//
// Bounds come from the values seen, and noise has rare outliers: far out in a tail, and around a 0/0 so
// narrow that the fits pass over it.
#pragma once

#include "builder/profile.hpp"
#include "builder/slots.hpp"

#include <vector>

namespace grand::detail {

/// Part of a piece, with that piece's bounds.
struct noisy_span {
  double left, right;
  double g0, t;
};

/// The spans, in order. There are none unless G shows noise. `probe_at` must let a negative pdf pass.
std::vector<noisy_span> noisy_spans_of(const potential& of, const profile& from, const slot_set& slots,
                                       prober& probe_at);

/// g, the value of G at x, unless it is an outlier in one of the spans: then the middle of the bounds.
double without_outlier(const std::vector<noisy_span>& spans, double x, double g);

}  // namespace grand::detail
