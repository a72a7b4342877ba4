// Primitives for NEON on little-endian AArch64.
#pragma once

#define GRAND_XSIMD xsimd_for_neon
#include "kernel/isa/vector_primitives.hpp"

namespace grand::detail {
namespace {

struct neon : vector_primitives<neon, xsimd::neon64> {
  static vector<double> fma(const vector<double>& a, const vector<double>& b, const vector<double>& c) {
    return vfmaq_f64(c, a, b);
  }
  static vector<float> fma(const vector<float>& a, const vector<float>& b, const vector<float>& c) {
    return vfmaq_f32(c, a, b);
  }
  static vector<double> fnma(const vector<double>& a, const vector<double>& b, const vector<double>& c) {
    return vfmsq_f64(c, a, b);
  }

  /// xsimd's float root is an estimate.
  static vector<float> sqrt(const vector<float>& x) { return vsqrtq_f32(x); }
  static vector<double> sqrt(const vector<double>& x) { return vsqrtq_f64(x); }

  template <class Real>
  static vector<Real> with_fraction_of(const vector<Real>& x, const vector<Real>& power) {
    const auto mask = bits_as<uint64x2_t>(vector<word_of<Real>>(fraction_mask<Real>));
    return bits_as<vector<Real>>(vbslq_u64(mask, bits_as<uint64x2_t>(x), bits_as<uint64x2_t>(power)));
  }

  static vector<double> exponent_of(const vector<double>& x) {
    return vcvtq_f64_u64(vshrq_n_u64(vreinterpretq_u64_f64(x), 52));
  }
  static vector<float> exponent_of(const vector<float>& x) {
    return vcvtq_f32_u32(vshrq_n_u32(vreinterpretq_u32_f32(x), 23));
  }

  /// xsimd 8 finds the instruction for a shift by a recursion that GCC gives up on for long shifts.
  template <int K, class Words>
  static Words shift_left(const Words& x) {
    return x.data << K;
  }

  template <int K>
  static integers rotate_left(const integers& x) {
    return vsriq_n_u64(vshlq_n_u64(x, K), x, 64 - K);
  }

  static void store_halves(char* to, std::size_t stride, const integers& low, const integers& high) {
    vst1q_u8(reinterpret_cast<std::uint8_t*>(to), vreinterpretq_u8_u64(vzip1q_u64(low, high)));
    vst1q_u8(reinterpret_cast<std::uint8_t*>(to + stride), vreinterpretq_u8_u64(vzip2q_u64(low, high)));
  }

  static integers multiply_low(const integers& x, const integers& y) {
    return vmull_u32(vmovn_u64(x), vmovn_u64(y));
  }

  /// The word is read as volatile, or Clang would move it out of a vector register, which is slower than a
  /// load.
  template <class Real>
  static const Real* entry_at(const entry<Real>* slots, const volatile word_of<Real>& word) {
    return &slots[slot_of(word)].base;
  }

  template <class Real, class At>
  [[gnu::always_inline]] static entry_vectors<vector<Real>> load_entries(const At& at) {
    if constexpr (std::is_same_v<Real, double>) {
      const float64x2_t first = vld1q_f64(at(0));
      const float64x2_t second = vld1q_f64(at(1));
      return {vuzp1q_f64(first, second), vuzp2q_f64(first, second)};
    } else {
      const float32x4_t first = vcombine_f32(vld1_f32(at(0)), vld1_f32(at(1)));
      const float32x4_t second = vcombine_f32(vld1_f32(at(2)), vld1_f32(at(3)));
      return {vuzp1q_f32(first, second), vuzp2q_f32(first, second)};
    }
  }

  static integers is_below(const integers& words, const integers& limits) {
    return vcltq_s64(vreinterpretq_s64_u64(words), vreinterpretq_s64_u64(limits));
  }

  static vector<std::uint32_t> is_below(const vector<std::uint32_t>& words,
                                        const vector<std::uint32_t>& limits) {
    return vcltq_s32(vreinterpretq_s32_u32(words), vreinterpretq_s32_u32(limits));
  }

  /// flag_bits() reads only the top bits.
  template <class Words>
  static Words is_negative(const Words& words) {
    return words;
  }

  static unsigned flag_bits(const std::array<integers, 4>& flags) {
    const auto narrowed = [&](std::size_t k) {
      return vuzp2q_u32(vreinterpretq_u32_u64(flags[k]), vreinterpretq_u32_u64(flags[k + 1]));
    };
    return eight_bits(narrowed(0), narrowed(2));
  }

  static unsigned flag_bits(const std::array<vector<std::uint32_t>, 4>& flags) {
    return eight_bits(flags[0], flags[1]) | eight_bits(flags[2], flags[3]) << 8;
  }

  /// NEON has no instruction for a mask's bits: each lane keeps its own bit, and they are added up.
  static unsigned eight_bits(uint32x4_t low, uint32x4_t high) {
    const uint16x8_t weights{1, 2, 4, 8, 16, 32, 64, 128};
    const int16x8_t tops = vuzp2q_s16(vreinterpretq_s16_u32(low), vreinterpretq_s16_u32(high));
    return vaddvq_u16(vandq_u16(vcltzq_s16(tops), weights));
  }
};

/// NEON's fused multiply-add overwrites its addend. Copying that from another register would take a turn of a
/// vector unit, where loading it afresh does not.
template <class Real, class Term>
struct addend<neon, Real, Term> {
  static neon::vector<Real> get() {
    constexpr auto x = static_cast<Real>(Term::value);
    alignas(16) static constexpr Real copies[] = {x, x, x, x};
    using in_memory [[gnu::may_alias]] = uint64x2_t;
    const uint64x2_t loaded = *reinterpret_cast<const volatile in_memory*>(copies);
    return bits_as<neon::vector<Real>>(loaded);
  }
};

}  // namespace
}  // namespace grand::detail
