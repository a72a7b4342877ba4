// A C++ program that uses all that release 1.2.0 added to the interface. Frozen, as is its output.
// It prints nothing that may change: no message, no instruction set, no last bit from the C library.
//
// Much of it is inline code from the headers, which calls the library in rare cases. So it also makes sure to
// meet each of those.

#include <grand/draws.hpp>
#include <grand/grand.hpp>
#include <grand/openmp.hpp>

#include <array>
#include <cfenv>
#include <cinttypes>
#include <complex>
#include <cstdio>
#include <deque>
#include <limits>
#include <sstream>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace {

using std::int32_t, std::int64_t, std::size_t, std::uint64_t;

grand::generator gen{2024, 7, grand::format_2};
const grand::keyed noise{2024, 7};
const std::array<int32_t, 2> ids{7, -12}, partners{3, 40};

/// Of all that has been added since the last line.
uint64_t hash = 1;

void add_bytes(const void* bytes, size_t n) {
  for (size_t i = 0; i < n; ++i) {
    hash = (hash ^ static_cast<const unsigned char*>(bytes)[i]) * 0x9e3779b97f4a7c15;
    hash ^= hash >> 32;
  }
}

template <class T>
void add(const T& value) {
  add_bytes(&value, sizeof value);
}

template <class T>
void add(const std::vector<T>& values) {
  add_bytes(values.data(), values.size() * sizeof(T));
}

void print(const std::string& what) {
  std::printf("%s: %016" PRIx64 ", position %" PRIu64 "\n", what.c_str(), hash, gen.position());
  hash = 1;
}

void expect(bool holds, const char* what) { std::printf("%s: %s\n", what, holds ? "yes" : "NO"); }

template <class Call>
void expect_refusal(const char* what, const Call& call) {
  try {
    call();
    std::printf("%s: ACCEPTED\n", what);
  } catch (const std::invalid_argument&) {
    std::printf("%s: refused\n", what);
  }
}

// ---- Laws ----

/// Fills 12 elements of that type from each source.
template <class T, class Law>
void add_fills(const Law& law) {
  std::array<T, 12> out{};
  gen.fill(out, law);
  add(out);
  noise.fill(out, 5, ids, law);
  add(out);
  noise.fill_pairs(out, 5, ids, partners, law, 6);
  add(out);
}

template <class Natural, class Other, class Law>
void sample(const char* what, const Law& law) {
  static_assert(std::is_same_v<decltype(gen(law)), Natural>);
  add_fills<Other>(law);
  add(gen(law));
  add(noise.draw<Natural>(5, -12, 0, law));
  print(what);
}

#define REALS(...) sample<double, float>(#__VA_ARGS__, grand::__VA_ARGS__)
#define COUNTS(...) sample<int64_t, int32_t>(#__VA_ARGS__, grand::__VA_ARGS__)

void laws_without_a_table() {
  REALS(gumbel{0.1, 1.7});
  REALS(logistic{0.1, 1.7});
  REALS(pareto{3, 1.7});
  REALS(power{2.5});
  REALS(triangular{-0.7, 0.3, 2.3});
  REALS(fisher_f{5, 10});
  REALS(noncentral_chi_squared{4, 3});
  REALS(noncentral_f{5, 10, 3});
  REALS(inverse_gaussian{1.7, 2.3});
  REALS(henyey_greenstein{0.3});
  COUNTS(hypergeometric{7, 1e2, uint64_t{50}});
  COUNTS(zipf{5.5});
  COUNTS(log_series{0.9});

  const grand::gumbel maxima;
  const grand::logistic sigmoid{3};
  const grand::pareto tail{3};
  const grand::triangular roof{1, 2, 4};
  const grand::fisher_f ratio{5, 6};
  const grand::noncentral_chi_squared squares{7, 8};
  const grand::noncentral_f shifted{9, 10, 11};
  const grand::inverse_gaussian passage{12, 13};
  for (const double x : {maxima.location(),
                         maxima.scale(),
                         sigmoid.location(),
                         sigmoid.scale(),
                         tail.shape(),
                         tail.scale(),
                         grand::power{2.5}.a(),
                         roof.lo(),
                         roof.mode(),
                         roof.hi(),
                         ratio.m(),
                         ratio.n(),
                         squares.degrees(),
                         squares.noncentrality(),
                         shifted.m(),
                         shifted.n(),
                         shifted.noncentrality(),
                         passage.mean(),
                         passage.shape(),
                         grand::henyey_greenstein{-0.5}.g(),
                         grand::zipf{1.5}.a(),
                         grand::log_series{0.25}.p()})
    std::printf("%g ", x);
  const grand::hypergeometric urn{14, 15, 16};
  std::printf("%" PRIu64 " %" PRIu64 " %" PRIu64 "\n", urn.good(), urn.bad(), urn.taken());
  expect_refusal("a mode above hi", [] { grand::triangular{0, 2, 1}; });
}

