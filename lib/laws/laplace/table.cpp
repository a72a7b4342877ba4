/// exp(-|x - location| / scale), with scale > 0.
#include "laws/density/named.hpp"
#include "laws/density/one_table.hpp"

namespace grand::detail::named {

density make_laplace(double location, double scale) {
  require_finite("laplace: location", location);
  require_positive("laplace: scale", scale);
  static const shared_table built = build_table(mirrored([](double y) { return y; }, far));
  return place_on_line(built, location, scale);
}

}  // namespace grand::detail::named

namespace grand::detail {
namespace {

template <>
struct definition<laplace> : one_table_law<laplace> {};

}  // namespace

template <>
const law_type& each_type<laplace>() noexcept {
  return definition<laplace>::each();
}

}  // namespace grand::detail
