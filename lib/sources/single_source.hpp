// The words of one position, as a law's definition takes them.
#pragma once

#include "core/function_ref.hpp"
#include "sources/word_cache.hpp"

namespace grand::detail {

/// Those of a single draw. They are made only when they are asked for.
class single_source {
public:
  static constexpr bool has_format_1 = true;

  struct key {
    keyed_step step;
    const keyed_owner& owner;
    std::uint64_t component;
  };

  /// A narrow word is the low half of `word`.
  struct given {
    std::uint64_t word;
    function_ref<extra_words()> extra;
  };

  /// Each refers to its argument. A generator is not moved.
  explicit single_source(generator& gen) : gen_(&gen) {}
  explicit single_source(const key& at) : key_(&at) {}
  explicit single_source(const given& words) : given_(&words) {}

  std::uint64_t wide() { return word<std::uint64_t>(); }
  std::uint32_t narrow() { return word<std::uint32_t>(); }

  /// Those that go with the word of that size, which has been asked for.
  extra_words extra(std::size_t word_bytes) {
    if (gen_ == nullptr) return other_extra(word_bytes);
    return word_bytes == 8 ? cached_words<std::uint64_t>(*gen_).extra_at(gen_->position())
                           : cached_words<std::uint32_t>(*gen_).extra_at(gen_->position());
  }

  [[nodiscard]] int format() const { return gen_ == nullptr ? 2 : generator_access::format_of(*gen_); }

private:
  template <class Word>
  Word word() {
    return gen_ != nullptr ? *cached_words<Word>(*gen_).at(gen_->position()) : other_word<Word>();
  }

  template <class Word>
  [[nodiscard]] Word other_word() const;
  [[nodiscard]] extra_words other_extra(std::size_t word_bytes) const;

  // One of these is set.
  generator* gen_ = nullptr;
  const key* key_ = nullptr;
  const given* given_ = nullptr;
};

/// Those of a lane that a pass has marked, or that a fill has in memory. The word has the size that the law
/// asks for.
struct lane_words {
  static constexpr bool has_format_1 = true;

  [[nodiscard]] std::uint64_t wide() const { return word; }
  [[nodiscard]] std::uint32_t narrow() const { return static_cast<std::uint32_t>(word); }
  [[nodiscard]] extra_words extra(std::size_t /*word_bytes*/) const { return further; }
  [[nodiscard]] int format() const { return own_format; }

  std::uint64_t word;
  extra_words further;
  int own_format = 2;
};

inline lane_words words_of(const mark& lane) { return {lane.word, lane.extra}; }

}  // namespace grand::detail
