// each() for a named density that has one table, which its parameters only place. The table is made at run
// time, so these definitions stay in the library.
#pragma once

#include "laws/density/fill.hpp"
#include "methods/standard_samples.hpp"
#include "samplers/placed_each.hpp"

namespace grand::detail {
namespace {

/// With two parameters the law is on the whole line. With one, a scale, it is above 0.
template <class Law>
struct one_table_law : law_of_reals {
  static constexpr bool has_location = form_of<Law>.count == 2;

  static extremes support(const double* v) {
    return has_location ? law_of_reals::support(v) : law_above_zero::support(v);
  }

  static const char* fault(const double* v, element type) {
    if constexpr (has_location) {
      if (!is_finite(v[0]) || !is_finite_positive(v[1])) return "both must be finite, and the scale > 0";
      return unless_held(std::abs(v[0]) + v[1], type);
    } else {
      return is_finite_positive(v[0]) ? unless_held(v[0], type) : "the scale must be finite and > 0";
    }
  }

  /// No parameters are ordinary, because a marked lane calls G, which needs the default environment.
  template <class Real>
  static bool is_ordinary(const double* /*v*/) {
    return false;
  }

  template <class Real, class Words>
  static Real sample(const double* v, Words& words, bool caller_flushes) {
    Real x = 0;
    real_law<density>::prepare<Real>(standard(), {element_of_real<Real>, 2, false}, [&](const auto& with) {
      x = with.from_word(word_for<Real>(words), [&] { return words.extra(sizeof x); });
    });
    return placed(x, v[0], v[has_location ? 1 : 0], caller_flushes);
  }

  static const law_type& each() { return each_type_with<Law, draw>(); }

private:
  /// It is never destroyed, since another thread may be in a fill while the process exits.
  static const density& standard() {
    static const Law& law = *new Law{};
    return law;
  }

  template <class Real>
  static Real placed(Real x, [[maybe_unused]] double location, double scale,
                     [[maybe_unused]] bool caller_flushes) {
    if constexpr (has_location) {
      return held<Real>(double{static_cast<Real>(location) + static_cast<Real>(scale) * x});
    } else {
      return held_above_zero<Real>(double{static_cast<Real>(scale) * x}, caller_flushes);
    }
  }

  static void draw(const chunk_to_draw& chunk) {
    draw_and_place(chunk, erased(standard()),
                   [p = chunk.parameters, flushes = chunk.request.caller_flushes](auto x, std::size_t i) {
                     return placed(x, p[0][i], p[has_location ? 1 : 0][i], flushes);
                   });
  }
};

}  // namespace
}  // namespace grand::detail
