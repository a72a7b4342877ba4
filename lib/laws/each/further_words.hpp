// For laws whose samples take several words. A sample still takes one position: word 0 is the source's, and
// word j the j-th of its extra words. Normals and exponentials come from format 1's tables, which need no
// FMA.
#pragma once

#include "kernel/shape_kernels.hpp"
#include "laws/sampler.hpp"

#include <array>

namespace grand::detail {

/// Those of one sample.
class further_words {
public:
  further_words(std::uint64_t first, const extra_words& extra) : first_(first), state_(extra.state()) {}
  explicit further_words(single_source& from) : first_(from.wide_word()), state_(from.extra(8).state()) {}

  [[nodiscard]] std::uint64_t word(std::uint64_t j) const {
    return j == 0 ? first_ : mixed(state_ + j * extra_words::stride);
  }

  /// An endless supply that belongs to word j alone.
  [[nodiscard]] extra_words extra(std::uint64_t j) const {
    return {mixed(~(state_ + j * extra_words::stride)), 0};
  }

  [[nodiscard]] double normal(std::uint64_t j) const;
  [[nodiscard]] double exponential(std::uint64_t j) const;

private:
  std::uint64_t first_, state_;
};

using shape_array = std::array<double, shape_chunk>;

/// Those of n <= shape_chunk samples. Arrays are written in whole rows.
class further_chunk {
public:
  further_chunk(word_source& from, std::uint64_t offset, std::size_t n);

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] const shape_kernels& loops() const { return loops_; }
  [[nodiscard]] further_words at(std::size_t i) const { return {first_[i], {states_[i], 0}}; }

  /// They stay until the next call for a j above 0.
  const std::uint64_t* words(std::uint64_t j);

  /// A lane that the table's vector pass marks gets NaN.
  void normals(const std::uint64_t* words, double* out) const;
  void exponentials(const std::uint64_t* words, double* out) const;

  /// Drops all samples but these, which must be in rising order. They become the first n.
  void keep(const std::uint16_t* indices, std::size_t n);

  /// Calls redo(i) for each x[i] that is NaN, and stores its result there.
  template <class Redo>
  void finish(double* x, const Redo& redo) const {
    std::array<std::uint16_t, shape_chunk> marked;
    const std::size_t count = loops_.find_marked(x, size_, marked.data());
    for (std::size_t k = 0; k < count; ++k) x[marked[k]] = redo(std::size_t{marked[k]});
  }

private:
  void from_table(const pass& with, const table& from, const std::uint64_t* words, double* out) const;

  const kernels& kernel_;
  const shape_kernels& loops_;
  std::size_t size_, rows_;
  alignas(64) std::array<std::uint64_t, shape_chunk> first_, states_, latest_;
};

}  // namespace grand::detail
