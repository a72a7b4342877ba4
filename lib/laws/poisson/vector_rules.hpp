// Binomial and Poisson samples by inversion in floats. Each way has a bound on its error, and marks the lanes
// that lie within it of a step of the CDF. tests/kernel/count_bounds.cpp checks the bounds.
#pragma once

#include "kernel/count_passes.hpp"
#include "laws/poisson/expansion.hpp"
#include "laws/poisson/kernels.hpp"

namespace grand::detail {
namespace {

template <class Isa>
struct float_inversion {
  using floats = typename Isa::template vector<float>;
  using words = typename Isa::template vector<std::uint32_t>;
  using signed_words = typename Isa::template vector<std::int32_t>;

  /// Either tail beyond this probability is left to the finish.
  static constexpr float least_tail = 0x1p-12F;

  /// A whole number, which is right where `room` is above 0.
  struct answer {
    floats k, room;
  };

  template <std::size_t N>
  [[gnu::always_inline]] static floats polynomial(const floats& x, const float (&terms)[N], float unit = 1) {
    floats sum(terms[N - 1] * unit);
#pragma GCC unroll 8
    for (std::size_t k = 2; k <= N; ++k) sum = Isa::exact_fma(sum, x, floats(terms[N - k] * unit));
    return sum;
  }

  /// For |x| < 2^22.
  static floats nearest_whole(const floats& x) { return (x + floats(0x1.8p23F)) - floats(0x1.8p23F); }

  struct quantile {
    floats w, room;
  };

  /// The normal's quantile anywhere in the word's cell, to within 2.5e-6 |w| + 1e-8.
  [[gnu::always_inline]] static quantile normal_quantile(const words& word) {
    static constexpr float above[] = {0x1.af4ab4p-28F, 0x1.2d63ecp-16F, 0x1.b553b4p-8F, 0x1.f473a8p-2F,
                                      0x1.f1f0f0p+2F,  0x1.973380p+4F,  0x1.894264p+3F};
    static constexpr float below[] = {0x1.9e943cp-30F, 0x1.5702b0p-18F, 0x1.20fc28p-9F, 0x1.8824d6p-3F,
                                      0x1.e660a4p+1F,  0x1.11dd42p+4F,  0x1.d35a8ep+3F, 1};
    const words centred = word ^ words(0x80000000);
    // v, and its distance d from the nearer end, in units of 2^-31.
    const floats v = Isa::to_float(bits_as<signed_words>(centred));
    const floats d = Isa::to_float(bits_as<signed_words>(words(0x7fffffff) - Isa::magnitude(centred)));
    const floats z = d * Isa::exact_fma(d, floats(-0x1p-62F), floats(0x1p-30F));  // 1 - v^2
    return {Isa::divide(v * polynomial(z, above, 0x1p-31F), polynomial(z, below)),
            d - floats(0x1p32F * least_tail)};
  }

  /// The terms that depend on the law alone.
  struct expanded {
    [[gnu::always_inline]] expanded(const floats& variance, const floats& fraction, const floats& p)
        : sigma(Isa::sqrt(variance)),
          over(Isa::divide(floats(1), sigma)),
          terms(sigma, over, p),
          offset(fraction + terms.a0 - floats(0.5F)) {}

    /// Half a step is taken off, so that the nearest whole number is the floor.
    [[nodiscard, gnu::always_inline]] floats centred(const floats& w) const {
      const floats high = Isa::exact_fma(Isa::exact_fma(terms.a4, w, terms.a3), w, terms.a2);
      return Isa::exact_fma(Isa::exact_fma(high, w, terms.a1), w, offset);
    }

    /// The terms left out, then the rounding of w and of the sum.
    [[nodiscard, gnu::always_inline]] floats error(const floats& w) const {
      const floats cube = w * w * w;
      const floats series = Isa::exact_fma(cube * cube, floats(0.0022F), floats(0.033F));
      return Isa::exact_fma(
          series, over * over * over,
          Isa::exact_fma(Isa::abs(w) + floats(0.01F), sigma * floats(3e-6F), floats(4e-6F)));
    }

    [[nodiscard, gnu::always_inline]] answer at(const quantile& normal) const {
      const floats x = centred(normal.w);
      const floats k = nearest_whole(x);
      return {k, Isa::min(normal.room, floats(0.5F) - error(normal.w) - Isa::abs(x - k))};
    }

