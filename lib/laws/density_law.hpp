// The law grand::density, and so every named distribution: a table, placed.
#pragma once

#include <grand/density.hpp>

#include "laws/density_factory.hpp"
#include "laws/real_law.hpp"
#include "laws/table_sampler.hpp"

namespace grand::detail {

/// Throws std::invalid_argument if Real cannot hold the location or the scale, or none lies in the support.
template <class Real>
placing<Real> placing_of(const placement& where, bool caller_flushes);

template <>
struct real_law<density> {
  /// G may do anything, and must do it as it did at set-up.
  template <class Real>
  static bool is_ordinary(const density& /*law*/) {
    return false;
  }

  template <class Real, class Use>
  static void prepare(const density& law, const sampler_request& request, const Use& use) {
    use(table_sampler<Real>(density_access::table_of(law),
                            placing_of<Real>(density_access::placement_of(law), request.caller_flushes)));
  }
};

}  // namespace grand::detail
