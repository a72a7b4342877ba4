// A C++ program written against release 1.0.0, using all of its interface. Frozen, as is its output.
// It prints nothing that may change: no message, no instruction set, no last bit from the C library.

#include <grand/classic.hpp>
#include <grand/grand.hpp>
#include <grand/openmp.hpp>
#include <grand/wallace.hpp>

#include <array>
#include <cinttypes>
#include <cstdio>
#include <cstring>
#include <limits>
#include <memory>
#include <random>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr std::size_t length = 9001;

template <class Range>
void print(const char* what, const Range& values) {
  std::uint64_t hash = 0;
  for (const auto& value : values) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &value, sizeof value);
    hash = (hash ^ bits) * 0x9e3779b97f4a7c15;
    hash ^= hash >> 32;
  }
  std::printf("%s: %016" PRIx64 "\n", what, hash);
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

template <class Distribution>
void sample(const char* what, const Distribution& distribution) {
  grand::generator gen{2024, 7};
  std::vector<double> doubles(length);
  std::vector<float> floats(length);
  gen.fill(doubles, distribution);
  gen.fill(floats.data(), floats.size(), distribution);
  doubles.push_back(gen(distribution));
  doubles.push_back(gen.draw<double>(distribution));
  floats.push_back(gen.draw<float, Distribution>(distribution));
  print(what, doubles);
  print(what, floats);
}

void basic_distributions() {
  sample("normal", grand::normal{});
  sample("normal, placed", grand::normal{0.1, 1.7});
  sample("exponential", grand::exponential{});
  sample("exponential, scaled", grand::exponential{0.3});
  sample("uniform", grand::uniform{});
  sample("uniform, placed", grand::uniform{-0.7, 2.3});
  const grand::uniform uniform = {1, 2};
  print("parameters", std::array{grand::normal(3).mean(), grand::normal(3).stddev(),
                                 grand::exponential(4).rate(), uniform.lo(), uniform.hi()});
  expect_refusal("negative stddev", [] { return grand::normal{0, -1}; });
  expect_refusal("zero rate", [] { return grand::exponential{0}; });
  expect_refusal("empty interval", [] { return grand::uniform{1, 1}; });
}

void sample_density(const char* what, const grand::density& density) {
  sample(what, density);
  std::printf("%s: on [%a, %a], marked %.6f, log normalizer %.9f\n", what, density.lo(), density.hi(),
              density.marked_share(), density.log_normalizer() + 1);
  expect(density.estimated_error() < 1e-9 && density.table_bytes() > 0, "a sound table");
}

double square(double x) { return x * x; }

struct own_law : grand::density {
  own_law() : density(square, -1, infinity) {}
};

void densities() {
  sample("derived from density", own_law{});
  sample_density("G", {[](double x) { return x < 1 ? 1 - x : x - 1; }, -2, 3, {1.0}});
  sample_density("pdf", grand::density::from_pdf(square, -1, 2));
  sample_density("pdf with points", grand::density::from_pdf(square, -1, 2, {0.0, 0.5}));
  sample_density("polynomial", grand::density::polynomial({8, 0.5, -16, 0, 8}, -infinity, infinity));
  sample_density("piecewise linear", grand::density::piecewise_linear({0, 0.3, 1, 2.5}, {1, 0, 2, 0.1}));

  // The caller's own code copies, assigns and destroys these.
  grand::density kept = grand::rayleigh{};
  kept = grand::maxwell{}.placed(1).placed(-3, 0.5);
  sample_density("placed", kept);

  sample_density("truncated_normal", grand::truncated_normal{0.1, 1.7, 9, infinity});
  sample_density("gamma", grand::gamma{2.5, 0.3});
  sample_density("chi_squared", grand::chi_squared{5});
  sample_density("beta", grand::beta{0.5, 0.7});
  sample_density("student_t", grand::student_t{3});
  sample_density("lognormal", grand::lognormal{0.1, 0.7});
  sample_density("laplace", grand::laplace{0.1, 1.7});
  sample_density("cauchy", grand::cauchy{0.1, 1.7});
  sample_density("weibull", grand::weibull{1.7, 0.3});
  sample_density("rayleigh", grand::rayleigh{1.7});
  sample_density("von_mises", grand::von_mises{0.1, 1.7});
  sample_density("maxwell", grand::maxwell{1.7});
  sample_density("maxwell_juttner", grand::maxwell_juttner{0.05});
  sample("gamma, as itself", grand::gamma{2.5});
  const std::vector<grand::density> defaults{grand::lognormal{}, grand::laplace{}, grand::cauchy{},
                                             grand::weibull{1.7}};
  for (const grand::density& density : defaults) sample("default parameters", density);

  expect_refusal("negative shape", [] { return grand::gamma{-1}; });
  try {
    sample("a G that throws", grand::density{[](double) -> double { throw std::range_error("G"); }, 0, 1});
  } catch (const std::range_error&) {
    std::puts("G's exception reaches the caller");
  }
}

