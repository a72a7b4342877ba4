// Whole fills against their distributions.
#include <doctest/doctest.h>

#include "support/samples.hpp"
#include "support/statistics.hpp"
#include "table/table.hpp"

namespace grand::test {
namespace {

template <class Real, class Distribution, class Cdf>
double fit_z(format_version format, const Distribution& distribution, const Cdf& cdf, std::uint64_t n) {
  uniformity fit(4096);
  visit_samples<Real>(generator{11, format}, n, distribution, [&](double x) { fit.add(cdf(x)); });
  return fit.z();
}

/// The z-score of the slope inside slots: the mean place of a sample's CDF value within its slot, weighted by
/// the slot's own slope. Were the slots flat, as they are without the finish, it would be far from 0.
template <class Real, class Distribution, class Beyond>
double slope_z(const Distribution& distribution, const Beyond& beyond, bool flatten) {
  const detail::table& from =
      std::is_same_v<Distribution, normal> ? detail::normal_table : detail::exponential_table;
  const double outer = from.pieces[detail::slot_count - 64].a;
  generator places{5};
  running_mean slope;
  visit_samples<Real>(generator{12}, 40'000'000, distribution, [&](double x) {
    if (std::abs(x) < outer) return;
    double from_end = beyond(std::abs(x)) * detail::slot_count;
    const auto whole = static_cast<std::size_t>(from_end);
    if (whole == 0) return;
    const detail::piece& in = from.pieces[detail::slot_count - 1 - whole];
    if (flatten) from_end = beyond(in.a + in.d * places(uniform{})) * detail::slot_count;
    slope.add((from_end - static_cast<double>(whole) - 0.5) * static_cast<double>(in.t));
  });
  return slope.z(0);
}

template <class Real>
void check_normal_tails(format_version format, std::uint64_t n) {
  double far = 0;
  double farther = 0;
  visit_samples<Real>(generator{13, format}, n, normal{}, [&](double x) {
    far += std::abs(x) > 3.4426 ? 1 : 0;
    farther += std::abs(x) > 5 ? 1 : 0;
  });
  CHECK(std::abs(count_z(far, static_cast<double>(n), 5.76151e-4)) < z_limit);
  CHECK(std::abs(count_z(farther, static_cast<double>(n), 5.73303e-7)) < z_limit);
}

}  // namespace

TEST_CASE_TEMPLATE("a 4096-bin chi-square passes", Real, float, double) {
  for (const format_version format : both_formats) {
    CAPTURE(format);
    constexpr std::uint64_t n = 5'000'000;
    CHECK(std::abs(fit_z<Real>(format, normal{}, normal_cdf, n)) < z_limit);
    CHECK(std::abs(fit_z<Real>(
              format, normal{3, 0.25}, [](double x) { return normal_cdf((x - 3) * 4); }, n)) < z_limit);
    CHECK(std::abs(fit_z<Real>(format, exponential{}, exponential_cdf, n)) < z_limit);
    CHECK(std::abs(fit_z<Real>(
              format, exponential{5}, [](double x) { return exponential_cdf(5 * x); }, n)) < z_limit);
    CHECK(std::abs(fit_z<Real>(format, uniform{-1, 3}, [](double x) { return (x + 1) / 4; }, n)) < z_limit);
  }
}

TEST_CASE_TEMPLATE("the density slopes inside format 1's slots, and flat slots would be noticed", Real, float,
                   double) {
  const auto normal_beyond = [](double x) { return 2 * normal_cdf(-x); };
  const auto exponential_beyond = [](double x) { return std::exp(-x); };
  CHECK(std::abs(slope_z<Real>(normal{}, normal_beyond, false)) < z_limit);
  CHECK(std::abs(slope_z<Real>(exponential{}, exponential_beyond, false)) < z_limit);
  CHECK(std::abs(slope_z<Real>(normal{}, normal_beyond, true)) > z_limit);
}

TEST_CASE_TEMPLATE("the normal's tails have their mass", Real, float, double) {
  for (const format_version format : both_formats) {
    CAPTURE(format);
    check_normal_tails<Real>(format, 100'000'000);
  }
}

TEST_CASE_TEMPLATE("samples and their squares are uncorrelated at the stream's strides", Real, float,
                   double) {
  for (const format_version format : both_formats) {
    CAPTURE(format);
    constexpr std::size_t n = 2'000'000;
    const auto x = samples<Real>(generator{14, format}, n + 8192, normal{});
    for (const std::size_t lag : std::vector<std::size_t>{1, 2, 4, 8, 16, 64, 4096, 8192}) {
      double products = 0;
      double square_products = 0;
      for (std::size_t i = 0; i < n; ++i) {
        const auto first = static_cast<double>(x[i]);
        const auto second = static_cast<double>(x[i + lag]);
        products += first * second;
        square_products += (first * first - 1) * (second * second - 1) / 2;
      }
      INFO("lag ", lag);
      CHECK(std::abs(products) / std::sqrt(n) < z_limit);
      CHECK(std::abs(square_products) / std::sqrt(n) < z_limit);
    }
  }
}

TEST_SUITE("long") {
  TEST_CASE_TEMPLATE("1e9 normals fit, tails included", Real, float, double) {
    for (const format_version format : both_formats) {
      CAPTURE(format);
      CHECK(std::abs(fit_z<Real>(format, normal{}, normal_cdf, 1'000'000'000)) < z_limit);
      check_normal_tails<Real>(format, 1'000'000'000);
    }
  }

  TEST_CASE("1e10 floats go beyond what 24 random bits could reach") {
    for (const format_version format : both_formats) {
      CAPTURE(format);
      constexpr std::uint64_t n = 10'000'000'000;
      double normals = 0;
      double exponentials = 0;
      visit_samples<float>(generator{15, format}, n, normal{},
                           [&](double x) { normals += std::abs(x) > 5.77 ? 1 : 0; });
      visit_samples<float>(generator{16, format}, n, exponential{},
                           [&](double x) { exponentials += x > 17 ? 1 : 0; });
      CHECK(std::abs(count_z(normals, n, 2 * normal_cdf(-5.77))) < z_limit);
      CHECK(std::abs(count_z(exponentials, n, std::exp(-17.0))) < z_limit);
    }
  }
}

}  // namespace grand::test
