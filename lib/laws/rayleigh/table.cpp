/// x exp(-x^2 / (2 sigma^2)) for x > 0, with sigma > 0: the length of a normal vector in two dimensions.
#include "laws/density/named.hpp"

namespace grand::detail::named {

density make_rayleigh(double sigma) {
  require_positive("rayleigh: sigma", sigma);
  const auto g = [](double y) { return y * y / 2 - log(y); };
  static const shared_table built = build_table(with_one_turn(g, 0, far, 1));
  return place_above_zero(built, 0, sigma);
}

}  // namespace grand::detail::named
