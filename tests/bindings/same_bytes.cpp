// every_fill.c and every_fill.f90 make the calls that are made in C++ here, and must get the same bytes.
#include <doctest/doctest.h>
#include <grand/grand.h>
#include <grand/grand.hpp>
#include <grand/keyed.hpp>

#include <array>
#include <cstring>
#include <limits>
#include <vector>

// A program links one of the two files.
extern "C" {

/// Restores `state`, fills rows of n samples and saves the state again. Gives the number of rows.
int every_fill(char* state, std::size_t n, double* doubles, float* floats, std::uint64_t* wide,
               std::uint32_t* narrow);

/// From a new generator with seed 5 and stream 6, fills 12 uneven parts of `field`, and then `waves` as 70
/// complex numbers, backwards. Gives the final position if the generator is on this format, and otherwise 0.
std::uint64_t every_layout(int format, double* field, float* waves);

/// With seed 7 and stream 8, at this step, for n ids and their pairs with `others`. Each output has two
/// halves: the first is filled, and the second drawn one sample at a time. A half of `singles` has 3 normals
/// for each id, and one of `pairs` has the second and third gamma samples of each pair. Gives 0 on success.
int every_key(std::int64_t step, std::size_t n, const std::int32_t* ids, const std::int64_t* others,
              double* singles, float* pairs);
}

namespace {

constexpr std::size_t n = 5003;

struct samples {
  std::vector<double> doubles;
  std::vector<float> floats;
  std::vector<std::uint64_t> wide = std::vector<std::uint64_t>(n);
  std::vector<std::uint32_t> narrow = std::vector<std::uint32_t>(n);
};

template <class Real>
Real* new_row(std::vector<Real>& rows) {
  rows.resize(rows.size() + n);
  return &rows[rows.size() - n];
}

samples expected(grand::generator& gen) {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  samples out;
  const auto fill = [&](const auto& distribution) {
    gen.fill(new_row(out.doubles), n, distribution);
    gen.fill(new_row(out.floats), n, distribution);
  };
  const auto fill_each = [&](auto& rows) {
    auto* row = new_row(rows);
    gen.fill_normal(row, n, rows.data(), rows.data() + n);
  };
  const auto fill_named = [&] {
    fill(grand::truncated_normal{1, 2, 3, 7});
    fill(grand::gamma{2.5, 3});
    fill(grand::chi_squared{3});
    fill(grand::beta{2, 5});
    fill(grand::student_t{4});
    fill(grand::lognormal{1, 0.5});
    fill(grand::laplace{1, 2});
    fill(grand::cauchy{1, 2});
    fill(grand::weibull{1.5, 2});
    fill(grand::rayleigh{2});
    fill(grand::von_mises{1, 4});
    fill(grand::maxwell{2});
    fill(grand::maxwell_juttner{0.5});
  };
  fill(grand::normal{0.1, 2.3});
  fill(grand::exponential{0.7});
  fill_each(out.doubles);
  fill_each(out.floats);
  fill(grand::uniform{-1.1, 3.3});
  const grand::density well{
      [](double x) { return 8 * ((x * x - 1) * (x * x - 1)); }, -infinity, 2, {-1.0, 1.0}};
  fill(well);
  fill(well.placed(5, 0.3));
  fill(grand::density::from_pdf([](double x) { return 1 + x * x; }, -1, 2));
  fill(grand::density::polynomial({0, 0.5, -1, 0, 1}, -3, infinity));
  fill(grand::density::piecewise_linear({0, 1, 3}, {1, 2, 0.5}));
  fill_named();

  // Again, for the laws that are values.
  fill(grand::normal{-3, 0.5});
  fill(grand::exponential{4});
  fill(grand::uniform{2, 7});
  fill_named();
  gen.fill_bits(out.wide);
  gen.fill_bits(out.narrow);
  return out;
}

template <class Real>
bool same_row(const std::vector<Real>& x, const std::vector<Real>& y, std::size_t row) {
  const void* x_bytes = &x[row * n];
  const void* y_bytes = &y[row * n];
  return std::memcmp(x_bytes, y_bytes, n * sizeof(Real)) == 0;
}

}  // namespace

TEST_CASE("every fill gives the bytes and the final state that C++ gives") {
  grand::format_version format = grand::format_1;
  SUBCASE("format 1") {}
  SUBCASE("format 2") { format = grand::format_2; }
  grand::generator gen{0xfedcba9876543210, 0x8000000000000001, format};
  gen.seek(0xf000000000000123);
  std::array<char, GRAND_STATE_SIZE> state{};
  gen.save().copy(state.data(), state.size());

  const samples wanted = expected(gen);
  const std::size_t rows = wanted.doubles.size() / n;
  samples got{std::vector<double>(rows * n), std::vector<float>(rows * n)};
  REQUIRE(every_fill(state.data(), n, got.doubles.data(), got.floats.data(), got.wide.data(),
                     got.narrow.data()) == static_cast<int>(rows));
  for (std::size_t row = 0; row < rows; ++row) {
    CAPTURE(row);
    CHECK(same_row(got.doubles, wanted.doubles, row));
    CHECK(same_row(got.floats, wanted.floats, row));
  }
  CHECK(got.wide == wanted.wide);
  CHECK(got.narrow == wanted.narrow);
  CHECK(grand::generator::restore({state.data(), state.size()}) == gen);
}

TEST_CASE("parts and complex numbers get the bytes of plain fills in C++") {
  for (const int format : {1, 2}) {
    grand::generator gen{5, 6, grand::format_version{format}};
    std::vector<double> field(37 * 41 * 43);
    std::vector<float> waves(140);
    gen.fill(field, grand::normal{1, 2});
    for (std::size_t i = waves.size(); i > 0; i -= 2) gen.fill(&waves[i - 2], 2, grand::exponential{3});

    std::vector<double> got_field(field.size());
    std::vector<float> got_waves(waves.size());
    CHECK(every_layout(format, got_field.data(), got_waves.data()) == gen.position());
    CHECK(got_field == field);
    CHECK(got_waves == waves);
  }
}

TEST_CASE("keyed fills and draws get the bytes that C++ gives") {
  constexpr std::int64_t step = (std::int64_t{1} << 40) + 3;
  std::vector<std::int32_t> ids(n);
  std::vector<std::int64_t> others(n);
  for (std::size_t i = 0; i < n; ++i) {
    ids[i] = static_cast<std::int32_t>(i * 7919 % n) - 100;
    others[i] = (static_cast<std::int64_t>(i % 50) - 5) * 1'000'000'007;
  }
  const grand::keyed noise{7, 8};
  std::vector<double> singles(6 * n);
  std::vector<float> pairs(4 * n);
  for (std::size_t half = 0; half < 2; ++half) {
    noise.fill(grand::view{&singles[half * 3 * n], {3 * n}}, step, ids, grand::normal{1, 2});
    noise.fill_pairs(grand::view{&pairs[half * 2 * n], {2 * n}}, step, ids, others, grand::gamma{2.5}, 1);
  }

  std::vector<double> got_singles(singles.size());
  std::vector<float> got_pairs(pairs.size());
  CHECK(every_key(step, n, ids.data(), others.data(), got_singles.data(), got_pairs.data()) == 0);
  CHECK(got_singles == singles);
  CHECK(got_pairs == pairs);
}
