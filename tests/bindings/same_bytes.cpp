// every_fill.c and every_fill.f90 make the calls of expected() below, and must get the same bytes.
#include <doctest/doctest.h>
#include <grand/grand.h>
#include <grand/grand.hpp>

#include <array>
#include <cstring>
#include <limits>
#include <vector>

#ifndef EVERY_FILL
#define EVERY_FILL every_fill_from_c
#endif

/// Restores `state`, fills rows of n samples and saves the state again. Gives the number of rows.
extern "C" int EVERY_FILL(char* state, std::size_t n, double* doubles, float* floats, std::uint64_t* wide,
                          std::uint32_t* narrow);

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
  grand::generator gen{0xfedcba9876543210, 0x8000000000000001};
  gen.seek(0xf000000000000123);
  std::array<char, GRAND_STATE_SIZE> state{};
  gen.save().copy(state.data(), state.size());

  const samples wanted = expected(gen);
  const std::size_t rows = wanted.doubles.size() / n;
  samples got{std::vector<double>(rows * n), std::vector<float>(rows * n)};
  REQUIRE(EVERY_FILL(state.data(), n, got.doubles.data(), got.floats.data(), got.wide.data(),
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
