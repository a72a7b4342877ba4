// Each thread's latest tables of named laws. Keeping them saves time, and changes no sample.
#pragma once

#include "builder/builder.hpp"

#include <array>
#include <memory>

namespace grand::detail {

using table_key = std::array<double, 4>;

/// A family of potentials. The result must depend on the parameters alone.
using potential_family = potential (*)(const table_key&);

/// build_table(family(parameters)), unless this thread has that among its last 16.
std::shared_ptr<const built_table> table_for(potential_family family, const table_key& parameters);

}  // namespace grand::detail
