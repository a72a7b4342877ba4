/// (1 + x^2 / degrees)^(-(degrees + 1) / 2), with degrees > 0.
#include "laws/density/named.hpp"

namespace grand::detail::named {
namespace {

// The key is {degrees}.
potential plain_student_t(const table_key& p) {
  const double root = std::sqrt(p[0]);
  const auto g = [inverse_root = 1 / root, log_root = log(root), power = p[0] + 1](double y) {
    const double u = y * inverse_root;
    return power * (u < 0x1p500 ? log1p(u * u) / 2 : log(y) - log_root);
  };
  return with_power_laws(mirrored(g, infinity), 1, p[0]);
}

}  // namespace

density make_student_t(double degrees) {
  require_positive("student_t: degrees", degrees);
  return place_on_line(table_for(plain_student_t, {degrees}), 0, 1);
}

}  // namespace grand::detail::named
