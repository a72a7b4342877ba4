// What each instruction set provides. Kernels are built with special flags, so only plain data and function
// pointers cross this line.
#pragma once

#include <grand/isa.hpp>

#include "classic/wallace_kernels.hpp"
#include "table/table.hpp"
#include "words/philox.hpp"

namespace grand::detail {

/// A lane left for the finish.
struct mark {
  std::uint64_t word;
  std::size_t index;  // in the block
};

/// A pass stops for the finish once it has more marks than the limit, which it may notice two groups late.
inline constexpr std::size_t mark_limit = group_size;
inline constexpr std::size_t mark_capacity = mark_limit + 2 * group_size;

/// One fill's progress through a block. A pass advances `out` and `index`, and appends to the marks.
template <class Real>
struct job {
  const entry<Real>* slots;
  Real location, scale;
  Real top;   // uniform only: the largest result
  void* out;  // Real, or for raw bits word_of<Real>
  std::size_t index;
  mark* marks;
  std::size_t marked;
  std::size_t lookahead;  // the output is prefetched this many bytes ahead
};

/// One way of turning words into output. Both calls need the marks to be within their limit.
template <class Real>
struct pass {
  /// Uses n <= group_size words that are already made.
  void (*part)(job<Real>& work, const word_of<Real>* words, std::size_t n);

  /// Uses count >= 1 whole groups, or fewer if the marks pass their limit. `words` holds the first,
  /// and `lanes` make the rest; both are left at the group after the last one used.
  void (*groups)(job<Real>& work, std::uint64_t* lanes, word_of<Real>* words, std::size_t count);
};

template <class Real>
struct kernel_set {
  /// Makes the next group of words. `lanes` holds every lane's s0, then every s1, s2 and s3.
  void (*make_words)(std::uint64_t* lanes, word_of<Real>* words);

  // A symmetric table needs the sign, and placing is skipped for location 0 and scale 1.
  pass<Real> plain, with_sign, placed, placed_with_sign;
  pass<Real> uniform, bits;

  void (*clamp)(Real* x, std::size_t n, Real lo, Real hi);

  /// Whether normal_fits() holds for every pair.
  bool (*normals_fit)(const Real* means, const Real* stddevs, std::size_t n);

  /// out = means + stddevs * z.
  void (*place_each)(Real* out, const Real* z, const Real* means, const Real* stddevs, std::size_t n);
};

struct kernels {
  isa id;
  /// Seeds the lanes for a block.
  void (*seed)(std::uint64_t* lanes, const block_name& block);
  /// Steps the lanes past that many rows of words.
  void (*skip)(std::uint64_t* lanes, std::size_t rows);
  kernel_set<double> wide;
  kernel_set<float> narrow;
  wallace_kernels wallace;
};

template <class Real>
static inline const kernel_set<Real>& set_of(const kernels& all) {
  if constexpr (std::is_same_v<Real, double>) {
    return all.wide;
  } else {
    return all.narrow;
  }
}

extern const kernels scalar_kernels, sse2_kernels, avx2_kernels, avx512_kernels, neon_kernels;

/// Throws std::invalid_argument, listing the choices, unless `which` is available.
const kernels& kernels_for(isa which);

/// Those of default_isa().
const kernels& default_kernels();

}  // namespace grand::detail
