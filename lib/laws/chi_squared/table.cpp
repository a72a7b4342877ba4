/// gamma{degrees / 2, 2}, with degrees > 0.
#include "laws/density/named.hpp"

namespace grand::detail::named {

density make_chi_squared(double degrees) {
  require_positive("chi_squared: degrees", degrees);
  // NOLINTNEXTLINE(cppcoreguidelines-slicing): a named law adds no member.
  return gamma{std::max(degrees / 2, least_double), 2};
}

}  // namespace grand::detail::named
