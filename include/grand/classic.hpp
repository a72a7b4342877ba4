// The methods of R. P. Brent, "George Forsythe's last paper": the originals that the vector path descends
// from.
//
// Each is a function object, `double x = method(engine)`, for the standard normal or the exponential of
// rate 1. Any standard engine will do, and a uniform is one call of a 64-bit engine, so counting calls counts
// uniforms. An engine that is stuck never makes a call hang: it gets a finite sample or
// std::invalid_argument.
//
// These are templates, compiled with the caller's flags. They are no part of the generator's stream, and the
// last bits of a sample may change with the compiler, its flags and the C library.
#pragma once

#include <grand/export.h>
#include <grand/basic_distributions.hpp>
#include <grand/comparison_run.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace grand::detail {

/// Throws std::invalid_argument, saying that G(x) = g is outside [0, 1].
[[noreturn]] GRAND_API void reject_g(double x, double g);

}  // namespace grand::detail

namespace grand::classic {

/// The paper's four steps: the density exp(-g(x)) on [a, b], for a callable with 0 <= g <= 1 there.
template <class G>
class comparison_sampler {
public:
  /// Throws std::invalid_argument unless a < b and a, b and b - a are finite.
  comparison_sampler(G g, double a, double b) : g_(std::move(g)), a_(a), b_(b) {
    if (!detail::is_finite(a)) detail::reject("comparison_sampler: a", "finite", a);
    if (!detail::is_finite(b)) detail::reject("comparison_sampler: b", "finite", b);
    if (a >= b) detail::reject("comparison_sampler: a", "below b", a);
    if (!detail::is_finite(b - a)) detail::reject("comparison_sampler: b - a", "finite", b - a);
  }

  /// Throws std::invalid_argument, naming x, on meeting a g(x) that is outside [0, 1] or NaN.
  template <class Engine>
  double operator()(Engine& engine) const {
    const auto point = [this](double u) { return (std::min)(a_ + (b_ - a_) * u, b_); };
    const auto checked_g = [&](double u) {
      const double x = point(u);
      const double g = g_(x);
      if (!detail::is_finite(g) || g < 0 || g > 1) detail::reject_g(x, g);
      return g;
    };
    const double first = detail::next_uniform(engine);
    return point(detail::first_odd_run<detail::recycling::off>(checked_g, first, engine).u);
  }

private:
  G g_;
  double a_, b_;
};

/// Von Neumann's exponential, on unit intervals: e / (1 - 1/e) = 4.30026 uniforms per sample.
/// A trial fails with probability 1/e, which is also the chance of passing on to the next interval, so the
/// number of failed trials is the whole part of the sample.
struct von_neumann_exponential {
  template <class Engine>
  double operator()(Engine& engine) const {
    const auto g = [](double u) { return u; };
    const auto trial = detail::first_odd_run<detail::recycling::off>(g, detail::next_uniform(engine), engine);
    return trial.failures + trial.u;
  }
};

/// The exponential on intervals of length ln 2: 2 + 2 ln 2 = 3.38629 uniforms per sample.
/// The leading zeros of a uniform pick the interval, and its other bits are the first candidate.
struct brent_exponential {
  template <class Engine>
  double operator()(Engine& engine) const {
    static constexpr double ln2 = 0x1.62e42fefa39efp-1;
    const auto g = [](double u) { return ln2 * u; };
    const auto [k, first] = detail::choose_by_leading_zeros(detail::next_word(engine));
    return ln2 * (static_cast<double>(k) + detail::first_odd_run<detail::recycling::off>(g, first, engine).u);
  }
};

/// -ln(u): 1 uniform per sample.
struct inversion_exponential {
  template <class Engine>
  double operator()(Engine& engine) const {
    return -std::log(detail::next_uniform(engine));
  }
};

/// Forsythe's normal, on the intervals a_k = sqrt(2k - 1): 4.03585 uniforms per sample.
/// One uniform gives the sign and, by a search through the table of probabilities, the interval.
struct forsythe_normal {
  template <class Engine>
  double operator()(Engine& engine) const {
    const std::uint64_t word = detail::next_word(engine);
    const std::uint64_t without_sign = word << 1 >> 1;
    std::size_t k = 1;
    while (without_sign < detail::forsythe_tails[k]) ++k;
    const auto sample = detail::normal_between<detail::recycling::off>(
        detail::forsythe_edges[k - 1], detail::forsythe_edges[k], detail::next_uniform(engine), engine);
    return detail::sign_of(word) * sample.x;
  }
};

/// Ahrens and Dieter's normal, on intervals of probability 2^-k: 2.53947 uniforms per sample.
/// One uniform gives the sign, the interval and the first candidate.
struct ahrens_dieter_normal {
  template <class Engine>
  double operator()(Engine& engine) const {
    return detail::normal_by_halving<detail::recycling::off>(detail::next_word(engine), engine).x;
  }
};

/// Brent's GRAND: Ahrens and Dieter's intervals, with every run's last uniform recycled. It takes 1.37746
/// uniforms per sample, and one more to start. The object carries a uniform from each call to the next.
class brent_normal {
public:
  template <class Engine>
  double operator()(Engine& engine) {
    const std::uint64_t word = std::exchange(has_spare_, false) ? spare_ : detail::next_word(engine);
    const auto [x, spare] = detail::normal_by_halving<detail::recycling::on>(word, engine);
    spare_ = detail::digits_of(spare);
    has_spare_ = true;
    return x;
  }

  /// Makes the next sample independent of all earlier calls, as after reseeding the engine.
  void reset() noexcept { has_spare_ = false; }

private:
  std::uint64_t spare_ = 0;
  bool has_spare_ = false;
};

/// Box and Muller's pairs: 1 uniform per sample. The object keeps the second of a pair for the next call.
class box_muller_normal {
public:
  template <class Engine>
  double operator()(Engine& engine) {
    if (std::exchange(has_spare_, false)) return spare_;
    constexpr double pi = 0x1.921fb54442d18p+1;
    const double radius = std::sqrt(-2 * std::log(detail::next_uniform(engine)));
    const double angle = pi * (2 * detail::next_uniform(engine) - 1);
    spare_ = radius * std::sin(angle);
    has_spare_ = true;
    return radius * std::cos(angle);
  }

  /// Makes the next sample independent of all earlier calls, as after reseeding the engine.
  void reset() noexcept { has_spare_ = false; }

private:
  double spare_ = 0;
  bool has_spare_ = false;
};

/// The polar method: 4/pi = 1.27324 uniforms per sample. The object keeps the second of a pair for the next
/// call.
class polar_normal {
public:
  template <class Engine>
  double operator()(Engine& engine) {
    if (std::exchange(has_spare_, false)) return spare_;
    for (int trial = 0; trial < detail::most_trials; ++trial) {
      const double x = 2 * detail::next_uniform(engine) - 1;
      const double y = 2 * detail::next_uniform(engine) - 1;
      const double s = x * x + y * y;  // never 0, since no uniform is exactly 1/2
      if (s >= 1) continue;
      const double scale = std::sqrt(-2 * std::log(s) / s);
      spare_ = y * scale;
      has_spare_ = true;
      return x * scale;
    }
    detail::reject_engine();
  }

  /// Makes the next sample independent of all earlier calls, as after reseeding the engine.
  void reset() noexcept { has_spare_ = false; }

private:
  double spare_ = 0;
  bool has_spare_ = false;
};

}  // namespace grand::classic
