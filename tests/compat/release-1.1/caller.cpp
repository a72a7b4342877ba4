// A C++ program that uses all that release 1.1.0 added to the interface. Frozen, as is its output.
// It prints nothing that may change: no message, no instruction set, no last bit from the C library.

#include <grand/grand.hpp>
#include <grand/openmp.hpp>
#include <grand/wallace.hpp>

#include <array>
#include <cinttypes>
#include <complex>
#include <cstdio>
#include <deque>
#include <memory>
#include <numeric>
#include <random>
#include <sstream>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <valarray>
#include <vector>

namespace {

using std::int32_t, std::int64_t, std::size_t, std::uint32_t, std::uint64_t;

grand::generator gen{2024, 7, grand::format_2};
const grand::keyed noise{2024, 7};

class hash {
public:
  template <class... Values>
  void add_values(const Values&... values) {
    (add_bytes(&values, sizeof values), ...);
  }

  template <class Range>
  void add(const Range& values) {
    for (const auto& value : values) add_values(value);
  }

  void print(const char* what) const {
    std::printf("%s: %016" PRIx64 ", position %" PRIu64 "\n", what, value_, gen.position());
  }

private:
  void add_bytes(const void* bytes, size_t n) {
    for (size_t i = 0; i < n; ++i) {
      value_ = (value_ ^ static_cast<const unsigned char*>(bytes)[i]) * 0x9e3779b97f4a7c15;
      value_ ^= value_ >> 32;
    }
  }

