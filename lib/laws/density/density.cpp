// The black-box forms of a density, and what every density can tell.
#include <grand/density.hpp>

#include "core/elementary.hpp"
#include "laws/density/composite.hpp"
#include "laws/density/density_factory.hpp"
#include "laws/mixture/mixture_table.hpp"

#include <memory>
#include <utility>

namespace grand {
namespace detail {
namespace {

potential black_box(std::function<double(double)> g, double lo, double hi,
                    const std::vector<double>& points) {
  if (!g) reject("density: the function is empty");
  check_bounds("density", lo, hi);
  for (const double x : points) {
    if (!is_finite(x) || x < lo || x > hi)
      reject("density: a point of interest", "finite and within [lo, hi]", x);
  }
  potential result;
  result.g = std::move(g);
  result.lo = lo;
  result.hi = hi;
  result.points = points;
  result.black_box = true;
  return result;
}

}  // namespace
}  // namespace detail

density::density(std::function<double(double)> g, double lo, double hi, const std::vector<double>& points)
    : density(detail::in_default_environment(
          [&] { return detail::density_of(detail::black_box(std::move(g), lo, hi, points)); })) {}

density density::from_pdf(std::function<double(double)> pdf, double lo, double hi,
                          const std::vector<double>& points) {
  return detail::in_default_environment([&] {
    detail::potential of = detail::black_box(std::move(pdf), lo, hi, points);
    // G and the pdf share one copy of the caller's function.
    const auto shared = std::make_shared<const std::function<double(double)>>(std::move(of.g));
    of.pdf = [shared](double x) { return (*shared)(x); };
    of.g = [shared](double x) { return -detail::elementary::log((*shared)(x)); };
    return detail::density_of(std::move(of));
  });
}

density density::placed(double location, double scale) const {
  return detail::in_default_environment([&] {
    if (!detail::is_finite(location)) detail::reject("placed: location", "finite", location);
    if (!detail::is_finite_positive(scale)) detail::reject("placed: scale", "finite and > 0", scale);
    if (detail::as_mixture(*this) != nullptr) return detail::placed_mixture(*this, location, scale);
    const detail::placement& old = placement_;
    // The largest double stands for an infinite bound, which stays infinite. A point mass has none.
    const bool is_point = old.lo == old.hi && (!table_ || detail::as_composite(table_.get()) != nullptr);
    const auto moved = [&](double bound) {
      const bool infinite = bound == detail::largest_double || bound == -detail::largest_double;
      return infinite && !is_point ? bound : detail::saturated(location + scale * bound);
    };
    density result = *this;
    result.placement_ = {location + scale * old.location, scale * old.scale, moved(old.lo), moved(old.hi)};
    if (!detail::is_finite(result.placement_.location) || !detail::is_finite(result.placement_.scale)) {
      detail::reject(
          "placed: together with the density's own, the location or scale leaves the range of double");
    }
    // An open end at 0 stays open, though scale * bound may underflow.
    if (location == 0 && old.lo > 0 && result.lo() == 0) result.placement_.lo = detail::least_double;
    if (result.hi() < result.lo()) result.placement_.hi = result.lo();
    result.log_normalizer_ += detail::elementary::log(scale);
    return result;
  });
}

double density::estimated_error() const noexcept { return detail::report_of(*table_).error; }

double density::marked_share() const noexcept { return detail::report_of(*table_).marked_lanes; }

std::size_t density::table_bytes() const noexcept { return detail::report_of(*table_).bytes; }

}  // namespace grand
