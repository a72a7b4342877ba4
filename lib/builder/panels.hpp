// Step 3 of the builder: covers the mass with panels, splitting each until a polynomial fits it.
#pragma once

#include "builder/outline.hpp"
#include "builder/panel.hpp"

#include <vector>

namespace grand::detail {

/// Panels in order. G is finite at the ends of each, and what lies between them is negligible.
std::vector<panel> make_panels(const potential& of, const outline& from, prober& probe_at);

}  // namespace grand::detail
