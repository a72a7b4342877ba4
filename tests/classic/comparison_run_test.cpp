#include <grand/comparison_run.hpp>

#include <doctest/doctest.h>

#include <cmath>
#include <limits>
#include <random>
#include <stdexcept>

#include "classic/engines.hpp"
#include "support/statistics.hpp"

namespace grand::test {
namespace {

constexpr int runs = 400000;

TEST_CASE("run lengths follow p_n, with mean exp(G), and are odd with probability exp(-G)") {
  std::mt19937_64 engine{3};
  for (const double g : {0.05, 0.3, 0.7, 1.0}) {
    CAPTURE(g);
    std::array<double, detail::longest_run + 1> with_length{};
    running_mean length;
    double odd = 0;
    for (int i = 0; i < runs; ++i) {
      const int n = detail::run_from(g, engine).length;
      with_length.at(static_cast<std::size_t>(n)) += 1;
      length.add(n);
      odd += n % 2;
    }
    CHECK(std::abs(length.z(std::exp(g))) < z_limit);
    CHECK(std::abs(count_z(odd, runs, std::exp(-g))) < z_limit);

    double at_least = 1;  // G^(n-1) / (n-1)!
    for (std::size_t n = 1; at_least * runs > 100; ++n) {
      CAPTURE(n);
      const double longer = at_least * g / static_cast<double>(n);
      if (longer == at_least) {
        CHECK(with_length.at(n) == 0);
      } else {
        CHECK(std::abs(count_z(with_length.at(n), runs, at_least - longer)) < z_limit);
      }
      at_least = longer;
    }
  }
}

TEST_CASE("with G = 0 every run has length 1") {
  for (const std::uint64_t word : {std::uint64_t{0}, ~std::uint64_t{0}}) {
    stepping_engine<> engine{word};
    CHECK(detail::run_from(0, engine).length == 1);
  }
}

/// The worst z-score of `value(run)` as a uniform, among runs alike in G, in length, or in u_n.
template <class Value>
double worst_conditional_z(const Value& value) {
  std::mt19937_64 engine{4};
  std::vector<uniformity> groups(8 + 4 + 9, uniformity{64});
  for (int i = 0; i < runs; ++i) {
    const double g = detail::next_uniform(engine);
    const detail::comparison_run run = detail::run_from(g, engine);
    groups.at(static_cast<std::size_t>(8 * g)).add(value(run));
    groups.at(7 + static_cast<std::size_t>(std::min(run.length, 4))).add(value(run));
    groups.at(12 + static_cast<std::size_t>(8 * run.last / g)).add(value(run));  // 8 if n = 1
  }
  double worst = 0;
  for (const uniformity& group : groups) worst = std::max(worst, std::abs(group.z()));
  return worst;
}

TEST_CASE("the recycled value is uniform, and independent of G, of the length and of u_n") {
  CHECK(worst_conditional_z(detail::recycled) < z_limit);
  // Reusing u_{n+1} as it stands must fail the same test.
  CHECK(worst_conditional_z([](const detail::comparison_run& run) { return run.next; }) > z_limit);
}

TEST_CASE("the recycled value stays below 1") {
  for (int i = 1; i < 64; ++i) CHECK(detail::recycled({1, i * 0x1p-54, 1 - 0x1p-53}) < 1);
}

TEST_CASE("an engine that only counts down gets an error, not a run of 2^52 steps") {
  stepping_engine<> engine{~std::uint64_t{0}, ~std::uint64_t{0} << 12};
  CHECK_THROWS_WITH_AS(detail::run_from(1, engine), doctest::Contains("not random"), std::invalid_argument);
}

TEST_CASE("leading zeros pick the interval, and the bits after the first 1 are left over") {
  for (std::size_t k = 0; k < 62; ++k) {
    const auto choice = detail::choose_by_leading_zeros(std::uint64_t{0b101} << 61 >> k);
    CHECK(choice.k == k);
    CHECK(choice.u == 0.25 + 0x1p-53);
  }
  CHECK(detail::choose_by_leading_zeros(0).k + 2 == detail::halving_edges.size());
}

long double two_sided_tail(long double a) { return std::erfc(a / std::sqrt(2.0L)); }

TEST_CASE("GRAND's intervals have probability 2^-k, and a_k^2 - a_{k-1}^2 < 2 ln 2") {
  const auto& a = detail::halving_edges;
  CHECK(a[0] == 0);
  CHECK(a[1] == 0.67448975019608174);
  CHECK(a[2] == 1.1503493803760082);
  for (std::size_t k = 1; k < a.size(); ++k) {
    CAPTURE(k);
    CHECK(a[k] > a[k - 1]);
    CHECK(a[k] * a[k] - a[k - 1] * a[k - 1] < 2 * std::log(2.0));
    if constexpr (std::numeric_limits<long double>::digits >= 64) {
      // The true edge lies between the neighbours of the tabled one.
      const long double tail = std::ldexp(1.0L, -static_cast<int>(k));
      CHECK(two_sided_tail(std::nextafter(a[k], 0.0)) > tail);
      CHECK(two_sided_tail(std::nextafter(a[k], 100.0)) < tail);
    }
  }
}

TEST_CASE("Forsythe's intervals end at sqrt(2k - 1), and his table holds their probabilities") {
  CHECK(detail::forsythe_edges[0] == 0);
  CHECK(detail::forsythe_tails.back() == 0);
  for (std::size_t k = 1; k < detail::forsythe_edges.size(); ++k) {
    CAPTURE(k);
    const auto square = static_cast<double>(2 * k - 1);
    CHECK(detail::forsythe_edges[k] == std::sqrt(square));
    const long double exact = 0x1p63L * two_sided_tail(std::sqrt(static_cast<long double>(square)));
    const long double tolerance = 0.5L + 256 * std::numeric_limits<long double>::epsilon() * exact;
    CHECK(std::abs(static_cast<long double>(detail::forsythe_tails[k]) - exact) <= tolerance);
  }
}

}  // namespace
}  // namespace grand::test
