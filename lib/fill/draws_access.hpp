// The inside of a grand::draws, for the library and its bindings.
#pragma once

#include <grand/draws.hpp>

namespace grand::detail {

struct draws_access {
  static const draws_state& state_of(const draws& rng) { return rng.state_; }

  /// A normal, an exponential or a uniform, if it can be had without calling any function. A C function that
  /// tries this first needs no stack frame. If it is false, nothing has changed.
  template <class Law>
  [[gnu::always_inline]] static bool draw_at_once(draws& rng, const double* v, double& x) {
    draws_state& state = rng.state_;
    if constexpr (std::is_same_v<Law, uniform>) {
      if (!GRAND_LIKELY(!state.words.is_empty() && quick_uniform<double>(v, peek_words(state), x)))
        return false;
      state.words.skip();
    } else {
      sequence<double>& from = std::is_same_v<Law, normal> ? state.normals : state.exponentials;
      if (!GRAND_LIKELY((!from.is_empty() && is_plain_draw<Law, double>(v, element::f64)))) return false;
      x = scaled_sample<Law>(v, from.front());
      from.skip();
    }
    return true;
  }
};

}  // namespace grand::detail
