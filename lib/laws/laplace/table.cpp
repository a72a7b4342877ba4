/// exp(-|x - location| / scale), with scale > 0.
#include "laws/density/named.hpp"

namespace grand::detail::named {

density make_laplace(double location, double scale) {
  require_finite("laplace: location", location);
  require_positive("laplace: scale", scale);
  static const shared_table built = build_table(mirrored([](double y) { return y; }, far));
  return place_on_line(built, location, scale);
}

}  // namespace grand::detail::named
