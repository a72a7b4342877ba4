// The scramble behaves as Owen's does, in which each node of the tree of digits flips by a fair coin of its
// own.
#include <doctest/doctest.h>

#include "sobol/points.hpp"
#include "support/statistics.hpp"

#include <array>
#include <cmath>
#include <random>

namespace grand::test {
namespace {

constexpr std::uint64_t place_of_digit(int k) { return std::uint64_t{1} << (point_digits - k); }

/// Which digits of x are flipped in the first dimension. There a plain point is its Gray code, reversed.
std::uint64_t flips_at(std::uint64_t x, std::uint64_t stream) {
  std::uint64_t index = 0;
  for (int k = point_digits; k >= 1; --k) index = 2 * index + ((index & 1) ^ digit(x, k));
  sobol points{1, 5, stream};
  points.seek(index);
  double y = 0;
  points.fill(&y, 1, uniform{});
  return x ^ digits_of(y);
}

/// Counts the ones at each digit.
class digit_counts {
public:
  void add(std::uint64_t x) {
    ++n_;
    for (int k = 1; k <= point_digits; ++k) ones_.at(static_cast<std::size_t>(k)) += digit(x, k);
  }

  [[nodiscard]] std::uint64_t ones(int k) const { return ones_.at(static_cast<std::size_t>(k)); }

