/// exp(kappa cos(x - mean)) on [mean - pi, mean + pi], with kappa >= 0.
#include "laws/density/named.hpp"

namespace grand::detail::named {
namespace {

// The key is {sqrt(kappa), stretch}: y = stretch x, and kappa (1 - cos x) = 2 kappa sin^2(x / 2).
potential stretched_von_mises(const table_key& p) {
  const auto g = [root = p[0], half_step = 0.5 / p[1]](double y) {
    const double chord = root * elementary::sin(half_step * y);
    return 2 * chord * chord;
  };
  return mirrored(g, std::min(elementary::pi * p[1], far));
}

}  // namespace

density make_von_mises(double mean, double kappa) {
  require_finite("von_mises: mean", mean);
  if (!is_finite(kappa) || kappa < 0) reject("von_mises: kappa", "finite and >= 0", kappa);
  const double root = std::sqrt(kappa);
  const double stretch = std::max(1.0, root);
  return place(table_for(stretched_von_mises, {root, stretch}), mean, 1 / stretch, mean - elementary::pi,
               mean + elementary::pi);
}

}  // namespace grand::detail::named
