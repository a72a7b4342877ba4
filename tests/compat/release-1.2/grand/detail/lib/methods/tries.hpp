// What the laws share that try proposals until one is kept, such as the gamma and the truncated normal. The
// steps are for a double or a vector of them, so a definition and its vector pass have the same bits. Nothing
// here uses fused multiply-add, so a single draw need not ask which CPU it is on, and no CPU has to emulate
// that.
//
// A try takes one word. Its low 52 bits make a proposal. Its top 12 bits, which are called the spare, are the
// leading bits of the uniform that tests it, and nearly always settle the test. The finish draws the rest of
// that uniform.
#pragma once

#include "../core/lane_math.hpp"
#include "further_words.hpp"

namespace grand::detail {
namespace {

/// The number of values that the top 12 bits of a word can take.
inline constexpr double spare_count = 4096;

/// If an exponential falls below this, the finish draws it again with finer steps.
inline constexpr double least_plain_exponential = 0x1p-12;

GRAND_INLINE constexpr bool is_unmarked(std::uint64_t marks) { return marks >> 63 == 0; }

template <class Isa>
struct try_steps {
  using doubles = typename Isa::template vector<double>;
  using integers = typename Isa::integers;

  /// A value, which stands only if the top bit of `marks` is clear.
  struct tried {
    doubles x;
    integers marks;
  };

  static GRAND_INLINE tried sure(const doubles& x) { return {x, integers(std::uint64_t{0})}; }

  /// Marks the lanes in which any of these is negative.
  template <class... Doubles>
  static GRAND_INLINE integers if_negative(const Doubles&... x) {
    return (bits_as<integers>(x) | ...);
  }

  /// On [0, 1), from the low 52 bits.
  static GRAND_INLINE doubles uniform_of(const integers& word) {
    return with_fraction<Isa>(word, 1) - doubles(1);
  }

  /// A whole number below spare_count.
  static GRAND_INLINE doubles spare_of(const integers& word) { return lane_math<Isa>::top_bits(word); }

  // Format 2's curves, with their products rounded.
  using normal_curve = curve<unfused<Isa>, double, normal_fit>;
  using exponential_curve = curve<unfused<Isa>, double, exponential_fit>;

  /// A standard exponential. It is below least_plain_exponential wherever the curve marks its lane.
  static GRAND_INLINE doubles exponential_of(const integers& word) {
    return exponential_curve::x_of(exponential_curve::advance(exponential_curve::start(word)));
  }
};

/// What the finish adds to a try that its word alone does not settle.
class marked_try {
public:
  /// For the try that takes word j.
  GRAND_INLINE marked_try(const further_words& words, std::uint64_t j)
      : word_(words.word(j)),
        extra_(words.extra(j)),
        uniform_(((spare_count - 1 - steps::spare_of(word_)) + above_zero(extra_)) / spare_count) {}

  /// The whole uniform on (0, 1], which falls as the spare rises. Near 0 its steps are 2^-65.
  [[nodiscard]] GRAND_INLINE real64 uniform() const { return uniform_; }

  /// True with probability exp(-g), by that uniform. The first two tests also keep exp from underflowing.
  [[nodiscard]] GRAND_INLINE bool keeps(real64 g) const {
    return uniform_ <= 1 - g || (g < 100 && uniform_ < elementary::exp(-g));
  }

  /// The normal of a lane that its curve marks.
  [[nodiscard]] GRAND_INLINE real64 residual_normal() const { return from_residual<normal_fit>(extra_); }

  /// The word's exponential, whose steps near 0 are 2^-118.
  [[nodiscard]] GRAND_OUT_OF_LINE real64 exponential() const {
    using curve = steps::exponential_curve;
    extra_words extra = extra_;
    const real64 coarse = extra.uniform();
    const real64 fine = coarse + above_zero(extra) * 0x1p-53;
    const real64 e = curve::mark_sign(curve::start(word_)) < 0 ? from_residual<exponential_fit>(extra)
                                                               : steps::exponential_of(word_);
    if (e >= least_plain_exponential) return e;
    return -elementary::log1p(fine * elementary::expm1(-least_plain_exponential));
  }

private:
  using steps = try_steps<one_lane>;

  static GRAND_INLINE real64 above_zero(extra_words& extra) { return extra.uniform() + 0x1p-54; }

  std::uint64_t word_;
  extra_words extra_;
  real64 uniform_;
};

/// The exponential of word j, with fine steps near 0.
GRAND_ALWAYS_INLINE real64 fine_exponential(const further_words& words, std::uint64_t j) {
  const real64 e = try_steps<one_lane>::exponential_of(words.word(j));
  return GRAND_LIKELY(e >= least_plain_exponential) ? e : marked_try(words, j).exponential();
}

}  // namespace
}  // namespace grand::detail
