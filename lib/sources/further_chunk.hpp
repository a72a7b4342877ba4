// The further words of a chunk of samples: see methods/further_words.hpp.
#pragma once

#include "kernel/stages.hpp"
#include "sources/single_source.hpp"
#include "sources/word_source.hpp"

#include <array>

namespace grand::detail {

using stage_array = std::array<double, stage_chunk>;

/// The words of n <= stage_chunk samples. Arrays are written in whole rows.
class further_chunk {
public:
  further_chunk(word_source& from, std::uint64_t offset, std::size_t n);

  /// With this tag, a sample has only word 0 until ask_for_all() or ask_for() gives it the rest. For keyed
  /// noise that saves most of the time.
  struct on_demand {};
  further_chunk(word_source& from, std::uint64_t offset, std::size_t n, on_demand /*tag*/);
  void ask_for_all();
  void ask_for(const marked_list& lanes);

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] const kernels& kernel() const { return from_.kernel(); }
  [[nodiscard]] lane_words at(std::size_t i) const { return {first_[i], {states_[i], 0}, from_.format()}; }

  /// Word j of each sample. For j above 0, the next such call overwrites them.
  const std::uint64_t* words(std::uint64_t j);

  [[nodiscard]] const std::uint64_t* states() const { return states_.data(); }

private:
  word_source& from_;
  std::uint64_t offset_;
  bool has_all_ = false;
  std::size_t size_, rows_;
  alignas(64) std::array<std::uint64_t, stage_chunk> first_, states_, latest_;
};

}  // namespace grand::detail
