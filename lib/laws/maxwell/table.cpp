/// x^2 exp(-x^2 / (2 sigma^2)) for x > 0, with sigma = sqrt(kT / m) > 0: the speed of a particle in a gas.
#include "laws/density/named.hpp"

namespace grand::detail::named {

density make_maxwell(double sigma) {
  require_positive("maxwell: sigma", sigma);
  const auto g = [](double y) { return y * y / 2 - 2 * log(y); };
  static const shared_table built = build_table(with_one_turn(g, 0, far, std::sqrt(2.0)));
  return place_above_zero(built, 0, sigma);
}

}  // namespace grand::detail::named
