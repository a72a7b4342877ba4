// What each instruction set provides for the sources, and for several laws. A law may have kernels of its own
// too.
#pragma once

#include "core/row_copier.hpp"
#include "kernel/isa/built.hpp"
#include "kernel/pass.hpp"
#include "methods/curve.hpp"
#include "methods/limits.hpp"
#include "methods/uniform.hpp"
#include "table/table.hpp"

namespace grand::detail {

/// `lanes` holds every lane's s0, then every s1, s2 and s3.
struct engine_kernels {
  /// Seeds the lanes for a block.
  void (*seed)(std::uint64_t* lanes, const block_name& block);
  /// Steps the lanes past that many rows of words.
  void (*skip)(std::uint64_t* lanes, std::size_t rows);
  /// Each makes the next group of words.
  void (*make_wide)(std::uint64_t* lanes, std::uint64_t* words);
  void (*make_narrow)(std::uint64_t* lanes, std::uint32_t* words);
};

/// Keyed words are made for a whole number of batches of this many.
inline constexpr std::size_t keyed_batch = 16;

struct keyed_kernels {
  /// Each copies n ids of 32 bits.
  void (*widen_signed)(const void* ids, std::size_t n, std::uint64_t* out);
  void (*widen_unsigned)(const void* ids, std::size_t n, std::uint64_t* out);
  /// Puts the lesser of each pair in a.
  void (*order_pairs)(std::uint64_t* a, std::uint64_t* b, std::size_t n);
  /// Each writes the words of Philox on the counter (a[i], b[i] ^ tweak) from out[i * step] on, for rising i.
  template <class Word>
  using word_function = void (*)(const std::uint64_t* a, const std::uint64_t* b, std::size_t n,
                                 std::uint64_t key, std::uint64_t tweak, Word* out, std::size_t step);
  word_function<std::uint64_t> wide_words;
  word_function<std::uint32_t> narrow_words;
};

template <class Real>
struct table_parameters {
  const entry<Real>* slots;
  Real location, scale;
};

/// A symmetric table takes a pass that applies the sign. Format 1 skips the placement for location 0 and
/// scale 1.
struct table_passes {
  pass plain, with_sign, placed, placed_with_sign;
};

template <class Real>
struct curve_parameters {
  Real location, scale;
};

/// A keyed draw from the word at a place. A marked lane is left to `slowly`, for that law.
template <class Real>
struct keyed_curve_kernel {
  using slow_draw = Real (*)(std::uint64_t low, std::uint64_t high, std::uint64_t key, std::size_t index,
                             const void* law);
  using draw = Real (*)(std::uint64_t low, std::uint64_t high, std::uint64_t key, std::size_t index,
                        const void* law, slow_draw slowly, Real location, Real scale);
};

template <class Real>
struct curve_kernels {
  pass plain, placed;
  curve_sample<Real> (*of_word)(word_of<Real> word) noexcept;
  typename keyed_curve_kernel<Real>::draw of_key;
};

/// The kernels that need a fused multiply-add, which the CPU must have unless the instruction set emulates
/// it.
template <class Real>
struct fused_kernels {
  curve_kernels<Real> normal, exponential;
};

template <class Real>
struct kernel_set {
  table_passes table;
  fused_kernels<Real> fused;
  pass uniform, bits;

  void (*clamp)(Real* x, std::size_t n, Real lo, Real hi);

  /// Whether every stddev is >= 0, and no sample of any of these normals can overflow. False for NaN.
  bool (*normals_fit)(const Real* means, const Real* stddevs, std::size_t n);

  /// out = means + stddevs * z.
  void (*place_each)(Real* out, const Real* z, const Real* means, const Real* stddevs, std::size_t n);
};

/// Plain loops over arrays.
struct row_kernels {
  /// Word j >= 1 of each sample, from the states of their extra words. It works in whole rows.
  void (*further_words)(const std::uint64_t* states, std::size_t n, std::uint64_t j, std::uint64_t* out);

  void (*narrow)(const double* x, std::size_t n, float* out);
  void (*narrow_within)(const double* x, std::size_t n, float lo, float hi, float* out);

  /// Both are NaN if any x is.
  extremes (*extremes_of)(const double* x, std::size_t n);

  /// out = base + counts, in a type that holds them.
  void (*store_counts)(const std::int32_t* counts, std::size_t n, std::uint64_t base, element type,
                       void* out);

  /// out = floor(x * scale), where that is from 0 to below 2^31.
  void (*store_floors)(const double* x, std::size_t n, double scale, element type, void* out);
};

struct kernels {
  /// What to pass to built_for() for a law's own kernels: `id` if they use no fused multiply-add, and
  /// `fused_id` if they do.
  isa id, fused_id;
  engine_kernels engines[format_count];
  /// Seeds format 2's lanes for each block of the run that starts with `first`.
  void (*seed_run)(seeded_run& run, const block_name& first);
  keyed_kernels keyed;
  row_copier copy_rows;
  row_kernels rows;
  kernel_set<double> wide;
  kernel_set<float> narrow;
};

template <class Real>
static inline const kernel_set<Real>& set_of(const kernels& all) {
  if constexpr (std::is_same_v<Real, double>) {
    return all.wide;
  } else {
    return all.narrow;
  }
}

}  // namespace grand::detail
