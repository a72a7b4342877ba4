// The rules of lane_pass.hpp on a vector of words. load() fetches what apply() will need; apply() stores
// every lane, and flags the unmarked ones.
#pragma once

#include "kernel/lane_pass.hpp"
#include "kernel/vectors.hpp"

namespace grand::detail {
namespace {

template <class Isa, class Rule>
class vector_rule;

/// The vector pass.
template <class Isa, class Real, bool Signed, bool Placed>
class vector_rule<Isa, table_rule<Real, Signed, Placed>> {
  using reals = typename Isa::template vector<Real>;
  using words = typename Isa::template vector<word_of<Real>>;
  using bits = layout<Real>;

public:
  static constexpr bool marks = true;

  explicit vector_rule(const job<Real>& work)
      : location_(work.location), scale_(work.scale), slots_(work.slots) {}

  entry_vectors<reals> load(const word_of<Real>* from) const { return Isa::load_entries(slots_, from); }

  auto apply(const entry_vectors<reals>& slot, const word_of<Real>* from, Real* out) const {
    const words word = words::load_unaligned(from);
    reals x = slot.base - v_of(word) * slot.step;
    if constexpr (Signed)
      x = bits_as<reals>(bits_as<words>(x) ^ Isa::template shift_left<bits::word_bits - 1>(word));
    if constexpr (Placed) x = location_ + scale_ * x;
    x.store_unaligned(out);
    return Isa::is_below(word, Isa::template shift_left<bits::threshold_shift>(bits_as<words>(slot.step)));
  }

private:
  static reals v_of(const words& word) {
    if constexpr (std::is_same_v<Real, double>) {
      return bits_as<reals>((word >> bits::u_shift) ^ words(v_pattern));
    } else {
      return xsimd::to_float(bits_as<typename Isa::template vector<std::int32_t>>(word) >> bits::u_shift);
    }
  }

  reals location_, scale_;
  const entry<Real>* slots_;
};

template <class Isa, class Real>
class vector_rule<Isa, uniform_rule<Real>> {
  using reals = typename Isa::template vector<Real>;
  using words = typename Isa::template vector<word_of<Real>>;

public:
  static constexpr bool marks = false;

  explicit vector_rule(const job<Real>& work)
      : location_(work.location), scale_(work.scale), top_(work.top) {}

  static words load(const word_of<Real>* from) { return words::load_unaligned(from); }

  /// Few instruction sets convert 64-bit integers, so u is put together from a fraction and one more bit.
  void apply(const words& word, const word_of<Real>* /*from*/, Real* out) const {
    constexpr int spare = layout<Real>::word_bits - layout<Real>::fraction_bits;
    const reals u = fraction(word >> spare, 1) +
                    fraction(word & words(word_of<Real>{1} << (spare - 1)), Real{1} / (1 << spare));
    xsimd::min(location_ + scale_ * u, top_).store_unaligned(out);
  }

private:
  /// digits * 2^-fraction_bits * unit, for a power of two `unit`.
  static reals fraction(const words& digits, Real unit) {
    return bits_as<reals>(digits | bits_as<words>(reals(unit))) - reals(unit);
  }

  reals location_, scale_, top_;
};

template <class Isa, class Real>
class vector_rule<Isa, bits_rule<Real>> {
  using words = typename Isa::template vector<word_of<Real>>;

public:
  static constexpr bool marks = false;

  explicit vector_rule(const job<Real>& /*work*/) {}

  static words load(const word_of<Real>* from) { return words::load_unaligned(from); }
  static void apply(const words& word, const word_of<Real>* /*from*/, word_of<Real>* out) {
    word.store_unaligned(out);
  }
};

}  // namespace
}  // namespace grand::detail
