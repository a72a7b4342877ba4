// The steps of the hypergeometric, for a double or a vector of them. On is their lane_math.
#pragma once

#include "../../core/double_double.hpp"
#include "../../methods/formula.hpp"

namespace grand::detail {

/// All that a try needs. Counts are measured from the mode, and G(d) = log(P(mode) / P(mode + d)).
template <class X>
struct mountain {
  X centre, width;  // of the hat
  X least, most;    // no count beyond them is kept
  X g[4];           // G(d) is within error |d|^5 of d (g[0] + g[1] d + g[2] d^2 + g[3] d^3),
  X error;
  X reach, per_reach;  // for |d| <= reach, which is whole
};

namespace {

/// From this mean on, tries are quicker than a sum of the probabilities.
inline constexpr double least_mean_for_tries = 20;

/// The law in its least form. Two sets of `few` and `many` items, with few <= many <= total / 2, are chosen
/// from the total, and k items lie in both.
template <class On, class X = typename On::doubles>
struct urn_steps {
  GRAND_ALWAYS_INLINE urn_steps(const X& good, const X& bad, const X& taken) : total(good + bad) {
    const X chosen = On::min(taken, total - taken);
    few = On::min(On::min(good, bad), chosen);
    many = On::max(On::min(good, bad), chosen);
    neither = (total - many) - few;
    const X start = On::select(good > bad, chosen, X(0));
    const X step = On::select(good > bad, X(-1), X(1));
    origin = On::select(taken > chosen, good - start, start);
    sign = On::select(taken > chosen, X(0) - step, step);
  }

  [[nodiscard]] GRAND_ALWAYS_INLINE X sample_for(const X& k) const { return origin + sign * k; }

  [[nodiscard]] GRAND_ALWAYS_INLINE auto is_summed() const {
    return few * many < X(least_mean_for_tries) * On::max(total, X(1));
  }

  /// P(k + 1) / P(k).
  [[nodiscard]] GRAND_ALWAYS_INLINE X ratio_at(const X& k) const {
    return ((few - k) * (many - k)) / ((k + X(1)) * (neither + (k + X(1))));
  }

  /// P(0), for a law that is summed. It is a product of at most 49 factors, or else Stirling's formula.
  [[nodiscard]] GRAND_ALWAYS_INLINE X probability_of_none() const {
    const auto is_short = On::min(few - X(25), neither - X(24)) < X(0);
    const X factors = On::select(is_short, few, X(0));
    const X unit(0x1p-12);  // keeps both products in range
    X above(1);
    X below(1);
    real64 i = 0;
    while (!On::all(factors <= X(i))) {
      above = above * On::select(factors > X(i), (total - many - X(i)) * unit, X(1));
      below = below * On::select(factors > X(i), (total - X(i)) * unit, X(1));
      i += 1;
    }
    if (On::all(is_short)) return above / below;
    return On::select(is_short, above / below, typename On::exp_parts(log_of_none()).exp());
  }

  X total, few, many, neither, origin, sign;

private:
  /// No term is greater than twice the mean, so little is lost in their sum.
  [[nodiscard]] GRAND_ALWAYS_INLINE X log_of_none() const {
    const X errors = (stirling_rest(total - many) + stirling_rest(total - few)) -
                     (stirling_rest(total) + stirling_rest(neither));
    return (neither + X(0.5)) * On::log1p(few * many / (total * neither)) +
           (errors +
            (few * On::log_of_ratio(total - many, total) + many * On::log_of_ratio(total - few, total)));
  }

  /// log(n!) less Stirling's formula, for n >= 24.
  static GRAND_ALWAYS_INLINE X stirling_rest(const X& n) {
    const X over = X(1) / n;
    const X z = over * over;
    return over * ((X(1.0 / 12) - z * X(1.0 / 360)) + z * z * (X(1.0 / 1260) - z * X(1.0 / 1680)));
  }
};

/// P(0), P(1), ... of a law that is summed, and their sum.
template <class On, class X = typename On::doubles>
struct urn_terms {
  GRAND_ALWAYS_INLINE explicit urn_terms(const urn_steps<On>& law)
      : term(law.probability_of_none()), sum(term) {}

  GRAND_ALWAYS_INLINE void advance(const urn_steps<On>& law) {
    term = term * law.ratio_at(X(k));
    sum = sum + term;
    k += 1;
  }

