// Samples of any law from words of a test's choosing, to reach lanes that a stream gives too seldom.
#pragma once

#include <doctest/doctest.h>
#include <grand/grand.hpp>

#include "kernel/isa/dispatch.hpp"
#include "samplers/sampler.hpp"
#include "sources/single_source.hpp"

#include <string>
#include <vector>

namespace grand::test {

/// A law that takes 32 bits gets the low half of the word.
struct chosen_word {
  std::uint64_t word;
  detail::extra_words extra;
};
using chosen_words = std::vector<chosen_word>;

/// The word n times, with other extra words each time.
inline chosen_words repeated(std::uint64_t word, std::size_t n) {
  chosen_words all(n);
  for (std::size_t i = 0; i < n; ++i) all[i] = {word, {1, i}};
  return all;
}

class chosen_draw {
public:
  explicit chosen_draw(const chosen_word& given) : given_(given) {}

  template <class T>
  T sample(detail::law_ref law) {
    const auto extra = [&] {
      took_extra_ = true;
      return given_.extra;
    };
    const detail::single_source::given words{given_.word, extra};
    detail::single_source from(words);
    T x{};
    law.type->draw_one(law.law, from, detail::element_of<T>(), &x);
    return x;
  }

  [[nodiscard]] bool took_extra() const { return took_extra_; }

private:
  chosen_word given_;
  bool took_extra_ = false;
};

class chosen_source final : public detail::word_source {
public:
  chosen_source(isa which, const chosen_words& given)
      : word_source(detail::kernels_for(which), 2), given_(given) {}

  void apply(const detail::word_map& map, std::uint64_t offset, void* out, std::size_t n) override {
    map.vector_pass.word_bytes == 8 ? apply_as<std::uint64_t>(map, &given_[offset], out, n)
                                    : apply_as<std::uint32_t>(map, &given_[offset], out, n);
  }

  void extra_states(std::uint64_t offset, std::uint64_t* out, std::size_t n,
                    std::size_t /*word_bytes*/) override {
    for (std::size_t i = 0; i < n; ++i) out[i] = given_[offset + i].extra.state();
  }

private:
  template <class Word>
  static void apply_as(const detail::word_map& map, const chosen_word* from, void* out, std::size_t n) {
    std::vector<Word> words(n);
    for (std::size_t i = 0; i < n; ++i) words[i] = static_cast<Word>(from[i].word);
    detail::apply_to_words(map, words.data(), out, n, [&](std::size_t i) { return from[i].extra; });
  }

  const chosen_words& given_;
};

/// The single draws of those words. A fill must give the same on every instruction set.
template <class T>
std::vector<T> samples_of(detail::law_ref law, const chosen_words& words) {
  std::vector<T> drawn;
  drawn.reserve(words.size());
  for (const chosen_word& word : words) drawn.push_back(chosen_draw(word).sample<T>(law));
  for (const isa which : available_isas()) {
    INFO("on ", std::string(name(which)));
    chosen_source from(which, words);
    std::vector<T> got(words.size());
    detail::with_sampler(law, from, detail::element_of<T>(), [&](const detail::sampler& ready) {
      ready.draw(from, 0, got.data(), got.size(), 0);
    });
    CHECK(got == drawn);
  }
  return drawn;
}

/// The samples of n lanes that a small table of data leaves to its finish.
template <class Real>
std::vector<Real> marked_samples(const density& law, std::size_t n) {
  for (std::uint64_t column = 0; column < 1 << 15; ++column) {
    chosen_draw trial({column, {0, 0}});
    trial.sample<Real>(detail::erased(law));
    if (trial.took_extra()) return samples_of<Real>(detail::erased(law), repeated(column, n));
  }
  FAIL("no column starts with a mark");
  return {};
}

}  // namespace grand::test
