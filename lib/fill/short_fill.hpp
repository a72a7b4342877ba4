// Chooses how to fill. Single draws and short fills avoid the set-up of a pass.
#pragma once

#include "fill/fill.hpp"
#include "fill/from_word.hpp"

namespace grand::detail {

/// The normal and the exponential keep a group of standard samples each, which a short fill has only to
/// place. Other distributions take their words one at a time.
template <class Distribution>
inline constexpr bool keeps_samples =
    std::is_same_v<Distribution, normal> || std::is_same_v<Distribution, exponential>;

/// A fill is short below this length.
template <class Distribution>
inline constexpr std::size_t short_fill = keeps_samples<Distribution> ? 20 : 12;

template <class Real, class Distribution>
sample_cache<Real>& kept_samples(generator& gen) {
  auto& all = generator_access::caches_of<Real>(gen);
  static_assert(sizeof all.normals.standard == group_size * sizeof(Real));
  return std::is_same_v<Distribution, normal> ? all.normals : all.exponentials;
}

template <class Real>
void keep_group(generator& gen, sample_cache<Real>& kept, const table& from, std::uint64_t position) {
  const sampler<Real> standard{
      from, 0, 1, 0, 1, -std::numeric_limits<Real>::max(), std::numeric_limits<Real>::max(), false, false};
  fill_blocks(gen, position - position % group_size, kept.standard.data(), group_size, standard);
  // The stream's last group is never held, so that every fill from it is checked against the end.
  kept.last = last_in_group(position) == end_of_stream ? 0 : last_in_group(position);
}

template <class Real, class Distribution>
[[gnu::noinline]] void fill_any(generator& gen, Real* out, std::size_t n, const Distribution& distribution) {
  const auto with = sampler_of<Real>(distribution);
  check_fill(gen, out, n);
  const std::uint64_t start = gen.position();
  if (n >= short_fill<Distribution>) {
    fill_blocks(gen, start, out, n, with);
  } else if constexpr (keeps_samples<Distribution>) {
    sample_cache<Real>& kept = kept_samples<Real, Distribution>(gen);
    for (std::uint64_t position = start; position != start + n; ++position) {
      if (last_in_group(position) != kept.last) keep_group(gen, kept, with.from, position);
      *out++ = with.placed(kept.standard[position % group_size]);
    }
  } else {
    word_source<Real> source(gen);
    for (std::uint64_t position = start; position != start + n; ++position) {
      *out++ = sample_from_word(with, *source.at(position), static_cast<std::size_t>(position % block_size),
                                [&] { return source.key(); });
    }
  }
  gen.seek(start + n);
}

/// Most short fills find all their samples kept. That case calls nothing, and so saves no registers. In any
/// other this returns false, having done nothing.
template <class Real, class Distribution>
[[gnu::always_inline]] inline bool fill_from_kept(generator& gen, Real* out, std::size_t n,
                                                  const Distribution& distribution) {
  if constexpr (keeps_samples<Distribution>) {
    const sample_cache<Real>& kept = kept_samples<Real, Distribution>(gen);
    const std::uint64_t position = gen.position();
    const auto offset = static_cast<std::size_t>(position % group_size);
    if (__builtin_expect(last_in_group(position) != kept.last, 0)) return false;
    if (__builtin_expect(out == nullptr, 0)) return false;
    if (__builtin_expect(n - 1 >= short_fill<Distribution> || offset + n > group_size, 0)) return false;
    const sampler<Real> with = sampler_of<Real>(distribution);
    gen.seek(position + n);
    std::size_t i = 0;
    do {
      out[i] = with.placed(kept.standard[offset + i]);
    } while (++i != n);
  }
  return keeps_samples<Distribution>;
}

template <class Real, class Distribution>
[[gnu::always_inline]] inline void fill_with(generator& gen, Real* out, std::size_t n,
                                             const Distribution& distribution) {
  // A single sample gets code of its own, with no loop.
  const bool done = __builtin_expect(n == 1, 1) ? fill_from_kept(gen, out, 1, distribution)
                                                : fill_from_kept(gen, out, n, distribution);
  if (!done) fill_any(gen, out, n, distribution);
}

}  // namespace grand::detail
