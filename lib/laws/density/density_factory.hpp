// What every constructor of a density shares.
#pragma once

#include <grand/density.hpp>

#include "builder/builder.hpp"
#include "builder/potential.hpp"

#include <array>
#include <functional>
#include <memory>
#include <optional>

namespace grand::detail {

struct density_access {
  static density make(std::shared_ptr<const table> from, const placement& where, double log_normalizer);
  static const std::shared_ptr<const table>& any_table_of(const density& of) { return of.table_; }

  /// The density must not be a composite: see composite.hpp.
  static const built_table& table_of(const density& of) {
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-static-cast-downcast): every other table is a built one.
    return static_cast<const built_table&>(*of.table_);
  }
  static const placement& placement_of(const density& of) { return of.placement_; }
};

/// The same density, which remembers two parameters that its placement does not show. The layout of a density
/// is fixed, so they ride with the pointer to its table.
density with_parameters(const density& law, double first, double second);

/// What with_parameters() was given, unless the density has been placed since.
std::optional<std::array<double, 2>> parameters_of(const density& law);

/// Calls `make` with rounding to nearest, subnormals and no traps, whatever the caller has set, and then puts
/// the caller's floating-point environment back.
density in_default_environment(const std::function<density()>& make);

/// Builds the density of a potential. `offset` was added to G, and is taken out of the normaliser again.
density density_of(potential of, double offset = 0);

/// Throws std::invalid_argument unless lo < hi. Either may be infinite.
void check_bounds(const char* owner, double lo, double hi);

}  // namespace grand::detail
