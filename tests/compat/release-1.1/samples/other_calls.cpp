// Views, parts, long fills, shuffles, raw words, and the samplers that are no law.
#include "cases.hpp"

#include <grand/wallace.hpp>

#include <complex>
#include <memory>
#include <random>

namespace samples {

using namespace grand;

namespace {

/// Calls add(from, hash) for that many of the sources. The first two are the generators.
void for_sources(const std::string& name, std::size_t count,
                 const std::function<void(source&, digest&)>& add) {
  digests hashes;
  for (std::size_t kind = 0; kind < count; ++kind) {
    source from(kind, stream_of(name), 3);
    add(from, hashes[kind]);
  }
  report(name, hashes);
}

void for_generators(const std::string& name, const std::function<void(generator&, digest&)>& add) {
  for_sources(name, 2, [&](source& from, digest& hash) {
    generator& gen = from.generator_at(0);
    add(gen, hash);
    hash.add(std::array{gen.position()});
  });
}

/// The hashes cover what lies between the elements too. Every view has fill_length elements.
template <class T, class Law>
void layouts_of(const std::string& name, const Law& law) {
  std::vector<T> out(8000);
  T* const first = out.data();
  for_sources("layouts (views of " + name + ")", 4, [&](source& from, digest& hash) {
    for (const view<T>& elements :
         {view{first, {2400}, {2}}, view{first + 2399, {2400}, {-1}}, view{first, {800, 3}, {5, 1}},
          view{first, {800, 3}, {1, 800}}, view{first, {20, 40, 3}, {1, 200, 50}}}) {
      from.fill(elements, law);
      hash.add(out);
    }
  });
  for_generators("layouts (parts of " + name + ")", [&](generator& gen, digest& hash) {
    gen.fill(view{first, {2400}}, part{{30000000000}, {20000000001}}, law);
    hash.add(out);
    gen.fill(view{first, {400, 6}, {7, 1}}, part{{500, 30}, {77, 9}}, law);
    hash.add(out);
    gen.fill(view{first, {2, 4, 300}}, part{{5, 6, 9000}, {3, 1, 4002}}, law);
    hash.add(out);
  });
}

/// Only a fill of this length holds whole blocks of words.
template <class T, class Law>
void long_fill_of(const std::string& name, const Law& law) {
  for_generators("long fills (" + name + ")", [&](generator& gen, digest& hash) {
    std::vector<T> out(15000);
    gen.fill(out, law);
    hash.add(out);
  });
}

#define LAYOUTS(type, ...) layouts_of<type>(#__VA_ARGS__ " as " #type, __VA_ARGS__)
#define LONG_FILL(type, ...) long_fill_of<type>(#__VA_ARGS__ " as " #type, __VA_ARGS__)

void hash_layouts() {
  const density histogram = density::histogram({0, 1, 3}, {1, 2});
  LAYOUTS(double, normal{0.1, 1.7});
  LAYOUTS(float, histogram);
  LAYOUTS(float, direction{3});
  LAYOUTS(double, each<grand::gamma>(spread(0.1, 100)));
  LAYOUTS(std::int32_t, poisson{9});
  LAYOUTS(std::uint8_t, bernoulli{0.3});

  for_generators("layouts (vectors that are cut on their way to a view)", [](generator& gen, digest& hash) {
    std::vector<double> out(2 * 14000);
    gen.fill(view{out.data(), {14000}, {2}}, direction{7});
    hash.add(out);
  });
  for_generators("layouts (parameters in matrices)", [](generator& gen, digest& hash) {
    const std::vector<double> means = between(-5, 5);
    const std::vector<double> stddevs = spread(1e-3, 1e3);
    std::vector<double> out(fill_length);
    gen.fill(out, each<normal>(view{means.data(), {40, 60}, {1, 40}}, view{stddevs.data(), {40, 60}}));
    hash.add(out);
  });

  using triple = std::array<float, 3>;
  LONG_FILL(double, normal{});
  LONG_FILL(float, normal{});
  LONG_FILL(double, exponential{0.3});
  LONG_FILL(float, exponential{0.3});
  LONG_FILL(double, uniform{-0.7, 2.3});
  LONG_FILL(float, uniform{-0.7, 2.3});
  LONG_FILL(double, density{student_t{3}});
  LONG_FILL(float, density{grand::gamma{2.5, 0.3}});
  LONG_FILL(double, histogram);
  LONG_FILL(float, histogram);
  LONG_FILL(std::complex<double>, normal{0.1, 1.7});
  LONG_FILL(triple, direction{3});
  LONG_FILL(std::int32_t, poisson{4.5});
  LONG_FILL(std::int32_t, binomial{100, 0.3});
  LONG_FILL(std::int32_t, bernoulli{0.3});
  LONG_FILL(std::int32_t, uniform_int{1, 6});
  LONG_FILL(std::int32_t, discrete{1, 2, 3});
}

template <class Item>
void shuffle_of(std::size_t n) {
  for_generators("shuffle (" + std::to_string(n) + " items)", [&](generator& gen, digest& hash) {
    std::vector<Item> items = listed(n, [](std::size_t i) { return static_cast<Item>(i); });
    gen.shuffle(items);
    hash.add(items);
    if (n == 0 || n > 1000) return;
    gen.shuffle(view{&items.back(), {(n + 1) / 2}, {-2}});
    hash.add(items);
  });
}

void hash_shuffles() {
  for (const std::size_t n : {0U, 1U, 2U, 10U, 512U, 513U, 400000U}) shuffle_of<std::uint32_t>(n);
  if (this_run != run_length::long_) return;
  // From 2^27 items on, each takes a word of 64 bits.
  shuffle_of<std::uint8_t>((std::size_t{1} << 27) - 1);
  shuffle_of<std::uint8_t>(std::size_t{1} << 27);
}

template <class Real, class Word>
void hash_samplers_of(const std::string& width) {
  for_generators("fill_bits (" + width + ")", [](generator& gen, digest& hash) {
    std::vector<Word> words(15000);
    gen.fill_bits(words);
    gen.fill_bits(view{words.data(), {100, 7}, {9, 1}}, part{{200, 50}, {3, 4}});
    words.push_back(static_cast<Word>(gen()));
    hash.add(words);
  });
  for_generators("fill_normal (" + width + ")", [](generator& gen, digest& hash) {
    const std::vector<Real> means = as<Real>(between(-5, 5));
    const std::vector<Real> stddevs = as<Real>(spread(1e-3, 1e3));
    std::vector<Real> out(fill_length);
    gen.fill_normal(out, means, stddevs);
    hash.add(out);
    gen.fill_normal(view{out.data(), {40, 60}, {1, 40}}, part{{50, 70}, {3, 4}}, means, stddevs);
    hash.add(out);
  });
  for_sources("wallace (" + width + ")", 1, [](source& /*from*/, digest& hash) {
    std::vector<Real> out(5000);
    for (const int factor : {1, 4}) {
      std::make_unique<wallace>(2024, 7, factor)->fill(out, normal{0.1, 1.7});
      hash.add(out);
    }
  });
  for_sources("distributions on mt19937 (" + width + ")", 1, [](source& /*from*/, digest& hash) {
    std::mt19937 engine{2024};
    const grand::normal_distribution<Real> bell{0.125, 1.75};
    const grand::exponential_distribution<Real> decay{0.375};
    hash.add(listed(10000, [&](std::size_t i) { return i % 2 == 0 ? bell(engine) : decay(engine); }));
  });
}

}  // namespace

void hash_other_calls() {
  hash_layouts();
  hash_shuffles();
  hash_samplers_of<double, std::uint64_t>("64 bits");
  hash_samplers_of<float, std::uint32_t>("32 bits");
}

}  // namespace samples
