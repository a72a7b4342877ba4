// One sample from one word, for single draws and for words from other engines.
#pragma once

#include "finish/finish.hpp"
#include "laws/samplers.hpp"

namespace grand::detail {

template <class Real>
Real finish_one(const sampler<Real>& with, std::uint64_t key, mark lane) {
  Real x = 0;
  finish(with, key, &lane, 1, &x, lane.index);
  return x;
}

/// The sample of `word`, at `index` in its block. Only if the lane is marked is get_key() called, once.
template <class Real, class GetKey>
Real sample_from_word(const sampler<Real>& with, word_of<Real> word, std::size_t index,
                      const GetKey& get_key) {
  const entry<Real>& slot = entries_of<Real>(with.from).slots[slot_of(word)];
  if (__builtin_expect(is_marked(slot, word), 0)) return finish_one(with, get_key(), {word, index});
  return with.placed(with_sign(unmarked_x(slot, word), word & word_of<Real>{with.from.symmetric}));
}

template <class Real, class GetKey>
Real sample_from_word(const interval<Real>& within, word_of<Real> word, std::size_t /*index*/,
                      const GetKey& /*get_key*/) {
  return uniform_x<Real>(word, within.lo, within.span, within.top);
}

}  // namespace grand::detail
