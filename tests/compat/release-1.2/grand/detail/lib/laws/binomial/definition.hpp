// The binomial, by the inversion that it shares with the Poisson.
#pragma once

#include "../../methods/definition.hpp"
#include "../poisson/inversion.hpp"

namespace grand::detail {
namespace {

inline constexpr int few_trials_bits = 5;

/// For trials below 2^few_trials_bits, whether the word alone settles the inversion. A power and a short sum
/// are quicker than the logarithms that more trials need.
GRAND_ALWAYS_INLINE bool count_of_few(int trials, real64 p, std::uint32_t word, std::uint64_t& count) {
  const real64 lesser = min_of(p, 1 - p);
  const real64 odds = lesser / (1 - lesser);
  real64 term = 0x1p32;
  real64 power = 1 - lesser;
  for (int bit = 0; bit < few_trials_bits; ++bit, power *= power) {
    const real64 factors[] = {1, power};  // without a branch
    term *= factors[trials >> bit & 1];
  }
  real64 beyond = (static_cast<real64>(word) + 0.5) - term;  // the middle of the word's cell, less the CDF
  int k = 0;
  for (; beyond > 1; ++k) {
    term *= odds * (static_cast<real64>(trials - k) / (k + 1));
    beyond -= term;
  }
  count = static_cast<std::uint64_t>(p > 0.5 ? trials - k : k);
  return beyond < -1;
}

template <>
struct definition<binomial> : law_of_counts {
  template <class T>
  using word = std::uint32_t;

  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!is_within(v[0], 0, 0x1p53 - 1) || static_cast<real64>(static_cast<std::int64_t>(v[0])) != v[0])
      return "trials must be a whole number, at least 0 and below 2^53";
    if (!is_within(v[1], 0, 1)) return "p must be from 0 to 1";
    return range_of(type).holds_up_to(v[0]) || law_of(v).fits(type) ? nullptr : unheld_fault;
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return ordinary<float>::scale_or_zero(v[0]) && ordinary<float>::scale_or_zero(v[1]);
  }

  static GRAND_INLINE count_law law_of(const real64* v) {
    return count_law::binomial(static_cast<std::int64_t>(v[0]), v[1]);
  }

  template <class Words>
  static GRAND_INLINE std::uint64_t sample(const real64* v, Words& words) {
    const std::uint32_t word = words.narrow();
    std::uint64_t count = 0;
    if (v[0] < (1 << few_trials_bits) && count_of_few(static_cast<int>(v[0]), v[1], word, count))
      return count;
    return count_sample(law_of(v), word, [&] { return words.extra(4); });
  }
};

}  // namespace
}  // namespace grand::detail
