#include "laws/density_law.hpp"

#include "core/errors.hpp"
#include "table/entries.hpp"

namespace grand::detail {

template <class Real>
placing<Real> placing_of(const placement& where, bool caller_flushes) {
  if (!in_range<Real>(where.location))
    reject_range("the density's location " + text_of(where.location), type_name<Real>);
  const double size = where.scale < 0 ? -where.scale : where.scale;
  if (!in_range<Real>(size) || (size != 0 && size < static_cast<double>(std::numeric_limits<Real>::min()))) {
    reject_range("the density's scale " + text_of(where.scale), type_name<Real>);
  }
  if (where.lo <= largest<Real> && where.hi >= -largest<Real>) {
    Real lo = at_or_above<Real>(where.lo);
    Real hi = -at_or_above<Real>(-where.hi);
    if (caller_flushes) avoid_subnormals(lo, hi);
    const auto location = static_cast<Real>(where.location);
    const auto scale = static_cast<Real>(where.scale);
    if (lo <= hi) return {where.location, where.scale, location, scale, lo, hi, -next_above(-lo), true, true};
  }
  reject(std::string("no ") + type_name<Real> + " lies in the density's support [" + text_of(where.lo) +
         ", " + text_of(where.hi) + "]");
}

template placing<double> placing_of(const placement&, bool);
template placing<float> placing_of(const placement&, bool);

table_report report_of(const table& any) {
  if (const composite* parts = as_composite(&any)) return parts->report();
  // Mixtures hold the tables of the normal and the exponential, which are part of the library.
  if (&any == &normal_table || &any == &exponential_table) return {4 * epsilon, marked_share(any.wide), 0};
  // NOLINTNEXTLINE(cppcoreguidelines-pro-type-static-cast-downcast)
  const auto& built = static_cast<const built_table&>(any);
  return {built.error, built.marked_lanes,
          sizeof built + built.piece_store.capacity() * sizeof(piece) +
              built.fork_store.capacity() * sizeof(fork)};
}

law_ref erased(const density& law) noexcept { return erased_real_law(law); }

}  // namespace grand::detail
