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

/// Fills rows of n samples with counts, laws for each element, tables of data and vectors: see
/// `more_samples`. Gives the generator's final position, or 0 if a call fails.
std::uint64_t every_other_law(std::size_t n, const double* means, const float* shares,
                              const std::int32_t* trials, double* doubles, float* floats, std::int64_t* wide,
                              std::int32_t* narrow, std::int8_t* bytes);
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

/// Each law fills rows of doubles and floats in four ways, and a count also rows of integers in two.
struct more_samples {
  static constexpr std::size_t length = 6 * 201;

  grand::generator gen{11, 12, grand::format_2};
  grand::keyed noise{13};
  std::vector<std::int32_t> ids;
  std::vector<double> doubles;
  std::vector<float> floats;
  std::vector<std::int64_t> wide;
  std::vector<std::int32_t> narrow;

  template <class T>
  static grand::view<T> row(std::vector<T>& rows) {
    rows.resize(rows.size() + length);
    return {&rows[rows.size() - length], {length}};
  }

  template <class Law>
  void add(const Law& law) {
    gen.fill(row(doubles), law);
    gen.fill(row(floats), grand::part{{3 * length}, {length}}, law);
    noise.fill(row(doubles), 5, ids, law);
    noise.fill_pairs(row(floats), 5, ids, std::vector<std::int32_t>(ids.rbegin(), ids.rend()), law);
  }

  template <class Law>
  void add_count(const Law& law) {
    add(law);
    gen.fill(row(wide), law);
    noise.fill(row(narrow), 6, ids, law);
  }
};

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

TEST_CASE("counts, laws for each element, tables of data and vectors get the bytes that C++ gives") {
  using grand::density;
  using grand::each;
  constexpr std::size_t length = more_samples::length;
  std::vector<double> means(length);
  std::vector<float> shares(length);
  std::vector<std::int32_t> trials(length);
  for (std::size_t i = 0; i < length; ++i) {
    means[i] = 0.25 + static_cast<double>(i * i % 997) / 8;
    shares[i] = static_cast<float>(1 + i % 63) / 64;
    trials[i] = static_cast<std::int32_t>(i * 37 % 1000);
  }
  more_samples wanted;
  wanted.ids.assign(trials.begin(), trials.begin() + length / 6);

  wanted.add_count(grand::poisson{3.5});
  wanted.add_count(grand::binomial{(std::int64_t{1} << 40) + 1, 1e-11});
  wanted.add_count(grand::bernoulli{0.3});
  wanted.add_count(grand::geometric{0.1});
  wanted.add_count(grand::negative_binomial{2.5, 0.2});
  wanted.add_count(grand::uniform_int{-3, 9});
  wanted.add_count(grand::discrete{1, 0, 2.5, 4});
  wanted.add_count(each<grand::poisson>(means));
  wanted.add_count(each<grand::binomial>(trials, shares));
  wanted.add_count(each<grand::bernoulli>(shares));
  wanted.add_count(each<grand::uniform_int>(-7, trials));
  wanted.add(each<grand::normal>(trials, 2));
  wanted.add(each<grand::exponential>(means));
  wanted.add(each<grand::uniform>(-1.5, shares));
  wanted.add(each<grand::gamma>(means));
  wanted.add(each<grand::beta>(shares, means));
  wanted.add(each<grand::truncated_normal>(trials, means, -2, shares));
  wanted.add(each<grand::chi_squared>(means));
  wanted.add(each<grand::student_t>(means));
  wanted.add(each<grand::lognormal>(-1, shares));
  wanted.add(each<grand::laplace>(trials, shares));
  wanted.add(each<grand::cauchy>(means));
  wanted.add(each<grand::weibull>(means, shares));
  wanted.add(each<grand::rayleigh>(shares));
  wanted.add(each<grand::von_mises>(shares, trials));
  wanted.add(each<grand::maxwell>(means));
  wanted.add(each<grand::maxwell_juttner>(shares));
  wanted.add_count(each<grand::geometric>(shares));
  wanted.add_count(each<grand::negative_binomial>(means, shares));

  const density spectrum = density::tabulated({1, 10, 1000}, {2, 5, 0.125}, grand::interpolation::log_log);
  wanted.add(density::histogram({0, 1, 4, 5}, {3, 0, 1}));
  wanted.add(spectrum);
  wanted.add(density::mixture({{3, density::point(511)},
                               {2, spectrum},
                               {1, grand::normal{5, 2}},
                               {1, grand::exponential{4}},
                               {1, grand::uniform{2, 7}},
                               {2, grand::gamma{2.5, 3}}}));
  wanted.add(grand::multivariate_normal{{1, 2}, {4, 1, 1, 3}});
  wanted.add(grand::multivariate_normal::from_factor({1, 2, 3}, {1, 2, 3, 4, 5, 6}));
  wanted.add(grand::direction{3});

  // No double holds these bounds.
  const grand::view<std::int64_t> last = more_samples::row(wanted.wide);
  wanted.gen.fill(last, grand::uniform_int{INT64_MAX - 8, INT64_MAX - 1});
  wanted.gen.shuffle(last);
  std::vector<std::int8_t> bytes(length);
  wanted.gen.fill(bytes, grand::uniform_int{-128, 127});
  wanted.gen.shuffle(grand::view{&bytes.back(), {length / 2}, {-2}});

  std::vector<double> doubles(wanted.doubles.size());
  std::vector<float> floats(wanted.floats.size());
  std::vector<std::int64_t> wide(wanted.wide.size());
  std::vector<std::int32_t> narrow(wanted.narrow.size());
  std::vector<std::int8_t> got_bytes(length);
  CHECK(every_other_law(length, means.data(), shares.data(), trials.data(), doubles.data(), floats.data(),
                        wide.data(), narrow.data(), got_bytes.data()) == wanted.gen.position());
  CHECK(doubles == wanted.doubles);
  CHECK(floats == wanted.floats);
  CHECK(wide == wanted.wide);
  CHECK(narrow == wanted.narrow);
  CHECK(got_bytes == bytes);
}
