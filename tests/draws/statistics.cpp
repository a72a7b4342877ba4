// The samples of draws and keyed_draws follow their laws, and are independent.
#include <doctest/doctest.h>

#include <algorithm>
#include <cfloat>
#include <cmath>

#include <grand/draws.hpp>

#include "draws/members.hpp"
#include "draws/reference.hpp"
#include "support/statistics.hpp"

namespace grand::test {
namespace {

double unit(std::uint64_t word) { return static_cast<double>(word >> 11) * 0x1p-53; }

/// Tests that several numbers are uniform and that each two are independent.
template <std::size_t N>
class independence {
public:
  void add(const std::array<double, N>& u) {
    auto test = pairs_.begin();
    for (std::size_t i = 0; i < N; ++i) {
      for (std::size_t j = 0; j < i; ++j) (test++)->add((std::floor(16 * u[i]) + u[j]) / 16);
    }
  }

  void check() const {
    for (const uniformity& test : pairs_) CHECK(std::abs(test.z()) < z_limit);
  }

private:
  std::vector<uniformity> pairs_ = std::vector<uniformity>(N * (N - 1) / 2, uniformity{256});
};

/// A sample's rank among others of its law is uniform. Those are from a fill, which tests/laws checks against
/// theory.
template <class T>
void check_ranks(member which) {
  constexpr std::size_t n = 20000, others = 15;
  std::vector<call> calls;
  std::vector<std::vector<T>> references;
  for (const call& made : ordinary_calls()) {
    if (made.which != which || made.as_float) continue;
    calls.push_back(made);
    fill_like(made, references.emplace_back(n * others).data(), n * others,
              {keyed{9}, 0, calls.size(), 0, false, 0});
  }
  std::vector<uniformity> ranks(calls.size(), uniformity{others + 1});
  draws rng{10, static_cast<std::uint64_t>(which)};
  generator ties{11};
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t k = 0; k < calls.size(); ++k) {
      const T x = value_of<T>(make_call(rng, calls[k])[0]);
      const T* const first = &references[k][i * others];
      const auto below = std::count_if(first, first + others, [&](T y) { return y < x; });
      const auto equal = std::count(first, first + others, x);
      ranks[k].add((static_cast<double>(below) + unit(ties()) * static_cast<double>(equal + 1)) /
                   (others + 1));
    }
  }
  for (std::size_t k = 0; k < calls.size(); ++k)
    CHECK_MESSAGE(std::abs(ranks[k].z()) < z_limit, text_of(calls[k]));
}

TEST_CASE("each law of a draws fits, with parameters that change in every call") {
  for (int i = 0; is_law(static_cast<member>(i)); ++i) {
    const auto which = static_cast<member>(i);
    (gives_reals(which) ? check_ranks<double> : check_ranks<std::int64_t>)(which);
  }
  check_ranks<double>(member::density);
  check_ranks<std::int64_t>(member::discrete);
}

TEST_CASE("laws that are drawn in turn fit their formulas, and are independent") {
  draws rng{12};
  independence<7> test;
  for (int i = 0; i < 300000; ++i) {
    const double s = 0.5 + i % 7, lo = -2 + 0.3 * (i % 13), hi = lo + 0.2 + i % 3;
    const double cut =
        value_of<double>(make_call(rng, {member::truncated_normal, {1, s, 1 + s * lo, 1 + s * hi}})[0]);
    const auto [x, y, z] = rng.direction<3>();
    test.add({normal_cdf((rng.normal(lo, s) - lo) / s), exponential_cdf(rng.exponential(s) * s),
              (rng.uniform(lo, hi) - lo) / (hi - lo), normal_cdf(rng.normal()),
              (normal_cdf((cut - 1) / s) - normal_cdf(lo)) / (normal_cdf(hi) - normal_cdf(lo)),
              std::atan2(y, x) / (2 * std::acos(-1)) + 0.5, (z + 1) / 2});
  }
  test.check();
}

/// The floats that a call may give.
std::pair<double, double> support_of(const call& made) {
  switch (made.which) {
    case member::uniform:
      return {made.v[0], std::nextafter(made.v[1], -DBL_MAX)};
    case member::truncated_normal:
      return {std::max<double>(made.v[2], -FLT_MAX), std::min<double>(made.v[3], FLT_MAX)};
    case member::pareto:
      return {made.v[1], FLT_MAX};
    case member::triangular:
      return {made.v[0], made.v[2]};
    case member::beta:
    case member::power:
      return {FLT_TRUE_MIN, std::nextafter(1.0, 0.0)};
    case member::normal:
    case member::student_t:
    case member::laplace:
    case member::cauchy:
    case member::von_mises:
    case member::gumbel:
    case member::logistic:
    case member::henyey_greenstein:
    case member::direction:
      return {-FLT_MAX, FLT_MAX};
    default:
      return {FLT_TRUE_MIN, FLT_MAX};
  }
}

TEST_CASE("a float of a draws is the nearest to its double within the support") {
  for (const call& made : all_calls()) {
    call wide = made;
    wide.as_float = false;
    draws floats{13}, doubles{13};
    const auto [least, most] = support_of(made);
    for (int i = 0; i < 2000 && made.as_float; ++i) {
      const sample_bits bits = refusable([&] { return make_call(floats, made); });
      if (bits == refused) break;
      const auto x = value_of<float>(bits[0]);
      const double exact = std::clamp(value_of<double>(make_call(doubles, wide)[0]), least, most);
      auto nearest = static_cast<float>(exact);
      if (nearest < least || nearest > most)
        nearest = std::nextafter(nearest, nearest < least ? FLT_MAX : -FLT_MAX);
      if (x != nearest) FAIL(text_of(made), " gave ", x, " for ", exact);
    }
    CHECK(floats == doubles);
  }
}

