/// gamma{degrees / 2, 2}, with degrees > 0.
#include "laws/density/named.hpp"

namespace grand::detail::named {
namespace {

density make_chi_squared(double degrees) {
  require_positive("chi_squared: degrees", degrees);
  // NOLINTNEXTLINE(cppcoreguidelines-slicing): a named law adds no member.
  return gamma{std::max(degrees / 2, least_double), 2};
}

}  // namespace
}  // namespace grand::detail::named

grand::chi_squared::chi_squared(double degrees)
    : density(detail::made_in_default_environment<density>(
          [&] { return detail::named::make_chi_squared(degrees); })) {}
