// each<gamma> and each<beta>.
#include "core/elementary.hpp"
#include "kernel/shape_steps.hpp"
#include "laws/each/each_sampler.hpp"
#include "laws/each/gamma_sampler.hpp"
#include "laws/real_law.hpp"

#include <cmath>

namespace grand::detail {
namespace {

using steps = shape_steps<scalar>;

constexpr double greatest_shape = 1e300;

/// The sample is x * exp(-drop).
struct gamma_parts {
  double x, drop;
};

/// G, as 3 d y^4 times a series that has no cancellation where y is small.
double rejection_g(const steps::gamma_law& law, double z) {
  const double y = law.c * z;
  if (std::abs(y) > 1.0 / 16) return 3 * law.d * (y * (1 - y * (0.5 - y * (1.0 / 3))) - elementary::log1p(y));
  double sum = 0;
  for (int k = 16; k >= 4; --k) sum = 1.0 / k - y * sum;
  return (z * y) * (z * y) * sum * (1.0 / 3);
}

/// Where the bound does not settle it, Forsythe's run goes on from the true G > u, and keeps z if it is odd.
bool keeps(const steps::gamma_law& law, double z, double u, const further_words& words, std::uint64_t j) {
  if (law.surely_keeps(z, u)) return true;
  if (1 + law.c * z <= 0) return false;
  const double g = rejection_g(law, z);
  if (g > 1) return u > -elementary::expm1(-g);
  extra_words extra = words.extra(j);
  bool odd = true;
  for (double last = g; u < last; odd = !odd) {
    last = u;
    u = extra.uniform();
  }
  return odd;
}

/// The first try takes words j and j + 1, and the drop word j + 2. Later tries take words from far beyond.
gamma_parts parts_of(double shape, const further_words& words, std::uint64_t j) {
  const steps::gamma_law law(shape);
  const double drop = shape < 1 ? steps::drop_of(shape, words.exponential(j + 2)) : 0;
  for (;; j += 8) {
    const double z = words.normal(j);
    if (keeps(law, z, steps::uniform_of(words.word(j + 1)), words, j + 1)) return {law.sample(z), drop};
  }
}

/// The first tries of a chunk. Gives the drops, or null if all are 0.
const double* first_tries(const double* shapes, further_chunk& words, std::uint64_t j, double* x,
                          shape_array& room) {
  words.normals(words.words(j), room.data());
  words.loops().gamma_tries(shapes, room.data(), words.words(j + 1), words.size(), x);
  if (words.loops().extremes_of(shapes, words.size()).least >= 1) return nullptr;
  words.exponentials(words.words(j + 2), room.data());
  words.loops().drops(shapes, words.size(), room.data());
  return room.data();
}

double beta_sample(double a, double b, const further_words& words) {
  const gamma_parts x = parts_of(a, words, 0);
  const gamma_parts y = parts_of(b, words, 3);
  if (x.drop == 0 && y.drop == 0) return steps::beta_of(x.x, y.x, 1);
  if (x.drop <= greatest_plain_drop && y.drop <= greatest_plain_drop)
    return steps::beta_of(x.x, y.x, elementary::exp(x.drop - y.drop));
  // Drops overflow for subnormal shapes, so their difference is taken before the division.
  const double lesser = std::min(a, b);
  const auto scaled_drop = [&](double shape, std::uint64_t j) {
    return shape < 1 ? words.exponential(j) * (lesser / shape) : 0;
  };
  const double log_odds =
      (elementary::log(x.x) - elementary::log(y.x)) - (scaled_drop(a, 2) - scaled_drop(b, 5)) / lesser;
  const double odds = elementary::exp(-std::abs(log_odds));
  return (log_odds < 0 ? odds : 1) / (1 + odds);
}

/// The samples of a law on (0, infinity) or (0, 1), as their type has them.
struct support {
  support(const sampler_request& request, bool below_one) : wide(request.type == element::f64) {
    wide ? set<double>(request.caller_flushes, below_one) : set<float>(request.caller_flushes, below_one);
  }

  void store(const further_chunk& words, const double* x, void* out) const {
    wide ? words.loops().store_wide(x, lo, hi, words.size(), static_cast<double*>(out))
         : words.loops().store_narrow(x, lo, hi, words.size(), static_cast<float*>(out));
  }

  /// A test against the least positive number would trap where subnormal operands do.
  void store(double x, void* out) const {
    const double inside = x > 0x1p-100 ? std::min(x, hi) : steps::within(x, lo, hi);
    if (wide) {
      *static_cast<double*>(out) = inside;
    } else {
      *static_cast<float*>(out) = static_cast<float>(inside);
    }
  }

