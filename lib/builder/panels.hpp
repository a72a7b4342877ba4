// Step 3 of the builder: covers the mass with panels, splitting each until a polynomial fits it.
#pragma once

#include "builder/outline.hpp"
#include "builder/panel.hpp"

#include <vector>

namespace grand::detail {

struct panel_set {
  std::vector<panel> panels;  // in order; G is finite at the ends of each
  double left_out;            // a bound on the share of the mass between them, if that is not negligible
};

panel_set make_panels(const potential& of, const outline& from, prober& probe_at);

}  // namespace grand::detail
