// The law grand::density, and so every named law: a table or a composite, placed.
#pragma once

#include <grand/density.hpp>

#include "laws/density/composite.hpp"
#include "laws/density/density_factory.hpp"
#include "samplers/real_law.hpp"
#include "samplers/table_sampler.hpp"

namespace grand::detail {

/// Throws std::invalid_argument if Real cannot hold the location or the scale, or none lies in the support.
template <class Real>
typed_placement<Real> placement_in(const placement& where, bool caller_flushes);

template <>
struct real_law<density> {
  /// No density is ordinary: G must run in the environment that it had at set-up, to give the same values.
  template <class Real>
  static bool is_ordinary(const density& /*law*/) {
    return false;
  }

  /// Most samples need no G, meet no bound, and come from numbers too near 1 to underflow or overflow. For
  /// those the rounding mode alone matters, and this writes them. It stops at any other, and returns false.
  template <class Real>
  static bool write_plain(const density& law, const word_of<Real>* words, Real* out, std::size_t n) {
    constexpr std::uint32_t reach = std::is_same_v<Real, double> ? 300 : 30;
    const auto is_plain = [](auto x) {
      using limits = std::numeric_limits<decltype(x)>;
      auto magnitude = bits_as<word_of<decltype(x)>>(x) << 1;
      __asm__("" : "+r"(magnitude));  // as in bits_of
      return magnitude == 0 || (magnitude >> limits::digits) - (limits::max_exponent - 1 - reach) < 2 * reach;
    };
    const placement& where = density_access::placement_of(law);
    if (!is_plain(where.location) || !is_plain(where.scale)) return false;
    const table& from = *density_access::any_table_of(law);
    if (as_composite(&from) != nullptr) return false;
    for (std::size_t i = 0; i < n; ++i) {
      const entry<Real>& slot = entries_of<Real>(from).slots[slot_of(words[i])];
      if (is_marked(slot, words[i]) || !is_plain(slot.base) || !is_plain(slot.step)) return false;
      const Real x = unmarked_table_sample<Real>(from, words[i]);
      const Real moved = static_cast<Real>(where.location) + static_cast<Real>(where.scale) * x;
      const std::int64_t rank = rank_of(static_cast<double>(moved));
      if (rank <= rank_of(where.lo) || rank >= rank_of(where.hi)) return false;
      out[i] = moved;
    }
    return true;
  }

  template <class Real, class Use>
  static void prepare(const density& law, const sampler_request& request, const Use& use) {
    const table& from = *density_access::any_table_of(law);
    const placement& where = density_access::placement_of(law);
    if (const composite* parts = as_composite(&from)) {
      use(composite_sampler<Real>(*parts, where, request.caller_flushes));
    } else {
      use(table_sampler<Real>(from, placement_in<Real>(where, request.caller_flushes)));
    }
  }
};

}  // namespace grand::detail
