#include "laws/density/fill.hpp"

#include "core/errors.hpp"
#include "methods/standard_samples.hpp"
#include "sources/single_source.hpp"
#include "table/entries.hpp"

namespace grand::detail {
namespace {

[[gnu::flatten]] void draw_one_of_density(const void* law, single_source& from, element type, void* out) {
  with_real_type(type, [&](auto zero) {
    using real = decltype(zero);
    const auto word = word_for<real>(from);
    with_real_sampler<real>(*static_cast<const density*>(law), from.format(), [&](const auto& with) {
      *static_cast<real*>(out) = with.from_word(word, [&] { return from.extra(sizeof word); });
    });
  });
}

void check_density(const void* law, element type) {
  with_real_type(type, [&](auto zero) {
    with_real_sampler<decltype(zero)>(*static_cast<const density*>(law), 2, [](const auto& /*ready*/) {});
  });
}

extremes support_of_density(const void* law) {
  return {static_cast<const density*>(law)->lo(), static_cast<const density*>(law)->hi()};
}

}  // namespace

template <class Real>
typed_placement<Real> placement_in(const placement& where, bool caller_flushes) {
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

template typed_placement<double> placement_in(const placement&, bool);
template typed_placement<float> placement_in(const placement&, bool);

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

law_ref erased(const density& law) noexcept {
  static constexpr law_type type{prepare_reals<density>, draw_one_of_density, nullptr, check_density,
                                 support_of_density};
  return {&type, &law};
}

}  // namespace grand::detail
