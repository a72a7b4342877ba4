// each<truncated_normal>. Try t takes its proposal from word 2 t, and its test from word 2 t + 1.
#include "kernel/shape_steps.hpp"
#include "laws/each/each_sampler.hpp"
#include "laws/each/further_words.hpp"
#include "laws/real_law.hpp"

#include <cmath>
#include <numeric>

namespace grand::detail {
namespace {

using steps = shape_steps<scalar>;

/// Every plan keeps more than half of its proposals.
double window_sample(const window_plan<double>& plan, const further_words& words, std::uint64_t first_try) {
  for (std::uint64_t j = 2 * first_try;; j += 2) {
    const double s = plan.kind == by_uniform  ? steps::uniform_of(words.word(j))
                     : plan.kind == by_normal ? words.normal(j)
                                              : words.exponential(j);
    if (steps::window_keeps(plan, s, words.exponential(j + 1))) return plan.origin + plan.unit * s;
  }
}

using chunk_plans = window_plan<double[shape_chunk]>;

/// Makes each try for all the samples that still need it, for as long as they fill a few vectors.
void window_samples(chunk_plans& plans, further_chunk& words, double* out) {
  std::array<std::uint16_t, shape_chunk> places;  // in `out`
  std::iota(places.begin(), places.end(), std::uint16_t{0});
  const auto finish = [&](std::size_t i, std::uint64_t first_try) {
    out[places[i]] =
        window_sample(plan_at(plans, [&](const double* field) { return field[i]; }), words.at(i), first_try);
  };
  std::uint64_t next_try = 0;
  for (; words.size() >= lane_count; ++next_try) {
    alignas(64) shape_array z;
    alignas(64) shape_array e;
    alignas(64) shape_array tests;
    alignas(64) shape_array x;
    words.exponentials(words.words(2 * next_try + 1), tests.data());
    const std::uint64_t* const proposals = words.words(2 * next_try);
    words.normals(proposals, z.data());
    words.exponentials(proposals, e.data());
    words.loops().window_tries(plans, proposals, z.data(), e.data(), tests.data(), words.size(),
                               next_try == 0 ? out : x.data());
    for (std::size_t i = 0; next_try != 0 && i < words.size(); ++i) out[places[i]] = x[i];

    std::array<std::uint16_t, shape_chunk> marked;
    const std::size_t count =
        words.loops().find_marked(next_try == 0 ? out : x.data(), words.size(), marked.data());
    std::size_t kept = 0;
    for (std::size_t k = 0; k < count; ++k) {
      const std::uint16_t i = marked[k];
      if (!is_finite(z[i] + e[i] + tests[i])) {  // a table marked it, so it has not had this try
        finish(i, next_try);
        continue;
      }
      for (double* field :
           {plans.kind, plans.origin, plans.unit, plans.least, plans.most, plans.g0, plans.g1, plans.g2})
        field[kept] = field[i];
      places[kept] = places[i];
      marked[kept++] = i;
    }
    words.keep(marked.data(), kept);
  }
  for (std::size_t i = 0; i < words.size(); ++i) finish(i, next_try);
}

/// The nearest Real within [lo, hi], which must hold one. An infinite bound stands for the largest.
template <class Real>
[[gnu::cold]] Real held_inside(Real x, double lo, double hi, bool caller_flushes) {
  Real least = at_or_above<Real>(std::max(lo, -largest<Real>));
  Real most = -at_or_above<Real>(std::max(-hi, -largest<Real>));
  if (caller_flushes) avoid_subnormals(least, most);
  return std::clamp(x, least, most);
}

template <class Real>
[[gnu::always_inline]] inline Real inside(double x, double lo, double hi, bool caller_flushes) {
  const auto nearest = static_cast<Real>(x);
  const bool is_plain = static_cast<double>(nearest) > lo && static_cast<double>(nearest) < hi &&
                        std::abs(nearest) >= std::numeric_limits<Real>::min();
  return is_plain ? nearest : held_inside(nearest, lo, hi, caller_flushes);
}

struct each_window {
  static constexpr each_form form{"truncated_normal", 4, {"mean", "stddev", "lo", "hi"}};
  static constexpr std::size_t chunk = shape_chunk;
  static constexpr bool whole_first = false;

  static const char* fault(const double* v, element type) {
    if (!is_real_type(type)) return not_real_fault;
    if (!(v[1] > 0)) return "stddev must be > 0";
    if (!(v[2] < v[3])) return "lo must be below hi";
    const double reach = std::abs(v[0]) + normal_reach * v[1];
    if (!(reach <= 1e290)) return "abs(mean) + 16 stddev must be at most 1e290";
    if (type == element::f64) return nullptr;
    if (reach > largest<float> || v[2] > largest<float>) return unheld_fault;
    return static_cast<double>(at_or_above<float>(v[2])) <= v[3] ? nullptr : "no float lies from lo to hi";
  }

  /// Infinite bounds meet in the proposals that are not chosen.
  static bool is_ordinary(const double* /*v*/) { return false; }

  static void draw(word_source& from, std::uint64_t offset, const double* const* p, std::size_t n,
                   const sampler_request& request, void* out) {
    further_chunk words(from, offset, n);
    alignas(64) chunk_plans plans;
    alignas(64) shape_array x;
    words.loops().plan_windows(p, n, plans);
    window_samples(plans, words, x.data());
    with_real_type(request.type, [&](auto zero) {
      auto* const to = static_cast<decltype(zero)*>(out);
      for (std::size_t i = 0; i < n; ++i)
        to[i] = inside<decltype(zero)>(x[i], p[2][i], p[3][i], request.caller_flushes);
    });
  }

  static void draw_one(single_source& from, const double* v, const sampler_request& request, void* out) {
    const double x = window_sample(steps::plan_window(v[0], v[1], v[2], v[3]), further_words(from), 0);
    with_real_type(request.type, [&](auto zero) {
      *static_cast<decltype(zero)*>(out) = inside<decltype(zero)>(x, v[2], v[3], request.caller_flushes);
    });
  }
};

}  // namespace

template <>
const law_type& each_type<each_kind::truncated_normal>() noexcept {
  return each_sampler<each_window>::type;
}

}  // namespace grand::detail
