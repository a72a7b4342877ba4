// An index among weights that may change with every draw: the number of their running sums that a uniform
// share of the total reaches. A weight of 0 repeats the sum before it, and so is never chosen.
#pragma once

#include "../core/elementary.hpp"
#include "limits.hpp"
#include "uniform.hpp"

namespace grand::detail {
namespace {

/// Whether there are weights, and none is negative, subnormal, or so large that a sum could overflow.
/// weight_at(i) gives a float or a double, and only its bits are read.
template <class Weights>
GRAND_ALWAYS_INLINE bool are_ordinary_weights(const Weights& weight_at, std::size_t n) {
  using real = decltype(weight_at(0));
  using word = word_of<real>;
  constexpr word least_normal_bits = fraction_mask<real> + 1;
  constexpr word headroom = (sizeof(real) == 8 ? 64 : 1) * least_normal_bits;
  word faults = 0;  // in the sign bit
  GRAND_UNROLL(8)
  for (std::size_t i = 0; i < n; ++i) {
    const auto bits = bits_as<word>(weight_at(i));
    faults |= bits | (bits + headroom) | ((bits - least_normal_bits) & ~(bits - 1));
  }
  return n != 0 && (faults & layout<real>::sign_bit) == 0;
}

/// For weights >= 0 whose sum is finite. weight_at(i) gives a real64. It is false if the total is far from 1.
template <class Weights>
GRAND_ALWAYS_INLINE bool ordinary_pick(const Weights& weight_at, std::size_t n, std::uint64_t word,
                                       std::size_t& index) {
  real64 total = weight_at(0);
  GRAND_UNROLL(8)
  for (std::size_t i = 1; i < n; ++i) total += weight_at(i);
  if (!ordinary<double>::positive(total)) return false;
  const real64 share = unit_uniform<one_lane, double>(word) * total;  // rounding leaves it below the total
  real64 sum = weight_at(0);
  index = 0;
  GRAND_UNROLL(8)
  for (std::size_t i = 1; i < n; ++i) {
    index += bits_of(sum) <= bits_of(share) ? 1U : 0U;
    sum += weight_at(i);
  }
  return true;
}

/// For any weights, in the default environment. refuse(i) must not return: weight i is wrong, or for i = n
/// none is above 0.
template <class Weights, class Refuse>
GRAND_OUT_OF_LINE std::size_t any_pick(const Weights& weight_at, std::size_t n, std::uint64_t word,
                                       const Refuse& refuse) {
  real64 most = 0;
  for (std::size_t i = 0; i < n; ++i) {
    if (!is_within(weight_at(i), 0, largest<double>)) refuse(i);
    most = max_of(most, weight_at(i));
  }
  if (most == 0) refuse(n);
  const int exponent = elementary::exponent_of(most);
  std::size_t index = 0;
  const auto scaled = [&](std::size_t i) {
    const real64 least =
        double_of(weight_at(i) > 0 ? 1 : 0);  // so that a share of 0 picks what it would unscaled
    return max_of(elementary::times_power_of_two(abs_of(weight_at(i)), -exponent), least);
  };
  ordinary_pick(scaled, n, word, index);
  return index;
}

}  // namespace
}  // namespace grand::detail
