// A try at a hypergeometric with a large mean, for a double or a vector of them.
#pragma once

#include "../../methods/formula.hpp"

namespace grand::detail {

/// All that a try needs. Counts are measured from the mode, and G(d) = log(P(mode) / P(mode + d)).
struct mountain {
  real64 centre, width;  // of the hat
  real64 least, most;    // no count beyond them is kept
  real64 g[4];           // G(d) is within error |d|^5 of d (g[0] + g[1] d + g[2] d^2 + g[3] d^3),
  real64 error;
  real64 reach, per_reach;  // for |d| <= reach, which is whole
};

namespace {

/// The hat is min(1, (width / (d - centre))^2), which Stadlober (1989) showed to lie above exp(-G). It is
/// inverted at the low 52 bits of the word, and the spare tests the result against the bounds on G.
template <class On>
struct mountain_try {
  using X = typename On::doubles;

  GRAND_ALWAYS_INLINE mountain_try(const mountain& law, const typename On::integers& word) {
    const X v = (with_fraction<On>(word, 4) - X(6)) + X(0x1p-51);  // on (-2, 2), and never 0
    const X size = On::abs(v);
    const X root_of_hat = On::min(size, X(1));
    const X distance = On::either(size < X(1), X(1) / size, X(2) - size);
    const X x = X(law.centre) + On::with_sign_of(bits_as<typename On::integers>(v), X(law.width)) * distance;
    d = On::nearest(On::clamp(x, X(law.least - 1), X(law.most + 1)));
    hat = root_of_hat * root_of_hat;

    // G is convex, so beyond its reach it lies above the line from the mode through its last value.
    const X near = On::clamp(d, X(-law.reach), X(law.reach));
    const X square = near * near;
    const X g = near * (X(law.g[0]) + near * X(law.g[1]) + square * (X(law.g[2]) + near * X(law.g[3])));
    const X error = square * square * (On::abs(near) * X(law.error));
    const X least_g = (g - error) * On::max(X(1), On::abs(d) * X(law.per_reach));

    // The uniform lies between cell / 4096 and (cell + 1) / 4096, whose logarithms differ by under 1 / cell.
    const X cell = X(spare_count - 1) - On::top_bits(word);
    const X allowed = On::log_of_ratio(X(spare_count), (cell + X(1)) * hat);
    const X inside = On::min(d - X(law.least), X(law.most) - d);
    kept_by = On::min(On::min(allowed - (g + error), X(law.reach) - On::abs(d)), inside);
    open_by = On::min(X(1) - (least_g - allowed) * cell, inside);
  }

  X d, hat;
  X kept_by;  // the try is surely kept unless this is negative
  X open_by;  // it is surely rejected if this is negative
};

}  // namespace
}  // namespace grand::detail
