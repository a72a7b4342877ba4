// a * b + c with one rounding, for CPUs that have no such instruction (Boldo and Melquiond, 2008). It is
// exact so long as nothing overflows or underflows.
#pragma once

#include "core/ieee.hpp"

namespace grand::detail {
namespace {

template <class Isa>
struct emulated_fma {
  using doubles = typename Isa::template vector<double>;
  using integers = typename Isa::integers;

  struct two_parts {
    doubles high, low;
  };

  static two_parts exact_sum(const doubles& a, const doubles& b) {
    const doubles sum = a + b;
    const doubles from_b = sum - a;
    return {sum, (a - (sum - from_b)) + (b - from_b)};
  }

  static two_parts halves_of(const doubles& x) {
    const doubles spread = x * doubles(0x1p27 + 1);
    const doubles high = spread - (spread - x);
    return {high, x - high};
  }

  /// a + b, rounded to the odd neighbour if it is inexact. Rounding that again, to fewer bits, does no harm.
  static doubles sum_to_odd(const doubles& a, const doubles& b) {
    const two_parts sum = exact_sum(a, b);
    const auto high = bits_as<integers>(sum.high);
    const auto low = bits_as<integers>(sum.low);
    const integers inexact = (integers(0) - (low & integers(~std::uint64_t{0} >> 1))) >> 63;
    const integers too_large = ((high ^ low) >> 63) & inexact;
    return bits_as<doubles>((high - too_large) | inexact);
  }

  static doubles of_doubles(const doubles& a, const doubles& b, const doubles& c) {
    const two_parts p = halves_of(a);
    const two_parts q = halves_of(b);
    const doubles product = a * b;
    const doubles error = ((p.high * q.high - product) + p.high * q.low + p.low * q.high) + p.low * q.low;
    const two_parts sum = exact_sum(c, product);
    return sum.high - (doubles(0) - sum_to_odd(sum.low, error));  // adding a rest of +0 would turn -0 into +0
  }

  /// For floats held in doubles, whose product is exact. The result is to be rounded to float.
  static doubles of_floats(const doubles& a, const doubles& b, const doubles& c) {
    return sum_to_odd(a * b, c);
  }
};

}  // namespace
}  // namespace grand::detail
