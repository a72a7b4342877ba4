// Any density exp(-G(x)).
#pragma once

#include <grand/export.h>

#include <memory>

namespace grand {
namespace detail {

struct table;
struct generator_access;

/// A table's sample x becomes location + scale * x, held within [lo, hi].
struct placement {
  double location, scale;
  double lo, hi;  // finite, and themselves allowed: an open end at 0 is given as the least positive double
};

}  // namespace detail

class GRAND_API density {
private:
  friend struct detail::generator_access;

  std::shared_ptr<const detail::table> table_;
  detail::placement placement_{};
};

}  // namespace grand
