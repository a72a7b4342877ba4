#include "laws/density/density_factory.hpp"

#include "core/fp_environment.hpp"

#include <string>
#include <utility>

namespace grand::detail {
namespace {

// A bound where the density is zero, infinite or undefined is itself left out.
double closed_end(const potential& of, double bound, double other) {
  if (!is_finite(bound)) return saturated(bound);
  return is_finite(of.g(bound)) ? bound : step_toward(bound, other);
}

}  // namespace

/// A deleter that only holds on to the table's true owner. It has linkage, so that two copies of the library
/// in one process can find each other's.
struct parameter_keeper {
  void operator()(const table* /*shared*/) { owner.reset(); }

  std::shared_ptr<const table> owner;
  std::array<double, 2> parameters;
  placement where;
};

density with_parameters(const density& law, double first, double second) {
  const std::shared_ptr<const table>& owner = density_access::any_table_of(law);
  const placement& where = density_access::placement_of(law);
  return density_access::make({owner.get(), parameter_keeper{owner, {first, second}, where}}, where,
                              law.log_normalizer());
}

std::optional<std::array<double, 2>> parameters_of(const density& law) {
  const placement& where = density_access::placement_of(law);
  const auto* const keeper = std::get_deleter<parameter_keeper>(density_access::any_table_of(law));
  if (keeper == nullptr || keeper->where.location != where.location || keeper->where.scale != where.scale)
    return std::nullopt;
  return keeper->parameters;
}

density density_access::make(std::shared_ptr<const table> from, const placement& where,
                             double log_normalizer) {
  density result;
  result.table_ = std::move(from);
  result.placement_ = where;
  result.log_normalizer_ = log_normalizer;
  return result;
}

// The work is behind a call that the compiler cannot see into, so no arithmetic can move out of the scope.
density in_default_environment(const std::function<density()>& make) {
  const default_environment scope(true);
  return make();
}

density density_of(potential of, double offset) {
  const double hi = closed_end(of, of.hi, of.lo);
  const double lo = of.symmetric ? -hi : closed_end(of, of.lo, of.hi);
  std::shared_ptr<const built_table> built = build_table(std::move(of));
  const double log_normalizer = built->log_mass + offset;
  return density_access::make(std::move(built), {0, 1, lo, hi}, log_normalizer);
}

void check_bounds(const char* owner, double lo, double hi) {
  if (is_nan(lo) || is_nan(hi) || saturated(lo) >= saturated(hi)) {
    reject(std::string(owner) + ": lo must be below hi, but they are " + text_of(lo) + " and " + text_of(hi));
  }
}

}  // namespace grand::detail
