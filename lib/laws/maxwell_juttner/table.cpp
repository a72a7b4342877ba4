/// u^2 exp(-sqrt(1 + u^2) / theta) for u > 0, with theta = kT / (m c^2) > 0: the momentum u = |p| / (m c) of
/// a particle in a relativistic gas.
#include "laws/density/named.hpp"

namespace grand::detail::named {
namespace {

// The key is {theta}: y = u / max(theta, sqrt(theta)). To avoid cancellation, the kinetic energy sqrt(1 +
// u^2) - 1 is written as u^2 / (1 + sqrt(1 + u^2)).
potential scaled_maxwell_juttner(const table_key& p) {
  const double cold = std::min(1.0, 1 / p[0]);
  const double hot = std::min(1.0, p[0]);
  const auto g = [=](double y) { return y * y / (cold + std::sqrt(cold * cold + hot * y * y)) - 2 * log(y); };
  return with_one_turn(g, 0, far, std::sqrt(2 * (hot + std::sqrt(hot * hot + cold * cold))));
}

}  // namespace

density make_maxwell_juttner(double theta) {
  require_positive("maxwell_juttner: theta", theta);
  return place_above_zero(table_for(scaled_maxwell_juttner, {theta}), 0, std::max(theta, std::sqrt(theta)));
}

}  // namespace grand::detail::named