template <class T, class Law>
void fill(const char* what, const Law& law) {
  add_fills<T>(law);
  print(what);
}

#define EACH(type, law, ...) fill<type>("each<" #law ">", grand::each<grand::law>(__VA_ARGS__))

void each_element() {
  const std::array<double, 12> a{1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7};
  const std::array<float, 12> p{0.1F, 0.2F, 0.3F, 0.4F, 0.5F, 0.6F, 0.7F, 0.8F, 0.9F, 0.15F, 0.25F, 0.35F};
  const std::array<int32_t, 12> k{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
  EACH(double, chi_squared, a);
  EACH(double, student_t, a);
  EACH(double, lognormal, a, p);
  EACH(double, laplace, a, p);
  EACH(double, cauchy, a);
  EACH(double, weibull, a, p);
  EACH(double, rayleigh, a);
  EACH(double, von_mises, p, a);
  EACH(double, maxwell, a);
  EACH(double, maxwell_juttner, a);
  EACH(int64_t, geometric, p);
  EACH(int64_t, negative_binomial, a, p);
  EACH(double, gumbel, a, p);
  EACH(double, logistic, a);
  EACH(double, pareto, a, p);
  EACH(double, power, a);
  EACH(double, triangular, p, a, 9);
  EACH(double, fisher_f, a, k);
  EACH(double, noncentral_chi_squared, a, p);
  EACH(double, noncentral_f, a, k, p);
  EACH(double, inverse_gaussian, a, p);
  EACH(double, henyey_greenstein, p);
  EACH(int64_t, hypergeometric, k, 20, 9);
  EACH(int64_t, zipf, a);
  EACH(int64_t, log_series, p);
  REALS(each<grand::student_t>(3.0));
}

void vectors() {
  using shares = std::vector<double>;
  using counts = std::vector<int64_t>;
  const grand::dirichlet simplex{0.5, 1, 2};
  const grand::multinomial die{20, {1, 2, 3}};
  grand::multivariate_hypergeometric deck{std::array<int32_t, 3>{13, 13, 26}, 5};
  sample<shares, float>("dirichlet", simplex);
  sample<counts, int32_t>("multinomial", die);
  sample<counts, int32_t>("multivariate_hypergeometric", deck);
  add(simplex.alphas());
  add(die.weights());
  add(deck.counts());
  add(grand::dirichlet{std::vector<float>{1, 2}}.alphas());
  print("their arrays");
  deck = grand::multivariate_hypergeometric{{4, 4}, 3};
  expect(simplex.dimension() == 3 && die.trials() == 20 && deck.taken() == 3 && deck.dimension() == 2,
         "their numbers");
  expect_refusal("a negative alpha", [] { grand::dirichlet{1, -1}; });

  const std::array<std::array<double, 3>, 4> rows{{{1, 2, 3}, {4, 5, 6}, {7, 8, 9}, {10, 11, 12}}};
  const std::array<int32_t, 4> totals{1, 2, 3, 4};
  EACH(double, dirichlet, rows);
  EACH(int64_t, multinomial, totals, rows);
  EACH(int64_t, multivariate_hypergeometric, rows, 5);
  add(gen(grand::each<grand::dirichlet>(rows[0])));
  add(gen(grand::direction{3}));
  add(gen(grand::multivariate_normal{{1, 2}, {4, 1, 1, 2}}));
  add(gen.draw<std::vector<int32_t>>(die));
  add(noise.draw<std::array<float, 3>>(5, 7, 3, simplex));
  add(noise.draw_pair<std::complex<double>>(5, 7, 3, 2, grand::normal{}));
  print("single vectors");
  add(noise.draw<double>(5, 7, 1, grand::uniform{-0.7, 2.3}));
  add(noise.draw<float>(5, 7, 1, grand::uniform{-0.7, 2.3}));
  print("a keyed uniform");
}

void rounded() {
  sample<float, float>("rounded", grand::rounded(grand::exponential{0.3}));
  sample<float, double>("rounded, as doubles", grand::rounded(grand::gamma{2.5}));
  sample<float, float>("a rounded each", grand::rounded(grand::each<grand::beta>(0.01, 0.01)));
  sample<std::vector<float>, float>("rounded vectors", grand::rounded(grand::direction{3}));
}

/// A piece of a column-major matrix.
struct block {
  const float* first;
  int rows, cols, ld;
  const float* data() const { return first; }
  int size() const { return rows * cols; }
  const float& operator()(int i, int j) const { return first[i + j * ld]; }
};

void laws_from_any_array() {
  using grand::density, grand::multivariate_normal;
  const std::vector<float> x{1, 2, 8}, y{4, 1, 2}, mean{1, 2};
  const std::array<int32_t, 2> k{2, 5};
  const auto square = [](double t) { return t * t; };
  fill<int32_t>("discrete", grand::discrete{y});
  fill<double>("density", density{square, 0, 9, x});
  fill<double>("from_pdf", density::from_pdf(square, 1, 9, k));
  fill<double>("polynomial", density::polynomial(y, -1, 3));
  fill<double>("piecewise_linear", density::piecewise_linear(x, y));
  fill<double>("histogram", density::histogram(x, k));
  fill<double>("tabulated", density::tabulated(x, y));
  fill<double>("tabulated by a rule", density::tabulated(x, {4, 1, 2}, grand::interpolation::log_log));

  const float columns[] = {2, 2.44949F, 99, 2.44949F, 3, 99, 0.5, 1, 99};
  fill<double>("a covariance of floats", multivariate_normal{mean, block{columns, 2, 2, 3}});
  fill<double>("with a tolerance", multivariate_normal{k, block{columns, 2, 2, 3}, 1e-5});
  fill<double>("of doubles", multivariate_normal{{1, 2}, {2, 2.44949, 2.44949, 3}, 1e-5});
  fill<double>("from_factor", multivariate_normal::from_factor(mean, block{columns, 2, 3, 3}));
}

// ---- One sample at a time ----

template <class Real, class Rng>
void add_reals(Rng& rng) {
  add<Real>(rng.template normal<Real>(0.1, 1.7));
  add<Real>(rng.template exponential<Real>(0.3));
  add<Real>(rng.template uniform<Real>(-0.7, 2.3));
  add<Real>(rng.template truncated_normal<Real>(0.1, 1.7, -1, 4));
  add<Real>(rng.template gamma<Real>(2.5, 0.3));
  add<Real>(rng.template chi_squared<Real>(1.5));
  add<Real>(rng.template beta<Real>(0.5, 2));
  add<Real>(rng.template student_t<Real>(3));
  add<Real>(rng.template lognormal<Real>(0.1, 0.7));
  add<Real>(rng.template laplace<Real>(0.1, 1.7));
  add<Real>(rng.template cauchy<Real>(0.1, 1.7));
  add<Real>(rng.template weibull<Real>(1.7, 0.3));
  add<Real>(rng.template rayleigh<Real>(1.7));
  add<Real>(rng.template von_mises<Real>(0.1, 1.7));
  add<Real>(rng.template maxwell<Real>(1.7));
  add<Real>(rng.template maxwell_juttner<Real>(0.5));
  add<Real>(rng.template gumbel<Real>(0.1, 1.7));
  add<Real>(rng.template logistic<Real>(0.1, 1.7));
  add<Real>(rng.template pareto<Real>(3, 1.7));
  add<Real>(rng.template power<Real>(2.5));
  add<Real>(rng.template triangular<Real>(-0.7, 0.3, 2.3));
  add<Real>(rng.template fisher_f<Real>(5, 10));
  add<Real>(rng.template noncentral_chi_squared<Real>(4, 3));
  add<Real>(rng.template noncentral_f<Real>(5, 10, 3));
  add<Real>(rng.template inverse_gaussian<Real>(1.7, 2.3));
  add<Real>(rng.template henyey_greenstein<Real>(0.3));
  add<std::array<Real, 2>>(rng.template direction<2, Real>());
  add<std::array<Real, 3>>(rng.template direction<3, Real>());
}

template <class Rng>
void add_counts(Rng& rng) {
  add(rng.poisson(4.5));
  add(rng.binomial(200, 0.3));
  add(rng.bernoulli(0.3));
  add(rng.geometric(0.3));
  add(rng.negative_binomial(2.5, 0.3));
  add(rng.uniform_int(-3, 90));
  add(rng.hypergeometric(70, 130, 100));
  add(rng.zipf(1.5));
  add(rng.log_series(0.9));
  const float weights[] = {1, 0, 2, 3};
  add(rng.pick(weights));
  add(rng.pick(weights, 3));
  add(rng.pick(std::array<double, 3>{0.5, 0.25, 2}));
  add(rng());
}

/// These never run inline.
template <class Rng>
void add_built_laws(Rng& rng) {
  static const grand::density histogram = grand::density::histogram({0, 1, 3}, {2, 5});
  static const grand::discrete choices{1, 2, 3};
  add(rng.sample(histogram));
  add(rng.template sample<float>(histogram));
  add(rng.sample(choices));
  add(rng.sample(grand::rounded(grand::exponential{0.3})));
  std::array<double, 3> shares{};
  std::array<int32_t, 6> k{};
  rng.dirichlet(shares, std::array<float, 3>{0.5, 1, 2});
  rng.multinomial(grand::view{k.data(), {3}, {2}}, 20, shares);
  rng.multivariate_hypergeometric(grand::view{k.data() + 5, {3}, {-2}}, std::vector<int64_t>{13, 13, 26}, 5);
  add(shares);
  add(k);
}

/// The members run inline if the CPU rounds to nearest, and otherwise in the library. The samples are the
/// same. There are enough to empty each buffer of a draws, and for some to need a second try.
template <class Rng>
void members(const std::string& what, const Rng& first) {
  const std::pair<const char*, void (*)(Rng&)> groups[] = {{"doubles", add_reals<double, Rng>},
                                                           {"floats", add_reals<float, Rng>},
                                                           {"counts", add_counts<Rng>},
                                                           {"built laws", add_built_laws<Rng>}};
  for (const auto& group : groups) {
    for (const int rounding : {FE_UPWARD, FE_TONEAREST}) {
      Rng rng = first;
      std::fesetround(rounding);
      for (int i = 0; i < 3000; ++i) group.second(rng);
      std::fesetround(FE_TONEAREST);
      print(what + ", " + group.first + (rounding == FE_UPWARD ? ", in the library" : ""));
    }
  }
  static_assert(std::is_same_v<typename Rng::result_type, uint64_t> && std::is_trivially_copyable_v<Rng>);
  static_assert((Rng::min)() == 0 && (Rng::max)() == (std::numeric_limits<uint64_t>::max)());
}

void defaults() {
  grand::draws rng;
  for (const double x : {rng.normal(), rng.exponential(), rng.uniform(), rng.gamma(2.5), rng.lognormal(),
                         rng.laplace(), rng.cauchy(), rng.weibull(1.7), rng.rayleigh(), rng.maxwell(),
                         rng.gumbel(), rng.logistic(), rng.pareto(3), rng.direction<2>()[1]})
    add(x);
  for (int i = 0; i < 20; ++i) {
    add(rng.poisson());
    add(rng.bernoulli());
    add(rng.geometric());
  }
  print("defaults");
}

template <class Rng>
void refusals(Rng rng) {
  Rng before = rng;
  std::array<double, 2> shares{};
  expect_refusal("a negative stddev", [&] { rng.normal(0, -1); });
  expect_refusal("too wide for floats", [&] { rng.template uniform<float>(0, 1e300); });
  expect_refusal("lo above hi", [&] { rng.uniform_int(2, 1); });
  expect_refusal("no weight", [&] { rng.pick(shares); });
  expect_refusal("no alpha", [&] { rng.dirichlet(shares, shares); });
  expect(rng() == before(), "they took nothing");
}

void saved_draws() {
  const std::string text =
      "grand-draws:2:000000000000002a:0000000000000007:00000000000003e9:0000000000000002:0000000000000003:"
      "f69c4b59";
  grand::draws rng{42, 7};
  std::vector<uint64_t> words(1001);
  rng.generate_random(words);
  for (int i = 0; i < 2; ++i) rng.normal();
  for (int i = 0; i < 3; ++i) rng.exponential();
  grand::draws restored = grand::draws::restore(text);
  expect(rng.save() == text && restored == rng && restored != grand::draws{42}, "a draws is restored");
  expect(restored.seed() == 42 && restored.stream() == 7, "with its name");
  for (int i = 0; i < 300; ++i) add_reals<double>(restored);
  print("it goes on");

  std::stringstream stream;
  stream << restored << " grand-draws:2:damaged";
  std::puts(stream.str().c_str());
  stream >> rng;
  expect(stream && rng == restored, "it is read");
  expect(!(stream >> rng) && rng == restored, "damage sets failbit");
  expect_refusal("a generator's text", [] { static_cast<void>(grand::draws::restore(gen.save())); });
}

void keyed_draws() {
  struct particle {
    grand::keyed_draws rng;
  } parent, child;
  parent.rng = noise.at(5, -12, 3);
  child.rng = parent.rng.spawn();
  add(child.rng.spawn()());
  add(child.rng());
  add(parent.rng());
  print("spawn");
  expect(parent.rng.component() == 5 && child.rng.component() == 2, "each call takes a component");
  expect(noise.at_pair(5, 7, 3, 9)() == noise.at_pair(5U, uint64_t{3}, 7, 9)(), "a pair has no order");
  expect(noise.at(5, 7).normal() == noise.draw<double>(5, 7, 0, grand::normal{}), "at is a keyed draw");
  expect_refusal("component 2^56", [] { static_cast<void>(noise.at(5, 7, uint64_t{1} << 56)); });
}

template <class Rng>
void generate_random(const char* what, Rng rng) {
  std::vector<uint64_t> row(700);
  std::deque<uint64_t> scattered(700);
  uint64_t plain[3];
  rng.generate_random(row);
  rng.generate_random(scattered);
  rng.generate_random(plain);
  add(row);
  for (const uint64_t word : scattered) add(word);
  add(plain);
  print(what);
}

// ---- Sobol points and quantiles ----

template <class Natural, class Law>
void invert(const char* what, const Law& law) {
  static_assert(std::is_same_v<decltype(grand::quantile(law, 0.3)), Natural>);
  std::array<Natural, 6> out{};
  grand::sobol{3, 42}.fill(out, law);
  add(out);
  grand::quantile(law, std::array<float, 6>{0, 0.1F, 0.25F, 0.5F, 0.9F, 1}, out);
  add(out);
  add(grand::quantile(law, 0.3));
  print(std::string("inverted ") + what);
}

#define INVERT(type, ...) invert<type>(#__VA_ARGS__, grand::__VA_ARGS__)

void quantiles() {
  INVERT(double, uniform{-0.7, 2.3});
  INVERT(double, normal{0.1, 1.7});
  INVERT(double, exponential{0.3});
  INVERT(double, lognormal{0.1, 0.7});
  INVERT(double, laplace{0.1, 1.7});
  INVERT(double, cauchy{0.1, 1.7});
  INVERT(double, weibull{1.7, 0.3});
  INVERT(double, rayleigh{1.7});
  INVERT(double, gumbel{0.1, 1.7});
  INVERT(double, logistic{0.1, 1.7});
  INVERT(double, pareto{3, 1.7});
  INVERT(double, power{2.5});
  INVERT(double, triangular{-0.7, 0.3, 2.3});
  INVERT(double, henyey_greenstein{0.3});
  INVERT(bool, bernoulli{0.3});
  INVERT(int64_t, geometric{0.3});
  INVERT(int64_t, uniform_int{-3, 90});
  expect_refusal("a u of 2", [] { static_cast<void>(grand::quantile(grand::normal{}, 2)); });
}

void points() {
  grand::sobol plain{3}, scrambled{3, 42, 7};
  std::vector<float> out(90000);
  for (grand::sobol* each : {&plain, &scrambled}) {
    each->fill(out.data(), 12, grand::uniform{});
    each->fill(grand::view{out.data() + 12, {4, 2}}, grand::part{{10, 3}, {5, 1}}, grand::normal{});
    add(out);
    grand::parallel_fill(*each, out, grand::normal{});
    add(out);
    grand::parallel_fill(*each, out, grand::part{{300000}, {7}}, grand::exponential{});
    add(out);
    std::printf("dimension %d, scrambled %d, seed %" PRIu64 ", stream %" PRIu64 ", position %" PRIu64 "\n",
                static_cast<int>(each->dimension()), each->is_scrambled(), each->seed(), each->stream(),
                each->position());
    print("points");
  }
  plain.set_isa(grand::isa::scalar);
  expect(plain.active_isa() == grand::isa::scalar && plain != scrambled, "set_isa");
  expect_refusal("half a point", [&] { plain.fill(out.data(), 4, grand::uniform{}); });
  expect_refusal("a seek past the end", [&] { plain.seek(grand::sobol::max_points + 1); });
  expect_refusal("too many dimensions", [] { grand::sobol{grand::sobol::max_dimension + 1}; });

  const std::string text =
      "grand-sobol:1:0000000000000005:0000000000000001:000000000000002a:0000000000000007:00000000000003e9:"
      "dae68482";
  grand::sobol made{5, 42, 7}, restored = grand::sobol::restore(text);
  made.seek(1001);
  expect(made.save() == text && restored == made, "points are restored");
  restored.fill(out, grand::uniform{});
  add(out);
  print("they go on");
  std::stringstream stream;
  stream << plain << " grand-sobol:1:damaged";
  std::puts(stream.str().c_str());
  stream >> made;
  expect(stream && made == plain, "they are read");
  expect(!(stream >> made) && made == plain, "damage sets failbit");
}

}  // namespace

int main() {
  laws_without_a_table();
  each_element();
  vectors();
  rounded();
  laws_from_any_array();
  members("draws", grand::draws{2024, 7});
  members("at", noise.at(5, -12));
  members("at_pair", noise.at_pair(5, 7, 3));
  defaults();
  refusals(grand::draws{2024});
  refusals(noise.at(5, 7));
  saved_draws();
  keyed_draws();
  generate_random("a generator's words", gen);
  generate_random("the words of a draws", grand::draws{2024});
  quantiles();
  points();
}
