/// 1 / (1 + ((x - location) / scale)^2), with scale > 0.
#include "laws/density/named.hpp"

namespace grand::detail::named {

density make_cauchy(double location, double scale) {
  require_finite("cauchy: location", location);
  require_positive("cauchy: scale", scale);
  // Rounded as student_t{1} is, down to the subnormals, so the two give the same samples.
  const auto g = [](double y) { return 2 * (y < 0x1p500 ? log1p(y * y) / 2 : log(y)); };
  static const shared_table built = build_table(with_power_laws(mirrored(g, infinity), 1, 1));
  return place_on_line(built, location, scale);
}

}  // namespace grand::detail::named
