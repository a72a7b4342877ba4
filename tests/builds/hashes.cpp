// Prints a hash of each of many fills, after checking that every instruction set gives the same one.
// Builds with other compilers, flags and CPUs must print the same text. Uses the public interface only.

#include <grand/grand.hpp>
#include <grand/random.hpp>
#include <grand/wallace.hpp>

#include <cinttypes>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <limits>
#include <memory>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

constexpr std::size_t length = 20011;  // several blocks, and dozens of marked lanes

template <class Value>
std::uint64_t hash_of(const std::vector<Value>& values) {
  std::uint64_t hash = 0;
  for (const Value& value : values) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &value, sizeof value);
    hash = (hash ^ bits) * 0x9e3779b97f4a7c15;
    hash ^= hash >> 32;
  }
  return hash;
}

// Calls fill(isa, out) for every instruction set.
template <class Value, class Fill>
void report(const std::string& name, const Fill& fill) {
  std::vector<Value> out(length);
  fill(grand::isa::scalar, out);
  const std::uint64_t expected = hash_of(out);
  for (const grand::isa isa : grand::available_isas()) {
    if (isa == grand::isa::scalar) continue;
    out.assign(length, 0);
    fill(isa, out);
    if (hash_of(out) != expected) throw std::runtime_error(name + " differs on " + grand::name(isa));
  }
  std::printf("%016" PRIx64 " %s, %zu-bit\n", expected, name.c_str(), 8 * sizeof(Value));
}

grand::generator generator_on(grand::isa isa) {
  grand::generator gen{2024, 7};
  gen.set_isa(isa);
  gen.seek(1000003);
  return gen;
}

// Calls of growing length reach the paths for short fills as well as the one for whole blocks.
template <class Distribution>
void report_fills(const std::string& name, const Distribution& distribution) {
  const auto fill = [&](grand::isa isa, auto& out) {
    grand::generator gen = generator_on(isa);
    std::size_t done = 0;
    for (std::size_t n = 1; n < 1000; done += n, n *= 3) gen.fill(out.data() + done, n, distribution);
    gen.fill(out.data() + done, out.size() - done, distribution);
  };
  report<double>(name, fill);
  report<float>(name, fill);
}

template <class Real>
void fill_per_element(grand::isa isa, std::vector<Real>& out) {
  grand::generator gen = generator_on(isa);
  std::vector<Real> stddevs(out.size());
  gen.fill(out, grand::uniform{-3.3, 7.1});
  gen.fill(stddevs, grand::exponential{0.7});
  gen.fill_normal(out, out, stddevs);
}

void report_basic_distributions() {
  const auto fill_bits = [](grand::isa isa, auto& out) { generator_on(isa).fill_bits(out); };
  report<std::uint64_t>("words", fill_bits);
  report<std::uint32_t>("words", fill_bits);
  report_fills("normal", grand::normal{});
  report_fills("normal{0.1, 1.7}", grand::normal{0.1, 1.7});  // a fused multiply-add would show here
  report_fills("exponential", grand::exponential{});
  report_fills("exponential{0.3}", grand::exponential{0.3});  // as would a division made a product
  report_fills("uniform{-0.7, 2.3}", grand::uniform{-0.7, 2.3});
  report<double>("per-element normal", fill_per_element<double>);
  report<float>("per-element normal", fill_per_element<float>);
}

// The callables do one operation each, which no flag of this file can change.
void report_densities() {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  report_fills("callable", grand::density{[](double x) { return x * x; }, -1, infinity});
  report_fills("pdf", grand::density::from_pdf([](double x) { return x * x; }, -1, 2));
  report_fills("polynomial", grand::density::polynomial({8, 0.5, -16, 0, 8}, -infinity, infinity));
  report_fills("piecewise linear", grand::density::piecewise_linear({0, 0.3, 1, 2.5}, {1, 0, 2, 0.1}));
  report_fills("truncated_normal", grand::truncated_normal{0.1, 1.7, 9, infinity});
  report_fills("gamma", grand::gamma{2.5, 0.3});
  report_fills("beta", grand::beta{0.5, 0.7});
  report_fills("student_t", grand::student_t{3});
  report_fills("cauchy", grand::cauchy{0.1, 1.7});
  report_fills("lognormal", grand::lognormal{0.1, 0.7});
  report_fills("weibull", grand::weibull{1.7, 0.3});
  report_fills("von_mises", grand::von_mises{0.1, 1.7});
  report_fills("maxwell_juttner", grand::maxwell_juttner{0.05});
}

void report_other_engines() {
  const auto wallace = [](grand::isa isa, auto& out) {
    const auto pool = std::make_unique<grand::wallace>(2024, 7);
    pool->set_isa(isa);
    pool->fill(out, grand::normal{0.1, 1.7});
  };
  report<double>("wallace", wallace);
  report<float>("wallace", wallace);
  report<double>("normal_distribution on mt19937", [](grand::isa /*unused*/, std::vector<double>& out) {
    std::mt19937 engine{2024};
    grand::normal_distribution<double> normal{0.1, 1.7};
    for (double& x : out) x = normal(engine);
  });
}

// What the C and Fortran consumers print too.
void report_one_sample() {
  grand::generator gen{2024, 7};
  gen.seek(9999);
  const double sample = gen(grand::normal{0.1, 1.7});
  std::uint64_t bits = 0;
  std::memcpy(&bits, &sample, sizeof bits);
  std::printf("%016" PRIX64 "\n", bits);
}

}  // namespace

int main() try {
  report_basic_distributions();
  report_densities();
  report_other_engines();
  report_one_sample();
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