  uint64_t value_ = 1;
};

template <class Range>
void print(const char* what, const Range& values) {
  hash all;
  all.add(values);
  all.print(what);
}

void expect(bool holds, const char* what) { std::printf("%s: %s\n", what, holds ? "yes" : "NO"); }

template <class Call>
void expect_refusal(const char* what, const Call& call) {
  const uint64_t before = gen.position();
  try {
    call();
    std::printf("%s: ACCEPTED\n", what);
  } catch (const std::invalid_argument&) {
    std::printf("%s: refused%s\n", what, gen.position() == before ? "" : ", BUT THE POSITION MOVED");
  }
}

/// Fills 12 elements of that type in every way.
template <class T, class Law>
void add_fills(hash& all, const Law& law) {
  std::array<T, 12> out{};
  const std::array<int32_t, 2> ids{7, -12};
  const std::array<uint64_t, 2> partners{3, uint64_t{1} << 40};
  gen.fill(out, law);
  all.add(out);
  gen.fill(out.data(), out.size(), law);
  all.add(out);
  gen.fill(out, grand::part{{600}, {24}}, law);
  all.add(out);
  noise.fill(out, 5, ids, law);
  all.add(out);
  noise.fill_pairs(out, 5, ids, partners, law, 6);
  all.add(out);
}

template <class T, class Law>
void add_draws(hash& all, const Law& law) {
  all.add_values(gen.draw<T>(law), noise.draw<T>(5, -12, 1, law),
                 noise.draw_pair<T>(5, 7U, int64_t{3}, 2, law));
}

template <class Law>
void fill_reals(const char* what, const Law& law) {
  hash all;
  add_fills<double>(all, law);
  add_fills<float>(all, law);
  all.print(what);
}

template <class Natural, class Other, class Law>
void sample(const char* what, const Law& law) {
  static_assert(std::is_same_v<decltype(gen(law)), Natural>);
  hash all;
  all.add_values(gen(law));
  add_fills<Natural>(all, law);
  add_draws<Natural>(all, law);
  add_draws<Other>(all, law);
  all.print(what);
}

void formats() {
  static_assert(std::is_same_v<decltype(gen.format()), grand::format_version>);
  static_assert(static_cast<int>(grand::format_1) == 1 && static_cast<int>(grand::format_2) == 2);
  expect(gen.format() == grand::format_2 && grand::generator{1}.format() == grand::format_1, "format");
  expect(grand::generator{1, grand::format_2} == grand::generator{1, 0, grand::format_2}, "the stream is 0");
  expect(grand::generator{1, grand::format_2} != grand::generator{1, grand::format_1}, "formats differ");
  std::puts(gen.save().c_str());
  expect(grand::generator::restore(gen.save()) == gen, "restore");
  expect_refusal("format 0", [] { return grand::generator{1, grand::format_version{0}}; });
}

void real_laws() {
  sample<double, float>("normal", grand::normal{0.1, 1.7});
  sample<double, float>("exponential", grand::exponential{0.3});
  sample<double, float>("uniform", grand::uniform{-0.7, 2.3});
  sample<double, float>("gamma", grand::gamma{2.5, 0.3});
}

void counts() {
  const grand::poisson poisson{4.5};
  const grand::binomial binomial{20, 0.3};
  const grand::bernoulli bernoulli{0.3};
  const grand::geometric geometric{0.6};
  const grand::negative_binomial waiting{2.5, 0.3};
  const grand::uniform_int die{-3, 90U};
  const grand::discrete weighted{1, 0, 2.5};
  sample<int64_t, uint32_t>("poisson", poisson);
  sample<int64_t, std::uint8_t>("binomial", binomial);
  sample<bool, int>("bernoulli", bernoulli);
  sample<int64_t, std::int8_t>("geometric", geometric);
  sample<int64_t, double>("negative_binomial", waiting);
  sample<int64_t, float>("uniform_int", die);
  sample<size_t, long long>("discrete", weighted);
  std::printf("%g, %" PRIu64 " %g, %g, %g, %g %g, %" PRId64 " %d, %zu\n", poisson.mean(), binomial.trials(),
              binomial.p(), bernoulli.p(), geometric.p(), waiting.k(), waiting.p(), die.lo(), die.hi<int>(),
              weighted.size());
  std::printf("defaults %g %g %g\n", grand::poisson{}.mean(), grand::bernoulli{}.p(), grand::geometric{}.p());

  grand::discrete copy = grand::discrete{std::vector<double>{1, 2}};
  copy = weighted;
  hash all;
  add_fills<double>(all, copy);
  add_fills<float>(all, copy);
  add_fills<uint32_t>(all, copy);
  add_fills<int32_t>(all, copy);
  add_fills<std::uint8_t>(all, copy);
  add_fills<std::int8_t>(all, copy);
  all.add_values(gen.draw<uint64_t>(grand::uniform_int{7, UINT64_MAX}));
  all.print("counts of each type");

  expect_refusal("a negative mean", [] { return grand::poisson{-1}; });
  expect_refusal("negative trials", [] { return grand::binomial{-1, 0.5}; });
  expect_refusal("bounds out of order", [] { return grand::uniform_int{2, 1}; });
  expect_refusal("weights of 0", [] { return grand::discrete{0, 0}; });
  expect_refusal("a count that the type cannot hold",
                 [] { return gen.draw<std::int8_t>(grand::poisson{1e6}); });
}

void each_element() {
  using grand::each;
  sample<double, float>("each<normal>", each<grand::normal>(0.1, 1.7F));
  sample<double, float>("each<exponential>", each<grand::exponential>(3));
  sample<double, float>("each<uniform>", each<grand::uniform>(-1, 2U));
  sample<double, float>("each<gamma>", each<grand::gamma>(2.5));
  sample<double, float>("each<beta>", each<grand::beta>(0.5, 2.0));
  sample<double, float>("each<truncated_normal>", each<grand::truncated_normal>(0.1, 1.7, -1, 2));
  sample<int64_t, int>("each<poisson>", each<grand::poisson>(4.5));
  sample<int64_t, int>("each<binomial>", each<grand::binomial>(20, 0.3));
  sample<bool, int>("each<bernoulli>", each<grand::bernoulli>(0.3));
  sample<int64_t, int>("each<uniform_int>", each<grand::uniform_int>(-3, 90));

  std::vector<double> doubles(12);
  std::iota(doubles.begin(), doubles.end(), 1);
  const std::vector<float> floats(doubles.begin(), doubles.end());
  const std::vector<int32_t> narrow(doubles.begin(), doubles.end());
  const std::vector<uint64_t> wide(doubles.begin(), doubles.end());
  const double sigma = 2;
  fill_reals("arrays of reals", each<grand::gamma>(doubles, floats));
  fill_reals("arrays of integers", each<grand::uniform_int>(narrow, wide));
  fill_reals("views",
             each<grand::normal>(grand::view{&doubles.back(), {12}, {-1}}, grand::view{&sigma, {12}, {0}}));

  // The law refers to its arrays, and so sees a change to them.
  const auto law = each<grand::poisson>(doubles);
  doubles[0] = 1000;
  gen.fill(doubles, law);
  print("over its own parameters", doubles);
  std::vector<std::complex<double>> modes(12);
  gen.fill(modes, each<grand::normal>(0, floats));
  print("a parameter for each complex number", modes);
  doubles[3] = -1;
  expect_refusal("a bad element", [&] { gen.fill(doubles, law); });
}

void data() {
  using grand::density, grand::interpolation;
  const std::vector<double> x{1, 2, 8};
  const std::vector<double> y{4, 1, 2};
  const density histogram = density::histogram(x, {2, 5});
  sample<double, float>("histogram", histogram);
  fill_reals("tabulated", density::tabulated(x, y));
  for (const interpolation rule : {interpolation::step, interpolation::linear, interpolation::linear_log,
                                   interpolation::log_linear, interpolation::log_log}) {
    fill_reals("tabulated by a rule", density::tabulated(x, y, rule));
  }
  fill_reals("point", density::point(511));
  const density::component first{0.3, density::point(511)};
  const density mixture = density::mixture({first,
                                            {0.7, grand::normal{500, 40}},
                                            {1, grand::exponential{0.3}},
                                            {2, grand::uniform{-1, 1}},
                                            {1, grand::gamma{2.5}},
                                            {1, histogram}});
  sample<double, float>("mixture", mixture);
  fill_reals("placed mixture", mixture.placed(0.1, 1.7));
  const std::vector<std::pair<double, grand::normal>> pairs{{1, grand::normal{}}, {2, grand::normal{5}}};
  fill_reals("mixture of pairs", density::mixture(pairs));
  std::printf("from %g to %g, logs %.9f %.9f\n", histogram.lo(), histogram.hi(), histogram.log_normalizer(),
              mixture.log_normalizer());
  expect(mixture.estimated_error() < 1e-9 && mixture.marked_share() < 0.1 && mixture.table_bytes() > 0,
         "reports");
  expect_refusal("a negative count", [&] { return density::histogram(x, {2, -5}); });
}

void vectors() {
  grand::multivariate_normal kick{{0, 0, 1}, {4, 1, 0, 1, 2, 0, 0, 0, 1}};
  fill_reals("multivariate_normal", kick);
  print("mean", kick.mean());
  print("factor", kick.factor());
  print("one vector", gen.draw<std::array<double, 3>>(kick));
  const grand::multivariate_normal narrow =
      grand::multivariate_normal::from_factor({1, 2}, {1, 2, 3, 4, 5, 6});
  kick = narrow;
  fill_reals("from_factor", kick);
  const grand::direction heading{3};
  fill_reals("direction", heading);
  std::printf("dimensions %zu %zu\n", kick.dimension(), heading.dimension());
  std::array<double, 4> four{};
  expect_refusal("a cut vector", [&] { gen.fill(four, heading); });
  expect_refusal("a direction of no dimensions", [] { return grand::direction{0}; });
  expect_refusal("a correlation of 5", [] { return grand::multivariate_normal{{0, 0}, {1, 5, 5, 1}}; });
}

// Ranges of the caller's own, each with other members. All lie in `memory`.

std::array<double, 64> memory;

struct data_and_size {
  double* data() const { return memory.data(); }
  size_t size() const { return 9; }
};

struct pointer_pair {
  double* begin() const { return &memory[3]; }
  double* end() const { return &memory[9]; }
};

struct every_third : data_and_size {
  double& operator[](size_t i) const { return memory[3 * i]; }
};

struct unevenly_spaced : data_and_size {
  double& operator[](size_t i) const { return memory[i * i / 2 + i]; }
};

struct padded_columns {
  double* data() const { return memory.data(); }
  size_t rank() const { return 2; }
  size_t extent(size_t d) const { return d == 0 ? 3 : 4; }
  size_t stride(size_t d) const { return d == 0 ? 1 : 5; }
};

struct dense_with_shape : data_and_size {
  std::array<size_t, 2> shape() const { return {3, 3}; }
  std::array<size_t, 2> strides() const { return {24, 8}; }
};

template <class Range>
void fill_memory(const char* what, Range&& out) {
  memory = {};
  gen.fill(out, grand::normal{});
  print(what, memory);
}

struct particle {
  double charge;
  std::array<float, 2> velocity;
};

void views() {
  double* const first = memory.data();
  fill_memory("data and size", data_and_size{});
  fill_memory("two pointers", pointer_pair{});
  fill_memory("subscripts", every_third{});
  fill_memory("extents and strides", padded_columns{});
  fill_memory("shape and strides", dense_with_shape{});
  expect_refusal("uneven spacing", [] { gen.fill(unevenly_spaced{}, grand::normal{}); });

  const grand::view<double> interior{first + 9, {3, 4U}, {size_t{8}, 1}};
  std::printf("rank %zu, extents %zu %zu\n", interior.rank(), interior.extent(0), interior.extent(1));
  fill_memory("a view with strides", interior);
  fill_memory("a dense view", grand::view{first, {2, 3, 4}});
  fill_memory("a view backwards",
              grand::view{first + 40, std::array<int, 2>{2, 3}, std::vector<long>{-9, -2}});
  fill_memory("a view of rank 7", grand::view{first, {2, 1, 2, 1, 2, 2, 2}});
  fill_memory("an empty view", grand::view{first, {3, 0}});
  fill_memory("a view of a range", grand::view{padded_columns{}});
  expect_refusal("overlap", [&] { gen.fill(grand::view{first, {3, 3}, {1, 1}}, grand::normal{}); });
  expect_refusal("a negative extent", [&] { return grand::view{first, {-3}}; });

  float grid[3][4] = {};
  gen.fill(grid, grand::uniform{});
  print("a C array", grid);
  gen.fill(grid, grand::part{{100, 90}, {40, 60}}, grand::uniform{});
  print("a part", grid);
  gen.fill(grid, grand::part{std::array<size_t, 2>{100, 90}, std::array<int, 2>{0, 86}}, grand::poisson{});
  print("a part from ranges", grid);
  gen.fill(padded_columns{}, grand::part{{10, 20}, {2, 3}}, grand::normal{});
  print("a part by columns", memory);
  expect_refusal("a part that sticks out",
                 [&] { gen.fill(grid, grand::part{{4, 4}, {2, 0}}, grand::normal{}); });

  std::valarray<double> values(5);
  gen.fill(values, grand::exponential{});
  print("valarray", values);
  std::vector<std::complex<float>> modes(5);
  gen.fill(modes, grand::normal{});
  gen.fill(modes.data(), 2, grand::uniform{});
  modes.push_back(gen.draw<std::complex<float>>(grand::normal{}));
  print("complex numbers", modes);
  std::vector<particle> particles(5);
  gen.fill(grand::view{particles, &particle::charge}, grand::uniform{-1, 1});
  gen.fill(grand::view{particles, &particle::velocity}, grand::normal{});
  print("members", particles);

  const std::vector<double> means{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
  const grand::view stddevs{means.data(), {3, 4}, {1, 3}};
  gen.fill_normal(interior, means, stddevs);
  print("fill_normal", memory);
  gen.fill_normal(interior, grand::part{{5, 6}, {1, 2}}, means, stddevs);
  print("fill_normal of a part", memory);
  std::array<uint32_t, 12> narrow{};
  std::array<unsigned long long, 12> wide{};
  gen.fill_bits(grand::view{narrow.data(), {4}, {3}});
  gen.fill_bits(wide, grand::part{{100}, {7}});
  print("fill_bits", narrow);
  print("fill_bits of a part", wide);
  std::make_unique<grand::wallace>(2024)->fill(interior, grand::normal{});
  print("wallace", memory);
}

void shuffles() {
  std::vector<int> items(2000);
  std::iota(items.begin(), items.end(), 0);
  gen.shuffle(items);
  print("shuffle", items);
  gen.shuffle(grand::view{&items.back(), {600}, {-3}});
  print("shuffle of a view", items);
  int plain[] = {1, 2, 3, 4, 5};
  gen.shuffle(plain);
  print("shuffle of a C array", plain);
  std::deque<std::string> words{"a", "b", "c", "d", "e"};
  gen.shuffle(words);
  std::puts(std::accumulate(words.begin(), words.end(), std::string()).c_str());
  expect_refusal("shuffle of a matrix", [&] { gen.shuffle(grand::view{items.data(), {2, 2}, {2, 2}}); });
}

void keyed_noise() {
  std::printf("keyed %" PRIu64 " %" PRIu64 "\n", noise.seed(), noise.stream());
  expect(noise == grand::keyed{2024, 7} && noise != grand::keyed{2024}, "equality");
  const std::vector<int64_t> ids{7, -12, int64_t{1} << 40};
  std::vector<std::array<double, 3>> kicks(ids.size());
  noise.fill(kicks, -1, ids, grand::normal{}, 2);
  print("keyed cells", kicks);
  expect(kicks[1][2] == noise.draw<double>(UINT64_MAX, -12, 4, grand::normal{}),
         "a draw is that of the fill");
  noise.fill_pairs(kicks, 1, ids, grand::view{&ids.back(), {3}, {-1}}, grand::exponential{});
  print("keyed pairs", kicks);
  expect(kicks[0] == kicks[2], "the order of a pair plays no part");
  expect_refusal("a negative component", [] { return noise.draw<double>(1, 2, -1, grand::normal{}); });
  expect_refusal("too few elements", [&] { noise.fill(memory, 1, ids, grand::normal{}); });
}

void threads() {
  constexpr size_t n = 42000;
  std::vector<float> reals(n);
  std::vector<int32_t> ids(n / 3);
  std::iota(ids.begin(), ids.end(), -5);
  grand::parallel_fill(gen, reals, grand::direction{7});
  print("parallel_fill", reals);
  grand::parallel_fill(gen, grand::view{reals.data(), {200, 200}, {210, 1}}, grand::part{{300, 400}, {5, 6}},
                       grand::normal{});
  print("parallel_fill of a part", reals);
  std::vector<int32_t> counts(n);
  grand::parallel_fill(gen, counts.data(), n, grand::poisson{4.5});
  print("parallel_fill of counts", counts);
  grand::parallel_fill(noise, reals, 5, ids, grand::normal{});
  grand::parallel_fill(noise, counts, 5, ids, grand::bernoulli{}, 3);
  print("parallel_fill by id", reals);
  print("from a later component", counts);
  const grand::view partners{&ids.back(), {ids.size()}, {-1}};
  grand::parallel_fill_pairs(noise, reals, 5, ids, partners, grand::uniform{});
  grand::parallel_fill_pairs(noise, counts, 5, ids, partners, grand::bernoulli{}, 3);
  print("parallel_fill_pairs", reals);
  print("from a later component", counts);
}

/// Its range is not constexpr.
struct older_engine {
  using result_type = uint32_t;
  result_type min() const { return 1; }
  result_type max() const { return 2147483646; }
  result_type operator()() { return static_cast<result_type>(inner()); }
  std::minstd_rand inner;
};

template <class Real>
void distributions() {
  grand::normal_distribution<Real> bell;
  grand::exponential_distribution<Real> decay;
  std::stringstream text;
  text << grand::normal_distribution<Real>{1, 2} << ' ' << grand::exponential_distribution<Real>{3};
  text >> bell >> decay;
  older_engine engine;
  print("distributions that were read", std::array<Real, 2>{bell(engine), decay(engine)});
}

}  // namespace

int main() {
  formats();
  real_laws();
  counts();
  each_element();
  data();
  vectors();
  views();
  shuffles();
  keyed_noise();
  threads();
  distributions<double>();
  distributions<float>();
}
