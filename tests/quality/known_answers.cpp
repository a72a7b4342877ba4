// Stream format 1. These hashes are the promise of docs/design/stream.md: other ones need a new format.
#include <doctest/doctest.h>
#include <grand/grand.hpp>

#include "quality/far_samples.hpp"
#include "support/statistics.hpp"

#include <array>
#include <charconv>
#include <limits>
#include <string>
#include <vector>

namespace {

constexpr double inf = std::numeric_limits<double>::infinity();

std::string hex(std::uint64_t hash) {
  std::array<char, 16> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), hash, 16).ptr};
}

/// Enough values to use every slot, from a start inside a block, and then those of the far tail.
template <class Value, class Fill>
std::string hash_on(grand::isa which, const Fill& fill) {
  std::vector<Value> values(30000);
  grand::generator gen{0xfedcba9876543210, 0x0123456789abcdef};
  gen.set_isa(which);
  gen.seek((std::uint64_t{1} << 45) + 4001);
  fill(gen, values.data(), values.size());
  for (const grand::test::far_sample& far : grand::test::far_samples) {
    gen = far.place();
    gen.set_isa(which);
    fill(gen, &values.emplace_back(), 1);
  }
  return hex(grand::test::hash_of(values));
}

template <class Wide, class Narrow, class Fill>
void check_fills(const std::string& name, const Fill& fill, std::uint64_t wide, std::uint64_t narrow) {
  for (const grand::isa which : grand::available_isas()) {
    INFO(name, " on ", std::string(grand::name(which)));
    CHECK(hash_on<Wide>(which, fill) == hex(wide));
    CHECK(hash_on<Narrow>(which, fill) == hex(narrow));
  }
}

template <class Distribution>
void check(const char* name, const Distribution& distribution, std::uint64_t doubles, std::uint64_t floats) {
  const auto fill = [&](grand::generator& gen, auto* out, std::size_t n) { gen.fill(out, n, distribution); };
  check_fills<double, float>(name, fill, doubles, floats);
}

}  // namespace

TEST_SUITE("bits") {
  TEST_CASE("format 1: the known answers of the words") {
    const auto fill = [](grand::generator& gen, auto* out, std::size_t n) { gen.fill_bits(out, n); };
    check_fills<std::uint64_t, std::uint32_t>("words", fill, 0x11a187448294354d, 0xa6be221694cad694);
  }

  TEST_CASE("format 1: the known answers of the normal, exponential and uniform") {
    check("normal", grand::normal{}, 0x3f44e3e32728785b, 0x3676178477c583fc);
    check("placed normal", grand::normal{0.1, 2.7}, 0x2293ac96bf8f7e8b, 0x100e447bbc9ef8cb);
    check("exponential", grand::exponential{}, 0x0c0516c9adf2ff58, 0xca900e450451fc91);
    check("placed exponential", grand::exponential{0.3}, 0xf829767da3d909b0, 0x15a6242f22fa2779);
    check("uniform", grand::uniform{}, 0x759fb2f1a382d56b, 0xd63b683f0e98e6db);
    check("placed uniform", grand::uniform{-0.1, 0.7}, 0x2a7bbb89e7e88a03, 0xdcff4871db67ba17);
  }

  TEST_CASE("format 1: the known answers of each form of density") {
    using grand::density;
    // Neither function has a product that feeds a sum, which this file's compiler could fuse.
    const auto g = [](double x) { return (x < 0 ? -x : x) * (x - 1) * (x - 2); };
    const auto pdf = [](double x) { return (x < 0.3 ? 1 : 4) / (1 + x) / (2 + x); };
    check("G", density{g, -1, inf, {0}}, 0xcb603346afcbffb1, 0x9be5361defc98e94);
    check("pdf", density::from_pdf(pdf, 0, inf), 0xcdb631077ac07e25, 0x217dfbe00b0eea7f);
    check("polynomial", density::polynomial({8, 0.5, -16, 0, 8}, -inf, inf).placed(0.1, 2.7),
          0x97f9d4472736feac, 0x5dac6ad7f50d15c4);
    check("piecewise linear", density::piecewise_linear({0, 1, 2, 3, 3, 5}, {1, 0, 0, 2, 1, 3}),
          0x617f97080701bfd1, 0x1cdcbbcc5022ce90);
  }

  TEST_CASE("format 1: the known answers of the named laws") {
    check("truncated_normal", grand::truncated_normal{0.1, 2.7, -1, 4}, 0xcd9068b36322a9ec,
          0xa23ea324417f8b45);
    check("far truncated_normal", grand::truncated_normal{0, 1, 38, inf}, 0xb43376252c451dcf,
          0x5a213e54d89af800);
    check("gamma", grand::gamma{2.5, 0.3}, 0xf51ec84b10cf1eeb, 0x4043207b99593d21);
    check("gamma with a pole", grand::gamma{0.3}, 0xe720afe004e56fdc, 0x360a60ad16997c52);
    check("chi_squared", grand::chi_squared{7}, 0xea7c4461c6af5fbf, 0x0898170ac6307051);
    check("beta", grand::beta{2, 5}, 0x42e1c9fbfb0ea5e4, 0xf620af117fb9e863);
    check("beta with poles", grand::beta{0.5, 0.7}, 0x86a74fc4af49218a, 0x993ebac9c7b47dea);
    check("student_t", grand::student_t{3}, 0x45805e5ead0f7fd9, 0x376e016a9d9ee8f6);
    check("lognormal", grand::lognormal{0.1, 0.7}, 0x8c5cf9b9cb4ca763, 0x2909d40c791c0c29);
    check("laplace", grand::laplace{0.1, 2.7}, 0x56b05c4779d5bc3f, 0xa24d91888f4085f9);
    check("cauchy", grand::cauchy{0.1, 2.7}, 0xd7a45de7c3ea3741, 0x2931d08bc8968651);
    check("weibull", grand::weibull{1.7, 0.3}, 0xf366cdb9e378045c, 0x8a240dbdc7581644);
    check("rayleigh", grand::rayleigh{0.3}, 0x6f07f5e58ee2d687, 0x039ffef657024a82);
    check("von_mises", grand::von_mises{0.1, 2.7}, 0xd9ff75ac3325e27e, 0x60120bb881f9afbf);
    check("maxwell", grand::maxwell{0.3}, 0x080a05dd6cb600fa, 0x5d8369fcae534121);
    check("maxwell_juttner", grand::maxwell_juttner{0.3}, 0x698b2f430b97cf79, 0x858d4648551efe3f);
  }
}
