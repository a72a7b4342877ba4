// Rounds samples of tabulated data so that each stays in its segment. Rounded to the nearest, the floats of a
// fine histogram would leak into the next bin, even an empty one.
#pragma once

#include "kernel/isa/scalar.hpp"
#include "laws/tabulated/kernels.hpp"

namespace grand::detail {
namespace {

/// It works on doubles throughout. Those that it gives have no more digits than a Real.
template <class Isa, class Real>
struct segment_rounding {
  using doubles = typename Isa::template vector<double>;
  using integers = typename Isa::integers;

  /// x rounded down, but to no less than a if [a, b) holds a Real.
  static doubles within(const doubles& x, const doubles& a, const doubles& b) {
    if constexpr (std::is_same_v<Real, double>) {
      return x;
    } else {
      const doubles down = cut(x, integers(0) - (bits_as<integers>(x) >> 63));
      const doubles least = cut(a, (bits_as<integers>(a) >> 63) - integers(1));
      return Isa::max(down, Isa::select(least < b, least, down));
    }
  }

  /// The sample that lies a share s of the way from a to b.
  static doubles placed(const segment_placement& where, bool flat, const doubles& s, const doubles& a,
                        const doubles& b) {
    const doubles location(where.location);
    const doubles scale(where.scale);
    const doubles first = location + scale * a;
    const doubles end = location + scale * b;
    const doubles moved = location + scale * (a + (b - a) * s);
    // The half step below the end goes to the start, which lacks one, but only if that is just as high.
    const doubles instead = flat ? first : Isa::select(first < end, next_below(end), first);
    const doubles x = within(Isa::select(moved < end, moved, instead), first, end);
    // Instruction sets differ on which zero is the greater, and the sum leaves only +0.
    return Isa::min(Isa::max(x, doubles(where.lo)), doubles(where.hi)) + doubles(0);
  }

private:
  static doubles next_below(const doubles& x) {
    const auto opposite = bits_as<integers>(doubles(0) - x);  // never -0
    const integers negative = opposite >> 63;
    return doubles(0) - bits_as<doubles>(opposite + integers(1) - negative - negative);
  }

  /// To a float's digits, away from 0 in the lanes where every bit of `outward` is set.
  static doubles cut(const doubles& x, const integers& outward) {
    constexpr std::uint64_t spare = (std::uint64_t{1} << 29) - 1;
    return bits_as<doubles>((bits_as<integers>(x) + (outward & integers(spare))) & integers(~spare));
  }
};

}  // namespace
}  // namespace grand::detail
