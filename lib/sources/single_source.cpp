#include "sources/single_source.hpp"

#include "words/keyed_words.hpp"

namespace grand::detail {

template <class Word>
[[gnu::noinline]] Word single_source::other_word() const {
  if (key_ == nullptr) return static_cast<Word>(given_->word);
  return word_at<Word>(place_of_word(key_->step, key_->owner, key_->component, sizeof(Word)));
}

template std::uint64_t single_source::other_word() const;
template std::uint32_t single_source::other_word() const;

[[gnu::noinline]] extra_words single_source::other_extra(std::size_t word_bytes) const {
  if (key_ == nullptr) return given_->extra();
  return extra_at(place_of_word(key_->step, key_->owner, key_->component, word_bytes));
}

}  // namespace grand::detail
