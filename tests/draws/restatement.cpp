// docs/design/draws-stream.md, restated with no buffer. Only a law's sample for given words comes from the
// library.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <random>

#include <grand/draws.hpp>

#include "draws/members.hpp"

namespace grand::test {
namespace {

bool is_wide(double left, double right, double stddev) {
  return left >= 0 && right >= 0 && std::max(left, right) >= 2 * stddev && stddev >= 0x1p-1000;
}

using u64 = std::uint64_t;
using detail::each_kind;

std::array<u64, 2> philox(u64 low, u64 high, u64 key) {
  constexpr u64 half = 0xffffffff;
  std::array<u64, 4> c{low & half, low >> 32, high & half, high >> 32};
  for (u64 round = 0; round < 10; ++round) {
    const u64 p = 0xD2511F53 * c[0], q = 0xCD9E8D57 * c[2];
    const u64 k0 = key + round * 0x9E3779B9, k1 = (key >> 32) + round * 0xBB67AE85;
    c = {(q >> 32 ^ c[1] ^ k0) & half, q & half, (p >> 32 ^ c[3] ^ k1) & half, p & half};
  }
  return {c[0] | c[1] << 32, c[2] | c[3] << 32};
}

u64 mix(u64 z) {
  z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9;
  z = (z ^ z >> 27) * 0x94D049BB133111EB;
  return z ^ z >> 31;
}

/// A product that is rounded by itself, whatever the flags.
double times(double x, double y) {
  const volatile double product = x * y;
  return product;
}

struct words {
  u64 word, extra;
};

/// An id or a pair at one step, and its double words.
struct owner {
  u64 key, m, a, b, pair;

  [[nodiscard]] std::array<u64, 2> block(u64 component, u64 offset) const {
    const u64 tag = 4 * (component / 2) + 2 * pair + 1;
    return philox(a, b ^ (m + tag * 0xBB67AE8584CAA73B), key + offset * 0x3C6EF372FE94F82B);
  }
  [[nodiscard]] words at(u64 c) const { return {block(c, 0)[c % 2], block(c, c % 2 + 1)[0]}; }
  [[nodiscard]] owner child(u64 c) const {
    return {key, block(c, c % 2 + 5)[1], block(c, c % 2 + 5)[0], 0, 0};
  }
};

owner owner_of(const std::array<u64, 2>& root, u64 step, u64 a, u64 b = 0, u64 pair = 0) {
  return {root[0] + mix(root[1] + step), mix(root[1] + step), a, b, pair};
}

template <class T>
T sample_of(each_kind kind, const double* v, const words& from) {
  return detail::sample_in<T>(detail::draw_from_word(kind, {{v[0], v[1], v[2], v[3]}},
                                                     detail::result_element<T>, from.word, from.extra));
}

u64 picked(const double* weights, u64 word) {
  const int exponent = std::ilogb(*std::max_element(weights, weights + 4));
  std::array<double, 4> sums{};
  double total = 0;
  for (std::size_t i = 0; i < 4; ++i) sums[i] = total += std::ldexp(weights[i], -exponent);
  const double share = times(static_cast<double>(word >> 11) * 0x1p-53, total);
  return static_cast<u64>(std::count_if(sums.begin(), sums.end() - 1, [&](double s) { return s <= share; }));
}

std::array<double, 3> direction_of(u64 turn, const u64* second) {
  const auto share = [](u64 word) { return (static_cast<double>(word >> 12) + 0.5) * 0x1p-52; };
  const double a = times(share(turn) - 0.5, 0x1.921fb54442d18p+0), z = times(a, a), z2 = times(z, z);
  const auto pair = [&](double p, double q) { return 1 / p - times(z, 1 / q); };
  const double near = pair(6, 120) + times(z2, pair(5040, 362880));
  const double far = pair(39916800, 6227020800) + times(z2, 1.0 / 1307674368000);
  double y = a - times(times(a, z), near + times(times(z2, z2), far));
  double x = std::sqrt(1 - times(y, y)) * ((turn & 1) != 0 ? -1 : 1);
  if ((turn & 2) != 0) std::swap(x, y);
  if (second == nullptr) return {x, y, 0};
  const double s = share(*second), radius = std::sqrt(times(s, 2 - s));
  return {times(x, radius), times(y, radius), (*second & 1) != 0 ? s - 1 : 1 - s};
}

class plain_draws {
public:
  plain_draws(u64 seed, u64 stream) : root_(philox(seed, stream, 0x64726177732D3031)) {}

