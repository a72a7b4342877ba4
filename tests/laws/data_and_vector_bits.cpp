// Known answers for tabulated data, mixtures and vectors, on every instruction set, compiler and CPU.
#include <grand/grand.hpp>

#include "support/statistics.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <string>
#include <vector>

namespace grand::test {
namespace {

template <class Law>
void check_bits(const Law& law, std::uint64_t expected) {
  std::vector<double> doubles(4200);
  std::vector<float> floats(4200);
  std::vector<std::uint64_t> ids(20);
  for (std::size_t i = 0; i < ids.size(); ++i) ids[i] = i << 31;
  const keyed noise{7, 3};
  noise.fill(doubles, 1, ids, law);
  noise.fill(floats, 1, ids, law);
  const std::vector<std::uint64_t> of_keyed{hash_of(doubles), hash_of(floats)};

  for (const isa which : available_isas()) {
    CAPTURE(std::string(name(which)));
    std::vector<std::uint64_t> hashes = of_keyed;
    for (const format_version format : {format_1, format_2}) {
      generator gen{7, 3, format};
      gen.set_isa(which);
      gen.fill(doubles, law);
      gen.fill(floats, law);
      hashes.insert(hashes.end(), {hash_of(doubles), hash_of(floats)});
    }
    CHECK(hash_of(hashes) == expected);
  }
}

/// From integers alone, so that a compiler has nothing to fuse.
density table_of(std::size_t n, interpolation rule) {
  std::vector<double> x;
  std::vector<double> y;
  for (std::size_t i = 1; i <= n; ++i) {
    x.push_back(static_cast<double>(i * i));
    y.push_back(static_cast<double>(i * i % 101 + 1));
  }
  return density::tabulated(x, y, rule);
}

TEST_SUITE("bits") {
  TEST_CASE("tabulated data gives the same bits everywhere") {
    check_bits(density::histogram({0, 0.1, 0.5, 2, 3}, {4, 0, 1, 1e-7}), 0x06593f316ec686d4);
    check_bits(table_of(50, interpolation::step), 0xeb2c83b322bb24c6);
    check_bits(table_of(50, interpolation::linear), 0xc112d398ab8b565f);
    check_bits(table_of(50, interpolation::linear_log), 0x56f1ab09a7208335);
    check_bits(table_of(50, interpolation::log_linear), 0x30de1cbc9f7cf5cf);
    check_bits(table_of(50, interpolation::log_log), 0x81cccd5513d097ed);
    check_bits(table_of(50, interpolation::step).placed(-1, 0.3), 0x38608f8625f5fb10);
    check_bits(table_of(17000, interpolation::log_log), 0x89c24a16ae4f382f);
  }

  TEST_CASE("mixtures give the same bits everywhere") {
    const density lines =
        density::mixture({{3, density::point(511)}, {1, normal{662, 5}}, {1, uniform{1, 2}}});
    const density source =
        density::mixture({{1, lines}, {1, exponential{0.1}}, {2, table_of(50, interpolation::linear)}});
    check_bits(source, 0x0efc34f1ec5b6fdd);
    check_bits(source.placed(1, 0.001), 0x4685e5fce6637fac);
  }

  TEST_CASE("vectors give the same bits everywhere") {
    check_bits(multivariate_normal{{1, 2, 3}, {4, 1, -1, 1, 3, 0.5, -1, 0.5, 2}}, 0x3fbd887df570e534);
    check_bits(multivariate_normal{{0, 0, 0}, {2, -1, -1, -1, 2, -1, -1, -1, 2}}, 0xc703415f8ccf2948);
    std::vector<double> walk(35 * 35);
    for (std::size_t i = 0; i < walk.size(); ++i)
      walk[i] = static_cast<double>(3 * std::min(i / 35, i % 35) + 2);
    check_bits(multivariate_normal{std::vector<double>(35), walk}, 0x154cbb14c6b5082c);
    check_bits(direction{2}, 0x33fe0a068d7a689e);
    check_bits(direction{3}, 0x8cf7aa5581daa6c4);
    check_bits(direction{7}, 0x128521b06484dfe2);
    check_bits(direction{70}, 0xc341186348281a77);
  }
}

}  // namespace
}  // namespace grand::test
