#include "laws/each/further_words.hpp"

#include "laws/table_sampler.hpp"

#include <algorithm>
#include <limits>

namespace grand::detail {
namespace {

double standard_of(const table& from, const further_words& words, std::uint64_t j) {
  return table_sampler<double>(from, no_placing<double>).from_word(words.word(j), [&] {
    return words.extra(j);
  });
}

}  // namespace

double further_words::normal(std::uint64_t j) const { return standard_of(normal_table, *this, j); }
double further_words::exponential(std::uint64_t j) const { return standard_of(exponential_table, *this, j); }

further_chunk::further_chunk(word_source& from, std::uint64_t offset, std::size_t n)
    : kernel_(from.kernel()),
      loops_(built_for<shape_kernels>(kernel_.id)),
      size_(n),
      rows_((n + lane_count - 1) / lane_count * lane_count) {
  from.apply({kernel_.wide.bits, nullptr, nothing_to_settle}, offset, first_.data(), n);
  from.extra_states(offset, states_.data(), n);
  for (std::size_t i = n; i < rows_; ++i) first_[i] = states_[i] = 0;
}

void further_chunk::keep(const std::uint16_t* indices, std::size_t n) {
  for (std::size_t k = 0; k < n; ++k) {
    first_[k] = first_[indices[k]];
    states_[k] = states_[indices[k]];
  }
  size_ = n;
  rows_ = (n + lane_count - 1) / lane_count * lane_count;
}

const std::uint64_t* further_chunk::words(std::uint64_t j) {
  if (j == 0) return first_.data();
  loops_.further_words(states_.data(), rows_, j, latest_.data());
  return latest_.data();
}

void further_chunk::normals(const std::uint64_t* words, double* out) const {
  from_table(kernel_.wide.table.placed_with_sign, normal_table, words, out);
}

void further_chunk::exponentials(const std::uint64_t* words, double* out) const {
  from_table(kernel_.wide.table.placed, exponential_table, words, out);
}

void further_chunk::from_table(const pass& with, const table& from, const std::uint64_t* words,
                               double* out) const {
  const table_parameters<double> parameters{from.wide.slots, 0, 1};
  const auto spoil = [](void* stretch, std::size_t /*count*/, const mark* marks, std::size_t marked) {
    for (std::size_t i = 0; i < marked; ++i)
      static_cast<double*>(stretch)[marks[i].index] = std::numeric_limits<double>::quiet_NaN();
  };
  apply_to_words({with, &parameters, spoil}, words, out, rows_,
                 [](std::size_t /*index*/) { return extra_words(0, 0); });
}

}  // namespace grand::detail