    floats sigma, over;
    count_expansion<float, floats> terms;
    floats offset;
  };

  /// For -30 < x <= 0.
  [[gnu::always_inline]] static floats exp(const floats& x) {
    static constexpr float series[] = {1, 1, 1.0F / 2, 1.0F / 6, 1.0F / 24, 1.0F / 120, 1.0F / 720};
    const floats shifted = x * floats(0x1.715476p+0F) + floats(0x1.8p23F);
    const floats r = x - (shifted - floats(0x1.8p23F)) * floats(0x1.62e430p-1F);
    return bits_as<floats>(bits_as<words>(polynomial(r, series)) +
                           Isa::template shift_left<23>(bits_as<words>(shifted)));
  }

  /// A sum of P(0), P(1), ... is right to within this.
  static constexpr float sum_error = 4e-5F;

  /// P(0) is exp(exponent), and P(j + 1) / P(j) is rise / (j + 1) + offset.
  struct recurrence {
    floats exponent, rise, offset;
  };

  [[gnu::always_inline]] static recurrence poisson_terms(const floats& mean) {
    return {floats(0) - mean, mean, floats(0)};
  }

  [[gnu::always_inline]] static recurrence binomial_terms(const floats& mean, const floats& p) {
    // -log(1 - p) / p = 2 atanh(s) / p with s = p / (2 - p), which is at most 1/3.
    static constexpr float atanh_series[] = {2, 2.0F / 3, 2.0F / 5, 2.0F / 7, 2.0F / 9, 2.0F / 11, 2.0F / 13};
    const floats over_both = Isa::divide(floats(1), (floats(2) - p) * (floats(1) - p));
    const floats over_rest = over_both * (floats(2) - p);
    const floats over_two_less = over_both * (floats(1) - p);
    const floats s = p * over_two_less;
    return {(floats(0) - mean) * over_two_less * polynomial(s * s, atanh_series), (mean + p) * over_rest,
            (floats(0) - p) * over_rest};
  }

  /// For a variance below 10. Lanes with any other get a mean of 0.
  [[gnu::always_inline]] static answer by_sum(const words& word, const recurrence& law) {
    floats term = exp(law.exponent);
    const floats u = Isa::to_float(bits_as<signed_words>(word >> 1)) * floats(0x1p-31F);
    // Sums are measured from the low end of the interval that u may lie in. The first that is not negative
    // must clear the high end.
    floats short_by = floats(sum_error) - Isa::min(u, floats(1 - least_tail));
    auto first_past = bits_as<words>(floats(2));
    words k(0);
    for (std::size_t first = 0; first < most_terms; first += 4) {
#pragma GCC unroll 4
      for (std::size_t j = first; j < first + 4; ++j) {
        short_by = short_by + term;
        k = k + (bits_as<words>(short_by) >> 31);
        first_past = Isa::min(first_past, bits_as<words>(short_by));
        term = term * Isa::exact_fma(law.rise, floats(reciprocals.of_next[j]), law.offset);
      }
      if (Isa::all(short_by >= floats(0))) break;
      // Left to shrink, the terms of a lane that is done would become subnormal, and slow.
      term = Isa::select(short_by >= floats(0), floats(0), term);
    }
    return {Isa::to_float(bits_as<signed_words>(k)),
            Isa::min(floats(1 - least_tail) - u, bits_as<floats>(first_past) - floats(2 * sum_error))};
  }

  static constexpr std::size_t most_terms = 40;  // leaves less than least_tail of any such law
  struct reciprocal_table {
    float of_next[most_terms]{};
    constexpr reciprocal_table() {
      for (std::size_t j = 0; j < most_terms; ++j) of_next[j] = 1 / static_cast<float>(j + 1);
    }
  };
  static constexpr reciprocal_table reciprocals{};

  /// 1 with the sign of x.
  static floats sign_of(const floats& x) {
    return bits_as<floats>((bits_as<words>(x) & words(0x80000000)) | bits_as<words>(floats(1)));
  }

  /// Stores origin + sign * k, and flags the lanes that are sure.
  [[gnu::always_inline]] static auto store(const answer& found, const floats& sign, const words& origin,
                                           std::uint32_t* out) {
    const floats shifted = Isa::exact_fma(found.k, sign, floats(0x1.8p23F));
    Isa::store(out, origin + (bits_as<words>(shifted) - bits_as<words>(floats(0x1.8p23F))));
    return Isa::is_below(words(0), bits_as<words>(found.room));
  }
};

/// One law for all lanes, with a variance below 10.
struct cdf_step_rule : word_rule<std::uint32_t> {
  template <class Isa>
  class on {
    using words = typename Isa::template vector<word>;