  [[nodiscard]] double worst_z(int first) const {
    double worst = 0;
    for (int k = first; k <= point_digits; ++k)
      worst = std::max(worst, std::abs(count_z(static_cast<double>(ones(k)), n_, 0.5)));
    return worst;
  }

private:
  double n_ = 0;
  std::array<std::uint64_t, point_digits + 1> ones_{};
};

/// The flips of the first 2^m points in dimension j, by their first m digits.
std::vector<std::uint64_t> flips_by_prefix(const sobol& points, std::size_t j, int m) {
  const std::size_t n = std::size_t{1} << m;
  const std::vector<double> plain = points_from(sobol{points.dimension()}, 0, n);
  const std::vector<double> mixed = points_from(points, 0, n);
  std::vector<std::uint64_t> flips(n);
  for (std::size_t i = j; i < plain.size(); i += points.dimension())
    flips.at(digits_of(plain[i]) >> (point_digits - m)) = digits_of(plain[i]) ^ digits_of(mixed[i]);
  return flips;
}

/// The flips of the nodes before digit k <= m + 1, from left to right, in bytes.
template <class Visit>
void visit_bytes(const std::vector<std::uint64_t>& flips, int k, const Visit& visit) {
  const std::size_t step = flips.size() >> (k - 1);
  for (std::size_t i = 0; i < flips.size(); i += 8 * step) {
    std::uint64_t byte = 0;
    for (std::size_t b = 0; b < 8; ++b) byte = 2 * byte + digit(flips[i + b * step], k);
    visit((static_cast<double>(byte) + 0.5) / 256);
  }
}

TEST_CASE("a digit's flip is fair, turns on every digit before it, and on no other") {
  std::mt19937_64 choose(1);
  for (const int length : {8, 24, point_digits}) {
    CAPTURE(length);
    digit_counts flips;
    std::array<digit_counts, point_digits + 1> changes;
    for (std::uint64_t stream = 0; stream < 1500; ++stream) {
      const std::uint64_t x = choose() >> (64 - length) << (point_digits - length);
      const std::uint64_t own = flips_at(x, stream);
      flips.add(own);
      for (int j = 1; j <= point_digits; ++j)
        changes.at(static_cast<std::size_t>(j)).add(own ^ flips_at(x ^ place_of_digit(j), stream));
    }
    CHECK(flips.worst_z(1) < z_limit);
    for (int j = 1; j <= point_digits; ++j) {
      CAPTURE(j);
      const digit_counts& changed = changes.at(static_cast<std::size_t>(j));
      CHECK(changed.worst_z(j + 1) < z_limit);
      std::uint64_t earlier = 0;
      for (int k = 1; k <= j; ++k) earlier += changed.ones(k);
      CHECK(earlier == 0);
    }
  }
}

// In a linear scramble the sum over any two digits is 0. In a hash of sums and products, the sum over the
// last few before a digit is biased.
TEST_CASE("the sum of the flips over all values of several digits is fair") {
  std::mt19937_64 choose(2);
  for (const int size : {2, 3, 5}) {
    for (const int last : {5, 6, 8, 13, 23, 24, 25, 27, 40, 52}) {
      digit_counts sums;
      for (std::uint64_t stream = 0; stream < 400; ++stream) {
        const std::uint64_t before = choose() >> (64 - last) >> size << size;
        std::uint64_t sum = 0;
        for (std::uint64_t corner = 0; corner >> size == 0; ++corner)
          sum ^= flips_at((before + corner) * place_of_digit(last), stream);
        sums.add(sum);
      }
      CAPTURE(size);
      CAPTURE(last);
      CHECK(sums.worst_z(last + 1) < z_limit);
    }
  }
}

// A flip that is the sum of two hashes, each of only some digits, would pass the first test.
TEST_CASE("so is the sum over any two digits") {
  std::mt19937_64 choose(4);
  for (const int late : {7, 24, 25, 30, 52}) {
    for (int early = 1; early < late; ++early) {
      digit_counts sums;
      for (std::uint64_t stream = 0; stream < 300; ++stream) {
        const std::uint64_t x = choose() >> (64 - point_digits);
        const std::uint64_t other = x ^ place_of_digit(late);
        sums.add(flips_at(x, stream) ^ flips_at(x ^ place_of_digit(early), stream) ^ flips_at(other, stream) ^
                 flips_at(other ^ place_of_digit(early), stream));
      }
      CAPTURE(early);
      CAPTURE(late);
      CHECK(sums.worst_z(late + 1) < z_limit);
    }
  }
}

TEST_CASE("flips are independent between prefixes, digits, dimensions, streams and seeds") {
  constexpr int m = 17;
  const std::vector<std::uint64_t> flips = flips_by_prefix(sobol{3, 0, 0}, 1, m);
  std::vector<std::vector<std::uint64_t>> others = {
      std::vector<std::uint64_t>(flips.size()), flips_by_prefix(sobol{3, 0, 0}, 0, m),
      flips_by_prefix(sobol{3, 0, 0}, 2, m),    flips_by_prefix(sobol{3, 0, 1}, 1, m),
      flips_by_prefix(sobol{3, 1, 0}, 1, m),    flips};
  for (std::uint64_t& next_digit : others.back()) next_digit >>= 1;
  for (std::size_t which = 0; which < others.size(); ++which) {
    CAPTURE(which);
    std::vector<std::uint64_t> difference = flips;
    digit_counts leaves;
    for (std::size_t i = 0; i < flips.size(); ++i) leaves.add(difference[i] ^= others[which][i]);
    CHECK(leaves.worst_z(m + 2) < z_limit);
    uniformity patterns(256);
    for (int k = 4; k <= m + 1; ++k) visit_bytes(difference, k, [&](double byte) { patterns.add(byte); });
    CHECK(std::abs(patterns.z()) < z_limit);
  }
}

TEST_CASE("the first digits take each of their scrambles as often") {
  uniformity trees(1 << 15);
  for (std::uint64_t stream = 0; stream < 200000; ++stream) {
    const std::vector<double> y = points_from(sobol{1, 0, stream}, 0, 8);
    // Each point is the first to pass the nodes from its last 1 on.
    std::uint64_t tree = 0;
    for (std::size_t i = 0; i < y.size(); ++i) {
      for (int k = i == 0 ? 1 : i == 1 ? 2 : i < 4 ? 3 : 4; k <= 4; ++k)
        tree = 2 * tree + digit(digits_of(y[i]), k);
    }
    trees.add((static_cast<double>(tree) + 0.5) / (1 << 15));
  }
  CHECK(std::abs(trees.z()) < z_limit);
}

/// Owen's scramble puts one independent uniform in each of n cells. A linear one has this variance too, but
/// nearly all of it comes from rare replicates.
void check_error_of_mean(int m, std::uint64_t replicates) {
  const std::size_t n = std::size_t{1} << m;
  running_mean squares;
  uniformity shape(8);
  std::vector<double> y(16 * std::min<std::size_t>(n, 1024));
  for (std::uint64_t stream = 0; stream < replicates / 16; ++stream) {
    sobol points{16, 3, stream};
    std::array<std::uint64_t, 16>
        sums{};  // the true sum is n 2^52, and those of the cells cancel modulo 2^64
    for (std::size_t done = 0; done < 16 * n; done += y.size()) {
      points.fill(y, uniform{});
      for (std::size_t i = 0; i < y.size(); ++i) sums[i % 16] += digits_of(y[i]) - place_of_digit(1);
    }
    for (const std::uint64_t sum : sums) {
      const auto size = static_cast<double>(n);
      const double z =
          (static_cast<double>(static_cast<std::int64_t>(sum)) + size / 2) * 0x1p-53 * std::sqrt(12 * size);
      squares.add(z * z);
      shape.add(normal_cdf(z));
    }
  }
  CAPTURE(m);
  CHECK(std::abs(squares.z(1)) < z_limit);
  CHECK(std::abs(shape.z()) < z_limit);
}

TEST_CASE("the error of a coordinate's mean is normal, with the variance 1 / (12 n^3)") {
  check_error_of_mean(6, 16000);
  check_error_of_mean(12, 2400);
}

TEST_CASE("so it is for many points, and beyond 2^24" * doctest::test_suite("long")) {
  check_error_of_mean(18, 4000);
  check_error_of_mean(22, 480);
  check_error_of_mean(25, 160);
}

TEST_CASE("estimates vary as they do under a scramble that keeps a coin for each node") {
  constexpr std::size_t dimension = 3;
  constexpr int m = 7;
  const std::vector<double> plain = points_from(sobol{dimension}, 0, 1 << m);
  const auto errors_of = [](const std::vector<double>& y) {
    std::array<double, 2> sums{};
    for (std::size_t i = 0; i < y.size(); i += dimension) {
      sums[0] += 8 * y[i] * y[i + 1] * y[i + 2] - 1;
      sums[1] += (y[i] + y[i + 1] + y[i + 2] < 1.5 ? 1 : 0) - 0.5;
    }
    return sums;
  };
  std::mt19937_64 coins(3);
  std::array<running_mean, 4> gaps;  // of the second and the fourth moment of each error
  for (std::uint64_t stream = 0; stream < 6000; ++stream) {
    std::vector<double> slow = plain;
    for (std::size_t j = 0; j < dimension; ++j) {
      std::array<std::uint64_t, 1 << m> tree{};
      for (std::uint64_t& node : tree) node = coins() >> 63;
      for (std::size_t i = j; i < slow.size(); i += dimension) {
        const std::uint64_t x = digits_of(plain[i]);
        std::uint64_t y = x | coins() >> (64 - point_digits + m);
        for (int k = 1; k <= m; ++k)
          y ^= tree.at((x | place_of_digit(0)) / place_of_digit(k - 1)) * place_of_digit(k);
        slow[i] = static_cast<double>(y) * 0x1p-53;
      }
    }
    const std::array<double, 2> ours = errors_of(points_from(sobol{dimension, 1, stream}, 0, 1 << m));
    const std::array<double, 2> theirs = errors_of(slow);
    for (std::size_t k = 0; k < gaps.size(); ++k) {
      const double power = k < 2 ? 2 : 4;
      gaps.at(k).add(std::pow(ours.at(k % 2), power) - std::pow(theirs.at(k % 2), power));
    }
  }
  for (const running_mean& gap : gaps) CHECK(std::abs(gap.z(0)) < z_limit);
}

}  // namespace
}  // namespace grand::test
