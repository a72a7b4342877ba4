// Known answers for tabulated data, mixtures and vectors, on every instruction set, compiler and CPU.
#include <grand/grand.hpp>

#include "laws/chosen_words.hpp"
#include "support/statistics.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <string>
#include <vector>

namespace grand::test {
namespace {

template <class Law>
void check_bits(const Law& law, std::uint64_t expected, std::size_t id_count = 20) {
  std::vector<double> doubles(4200);
  std::vector<float> floats(4200);
  std::vector<std::uint64_t> ids(id_count);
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

/// With a jump, a gap, a steep segment that rises and one that falls, and some too rare for a word.
std::uint64_t hash_of_marked_lanes(interpolation rule) {
  const density law = density::tabulated({1, 2, 2, 3, 3, 4, 4, 5, 6, 7, 30},
                                         {1, 1, 1e-7, 2e-8, 0, 0, 1e-20, 1e-7, 1e-30, 1e-9, 2e-9}, rule);
  return hash_of(marked_samples<double>(law, 500)) ^ hash_of(marked_samples<float>(law, 500));
}

/// Entries from -5 to 5.
std::vector<double> matrix_of(std::size_t rows, std::size_t columns) {
  std::vector<double> entries(rows * columns);
  for (std::size_t i = 0; i < entries.size(); ++i)
    entries[i] = static_cast<double>(i * i * i % 1009 % 11) - 5;
  return entries;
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
    check_bits(table_of(33000, interpolation::step), 0xc085a7d352852429);
    check_bits(table_of(50, interpolation::linear_log).placed(-1, 0.3), 0x707b766dbe4744d0);
    check_bits(density::tabulated({0, 1, 2}, {0, 1, 0}).placed(0x1p45, 1), 0xc1caf87cf0b94ff6);
    check_bits(density::histogram({0x1p20, 0x1.00001p20, 0x1.00003p20}, {1, 2}), 0xb7f0fdd03cf49f43);
    check_bits(density::tabulated({1e5, 1e-5}, {1e-315, 1e-300}, interpolation::log_log), 0x181749a34c0700ce);
  }

  TEST_CASE("the finish of tabulated data gives the same bits everywhere") {
    CHECK(hash_of_marked_lanes(interpolation::step) == 0x06e5e96d7d5be3b3);
    CHECK(hash_of_marked_lanes(interpolation::linear) == 0x516278b096492010);
    CHECK(hash_of_marked_lanes(interpolation::linear_log) == 0xfc2fd4a67c06d1b7);
    CHECK(hash_of_marked_lanes(interpolation::log_linear) == 0x5f41ca2fcc1a06ab);
    CHECK(hash_of_marked_lanes(interpolation::log_log) == 0x45481fcc3c8ebd33);
  }

  TEST_CASE("mixtures give the same bits everywhere") {
    const density lines =
        density::mixture({{3, density::point(511)}, {1, normal{662, 5}}, {1, uniform{1, 2}}});
    const density source =
        density::mixture({{1, lines}, {1, exponential{0.1}}, {2, table_of(50, interpolation::linear)}});
    check_bits(source, 0x0efc34f1ec5b6fdd);
    check_bits(source.placed(1, 0.001), 0xdabc8830cdb6eaac);
    check_bits(density::point(0.1), 0x3eb29ac1c4430722);

    // Many tables, a named density, a placed table and a placed mixture.
    std::vector<density::component> parts{{40, laplace{1, 2}},
                                          {40, table_of(9, interpolation::log_log).placed(3, 0.7)},
                                          {40, lines.placed(1, 3)}};
    for (int i = 1; i < 40; ++i) parts.emplace_back(i, density::histogram({0, 1.0 * i}, {1}));
    check_bits(density::mixture(parts), 0xd24bd29851be8c2d);
  }

  TEST_CASE("vectors give the same bits everywhere") {
    check_bits(multivariate_normal{{1, 2, 3}, {4, 1, -1, 1, 3, 0.5, -1, 0.5, 2}}, 0x3fbd887df570e534);
    check_bits(multivariate_normal{{0, 0, 0}, {2, -1, -1, -1, 2, -1, -1, -1, 2}}, 0xc703415f8ccf2948);
    std::vector<double> walk(35 * 35);
    for (std::size_t i = 0; i < walk.size(); ++i)
      walk[i] = static_cast<double>(3 * std::min(i / 35, i % 35) + 2);
    check_bits(multivariate_normal{std::vector<double>(35), walk}, 0x154cbb14c6b5082c);
    check_bits(multivariate_normal{{0.1}, {3}}, 0x97292b3ccc87ebd3);
    check_bits(multivariate_normal{{0, 1}, {1, 1e-17, 1e-17, -1e-16}}, 0xb6978b15887e1068);
    check_bits(multivariate_normal{{0, 0, 0}, {1e16, 1, 1, 1, 2, 3, 1, 3, 1}}, 0xf6fecfa5fd4d6ae8);
    check_bits(multivariate_normal::from_factor({1, 2, 3}, matrix_of(3, 3)), 0x91de3ca7305403be);
    check_bits(multivariate_normal::from_factor({1, 2, 3, 4}, matrix_of(4, 19)), 0x5d48403180bd70dd, 10);
    check_bits(multivariate_normal::from_factor(std::vector<double>(525), matrix_of(525, 3)),
               0x5ca7c8254911b2bd, 2);
    check_bits(direction{4}, 0xda3fd1c0bc3079a7, 10);
    check_bits(direction{525}, 0x5933c92cc86599dd, 2);
    check_bits(direction{2}, 0x33fe0a068d7a689e);
    check_bits(direction{3}, 0x8cf7aa5581daa6c4);
    check_bits(direction{7}, 0x128521b06484dfe2);
    check_bits(direction{70}, 0xc341186348281a77);
  }
}

}  // namespace
}  // namespace grand::test