  public:
    explicit on(const void* parameters) : given_(*static_cast<const cdf_steps*>(parameters)) {}

    static words start(const word* from) { return (Isa::load(from) >> 1) & words(~step_mask); }

    /// The least distance up to a step keeps that step's number in its low bits.
    [[gnu::always_inline]] auto apply(const words& cell, const word* /*from*/, word* out) const {
      words nearest = words(given_.steps[0]) - cell;  // negative if all are below the cell
#pragma GCC unroll 4
      for (std::size_t k = 1; k < given_.size; ++k)
        nearest = Isa::min(nearest, words(given_.steps[k]) - cell);
      const words passed = nearest & words(step_mask);
      const words origin(static_cast<word>(given_.origin));
      Isa::store(out, given_.direction > 0 ? origin + passed : origin - passed);
      return Isa::is_below(words(step_mask), nearest);
    }

  private:
    const cdf_steps& given_;
  };
};

/// One law for all lanes, with a variance of at least 10.
struct expansion_rule : word_rule<std::uint32_t> {
  template <class Isa>
  class on {
    using inversion = float_inversion<Isa>;
    using floats = typename inversion::floats;
    using words = typename inversion::words;

  public:
    explicit on(const void* parameters)
        : on(*static_cast<const float_count_law<float, std::int32_t>*>(parameters)) {}

    [[nodiscard, gnu::always_inline]] static auto start(const word* from) {
      return inversion::normal_quantile(Isa::load(from));
    }

    [[gnu::always_inline]] auto apply(const typename inversion::quantile& normal, const word* /*from*/,
                                      word* out) const {
      return inversion::store(law_.at(normal), sign_, origin_, out);
    }

  private:
    explicit on(const float_count_law<float, std::int32_t>& given)
        : law_(floats(given.variance), floats(given.fraction), Isa::abs(floats(given.p))),
          sign_(inversion::sign_of(floats(given.p))),
          origin_(static_cast<word>(given.origin)) {}

    typename inversion::expanded law_;
    floats sign_;
    words origin_;
  };
};

/// A law for each lane. A vector takes either way only if one of its lanes needs it.
template <bool Binomial>
struct each_count_rule : word_rule<std::uint32_t> {
  template <class Isa>
  class on {
    using inversion = float_inversion<Isa>;
    using floats = typename inversion::floats;
    using words = typename inversion::words;

  public:
    explicit on(const void* parameters) : given_(*static_cast<const each_count_parameters*>(parameters)) {}

    static words start(const word* from) { return Isa::load(from); }

    [[gnu::always_inline]] auto apply(const words& u, const word* /*from*/, word* out) const {
      const std::ptrdiff_t at = out - static_cast<const word*>(given_.first_out);
      const auto& laws = given_.laws;
      const floats variance = Isa::load(laws.variance + at);
      const floats p = Binomial ? Isa::abs(Isa::load(laws.p + at)) : floats(0);
      const floats least(static_cast<float>(least_expanded_variance));
      typename inversion::answer found{floats(0), floats(0)};
      if (!Isa::all(variance >= least)) {
        const floats mean =
            Isa::select(variance < least, Binomial ? Isa::load(laws.fraction + at) : variance, floats(0));
        found = inversion::by_sum(
            u, Binomial ? inversion::binomial_terms(mean, p) : inversion::poisson_terms(mean));
      }
      if (!Isa::all(variance < least)) {
        const typename inversion::expanded law(Isa::select(variance < least, least, variance),
                                               Isa::load(laws.fraction + at), p);
        const typename inversion::answer large = law.at(inversion::normal_quantile(u));
        found = {Isa::select(variance < least, found.k, large.k),
                 Isa::select(variance < least, found.room, large.room)};
      }
      return inversion::store(found, Binomial ? inversion::sign_of(Isa::load(laws.p + at)) : floats(1),
                              bits_as<words>(Isa::load(laws.origin + at)), out);
    }

  private:
    const each_count_parameters& given_;
  };
};

}  // namespace
}  // namespace grand::detail