  /// The least k whose sum exceeds u, for a u that is not close to 1. It takes several terms between
  /// branches.
  GRAND_ALWAYS_INLINE X count_at(const urn_steps<On>& law, const X& u) {
    X found(0);
    do {
      for (int step = 0; step < 4; ++step) {
        found = found + On::either(u < sum, X(0), X(1));
        advance(law);
      }
    } while (!On::all(u < sum));
    return found;
  }

  real64 k = 0;
  X term, sum;
};

/// A law that takes tries, at its mode.
template <class On, class X = typename On::doubles>
struct peak_steps {
  GRAND_ALWAYS_INLINE explicit peak_steps(const urn_steps<On>& law)
      : mode(On::floor((law.few + X(1)) * (law.many + X(1)) / (law.total + X(2)))),
        cells{mode, law.neither + mode, law.few - mode, law.many - mode},
        cross(mode * law.total - law.few * law.many) {
    if (!On::all(law.few * law.many < X(0x1p52)))
      cross = cross + (error_of_product(mode, law.total) - error_of_product(law.few, law.many));
  }

  /// G(d) is the sum of log((y0 + t) (y1 + t) / ((y2 - t) (y3 - t))) for t = 1/2, 3/2, ..., d - 1/2, where
  /// each y is its cell + 1/2. The polynomial sums that term's series up to t^3, and the error bounds the
  /// rest.
  [[nodiscard]] GRAND_ALWAYS_INLINE mountain<X> shape(const urn_steps<On>& law) const {
    X sums[4] = {X(0), X(0), X(0), X(0)};
    GRAND_UNROLL(4)
    for (int i = 0; i < 4; ++i) {
      const X over = X(1) / (cells[i] + X(0.5));
      const X square = over * over;
      sums[0] = sums[0] + over;
      sums[1] = i < 2 ? sums[1] + square : sums[1] - square;
      sums[2] = sums[2] + square * over;
      sums[3] = sums[3] + square * square;
    }
    const X slope = On::log1p((cross + X(0.5) * ((cells[0] - cells[2]) + (cells[1] - cells[3]))) /
                              ((cells[2] + X(0.5)) * (cells[3] + X(0.5))));
    const X& n = law.total;
    const X variance = (law.few * law.many) * ((n - law.few) * (n - law.many)) / (n * n * (n - X(1)));
    const X reach = On::nearest(X(0.7) * On::min(cells[0], cells[2]) - X(0.5));
    const X far(0x1p40);  // over 40,000 standard deviations
    return {X(0) - cross / n,
            X(0.8577638849607068) * On::sqrt(variance + X(0.5)) +
                X(0.4494580810294494),  // sqrt(2/e), 3/2 - sqrt(3/e)
            X(0) - On::min(cells[0], far),
            On::min(cells[2], far),
            {slope + sums[1] * X(1.0 / 24), sums[0] * X(0.5) - sums[2] * X(1.0 / 24), sums[1] * X(-1.0 / 6),
             sums[2] * X(1.0 / 12)},
            sums[3] * X(0.1),
            reach,
            X(1) / reach};
  }

  X mode;
  X cells[4];  // the items in both sets, in neither, and in each alone
  X cross;     // cells[0] cells[1] - cells[2] cells[3], without the cancellation
};

/// The hat is min(1, (width / (d - centre))^2), which Stadlober (1989) showed to lie above exp(-G). It is
/// inverted at the low 52 bits of the word, and the spare tests the result against the bounds on G.
template <class On>
struct mountain_try {
  using X = typename On::doubles;

  template <class Number>
  GRAND_ALWAYS_INLINE mountain_try(const mountain<Number>& law, const typename On::integers& word) {
    const X v = (with_fraction<On>(word, 4) - X(6)) + X(0x1p-51);  // on (-2, 2), and never 0
    const X size = On::abs(v);
    const X root_of_hat = On::min(size, X(1));
    const X distance = On::either(size < X(1), X(1) / size, X(2) - size);
    const X x = X(law.centre) + On::with_sign_of(bits_as<typename On::integers>(v), X(law.width)) * distance;
    d = On::nearest(On::clamp(x, X(law.least) - X(1), X(law.most) + X(1)));
    hat = root_of_hat * root_of_hat;

    // G is convex, so beyond its reach it lies above the line from the mode through its last value.
    const X near = On::clamp(d, X(0) - X(law.reach), X(law.reach));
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
