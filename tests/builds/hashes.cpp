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

void print(std::uint64_t hash, const std::string& name, std::size_t bytes) {
  std::printf("%016" PRIx64 " %s, %zu-bit\n", hash, name.c_str(), 8 * bytes);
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
  print(expected, name, sizeof(Value));
}

grand::generator generator_on(grand::isa isa, grand::format_version format) {
  grand::generator gen{2024, 7, format};
  gen.set_isa(isa);
  gen.seek(1000003);
  return gen;
}

// Calls of growing length reach the paths for short fills as well as the one for whole blocks.
template <class Distribution>
void report_fills(const std::string& name, const Distribution& distribution,
                  grand::format_version format = grand::format_1) {
  const auto fill = [&](grand::isa isa, auto& out) {
    grand::generator gen = generator_on(isa, format);
    std::size_t done = 0;
    for (std::size_t n = 1; n < 1000; done += n, n *= 3) gen.fill(out.data() + done, n, distribution);
    gen.fill(out.data() + done, out.size() - done, distribution);
  };
  report<double>(name, fill);
  report<float>(name, fill);
}

void report_basic_distributions(grand::format_version format) {
  const std::string in = format == grand::format_1 ? "" : "format 2 ";
  const auto fill_bits = [&](grand::isa isa, auto& out) { generator_on(isa, format).fill_bits(out); };
  report<std::uint64_t>(in + "words", fill_bits);
  report<std::uint32_t>(in + "words", fill_bits);
  report_fills(in + "normal", grand::normal{}, format);
  // A fused multiply-add would show in the first of these, and a division made a product in the last.
  report_fills(in + "normal{0.1, 1.7}", grand::normal{0.1, 1.7}, format);
  report_fills(in + "exponential", grand::exponential{}, format);
  report_fills(in + "exponential{0.3}", grand::exponential{0.3}, format);
  report_fills(in + "uniform{-0.7, 2.3}", grand::uniform{-0.7, 2.3}, format);

  const auto per_element = [&](grand::isa isa, auto& out) {
    grand::generator gen = generator_on(isa, format);
    auto stddevs = out;
    gen.fill(out, grand::uniform{-3.3, 7.1});
    gen.fill(stddevs, grand::exponential{0.7});
    gen.fill_normal(out, out, stddevs);
  };
  report<double>(in + "per-element normal", per_element);
  report<float>(in + "per-element normal", per_element);
}

// Keyed noise has only the default instruction set, which each emulated CPU makes a different one. Single
// draws are partly inline, and so are compiled with this file's flags.
template <class Real, class Law>
void report_keyed(const std::string& name, const Law& law) {
  const grand::keyed noise{2024, 7};
  std::vector<std::int64_t> first(1001);
  std::vector<std::int32_t> second(first.size());
  for (std::size_t i = 0; i < first.size(); ++i) {
    first[i] = static_cast<std::int64_t>(i * 0x9e3779b97f4a7c15 >> i % 64);
    second[i] = static_cast<std::int32_t>(i) - 500;
  }
  std::vector<Real> by_id(7 * first.size());
  std::vector<Real> by_pair(by_id.size());
  noise.fill(by_id, 1000003, first, law);
  noise.fill_pairs(by_pair, 1000003, first, second, law);
  for (std::size_t i = 0; i < first.size(); ++i) {
    by_id.push_back(noise.draw<Real>(i, first[i], i % 5, law));
    by_pair.push_back(noise.draw_pair<Real>(i, first[i], second[i], i % 5, law));
  }
  print(hash_of(by_id), name + " by id", sizeof(Real));
  print(hash_of(by_pair), name + " by pair", sizeof(Real));
}

template <class Real>
void report_keyed_noise() {
  report_keyed<Real>("normal{0.1, 1.7}", grand::normal{0.1, 1.7});
  report_keyed<Real>("exponential{0.3}", grand::exponential{0.3});
  report_keyed<Real>("gamma", grand::gamma{2.5, 0.3});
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
  report_fills("format 2 gamma", grand::gamma{2.5, 0.3}, grand::format_2);
  report_fills("format 2 student_t", grand::student_t{3}, grand::format_2);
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
  report_basic_distributions(grand::format_1);
  report_basic_distributions(grand::format_2);
  report_keyed_noise<double>();
  report_keyed_noise<float>();
  report_densities();
  report_other_engines();
  report_one_sample();
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
