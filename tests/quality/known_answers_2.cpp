// Stream format 2 and keyed words. These hashes are the promise of docs/design/stream.md: other ones need
// a new format.
#include <doctest/doctest.h>
#include <grand/grand.hpp>

#include "quality/far_curve_samples.hpp"
#include "support/statistics.hpp"

#include <functional>
#include <limits>
#include <string>
#include <vector>

namespace {

using grand::test::far_curve_sample;
using grand::test::far_curve_samples;
using grand::test::hash_of;

constexpr double inf = std::numeric_limits<double>::infinity();
constexpr std::uint64_t seed = 0xfedcba9876543210;
constexpr std::uint64_t stream = 0x0123456789abcdef;

template <class Value>
using fill_function = std::function<void(grand::generator&, Value*, std::size_t)>;

/// Values from a start inside a block, some 50 of them marked, and then those of the far tail.
template <class Value>
std::uint64_t hash_on(grand::isa which, const fill_function<Value>& fill) {
  std::vector<Value> values(30000);
  grand::generator gen{seed, stream, grand::format_2};
  gen.set_isa(which);
  gen.seek((std::uint64_t{1} << 45) + 4001);
  fill(gen, values.data(), values.size());
  for (const far_curve_sample& far : far_curve_samples) {
    gen = far.place();
    gen.set_isa(which);
    fill(gen, &values.emplace_back(), 1);
  }
  return hash_of(values);
}

template <class Wide, class Narrow, class Fill>
void check_fills(const std::string& name, const Fill& fill, std::uint64_t wide, std::uint64_t narrow) {
  for (const grand::isa which : grand::available_isas()) {
    INFO(name, " on ", std::string(grand::name(which)));
    CHECK(hash_on<Wide>(which, fill) == wide);
    CHECK(hash_on<Narrow>(which, fill) == narrow);
  }
}

template <class Distribution>
void check(const char* name, const Distribution& distribution, std::uint64_t doubles, std::uint64_t floats) {
  const auto fill = [&](grand::generator& gen, auto* out, std::size_t n) { gen.fill(out, n, distribution); };
  check_fills<double, float>(name, fill, doubles, floats);
}

/// Components 2 to 6 of ids of every size, or of their pairs, and then the pairs of the far tail. Keyed noise
/// runs on the default instruction set; keyed.cpp compares the others with it.
template <class Real, class Law>
std::uint64_t keyed_hash(bool pairs, const Law& law) {
  std::vector<std::uint64_t> first(3000);
  std::vector<std::uint64_t> second(first.size());
  for (std::size_t i = 0; i < first.size(); ++i) {
    first[i] = i * 0x9e3779b97f4a7c15 >> i % 64;
    second[i] = i * 0xd1342543de82ef95 >> i % 61;
  }
  const grand::keyed noise{seed, stream};
  constexpr std::uint64_t step = 0x8000000100000003;
  std::vector<Real> values(5 * first.size());
  if (pairs) {
    noise.fill_pairs(values, step, first, second, law, 2);
    for (const far_curve_sample& far : far_curve_samples)
      values.push_back(grand::keyed{1}.draw_pair<Real>(0, far.first_id, far.second_id, 0, law));
  } else {
    noise.fill(values, step, first, law, 2);
    values.push_back(noise.draw<Real>(step, 7, (std::uint64_t{1} << 56) - 1, law));
  }
  return hash_of(values);
}

template <class Law>
void check_keyed(const std::string& name, bool pairs, const Law& law, std::uint64_t doubles,
                 std::uint64_t floats) {
  INFO(name);
  CHECK(keyed_hash<double>(pairs, law) == doubles);
  CHECK(keyed_hash<float>(pairs, law) == floats);
}

}  // namespace

TEST_SUITE("bits") {
  TEST_CASE("format 2: the known answers of the words") {
    const auto fill = [](grand::generator& gen, auto* out, std::size_t n) { gen.fill_bits(out, n); };
    check_fills<std::uint64_t, std::uint32_t>("words", fill, 0x02d60d8b8fe8da73, 0xb6d970a6bc7ee5f2);
  }

  TEST_CASE("format 2: the known answers of the normal, exponential and uniform") {
    check("normal", grand::normal{}, 0xfc0b0560585c1ccd, 0x5dd9621068656f44);
    check("placed normal", grand::normal{0.1, 2.7}, 0x7374276790030f88, 0x1af87f0cb26af58b);
    check("exponential", grand::exponential{}, 0x66dd7730363ae44c, 0xeae220de68ffbf47);
    check("placed exponential", grand::exponential{0.3}, 0x8bcc1fcb0b360584, 0xffd9abb46420bc57);
    check("uniform", grand::uniform{}, 0xd8a710aa673ad91a, 0x753db3572711633d);
    check("placed uniform", grand::uniform{-0.1, 0.7}, 0x50666b6876f4e879, 0xda2adabfa8fd9d51);
  }

  TEST_CASE("format 2: the known answers of fill_normal") {
    const auto fill = [](grand::generator& gen, auto* out, std::size_t n) {
      using real = std::remove_pointer_t<decltype(out)>;
      std::vector<real> stddevs(n);
      for (std::size_t i = 0; i < n; ++i) {
        out[i] = static_cast<real>(i % 13);
        stddevs[i] = static_cast<real>(i % 7 + 3);
      }
      gen.fill_normal(out, n, out, stddevs.data());
    };
    check_fills<double, float>("fill_normal", fill, 0x9e71dc3f9f6d92ca, 0x444646cc6569197c);
  }

  TEST_CASE("format 2: the known answers of densities") {
    using grand::density;
    check<density>("polynomial", density::polynomial({8, 0.5, -16, 0, 8}, -inf, inf).placed(0.1, 2.7),
                   0xe8bac8e5f5d5d2af, 0xf176501a65ad356d);
    check<density>("gamma with a pole", grand::gamma{0.3}, 0x993a766b1cd084e6, 0x6ab2ca18e7b335e9);
    check<density>("student_t", grand::student_t{3}, 0x024e11c08d135a30, 0x3c58dd2160f5a5d5);
    check<density>("lognormal", grand::lognormal{0.1, 0.7}, 0xe0df3156bb9ad6f0, 0x04a8ffb57ce321db);
  }

  TEST_CASE("format 2: the known answers of keyed ids and pairs") {
    check_keyed("uniform by id", false, grand::uniform{}, 0x04090bfe5250ede6, 0xa76315dc534eac11);
    check_keyed("uniform by pair", true, grand::uniform{}, 0xaa5faa70123d79b8, 0x0368baaa655561ea);
    check_keyed("normal by id", false, grand::normal{}, 0xc111afaff8b95b80, 0x1ffbb3ce47fc8440);
    check_keyed("normal by pair", true, grand::normal{0.1, 2.7}, 0x3342dc55eb976146, 0xf14d728995c11996);
    check_keyed("exponential by id", false, grand::exponential{0.3}, 0x46ec701102885fd0, 0xd4e56e707c9823c0);
    check_keyed("exponential by pair", true, grand::exponential{}, 0xe54460356a87c2e0, 0x5e1498a6a513f57b);
    check_keyed<grand::density>("gamma by id", false, grand::gamma{0.3}, 0xb5c3a1b6e595856d,
                                0xff7acee27450b269);
    check_keyed<grand::density>("student_t by pair", true, grand::student_t{3}, 0x93e9d32c2913d461,
                                0x5f923c7fa31b19d0);
  }
}
