// Samples from a table: every density, and format 1's normal and exponential.
#pragma once

#include "methods/comparison.hpp"
#include "methods/table_finish.hpp"
#include "samplers/sampler.hpp"

namespace grand::detail {

template <class Real>
class table_sampler final : public light_sampler<> {
public:
  table_sampler(const table& from, const typed_placement<Real>& where) : with_{where, from} {}

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t index) const override;

  template <class Extra>
  Real from_word(word_of<Real> word, const Extra& extra) const {
    const entry<Real>& slot = entries_of<Real>(with_.from).slots[slot_of(word)];
    if (GRAND_LIKELY(!is_marked(slot, word)))
      return with_.placed(unmarked_table_sample<Real>(with_.from, word));
    return with_.placed_from_double(finish_one<Real>(with_.from, word, extra()));
  }

  [[nodiscard]] const typed_placement<Real>& where() const { return with_; }

private:
  placed_table<Real> with_;
};

}  // namespace grand::detail
