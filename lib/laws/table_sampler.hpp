// Samples from a table: every density, and format 1's normal and exponential.
#pragma once

#include "finish/finish.hpp"
#include "laws/sampler.hpp"
#include "table/entry_arithmetic.hpp"

namespace grand::detail {

template <class Real>
class table_sampler final : public light_sampler<> {
public:
  table_sampler(const table& from, const placing<Real>& where) : with_{where, from} {}

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t index) const override;

  template <class Extra>
  Real from_word(word_of<Real> word, const Extra& extra) const {
    const entry<Real>& slot = entries_of<Real>(with_.from).slots[slot_of(word)];
    if (__builtin_expect(is_marked(slot, word), 0)) return finish_one({word, 0, extra()});
    return with_.placed(with_sign(unmarked_x(slot, word), word & word_of<Real>{with_.from.symmetric}));
  }

  [[nodiscard]] const placing<Real>& where() const { return with_; }

private:
  [[nodiscard]] Real finish_one(const mark& lane) const {
    Real x = 0;
    finish(with_, &lane, 1, &x);
    return x;
  }

  placed_table<Real> with_;
};

}  // namespace grand::detail
