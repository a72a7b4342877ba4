// What grand_draws and grand_keyed_draws hold, and how a call that returns its sample reports an error.
#pragma once

#include <grand/grand.h>
#include <grand/draws.hpp>
#include <grand/table_free_distributions.hpp>

#include <limits>
#include <new>

#include "bindings/c/handles.hpp"
#include "fill/draws_access.hpp"

namespace grand::detail {

/// An object's first word. It tells one that was never made, and how an error is reported.
enum class made_by : std::uint64_t {
  c = 0x43'64'6e'61'72'67,       // "grandC": to the error handler
  fortran = 0x46'64'6e'61'72'67  // "grandF": the program stops
};

template <class Draws>
struct made_draws {
  made_by maker;
  Draws rng;
};

static_assert(sizeof(made_draws<keyed_draws>) == sizeof(grand_keyed_draws));

}  // namespace grand::detail

struct grand_draws : grand::detail::made_draws<grand::draws> {};

namespace grand::detail {

/// Reports the exception being handled. It returns only if a C program's handler does.
[[gnu::cold]] void report_without_status(made_by maker) noexcept;

[[noreturn]] void reject_unmade_draws();

inline const made_draws<draws>* made_of(const grand_draws* rng) { return rng; }
inline const made_draws<keyed_draws>* made_of(const grand_keyed_draws* rng) {
  return reinterpret_cast<const made_draws<keyed_draws>*>(rng);
}

inline draws& draws_in(grand_draws* rng) {
  if (rng == nullptr) reject_null("rng");
  return rng->rng;
}

inline keyed_draws& draws_in(grand_keyed_draws* rng) {
  if (rng == nullptr) reject_null("rng");
  auto& made = *reinterpret_cast<made_draws<keyed_draws>*>(rng);
  if (made.maker != made_by::c && made.maker != made_by::fortran) reject_unmade_draws();
  return made.rng;
}

/// Returns draw(the C++ object), or after an error a Result that stands for none.
template <class Result, class Handle, class Draw>
[[gnu::always_inline]] inline Result next_or_report(Handle* rng, const Draw& draw) noexcept {
  try {
    return static_cast<Result>(draw(draws_in(rng)));
  } catch (...) {
    report_without_status(rng == nullptr ? made_by::c : made_of(rng)->maker);
  }
  if constexpr (std::is_arithmetic_v<Result>) {
    using limits = std::numeric_limits<Result>;
    return limits::has_quiet_NaN ? limits::quiet_NaN() : static_cast<Result>(limits::is_signed ? -1 : 0);
  } else {
    return Result();
  }
}

/// Returns otherwise(rng, parameters...), unless the law has a quicker way.
template <class Law, class Handle, class Otherwise, class... Parameters>
[[gnu::always_inline]] inline double next_at_once_or(Handle* rng, Otherwise otherwise,
                                                     Parameters... parameters) noexcept {
  if constexpr (std::is_same_v<Handle, grand_draws> && has_plain_fill<Law> &&
                !std::is_base_of_v<density, Law>) {
    const double v[] = {parameters..., 0};
    double x = 0;
    if (GRAND_LIKELY(rng != nullptr && draws_access::draw_at_once<Law>(rng->rng, v, x))) return x;
  }
  return otherwise(rng, parameters...);
}

/// grand_keyed_at, or with `second_id` grand_keyed_at_pair.
grand_keyed_draws keyed_draws_at(made_by maker, const grand_keyed* noise, std::uint64_t step,
                                 std::uint64_t id, const std::uint64_t* second_id,
                                 std::uint64_t first_component) noexcept;

}  // namespace grand::detail