template <class Rng>
void check_picks(Rng rng) {
  constexpr int n = 40000;
  for (const call& made : all_calls()) {
    if (made.which != member::pick) continue;
    const double most = *std::max_element(made.v, made.v + 4);
    std::array<double, 4> counts{};
    double total = 0;
    for (const double weight : made.v) total += weight / most;
    for (int i = 0; i < n; ++i) ++counts.at(make_call(rng, made)[0]);
    for (std::size_t i = 0; i < 4; ++i) {
      const double p = made.v[i] / most / total;
      CHECK_MESSAGE((p == 0 ? counts[i] == 0 : std::abs(count_z(counts[i], n, p)) < z_limit), text_of(made));
    }
  }
}

TEST_CASE("pick follows its weights, however large or small") {
  check_picks(draws{14});
  check_picks(keyed{14}.at(1, 2));
}

TEST_CASE("pick passes over weights of 0 for the least and the greatest word") {
  for (const double w : {1.0, 0.1, 1e-320, 1e308}) {
    const std::array<double, 7> weights{0, 0, w, 0, w, 0, 0};
    CHECK(detail::pick_from(weights, 7, 0) == 2);
    CHECK(detail::pick_from(weights, 7, (1ULL << 63) - 1) == 2);
    CHECK(detail::pick_from(weights, 7, 1ULL << 63) == 4);
    CHECK(detail::pick_from(weights, 7, ~0ULL) == 4);
  }
  // The first is picked inline, and the second is too large for that.
  CHECK(detail::pick_from(std::array{0.0, 0x1p-1000, 0x1p890}, 3, 0) == 1);
  CHECK(detail::pick_from(std::array{0.0, 0x1p-1000, 0x1p1020}, 3, 0) == 1);
}

TEST_CASE("the first samples of a draws, a generator and a keyed with one seed are independent") {
  independence<7> test;
  independence<4> with_format_2;
  for (std::uint64_t seed = 0; seed < 30000; ++seed) {
    draws rng{seed};
    test.add({normal_cdf(rng.normal()), exponential_cdf(rng.exponential()), rng.uniform(),
              unit(generator{seed, format_1}()), unit(keyed{seed}.at(0, 0)()), unit(keyed{seed}.at(1, 0)()),
              unit(keyed{seed}.at(2, 0)())});
    with_format_2.add({normal_cdf(draws{seed}.normal()), exponential_cdf(draws{seed}.exponential()),
                       draws{seed}.uniform(), unit(generator{seed, format_2}())});
  }
  test.check();
  with_format_2.check();
}

TEST_CASE("the sequences of a draws share no sample with each other or with a generator's") {
  std::vector<double> all(3 * 5000);
  generator{15, format_2}.fill(all, normal{});
  for (const std::uint64_t stream : {0U, 1U, 2U}) {
    draws rng{15, stream};
    for (int i = 0; i < 5000; ++i) all.push_back(rng.normal());
  }
  std::sort(all.begin(), all.end());
  CHECK(std::adjacent_find(all.begin(), all.end()) == all.end());

  // The same word would give a normal and an exponential that depend on each other.
  draws rng{15};
  independence<3> test;
  for (int i = 0; i < 100000; ++i)
    test.add({rng.uniform(), normal_cdf(rng.normal()), exponential_cdf(rng.exponential())});
  test.check();
}

TEST_CASE("a million neighbouring streams are independent") {
  independence<6> test;
  std::array<double, 3> last{0.5, 0.5, 0.5};
  for (std::uint64_t stream = 0; stream < 1000000; ++stream) {
    draws rng{16, stream};
    const std::array u{normal_cdf(rng.normal()), exponential_cdf(rng.exponential()), rng.uniform()};
    if (stream % 2 != 0) test.add({u[0], u[1], u[2], last[0], last[1], last[2]});
    last = u;
  }
  test.check();
}

void check_distinct(std::vector<std::uint64_t>& words) {
  std::sort(words.begin(), words.end());
  CHECK(std::adjacent_find(words.begin(), words.end()) == words.end());
}

TEST_CASE("a million children share no sample with each other or with their parent") {
  keyed_draws parent = keyed{17}.at(1, 2), unspawned = parent;
  std::vector<std::uint64_t> words;
  independence<5> test;
  for (int i = 0; i < 500000; ++i) {
    keyed_draws first = parent.spawn(), second = parent.spawn();
    const std::array made{first(), second(), unspawned(), unspawned(), parent()};
    if (made[4] != unspawned()) FAIL("a spawn must take one component, and change nothing else");
    test.add({unit(made[0]), unit(made[1]), unit(made[2]), unit(made[3]), unit(made[4])});
    words.insert(words.end(), made.begin(), made.end());
  }
  test.check();
  check_distinct(words);
}

TEST_CASE("no two members of a tree that is 30 deep share a sample") {
  std::vector<keyed_draws> level{keyed{18}.at(0, 0), keyed{18}.at(0, 1), keyed{18}.at_pair(0, 0, 0)};
  std::vector<std::uint64_t> words;
  independence<3> test;
  for (int depth = 0; depth < 30; ++depth) {
    std::vector<keyed_draws> next;
    for (keyed_draws& parent : level) {
      keyed_draws first = parent.spawn(), second = parent.spawn();
      next.push_back(first);
      if (level.size() < 4000) next.push_back(second);
      test.add({unit(parent()), unit(first()), unit(second())});
      for (int i = 0; i < 3; ++i) words.push_back(parent());
    }
    level = next;
  }
  test.check();
  check_distinct(words);
}

}  // namespace
}  // namespace grand::test
