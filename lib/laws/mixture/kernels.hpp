// The loops of a mixture's fill: see mixture_table.hpp.
#pragma once

#include "kernel/isa/built.hpp"
#include "table/table.hpp"
#include "words/word_layout.hpp"

namespace grand::detail {

/// The loops work on this many lanes at most. Their arrays have room for all, except the output.
inline constexpr std::size_t mixture_chunk = 512;

/// A bit for each lane of a chunk.
struct lane_set {
  std::uint64_t groups[mixture_chunk / group_size];
};

/// An alias table. A word's low bits pick a column, which gives choices[2 * column], or the one after that if
/// the word is below its cut.
struct alias_choices {
  const std::uint64_t* cuts;
  const std::uint32_t* choices;
  std::size_t column_mask;
};

/// What each leaf does to its supplier's sample: x becomes location + scale * x, rounded and held within the
/// bounds.
template <class Real>
struct leaf_targets {
  const entry<double>* places;  // the location and the scale
  const entry<Real>* bounds;
};

template <class Real>
struct mixture_output_kernels {
  /// `leaves` has the leaf of each sample. If it is null, they all belong to the first.
  void (*place)(leaf_targets<Real> to, const std::uint32_t* leaves, const double* samples, std::size_t n,
                Real* out);

  /// Undoes `sift` for the samples.
  void (*spread)(const Real* samples, const lane_set& lanes, Real* out);
};

struct mixture_kernels {
  /// The choices are padded to a whole group with one that is no supplier.
  void (*choose)(alias_choices table, const std::uint64_t* words, std::size_t n, std::uint32_t* out);

  /// Finds the lanes that have chosen `own`, writes their words side by side, and returns their number.
  std::size_t (*sift)(const std::uint32_t* choices, std::uint32_t own, const std::uint64_t* words,
                      std::size_t n, lane_set& lanes, std::uint64_t* out);

  mixture_output_kernels<double> wide;
  mixture_output_kernels<float> narrow;
};

}  // namespace grand::detail
