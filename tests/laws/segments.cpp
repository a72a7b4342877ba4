// The parts of tabulated data that too few samples pass through for a fit of the whole to test them.
#include "laws/chosen_words.hpp"
#include "laws/tabulated/segment.hpp"
#include "support/forced_words.hpp"
#include "support/samples.hpp"
#include "support/statistics.hpp"

#include <cmath>
#include <functional>

namespace grand::test {
namespace {

using detail::knot;
using detail::line;

constexpr interpolation sloping_rules[] = {interpolation::linear, interpolation::linear_log,
                                           interpolation::log_linear, interpolation::log_log};

/// With the C library's functions.
double curve_at(interpolation rule, const knot& left, const knot& right, double x) {
  const double along = detail::has_log_x(rule)
                           ? std::log1p((x - left.x) / left.x) / std::log1p((right.x - left.x) / left.x)
                           : (x - left.x) / (right.x - left.x);
  return detail::has_log_y(rule) ? left.y * std::pow(right.y / left.y, along)
                                 : left.y + (right.y - left.y) * along;
}

/// The integrals of f from 0 to each of 1024 equal steps up to 1, by Simpson's rule.
std::vector<double> integrals_of(const std::function<double(double)>& f) {
  std::vector<double> sums{0};
  for (int i = 0; i < 1024; ++i)
    sums.push_back(sums.back() + (f(i / 1024.0) + 4 * f((i + 0.5) / 1024) + f((i + 1) / 1024.0)) / 6144);
  return sums;
}

/// Of places from 0 to 1, with a density in proportion to f.
double fit_of(const std::vector<double>& places, const std::function<double(double)>& f) {
  const std::vector<double> sums = integrals_of(f);
  uniformity fit(20);
  for (const double s : places) {
    const auto i = std::min<std::size_t>(static_cast<std::size_t>(s * 1024), 1023);
    fit.add((sums[i] + (sums[i + 1] - sums[i]) * (s * 1024 - static_cast<double>(i))) / sums.back());
  }
  return fit.z();
}

TEST_CASE("a segment knows its integral and a line under it, and samples what lies between") {
  for (const interpolation rule : sloping_rules) {
    // Convex and concave, on both sides of the switch to inversion, and with a tangent that would reach 0.
    for (const double height : {1e-3, 0.14, 0.155, 0.7, 1.4, 6.5, 7.0}) {
      for (const double end : {1.0019, 2.0}) {
        INFO("rule ", static_cast<int>(rule), " to ", end, ", ", height);
        const knot left{1, 1};
        const knot right{end, height};
        const auto h = [&](double s) {
          return curve_at(rule, left, right, 1 + (end - 1) * s) / std::max(height, 1.0);
        };
        const detail::segment between(rule, left, right);
        CHECK(between.mean() == doctest::Approx(integrals_of(h).back()).epsilon(1e-11).scale(0));
        CHECK(detail::interpolate(rule, left, right, 1.001) ==
              doctest::Approx(curve_at(rule, left, right, 1.001)).epsilon(1e-14).scale(0));

        const line under = between.lower();
        double least_gap = std::min(under.first, under.last);
        for (int i = 0; i <= 256; ++i) least_gap = std::min(least_gap, h(i / 256.0) - under.at(i / 256.0));
        CHECK(least_gap > -1e-12);

        const line taken{under.first * 0.99, under.last * 0.999};
        std::vector<double> places(20000);
        for (std::size_t i = 0; i < places.size(); ++i) {
          detail::extra_words extra(1, i);
          places[i] = between.draw_above(taken, extra);
        }
        CHECK(std::abs(fit_of(places, [&](double s) { return h(s) - taken.at(s); })) < z_limit);
      }
    }
  }
}

TEST_CASE("a steep segment's tail goes on beyond 2^-53") {
  const detail::segment steep(interpolation::log_linear, {0, 1}, {1, std::exp(-100)});
  uniformity beyond(20);
  for (std::uint64_t low = 0; low < 2048; ++low) {
    detail::extra_words extra = starting_with(low);
    beyond.add(std::min(std::exp(-100 * steep.draw_above({0, 0}, extra)) * 0x1p53, 1.0));
  }
  CHECK(std::abs(beyond.z()) < z_limit);
}

TEST_CASE_TEMPLATE("a segment that only the finish reaches has its share and its shape", Real, float,
                   double) {
  const knot left{2, 3e-8};
  const knot right{3, 1e-7};
  for (const interpolation rule : {interpolation::step, interpolation::linear, interpolation::linear_log,
                                   interpolation::log_linear, interpolation::log_log}) {
    CAPTURE(static_cast<int>(rule));
    const auto y = [&](double s) {
      return rule == interpolation::step ? left.y : curve_at(rule, left, right, 2 + s);
    };
    const density law = density::tabulated({1, 2, left.x, right.x}, {1, 1, left.y, right.y}, rule);
    constexpr std::size_t n = 60000;
    std::vector<double> places;
    for (const Real x : marked_samples<Real>(law, n)) {
      if (x >= 2) places.push_back(static_cast<double>(x) - 2);
    }
    const double share = integrals_of(y).back() / law.marked_share();
    CHECK(std::abs(count_z(static_cast<double>(places.size()), n, share)) < z_limit);
    CHECK(std::abs(fit_of(places, y)) < z_limit);
  }
}

TEST_CASE("rounding takes no sample from the high end of a segment to its low end") {
  // Each segment holds 64 doubles, and the first two steps from its low end have (2 / 64)^2 of its mass.
  for (const double end : {1.0, 0.0, -1.0}) {
    const double step = end == 0 ? 0x1p-1074 : end > 0 ? 0x1p-53 : 0x1p-52;
    const double start = end - 64 * step;
    double low = 0;
    visit_samples<double>(generator{1}, 100'000, density::tabulated({start, end}, {0, 1}), [&](double x) {
      low += x <= start + 2 * step ? 1 : 0;
      REQUIRE(x < end);
    });
    CHECK(std::abs(count_z(low, 100'000, 2.5 * 2.5 / 64 / 64)) < z_limit);
  }
}

}  // namespace
}  // namespace grand::test
