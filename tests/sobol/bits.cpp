// The bits of Sobol points: a restatement of docs/design/sobol.md, known answers, and every way to split a
// fill.
#include <doctest/doctest.h>

#include "kernel/isa/dispatch.hpp"
#include "quantile/quantile_map.hpp"
#include "sobol/points.hpp"
#include "support/statistics.hpp"
#include "words/philox.hpp"

#include <array>
#include <cmath>
#include <map>
#include <random>
#include <string>

namespace grand::test {
namespace {

using key = std::array<std::uint32_t, 2>;

std::uint32_t hash(const key& with, std::uint64_t node) {
  std::uint32_t h = static_cast<std::uint32_t>(node) ^ with[0];
  h = (h ^ h >> 17) * 0xed5ad4bb;
  h = (h ^ h >> 11 ^ with[1]) * 0xac4c1b51;
  h = (h ^ h >> 15) * 0x31848bab;
  return h ^ h >> 14;
}

std::uint64_t scrambled(std::uint64_t x, std::uint64_t seed, std::uint64_t stream, std::size_t j) {
  const auto digits = [x](int first, int last) {
    std::uint64_t number = 0;
    for (int k = first; k <= last; ++k) number = 2 * number + digit(x, k);
    return number;
  };
  const auto power = [](int k) { return std::uint64_t{1} << k; };
  const auto halves_of = [](std::uint64_t both) {
    return key{static_cast<std::uint32_t>(both), static_cast<std::uint32_t>(both >> 32)};
  };
  const auto root = detail::philox<detail::one_lane, std::uint64_t>({seed, stream}, 0x736f626f6c2d3031);
  const key own{hash(halves_of(root.low), j), hash(halves_of(root.high), j)};
  const key deep{hash(own, power(25) + digits(6, 24)), hash(own, power(26) + digits(6, 24))};
  const std::uint64_t p = digits(1, 5);
  std::uint64_t y = 0;
  for (int k = 1; k <= point_digits; ++k) {
    std::uint32_t flip = k <= 5    ? hash(own, 0) >> (2 * digits(1, k - 1) + 1) * power(5 - k)
                         : k <= 24 ? hash(own, power(k - 6) + digits(6, k - 1)) >> p
                                   : hash(own, power(24) + digits(1, 24)) >> (56 - k);
    if (digits(25, k - 1) != 0) flip ^= hash(deep, power(k - 25) + digits(25, k - 1)) >> p;
    y = 2 * y + (digit(x, k) ^ (flip & 1));
  }
  return y;
}

sobol on(isa which, sobol points) {
  points.set_isa(which);
  return points;
}

/// A place in the sequence, of any magnitude and often just before a power of two.
std::uint64_t any_position(std::mt19937_64& choose, std::size_t room) {
  const std::uint64_t limit = std::uint64_t{1} << choose() % 54;
  const std::uint64_t first = choose() % 2 == 0 ? choose() % limit : limit - choose() % (room + 1) % limit;
  return std::min(first, sobol::max_points - room);
}

}  // namespace

TEST_SUITE_BEGIN("bits");

// The hashes are those of scipy.stats.qmc.Sobol(d, scramble=False, bits=53), from SciPy 1.17.
TEST_CASE("plain points are SciPy's") {
  for (const isa which : available_isas()) {
    CHECK(points_from(on(which, sobol{2}), 0, 4) == std::vector<double>{0, 0, .5, .5, .75, .25, .25, .75});
    CHECK(hash_of(points_from(on(which, sobol{5}), 0, 1000)) == 0x6b63cace758e5014);
    // The Gray code of this point has every bit, so it is the sum of all direction numbers.
    CHECK(hash_of(points_from(on(which, sobol{21201}), 0x15555555555555, 1)) == 0x634c041377b2b8e7);
  }
}

TEST_CASE("scrambled points are those of the design page") {
  std::mt19937_64 choose(1);
  for (const std::size_t dimension : {1U, 2U, 3U, 4U, 7U, 9U, 16U, 21U, 70U}) {
    for (int trial = 0; trial < 6; ++trial) {
      constexpr std::size_t count = 40;
      const std::uint64_t first = trial == 0 ? (1 << 24) - 17 : any_position(choose, count);
      const sobol points{dimension, choose(), choose()};
      std::vector<double> wanted = points_from(sobol{dimension}, first, count);
      std::vector<float> narrow(wanted.size());
      for (std::size_t i = 0; i < wanted.size(); ++i) {
        const std::uint64_t y =
            scrambled(digits_of(wanted[i]), points.seed(), points.stream(), i % dimension);
        wanted[i] = static_cast<double>(y) * 0x1p-53;
        narrow[i] = static_cast<float>(y >> 29) * 0x1p-24F;
      }
      for (const isa which : available_isas()) {
        INFO(points.save(), " from ", first, " on ", std::string(name(which)));
        CHECK(points_from(on(which, points), first, count) == wanted);
        CHECK(points_from<float>(on(which, points), first, count) == narrow);
      }
    }
  }
}

TEST_CASE("known answers of points and quantiles") {
  const std::map<std::string, std::array<std::uint64_t, 2>> known = {
      {"uniform", {0xfc9e2e9fa2755a7b, 0x3410cb530a050086}},
      {"normal", {0x1e6b6f80ce87c38f, 0x99ce0183d1db521d}},
      {"exponential", {0x232c1ebc737d13ed, 0x99f5219515639f47}},
      {"lognormal", {0xf25213d7a55e448b, 0xe88890f03bcf7a47}},
      {"laplace", {0x1de9f3d35d3bfec7, 0xa00db0cabc3f2240}},
      {"cauchy", {0xa00c803b4f9cedd8, 0x818f91a20aacb7da}},
      {"weibull", {0x3bba8c1d9ee7d5d2, 0x4f81fa329ec534c7}},
      {"rayleigh", {0x40eb7bfa08bc41e5, 0x97cd47999009fa5d}},
      {"gumbel", {0x35cd929e6ee7e01b, 0x9d9f0876b0ef6296}},
      {"logistic", {0xf6537811cc2edfe0, 0x1b242c9939d91676}},
      {"pareto", {0x6e908f4383cc6fc1, 0xa5b2f7241dc463d3}},
      {"power", {0xba27eeba9edb2799, 0xd074164bd89bc6dc}},
      {"triangular", {0xbe5013054baacf26, 0xa623b1c5a94d048c}},
      {"henyey_greenstein", {0x36c6a6412ac9c931, 0x31e492ded3b7cc7d}}};
  std::vector<double> edges;
  for (int power = 1; power <= 1074; ++power) {
    for (const double u : {std::ldexp(1.3, -power), 1 - std::ldexp(1.7, -power % 53 - 1)}) edges.push_back(u);
  }
  for (const isa which : available_isas()) {
    for_each_real_law([&](const std::string& law_name, const auto& law) {
      std::vector<double> x = edges;
      const detail::array_ref all = detail::cells_of(x).erased();
      detail::fill_quantiles(detail::kernels_for(which), detail::quantile_law_of(law), all, all);
      const std::array<std::uint64_t, 2> found{hash_of(points_from(on(which, sobol{7, 42, 3}), 5, 500, law)),
                                               hash_of(x)};
      INFO("{\"", law_name, "\", {", found[0], "U, ", found[1], "U}}, on ", std::string(name(which)));
      CHECK((known.count(law_name) == 1 && found == known.at(law_name)));
    });
  }
}

TEST_CASE_TEMPLATE("no split among calls, parts or strides changes a point", T, double, float) {
  std::mt19937_64 choose(2);
  const std::vector<isa> isas = available_isas();
  for (int trial = 0; trial < 120; ++trial) {
    const std::size_t dimension = 1 + choose() % (trial % 8 == 0 ? 2500 : trial % 2 == 0 ? 140 : 17);
    const std::size_t count = 1 + choose() % (1 + 6000 / dimension);
    const std::uint64_t first = any_position(choose, count);
    const sobol start = trial % 3 == 0 ? sobol{dimension} : sobol{dimension, choose()};
    INFO(start.save(), " from ", first, " for ", count);
    const auto check = [&](const auto& law) {
      const std::vector<T> whole = points_from<T>(start, first, count, law);
      sobol points = on(isas[choose() % isas.size()], start);

      std::vector<T> pieces(whole.size() + 1, 99);
      points.seek(first);
      for (std::size_t done = 0, n = 0; done < count; done += n) {
        n = 1 + choose() % (choose() % 2 == 0 ? count - done : 1);
        points.fill(&pieces[done * dimension], n * dimension, law);
        REQUIRE(pieces[(done + n) * dimension] == 99);
      }
      pieces.pop_back();
      CHECK(pieces == whole);
      CHECK(points.position() == first + count);

      const std::size_t top = choose() % count;
      const std::size_t left = choose() % dimension;
      const std::size_t rows = 1 + choose() % (count - top);
      const std::size_t columns = 1 + choose() % (dimension - left);
      std::vector<T> transposed(rows * columns);
      points.seek(first);
      points.fill(view{transposed.data(), {rows, columns}, {1, rows}}, part{{count, dimension}, {top, left}},
                  law);
      CHECK(points.position() == first + count);
      std::size_t wrong = 0;
      for (std::size_t i = 0; i < transposed.size(); ++i)
        wrong += transposed[i] == whole[(top + i % rows) * dimension + left + i / rows] ? 0U : 1U;
      CHECK(wrong == 0);
    };
    trial % 4 == 1 ? check(normal{}) : check(uniform{});
  }
}

TEST_SUITE_END();

}  // namespace grand::test