// The least that a contiguous range can be.
struct bare_span {
  double* first;
  std::size_t count;
  [[nodiscard]] double* data() const { return first; }
  [[nodiscard]] std::size_t size() const { return count; }
};

struct converts_to_normal {
  operator grand::normal() const { return grand::normal{2, 3}; }
};

void destinations() {
  grand::generator gen(5);
  double plain[7];
  std::array<float, 70> array{};
  gen.fill(plain, grand::normal{});
  gen.fill(bare_span{plain + 1, 3}, grand::uniform{});
  gen.fill(plain + 4, 2, converts_to_normal{});
  gen.fill(array, grand::exponential{});
  gen.fill(static_cast<double*>(nullptr), 0, grand::normal{});
  print("plain array", plain);
  print("std::array", array);

  std::vector<double> x(length), stddevs(length, 2);
  std::vector<float> y(length), means(length, 3);
  gen.fill_normal(x, x, stddevs);
  gen.fill_normal(x.data(), 100, x.data(), stddevs.data());
  gen.fill_normal(y, means, means);
  gen.fill_normal(y.data(), 100, y.data(), means.data());
  print("fill_normal", x);
  print("fill_normal", y);
  expect_refusal("unequal sizes", [&] { gen.fill_normal(x, plain, stddevs); });
  expect_refusal("null", [&] { gen.fill(static_cast<float*>(nullptr), 1, grand::normal{}); });

  std::vector<std::uint64_t> wide(length);
  std::vector<std::uint32_t> narrow(length);
  gen.fill_bits(wide);
  gen.fill_bits(narrow.data(), narrow.size());
  const grand::generator::result_type word = gen();
  wide.insert(wide.end(), {word, grand::generator::min(), grand::generator::max(), gen.position()});
  print("words", wide);
  print("words", narrow);

  x.resize(100003);
  grand::parallel_fill(gen, x, grand::gamma{2.5});
  grand::parallel_fill(gen, y.data(), y.size(), grand::normal{});
  print("parallel_fill", x);
  print("parallel_fill", y);
}

void state() {
  grand::generator gen{~std::uint64_t{0}, 3};
  gen.seek(std::uint64_t{1} << 40);
  gen(grand::normal{});
  std::printf("format %d: %s\n", grand::stream_format, gen.save().c_str());
  print("state", std::array{gen.seed(), gen.stream(), gen.position()});

  const auto copy = std::make_unique<grand::generator>(gen);
  grand::generator restored = grand::generator::restore(gen.save());
  grand::generator read;
  expect(read == grand::generator{0, 0} && read != gen, "the default is seed 0");
  std::stringstream text;
  text << gen;
  text >> read;
  expect(*copy == gen && restored == gen && read == gen, "copies are equal");
  print("copies", std::array{gen(grand::normal{}), (*copy)(grand::normal{}), restored(grand::normal{})});
  expect_refusal("damaged text", [] { return grand::generator::restore("grand"); });

  const std::vector<grand::isa> isas = grand::available_isas();
  bool same = read.active_isa() == grand::default_isa();
  for (const grand::isa isa : isas) {
    grand::generator own = read;
    own.set_isa(grand::isa_named(grand::name(isa)));
    same = same && own.active_isa() == isa && own() == grand::generator{read}();
  }
  expect(same && isas.front() == grand::isa::scalar, "every instruction set serves");
  using grand::isa;
  for (const isa each : {isa::scalar, isa::sse2, isa::avx2, isa::avx512, isa::neon}) std::puts(name(each));
  expect_refusal("unknown instruction set", [] { return grand::isa_named("mmx"); });
}

