// Sobol points and quantiles. The columns are plain points, scrambled points, and the quantiles of doubles
// and of floats.
#include "groups.hpp"

namespace samples {
namespace {

/// The ends, the middle and each switch of the normal's, and then numbers all over the range and its tails.
std::vector<double> uniforms_for(std::size_t round) {
  std::vector<double> u{0,      1,       0.5,       below(0.5),     above(0.5), below(1),
                        5e-324, 0x1p-54, 0x1p-1000, below(0x1p-54), 0.25,       below(0x1p-1000),
                        0.75,   0.7};
  const double less = static_cast<double>(round + 1) * 0x1p-30;
  for (const double x : between(less, 1)) u.push_back(x);
  for (const double x : spread(5e-324, 1 - less, 300)) u.push_back(x);
  for (const double x : spread(1e-6, 0.5 - less, 300)) u.insert(u.end(), {x, 1 - x});
  for (const double x : spread(1e-16, 1e-3 - less, 300)) u.push_back(1 - x);
  return u;
}

grand::sobol points_for(std::size_t column, std::size_t dimension, const std::string& name) {
  return column == 0 ? grand::sobol{dimension} : grand::sobol{dimension, the_seed, stream_of(name)};
}

template <class T, class Law>
void add_inversions(const std::string& name, const Law& law, digests& hashes) {
  for (std::size_t round = 0; round < rounds_for(2); ++round) {
    std::vector<T> out(fill_length);
    for (const std::size_t column : {0U, 1U}) {
      grand::sobol points = points_for(column, 5, name);
      points.seek(round == 0 ? 0 : scrambled(round) >> (12 + round % 40));
      points.fill(out, law);
      hashes[column].add(out);
    }
    const std::vector<double> u = uniforms_for(round);
    out.resize(u.size());
    grand::quantile(law, u, out);
    hashes[2].add(out);
    grand::quantile(law, as<float>(u), out);
    hashes[3].add(out);
  }
}

template <class Wide, class Narrow, class Law>
void inverted_case(const std::string& name, bool has_narrow, const Law& law) {
  report_of(name, [&](digests& hashes) {
    add_inversions<Wide>(name, law, hashes);
    if (has_narrow) add_inversions<Narrow>(name, law, hashes);
  });
}

#define INVERTED(types, ...) \
  inverted_case<double, float>("inverted " #__VA_ARGS__, in::types == in::reals, __VA_ARGS__)
#define INVERTED_COUNTS(types, ...) \
  inverted_case<std::int64_t, std::int32_t>("inverted " #__VA_ARGS__, in::types == in::bits_31, __VA_ARGS__)

void hash_quantiles() {
  using namespace grand;
  INVERTED(reals, uniform{0, 1});
  INVERTED(reals, uniform{-0.7, 2.3});
  INVERTED(reals, uniform{0.1, 0.1000001});
  INVERTED(reals, normal{0, 1});
  INVERTED(reals, normal{0.1, 1.7});
  INVERTED(reals, normal{3, 0});
  INVERTED(f64, normal{1e300, 1e299});
  INVERTED(reals, exponential{0.3});
  INVERTED(reals, exponential{8e37});
  INVERTED(reals, laplace{0.1, 1.7});
  INVERTED(reals, logistic{0.1, 1.7});
  INVERTED(reals, cauchy{0.1, 1.7});
  INVERTED(reals, gumbel{0.1, 1.7});
  INVERTED(reals, rayleigh{1.7});
  INVERTED(reals, lognormal{0.1, 0.7});
  INVERTED(reals, lognormal{-40, 100});
  INVERTED(reals, weibull{1.7, 0.3});
  INVERTED(reals, weibull{0.01, 1});
  INVERTED(reals, pareto{3, 1.7});
  INVERTED(f64, pareto{2e-3, 1e-300});
  INVERTED(reals, power{3});
  INVERTED(reals, power{1e-3});
  INVERTED(reals, triangular{-0.7, 0.3, 2.3});
  INVERTED(reals, triangular{0, 0, 1});
  INVERTED(f64, triangular{-1, 1e307, 0x1p1022});
  INVERTED(f64, triangular{-1.7e308, 1.6e308, 1.7e308});
  INVERTED(reals, henyey_greenstein{0.3});
  INVERTED(reals, henyey_greenstein{-0.9});
  INVERTED(reals, henyey_greenstein{0});
  INVERTED(reals, henyey_greenstein{1});

  INVERTED_COUNTS(bits_31, bernoulli{0.3});
  INVERTED_COUNTS(bits_31, bernoulli{0.25});
  INVERTED_COUNTS(bits_31, geometric{0.3});
  INVERTED_COUNTS(bits_31, geometric{1});
  INVERTED_COUNTS(bits_63, geometric{1e-17});
  INVERTED_COUNTS(bits_31, uniform_int{1, 6});
  INVERTED_COUNTS(bits_63, uniform_int{-1000, 1000000000000});
  INVERTED_COUNTS(bits_63, uniform_int{INT64_MIN, INT64_MAX});
}

/// The scramble treats digits 1 to 5, 6 to 24, and the rest in three ways. Only from point 2^24 on does a
/// coordinate have any of the rest.
void hash_dimensions() {
  for (const std::size_t dimension : {1U, 2U, 3U, 16U, 37U, 1111U, 21201U}) {
    const std::string name = "sobol{" + std::to_string(dimension) + "}";
    report_of(name, [&](digests& hashes) {
      const std::size_t n = 1 + rounds_for(20000) / dimension;
      std::vector<double> wide(n * dimension);
      std::vector<float> narrow(wide.size());
      for (const std::size_t column : {0U, 1U}) {
        grand::sobol points = points_for(column, dimension, name);
        // The Gray code of the third has all of its bits.
        for (const std::uint64_t start : std::array<std::uint64_t, 5>{
                 0, (1 << 24) - n / 2, 0x15555555555555, 0x123456789ab, grand::sobol::max_points - 2 * n}) {
          points.seek(start);
          points.fill(wide, grand::uniform{0, 1});
          points.fill(narrow, grand::uniform{0, 1});
          hashes[column].add(wide);
          hashes[column].add(narrow);
        }
        hashes[column].add(points.save());
      }
    });
  }
}

}  // namespace

void hash_points() {
  hash_dimensions();
  hash_quantiles();
}

}  // namespace samples
