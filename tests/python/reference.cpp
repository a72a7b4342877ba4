// What C++ gives, for test_same_bits.py. Each line is a name and the bytes of 5000 samples in hex.
#include <grand/grand.hpp>

#include <cstdio>
#include <limits>
#include <numeric>
#include <string>
#include <vector>

namespace {

constexpr std::size_t n = 5000;
constexpr double inf = std::numeric_limits<double>::infinity();

grand::generator fresh(grand::format_version format = grand::format_2) {
  grand::generator gen{42, 7, format};
  gen.seek(1001);
  return gen;
}

void print(const std::string& name, const void* data, std::size_t bytes) {
  std::printf("%s ", name.c_str());
  for (std::size_t i = 0; i < bytes; ++i) std::printf("%02x", static_cast<const unsigned char*>(data)[i]);
  std::printf("\n");
}

template <class T>
void print(const std::string& name, const std::vector<T>& samples) {
  print(name, samples.data(), samples.size() * sizeof(T));
}

template <class T, class Law>
void print_fill(const std::string& name, const Law& law, grand::generator gen = fresh()) {
  std::vector<T> samples(n);
  gen.fill(samples, law);
  print(name, samples);
}

template <class Law>
void reals(const std::string& name, const Law& law) {
  print_fill<double>(name + "/float64", law);
  print_fill<float>(name + "/float32", law);
}

void densities(const std::string& name, const grand::density& law) { reals(name, law); }

template <class Law>
void counts(const std::string& name, const Law& law) {
  print_fill<std::int64_t>(name + "/int64", law);
}

void print_fixed_laws() {
  reals("random", grand::uniform{});
  reals("standard_normal", grand::normal{});
  reals("standard_exponential", grand::exponential{});
  reals("normal", grand::normal{1.5, 0.3});
  reals("uniform", grand::uniform{-2, 3});
  reals("exponential", grand::exponential{1 / 3.0});
  densities("gamma", grand::gamma{2.5, 3});
  densities("standard_gamma", grand::gamma{0.5});
  densities("beta", grand::beta{2, 0.5});
  densities("chisquare", grand::chi_squared{3});
  densities("standard_t", grand::student_t{4});
  densities("lognormal", grand::lognormal{1, 0.5});
  densities("laplace", grand::laplace{1, 2});
  densities("standard_cauchy", grand::cauchy{});
  densities("cauchy", grand::cauchy{1, 2});
  densities("weibull", grand::weibull{1.5});
  densities("rayleigh", grand::rayleigh{2});
  densities("vonmises", grand::von_mises{0, 2});
  densities("truncated_normal", grand::truncated_normal{1, 2, 3, inf});
  densities("maxwell", grand::maxwell{2});
  densities("maxwell_juttner", grand::maxwell_juttner{0.5});
  counts("poisson", grand::poisson{3.5});
  counts("binomial", grand::binomial{100, 0.3});
  counts("geometric", grand::geometric{0.2});
  counts("negative_binomial", grand::negative_binomial{2.5, 0.3});
  counts("bernoulli", grand::bernoulli{0.3});
  counts("integers", grand::uniform_int{-3, 9});
  counts("wide_integers", grand::uniform_int{0, std::int64_t{1} << 62});
  counts("choice", grand::discrete{0.5, 0, 0.125, 0.375});
  print_fill<double>("format_1", grand::normal{}, fresh(grand::format_1));
}

void print_each() {
  std::vector<double> x(n);
  std::vector<double> p(n);
  std::vector<double> rates(n);
  std::vector<std::int64_t> k(n);
  std::iota(k.begin(), k.end(), 1);
  for (std::size_t i = 0; i < n; ++i) {
    x[i] = static_cast<double>(k[i]) / 128;
    p[i] = x[i] / 64;
    rates[i] = 1 / x[i];
  }
  reals("each_normal", grand::each<grand::normal>(p, x));
  reals("each_uniform", grand::each<grand::uniform>(p, x));
  reals("each_exponential", grand::each<grand::exponential>(rates));
  reals("each_gamma", grand::each<grand::gamma>(x, 3.0));
  reals("each_gamma_numbers", grand::each<grand::gamma>(2.5, 3.0));
  reals("each_chisquare", grand::each<grand::gamma>(x, 2.0));
  reals("each_beta", grand::each<grand::beta>(x, p));
  reals("each_truncated_normal", grand::each<grand::truncated_normal>(x, 2.0, p, inf));
  counts("each_poisson", grand::each<grand::poisson>(x));
  counts("each_binomial", grand::each<grand::binomial>(k, p));
  counts("each_bernoulli", grand::each<grand::bernoulli>(p));
  counts("each_integers", grand::each<grand::uniform_int>(-1, k));
}

void print_densities_and_vectors() {
  using grand::density;
  const std::vector<double> x{1, 2, 4, 8};
  const std::vector<double> y{3, 1, 2, 0.5};
  densities("g", density{[](double v) { return v * v * v * v - v; }, -3, 3});
  densities("pdf", density::from_pdf([](double v) { return 1 + v * v; }, 0, 2).placed(1, 3));
  densities("polynomial", density::polynomial({0, 1, -2, 0, 1}, -inf, inf));
  densities("piecewise_linear", density::piecewise_linear(x, y));
  densities("histogram", density::histogram(x, {3, 1, 2}));
  densities("tabulated", density::tabulated(x, y, grand::interpolation::log_log));
  densities("mixture",
            density::mixture(
                {{0.3, density::point(511)}, {0.5, grand::normal{500, 40}}, {0.2, grand::gamma{2, 3}}}));
  reals("multivariate_normal", grand::multivariate_normal{{1, 2}, {2, 0.5, 0.5, 1}});
  reals("direction", grand::direction{4});
}

void print_other_calls() {
  std::vector<std::int64_t> ids(n);
  std::iota(ids.begin(), ids.end(), 0);
  grand::generator gen = fresh();
  gen.shuffle(ids);
  print("shuffle", ids);
  const std::string text = gen.save();
  print("saved", text.data(), text.size());

  std::vector<std::uint64_t> words(n);
  fresh().fill_bits(words);
  print("words", words);

  std::vector<double> x(n);
  fresh().fill(grand::view{x.data(), {50, 100}}, grand::part{{70, 300}, {9, 150}}, grand::normal{});
  print("part", x);

  const grand::keyed noise{42, 7};
  std::vector<std::int64_t> some(ids.begin(), ids.begin() + n / 4);
  for (std::int64_t& id : some) id -= 100;
  noise.fill(x, 9, some, grand::normal{0, 2}, 1);
  print("keyed", x);
  noise.fill_pairs(x, 9, ids, std::vector<std::int64_t>(n, 77), grand::uniform{});
  print("pairs", x);
}

}  // namespace

int main() {
  print_fixed_laws();
  print_each();
  print_densities_and_vectors();
  print_other_calls();
}
