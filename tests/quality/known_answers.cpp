// Stream format 1. These hashes are the promise of docs/stream.md: a change that moves one is a new format.
#include <doctest/doctest.h>
#include <grand/grand.hpp>

#include "quality/far_samples.hpp"
#include "support/statistics.hpp"

#include <array>
#include <charconv>
#include <string>
#include <vector>

namespace {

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
}
