// A table's finish on its own. It makes under 1 % of all samples, so tests of whole fills can hardly see it.
#include <doctest/doctest.h>

#include "laws/density/fill.hpp"
#include "support/forced_words.hpp"
#include "support/samples.hpp"
#include "support/statistics.hpp"
#include "words/extra_words.hpp"

#include <array>
#include <stdexcept>

namespace grand::detail {

using test::key_for;
using test::normal_cdf;
using test::uniformity;
using test::z_limit;

namespace {

struct law {
  table from;
  double (*beyond)(double);  // P(|X| > x)
};

const law normal_law{normal_table, [](double x) { return 2 * normal_cdf(-x); }};
const law exponential_law{exponential_table, [](double x) { return std::exp(-x); }};

template <class Real>
placed_table<Real> unplaced(const table& from) {
  return {placement_in<Real>({0, 1, -largest<double>, largest<double>}, false), from};
}

template <class Real>
Real finish_one(const placed_table<Real>& with, std::uint64_t key, std::uint64_t word) {
  const mark lane{word, 0, {key, 0}};
  Real x = 0;
  finish(with, &lane, 1, &x);
  return x;
}

/// The z-score of the fit of a slot's marked lanes. They must make up exactly what the slot's density lacks
/// once the unmarked lanes have spread 1 / H over the part of it above the threshold.
template <class Real>
double marked_fit(const law& of, std::size_t slot, std::size_t rounds = 1000) {
  using word = word_of<Real>;
  const entry<Real>& loaded = entries_of<Real>(of.from).slots[slot];
  const piece& in = of.from.pieces[slot];
  const double threshold =
      0.5 - std::ldexp(static_cast<double>(first_marked(loaded)), -layout<Real>::word_bits);
  const double h = static_cast<double>(loaded.step) * h_per_step<Real>;
  const word last_cell = (layout<Real>::sign_bit - 1 - static_cast<word>(first_marked(loaded))) >> 12;

  const auto cdf = [&](double x) {
    const double below = static_cast<double>(slot_count - slot) - of.beyond(x) * slot_count;
    const double unmarked =
        in.fork != 0 ? 0 : std::clamp(1 - threshold - (in.a + in.d - x) / h, 0.0, 1 - threshold);
    return std::clamp((std::clamp(below, 0.0, 1.0) - unmarked) / threshold, 0.0, 1.0);
  };

  generator gen{slot};
  uniformity fit(50);
  std::array<mark, mark_capacity> marks{};
  std::array<Real, mark_capacity> out{};
  for (std::size_t round = 0; round < rounds; ++round) {
    for (std::size_t i = 0; i < marks.size(); ++i) {
      const auto cell = static_cast<word>(gen(uniform{}) * (static_cast<double>(last_cell) + 1));
      marks[i] = {
          static_cast<word>(static_cast<word>(first_marked(loaded)) + (cell << 12) + 2 * slot), i, {}};
    }
    const std::uint64_t key = gen();
    for (mark& lane : marks) lane.extra = {key, lane.index};
    finish(unplaced<Real>(of.from), marks.data(), marks.size(), out.data());
    // The lanes between t and the threshold land on only a few floats, so a sample stands for all that
    // rounds to it.
    for (const Real x : out) {
      const auto rounding_edge = [&](Real towards) {
        return cdf((static_cast<double>(x) + static_cast<double>(std::nextafter(x, towards))) / 2);
      };
      const double low = rounding_edge(0);
      fit.add(low + gen(uniform{}) * (rounding_edge(100) - low));
    }
  }
  return fit.z();
}

}  // namespace

TEST_CASE_TEMPLATE("marked lanes supply what their slot lacks", Real, float, double) {
  for (const law& of : {normal_law, exponential_law}) {
    for (const std::size_t slot : std::array<std::size_t, 8>{0, 1, 700, 1800, 2030, 2045, 2046, 2047}) {
      INFO("slot ", slot);
      CHECK(std::abs(marked_fit<Real>(of, slot)) < z_limit);
    }
  }
}

TEST_CASE("that test fails a finish that ignores G, or takes a tenth off it") {
  law broken = exponential_law;
  std::vector<piece> pieces(broken.from.pieces, broken.from.pieces + slot_count + 65);
  broken.from.pieces = pieces.data();
  for (piece& each : pieces) each.g0 *= 0.9;
  broken.from.g = [](const void*, double x) { return 0.9 * x; };
  CHECK(marked_fit<double>(broken, 700) > z_limit);
  CHECK(marked_fit<double>(broken, 2046) > z_limit);

  for (piece& each : pieces) each.g0 = 0;
  broken.from.g = [](const void*, double) { return 0.0; };
  CHECK(marked_fit<float>(broken, 700) > z_limit);
  CHECK(marked_fit<float>(broken, 2047) > z_limit);
}

TEST_CASE_TEMPLATE("each further leading zero halves the tail, down to 2^-76", Real, float, double) {
  for (const law& of : {normal_law, exponential_law}) {
    for (int zeros = 0; zeros <= 64; ++zeros) {
      const std::uint64_t e = zeros == 64 ? 0 : ~std::uint64_t{0} >> zeros;
      REQUIRE(extra_words(key_for(e), 0).next() == e);
      const Real x = finish_one(unplaced<Real>(of.from), key_for(e), 2 * (slot_count - 1));
      const double halvings = -std::log2(of.beyond(static_cast<double>(x))) - slot_bits;
      CHECK(halvings > zeros - 1e-4);
      CHECK(halvings < zeros + 1 + 1e-4);
    }
  }
}

TEST_CASE("a G outside its piece's bounds is an error") {
  for (const double shift : {-1.0, 1.0, std::nan("")}) {
    table changed = exponential_table;
    changed.g = [](const void* by, double x) { return x + *static_cast<const double*>(by); };
    changed.context = &shift;
    CHECK_THROWS_AS(finish_one(unplaced<double>(changed), 1, 0x7fffffffffff0000 + 2 * 2046),
                    std::invalid_argument);
  }
}

}  // namespace grand::detail
