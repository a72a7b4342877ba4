// What is done about a caller's formula that is ruined by rounding or overflow in places.
#pragma once

#include "builder/breakdowns.hpp"
#include "builder/profile.hpp"

#include <optional>

namespace grand::detail {

/// The potential with its patches in place, and 0 for a pdf that is negative by no more than rounding.
/// Throws if a patch is not integrable.
potential mended(const potential& of, const breakdowns& found);

/// Throws if the search has met a pdf that mending leaves negative, and names the lowest value.
void check_signs(const potential& of, const breakdowns& found, prober& probe_mended);

/// The share of the mass that the patches may get wrong. Throws if that is too much.
double error_of_patches(const potential& of, const breakdowns& found, double log_mass);

/// How a profile of the formula as it stands compares with the patches.
struct verdict {
  double error = 0;               // the share of the mass by which they differ
  std::optional<refusal> misled;  // set if that makes it another law
};

/// Evaluates the formula only if the profile shows signs of a breakdown.
verdict verdict_on(const potential& of, const profile& raw, double raw_error, prober& probe_at);

}  // namespace grand::detail
