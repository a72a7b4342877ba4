// The vector rules of the binomial and the Poisson.
#pragma once

#include "kernel/count_passes.hpp"
#include "laws/poisson/float_inversion.hpp"
#include "laws/poisson/kernels.hpp"

namespace grand::detail {
namespace {

template <class Isa>
struct stored_inversion : float_inversion<Isa> {
  using typename float_inversion<Isa>::answer;
  using typename float_inversion<Isa>::floats;
  using typename float_inversion<Isa>::words;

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
    using inversion = stored_inversion<Isa>;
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
    using inversion = stored_inversion<Isa>;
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
