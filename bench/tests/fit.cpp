// A rival's time counts only if it draws from the right distribution.
#include "contests/density_cases.hpp"
#include "rivals/mkl.hpp"
#include "rivals/rivals.hpp"
#include "support/statistics.hpp"

#include <grand/generator.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <limits>

namespace grand::bench {
namespace {

constexpr int calls = 16;
constexpr double samples = calls * call_size;

/// Each call must write all of `out`.
template <class Real>
std::vector<double> sorted_samples(const runner& fill, std::vector<Real>& out) {
  std::vector<double> all;
  for (int i = 0; i < calls; ++i) {
    std::fill(out.begin(), out.end(), std::numeric_limits<Real>::infinity());
    fill.time(1);
    all.insert(all.end(), out.begin(), out.end());
  }
  REQUIRE(std::all_of(all.begin(), all.end(), [](double x) { return std::isfinite(x); }));
  std::sort(all.begin(), all.end());
  return all;
}

double count_below(const std::vector<double>& sorted, double x) {
  return static_cast<double>(std::lower_bound(sorted.begin(), sorted.end(), x) - sorted.begin());
}

TEST_CASE_TEMPLATE("every rival draws from the distribution asked for", Real, float, double) {
  std::vector<Real> out(call_size);
  for (const shape distribution : {shape::normal, shape::exponential}) {
    const bool is_normal = distribution == shape::normal;
    const auto cdf = is_normal ? test::normal_cdf : test::exponential_cdf;
    for (const rival& who : rivals_for({distribution, out.data()})) {
      if (who.from == origin::floor || who.from == origin::child) continue;
      INFO(who.name, " on ", std::string(name(who.width)));
      const std::vector<double> sorted = sorted_samples(who.prepare(), out);
      for (const double x : {is_normal ? -2.0 : 0.02, is_normal ? -0.7 : 0.3, 1.0, 2.5}) {
        CHECK(std::abs(test::count_z(count_below(sorted, x), samples, cdf(x))) < test::z_limit);
      }
    }
  }
}

[[maybe_unused]] std::vector<double> our_sorted_samples(const density_case& which) {
  std::vector<double> out(call_size);
  return sorted_samples(
      timed([&out, gen = generator{1}, target = which.make(1)]() mutable { gen.fill(out, target); }), out);
}

[[maybe_unused]] void check_same_quantiles(const std::vector<double>& sorted,
                                           const std::vector<double>& expected) {
  for (const double p : {0.02, 0.25, 0.5, 0.75, 0.98}) {
    // The quantile is itself estimated from as many samples, which doubles the variance.
    const double hits = count_below(sorted, expected[static_cast<std::size_t>(p * samples)]);
    CHECK(std::abs(test::count_z(hits, samples, p)) / std::sqrt(2.0) < test::z_limit);
  }
}

#if defined(GRAND_BENCH_UNURAN)
TEST_CASE("each of UNU.RAN's methods draws from the density that grand is given") {
  std::vector<double> out(call_size);
  for (const density_case& which : density_cases()) {
    const std::vector<double> expected = our_sorted_samples(which);
    for (const std::string& method : which.rival.methods) {
      INFO(which.name, ": ", method);
      unuran_density one_method = which.rival;
      one_method.methods = {method};
      check_same_quantiles(sorted_samples(unuran_fill(one_method, out.data()), out), expected);
    }
  }
}
#endif

#if defined(GRAND_BENCH_MKL)
TEST_CASE("MKL draws from the density that grand is given") {
  std::vector<double> out(call_size);
  for (const density_case& which : density_cases()) {
    if (which.mkl_law == nullptr) continue;
    INFO(which.name);
    check_same_quantiles(sorted_samples(mkl_fill(which.mkl_law, out.data()), out), our_sorted_samples(which));
  }
}

TEST_CASE("MKL takes a tuned code path on any vendor's CPU") {
  if (vector_kernels_for(isa::avx2) == nullptr || std::getenv("MKL_ENABLE_INSTRUCTIONS") != nullptr) return;
  CHECK(mkl_width() >= isa::avx2);
}
#endif

}  // namespace
}  // namespace grand::bench
