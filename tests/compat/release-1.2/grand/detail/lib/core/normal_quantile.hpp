// The inverse of the normal's CDF. The coefficients are those of Wichura's algorithm AS 241 (Applied
// Statistics 37, 1988).
#pragma once

#include "elementary.hpp"

namespace grand::detail {
namespace {

struct rational {
  coefficients<8> above, below;
};

GRAND_ALWAYS_INLINE real64 value_of(const rational& of, real64 x) {
  const real64 x2 = x * x;
  const auto sum = [&](const coefficients<8>& c) {
    return ((c[0] + x * c[1]) + x2 * (c[2] + x * c[3])) +
           (x2 * x2) * ((c[4] + x * c[5]) + x2 * (c[6] + x * c[7]));
  };
  return sum(of.above) / sum(of.below);
}

/// The x >= 0 that a standard normal exceeds with probability 0 < tail <= 1/2, to a few units in the last
/// place.
GRAND_INLINE real64 normal_tail_quantile(real64 tail) {
  constexpr rational middle{{{3.3871328727963665, 133.14166789178438, 1971.5909503065513, 13731.69376550946,
                              45921.95393154987, 67265.7709270087, 33430.57558358813, 2509.0809287301227}},
                            {{1.0, 42.31333070160091, 687.1870074920579, 5394.196021424751,
                              21213.794301586597, 39307.89580009271, 28729.085735721943, 5226.495278852854}}};
  constexpr rational near_tail{
      {{1.4234371107496835, 4.630337846156546, 5.769497221460691, 3.6478483247632045, 1.2704582524523684,
        0.2417807251774506, 0.022723844989269184, 0.0007745450142783414}},
      {{1.0, 2.053191626637759, 1.6763848301838038, 0.6897673349851, 0.14810397642748008,
        0.015198666563616457, 0.0005475938084995345, 1.0507500716444169e-09}}};
  constexpr rational far_tail{
      {{6.657904643501103, 5.463784911164114, 1.7848265399172913, 0.29656057182850487, 0.026532189526576124,
        0.0012426609473880784, 2.7115555687434876e-05, 2.0103343992922881e-07}},
      {{1.0, 0.599832206555888, 0.1369298809227358, 0.014875361290850615, 0.0007868691311456133,
        1.8463183175100548e-05, 1.421511758316446e-07, 2.0442631033899397e-15}}};

  const real64 inner = 0.5 - tail;
  if (inner <= 0.425) return inner * value_of(middle, 0.180625 - inner * inner);
  const real64 root = sqrt_of(-elementary::log(tail));
  return root <= 5 ? value_of(near_tail, root - 1.6) : value_of(far_tail, root - 5);
}

}  // namespace
}  // namespace grand::detail
