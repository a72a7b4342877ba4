// The C function that stands for a call of a member.
#pragma once

#include <grand/grand.h>

#include "draws/members.hpp"

#include <memory>

namespace grand::test {

using draws_handle = std::unique_ptr<grand_draws, void (*)(grand_draws*)>;
inline draws_handle owned(grand_draws* rng) { return {rng, grand_draws_destroy}; }

/// test_density() and test_discrete().
struct c_laws {
  c_laws() {
    if (grand_density_gamma(&density, 2.5, 3, nullptr) != GRAND_OK ||
        grand_discrete_create(&discrete, test_weights, 4, nullptr) != GRAND_OK)
      throw std::runtime_error("C cannot make the tests' laws");
  }
  c_laws(const c_laws&) = delete;
  c_laws& operator=(const c_laws&) = delete;
  ~c_laws() {
    grand_density_destroy(density);
    grand_discrete_destroy(discrete);
  }

  grand_density* density = nullptr;
  grand_discrete* discrete = nullptr;
};

template <class Handle, class Plain, class Keyed>
auto function_for([[maybe_unused]] Plain plain, [[maybe_unused]] Keyed keyed) {
  if constexpr (std::is_same_v<Handle, grand_draws>) {
    return plain;
  } else {
    return keyed;
  }
}

#define GRAND_NEXT(name, ...) function_for<Handle>(grand_next_##name, grand_keyed_next_##name)(__VA_ARGS__)

template <class Handle>
sample_bits c_call(Handle* rng, const call& made, const c_laws& laws) {
  const double* const v = made.v;
#define GRAND_COUNT_CASE(name, ...) \
  if (made.which == member::name) return {pattern_of(GRAND_NEXT(name, rng, __VA_ARGS__))};
#define GRAND_REAL_CASE(name, ...)                                 \
  if (made.which == member::name && made.as_float)                 \
    return {pattern_of(GRAND_NEXT(name##_f32, rng, __VA_ARGS__))}; \
  GRAND_COUNT_CASE(name, __VA_ARGS__)
  GRAND_REAL_MEMBERS(GRAND_REAL_CASE)
  GRAND_COUNT_MEMBERS(GRAND_COUNT_CASE)
  GRAND_REAL_CASE(density, laws.density)
  GRAND_COUNT_CASE(discrete, laws.discrete)
  GRAND_COUNT_CASE(pick, v, 4)
  if (made.which == member::bits) return {GRAND_NEXT(bits, rng)};
  const auto direction = [&](auto next, auto zero) {
    decltype(zero) x[3] = {};
    next(rng, x, static_cast<int>(v[0]));
    return sample_bits{pattern_of(x[0]), pattern_of(x[1]), pattern_of(x[2])};
  };
  return made.as_float
             ? direction(function_for<Handle>(grand_next_direction_f32, grand_keyed_next_direction_f32), 0.0F)
             : direction(function_for<Handle>(grand_next_direction, grand_keyed_next_direction), 0.0);
}

}  // namespace grand::test