template <class Distribution>
void standard_distribution(const char* what, Distribution distribution) {
  std::mt19937 narrow{1};
  std::minstd_rand uneven{2};
  grand::generator gen{3};
  const typename Distribution::param_type parameters = distribution.param();
  std::vector<typename Distribution::result_type> x{distribution.min(), distribution.max()};
  for (int i = 0; i < 1000; ++i) {
    x.insert(x.end(), {distribution(narrow), distribution(uneven), Distribution{}(gen, parameters)});
  }
  print(what, x);

  Distribution read, assigned;
  std::stringstream text;
  text << distribution;
  text >> read;
  assigned.param(parameters);
  assigned.reset();
  std::puts(text.str().c_str());
  expect(read == Distribution{parameters} && assigned.param() == parameters && read != Distribution{},
         "parameters are kept");
}

void standard_distributions() {
  standard_distribution("normal_distribution", grand::normal_distribution<>{0.1, 1.7});
  standard_distribution("normal_distribution", grand::normal_distribution<float>{2});
  standard_distribution("exponential_distribution", grand::exponential_distribution<>{0.3});
  standard_distribution("exponential_distribution", grand::exponential_distribution<float>{2});
  const grand::normal_distribution<> normal{1, 2};
  print("parameters",
        std::array{normal.mean(), normal.stddev(), grand::exponential_distribution<>{3}.lambda()});
  expect_refusal("a float's overflow", [] { return grand::normal_distribution<float>{0, 3e38F}; });
}

template <class Method>
void classic_method(const char* what, Method method) {
  std::mt19937_64 engine{4};
  double sum = 0;
  for (int i = 0; i < 1000; ++i) sum += method(engine);
  std::printf("%s: %.8f\n", what, sum);
}

struct stuck_engine {
  using result_type = unsigned;
  static constexpr result_type min() { return 1; }
  static constexpr result_type max() { return 6; }
  result_type operator()() const { return 6; }
};

void classic_methods() {
  namespace classic = grand::classic;
  classic_method("comparison_sampler", classic::comparison_sampler{square, 0, 1});
  classic_method("von_neumann_exponential", classic::von_neumann_exponential{});
  classic_method("brent_exponential", classic::brent_exponential{});
  classic_method("inversion_exponential", classic::inversion_exponential{});
  classic_method("forsythe_normal", classic::forsythe_normal{});
  classic_method("ahrens_dieter_normal", classic::ahrens_dieter_normal{});
  classic_method("brent_normal", classic::brent_normal{});
  classic_method("box_muller_normal", classic::box_muller_normal{});
  classic_method("polar_normal", classic::polar_normal{});
  classic::brent_normal{}.reset();
  classic::box_muller_normal{}.reset();
  classic::polar_normal{}.reset();
  expect_refusal("G above 1", [] { classic_method("G above 1", classic::comparison_sampler{square, 2, 3}); });
  expect_refusal("a stuck engine", [] {
    stuck_engine engine;
    return classic::brent_exponential{}(engine);
  });
}

void wallace() {
  grand::wallace pool{2024};
  std::vector<double> doubles(length);
  std::vector<float> floats(length);
  pool.fill(doubles, grand::normal{0.1, 1.7});
  const auto copy = std::make_unique<grand::wallace>(pool);
  copy->set_isa(grand::isa::scalar);
  copy->fill(floats.data(), floats.size(), grand::normal{});
  doubles.push_back((*copy)(grand::normal{}));
  grand::wallace other{2024, 7, 2};
  doubles.push_back(other(grand::normal{}));
  print("wallace", doubles);
  print("wallace", floats);
  std::printf("factors %d %d %d, pools %zu %zu\n", grand::wallace::default_factor, pool.factor(),
              other.factor(), grand::wallace::pool_size<double>, grand::wallace::pool_size<float>);
  expect(copy->active_isa() == grand::isa::scalar && pool.active_isa() == grand::default_isa(),
         "wallace keeps its instruction set");
}

}  // namespace

int main() {
  basic_distributions();
  densities();
  destinations();
  state();
  standard_distributions();
  classic_methods();
  wallace();
}