  /// For doubles and counts.
  sample_bits operator()(const call& made) {
    const double* const v = made.v;
    switch (made.which) {
      case member::normal:
        return {pattern_of(v[0] + times(v[1], standard<normal>(1)))};
      case member::exponential:
        return {pattern_of(std::max(standard<exponential>(2) / v[0], 0x1p-1074))};
      case member::truncated_normal:
        for (int tries = 0; is_wide(v[0] - v[2], v[3] - v[0], v[1]) && tries < 3; ++tries) {
          const double step = times(v[1], standard<normal>(1));
          if (v[2] - v[0] < step && step < v[3] - v[0])
            return {pattern_of(std::clamp(v[0] + step, v[2], v[3]))};
        }
        return {of_next_words(made)};
      case member::direction: {
        const u64 turn = next_words().word, second = v[0] == 3 ? next_words().word : 0;
        const auto [x, y, z] = direction_of(turn, v[0] == 3 ? &second : nullptr);
        return {pattern_of(x), pattern_of(y), pattern_of(z)};
      }
      default:
        return {of_next_words(made)};
    }
  }

private:
  generator supplier(u64 sequence, u64 position) {
    generator gen{root_[0] + sequence, root_[1], format_2};
    gen.seek(position);
    return gen;
  }

  template <class Law>
  double standard(u64 sequence) {
    const u64 i = taken_[sequence]++;
    const double v[4] = {sequence == 1 ? 0.0 : 1.0, 1};
    if (i >= 8) return supplier(sequence, i)(Law{});
    return sample_of<double>(detail::each_traits<Law>::kind, v, owner_of(root_, sequence, 0).at(i));
  }

  words next_words() {
    const u64 i = taken_[0]++;
    return {i < 8 ? owner_of(root_, 0, 0).at(i).word : supplier(0, i)(),
            mix(root_[0] + root_[1]) + i * 0x6A09E667F3BCC909};
  }

  u64 of_next_words(const call& made) {
    const words from = next_words();
    const auto of_law = [&](const auto& law, detail::element type) {
      return detail::sample_in<u64>(detail::draw_from_word(detail::erased(law), type, from.word, from.extra));
    };
    const double* const v = made.v;
#define GRAND_CASE(name, ...)                     \
  if (made.which == member::name)                 \
    return of_law(each<grand::name>(__VA_ARGS__), \
                  gives_reals(member::name) ? detail::element::f64 : detail::element::i64);
    GRAND_REAL_MEMBERS(GRAND_CASE)
    GRAND_COUNT_MEMBERS(GRAND_CASE)
#undef GRAND_CASE
    if (made.which == member::density) return of_law(test_density(), detail::element::f64);
    if (made.which == member::discrete) return of_law(test_discrete(), detail::element::i64);
    return made.which == member::pick ? picked(v, from.word) : from.word;
  }

  std::array<u64, 2> root_;
  u64 taken_[3] = {};
};

TEST_CASE("a draws gives the samples of its specification") {
  std::mt19937_64 order(1);
  for (u64 stream = 0; stream < 300; ++stream) {
    draws rng{~stream, stream};
    plain_draws plain{~stream, stream};
    // The first goes through several blocks of each sequence.
    for (int i = 0; i < (stream == 0 ? 100000 : 60); ++i) {
      const call& any = all_calls()[order() % all_calls().size()];
      call made = i % 3 == 0   ? any
                  : i % 3 == 1 ? call{member::normal, {1, 2}}
                               : call{member::exponential, {3}};
      made.as_float = false;
      if (make_call(rng, made) != plain(made))
        FAIL(text_of(made), " differs in call ", i, " of stream ", stream);
    }
  }
}

TEST_CASE("keyed picks and spawned children follow their specification") {
  const std::array<u64, 2> root = philox(1, 2, 0x6B657965642D3031);
  for (const u64 pair : {0U, 1U}) {
    keyed_draws rng = pair != 0 ? keyed(1, 2).at_pair(3, 9, 4) : keyed(1, 2).at(3, 4);
    owner plain = owner_of(root, 3, 4, 9 * pair, pair);
    for (u64 depth = 0; depth < 30; ++depth) {
      u64 component = 0;
      for (const call& made : all_calls()) {
        if (made.which == member::pick)
          CHECK(make_call(rng, made)[0] == picked(made.v, plain.at(component++).word));
      }
      if (depth % 2 != 0) CHECK(rng() == plain.at(component++).word);
      const keyed_draws child = rng.spawn();
      CHECK(rng() == plain.at(component + 1).word);
      rng = child;
      plain = plain.child(component);
    }
  }
}

}  // namespace
}  // namespace grand::test