  template <class Real>
  void set(bool caller_flushes, bool below_one) {
    using limits = std::numeric_limits<Real>;
    constexpr double least_normal = limits::min();
    constexpr double least = limits::denorm_min();
    lo = caller_flushes ? least_normal : least;
    hi = below_one ? 1 - double{limits::epsilon()} / 2 : largest<Real>;
  }

  bool wide;
  double lo = 0, hi = 0;
};

bool is_shape(double x) { return x > 0 && x <= greatest_shape; }

/// From this shape up, a drop is too small to take a sample out of range.
bool is_ordinary_shape(double x) { return ordinary<float>::scale(x) && rank_of(x) >= rank_of(0.5); }

struct each_gamma {
  static constexpr each_form form{"gamma", 2, {"shape", "scale"}};
  static constexpr std::size_t chunk = shape_chunk;
  static constexpr bool whole_first = false;

  static const char* fault(const double* v, element type) {
    if (!is_real_type(type)) return not_real_fault;
    if (!is_shape(v[0])) return "shape must be above 0 and at most 1e300";
    if (!is_finite_positive(v[1])) return "scale must be finite and > 0";
    const double most = type == element::f64 ? largest<double> : largest<float>;
    return (v[0] < 1e9 && v[1] < 1e20) || gamma_reach(v[0]) * v[1] <= most ? nullptr : unheld_fault;
  }

  static bool is_ordinary(const double* v) { return is_ordinary_shape(v[0]) && ordinary<float>::scale(v[1]); }

  static void draw(word_source& from, std::uint64_t offset, const double* const* p, std::size_t n,
                   const sampler_request& request, void* out) {
    further_chunk words(from, offset, n);
    alignas(64) shape_array x;
    gamma_samples(p[0], p[1], words, x.data());
    support(request, false).store(words, x.data(), out);
  }

  static void draw_one(single_source& from, const double* v, const sampler_request& request, void* out) {
    support(request, false).store(gamma_sample(v[0], v[1], further_words(from)), out);
  }
};

struct each_beta {
  static constexpr each_form form{"beta", 2, {"a", "b"}};
  static constexpr std::size_t chunk = shape_chunk;
  static constexpr bool whole_first = false;

  static const char* fault(const double* v, element type) {
    if (!is_real_type(type)) return not_real_fault;
    return is_shape(v[0]) && is_shape(v[1]) ? nullptr : "a and b must be above 0 and at most 1e300";
  }

  static bool is_ordinary(const double* v) { return is_ordinary_shape(v[0]) && is_ordinary_shape(v[1]); }

  static void draw(word_source& from, std::uint64_t offset, const double* const* p, std::size_t n,
                   const sampler_request& request, void* out) {
    further_chunk words(from, offset, n);
    alignas(64) shape_array x;
    alignas(64) shape_array y;
    alignas(64) shape_array x_room;
    alignas(64) shape_array y_room;
    const double* const x_drops = first_tries(p[0], words, 0, x.data(), x_room);
    const double* const y_drops = first_tries(p[1], words, 3, y.data(), y_room);
    words.finish(x.data(), [&](std::size_t i) { return parts_of(p[0][i], words.at(i), 0).x; });
    words.finish(y.data(), [&](std::size_t i) { return parts_of(p[1][i], words.at(i), 3).x; });
    words.loops().betas(y.data(), x_drops, y_drops, n, x.data());
    words.finish(x.data(), [&](std::size_t i) { return beta_sample(p[0][i], p[1][i], words.at(i)); });
    support(request, true).store(words, x.data(), out);
  }

  static void draw_one(single_source& from, const double* v, const sampler_request& request, void* out) {
    support(request, true).store(beta_sample(v[0], v[1], further_words(from)), out);
  }
};

}  // namespace

double gamma_reach(double shape) { return shape + 12 * std::sqrt(shape) + 100; }

double gamma_sample(double shape, double scale, const further_words& words) {
  const gamma_parts parts = parts_of(shape, words, 0);
  if (parts.drop == 0) return parts.x * scale;
  if (parts.drop <= greatest_plain_drop) return parts.x * elementary::exp(-parts.drop) * scale;
  return elementary::exp((elementary::log(parts.x) + elementary::log(scale)) - parts.drop);
}

void gamma_samples(const double* shapes, const double* scales, further_chunk& words, double* out) {
  alignas(64) shape_array room;
  words.loops().scale_gammas(first_tries(shapes, words, 0, out, room), scales, words.size(), out);
  words.finish(out, [&](std::size_t i) { return gamma_sample(shapes[i], scales[i], words.at(i)); });
}

template <>
const law_type& each_type<each_kind::gamma>() noexcept {
  return each_sampler<each_gamma>::type;
}

template <>
const law_type& each_type<each_kind::beta>() noexcept {
  return each_sampler<each_beta>::type;
}

}  // namespace grand::detail
