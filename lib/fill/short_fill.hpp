// Chooses how a generator fills a plain array. Single draws and short fills avoid the set-up of a pass.
#pragma once

#include "laws/density/fill.hpp"
#include "laws/exponential/fill.hpp"
#include "laws/normal/fill.hpp"
#include "laws/uniform/fill.hpp"
#include "sources/position_source.hpp"
#include "sources/word_cache.hpp"

namespace grand::detail {

/// The normal and the exponential keep a group of standard samples each, which a short fill has only to
/// place. Other laws take their words one at a time.
template <class Law>
inline constexpr bool keeps_samples = std::is_same_v<Law, normal> || std::is_same_v<Law, exponential>;

/// A fill is short below this length.
template <class Law>
inline constexpr std::size_t short_fill = keeps_samples<Law> ? 20 : 12;

template <class Real, class Law>
sample_cache<Real>& kept_samples(generator& gen) {
  auto& all = generator_access::caches_of<Real>(gen);
  static_assert(sizeof all.normals.standard == group_size * sizeof(Real));
  return std::is_same_v<Law, normal> ? all.normals : all.exponentials;
}

template <class Real, class Law>
[[gnu::noinline]] void keep_group(generator& gen, std::uint64_t position) {
  sample_cache<Real>& kept = kept_samples<Real, Law>(gen);
  position_source source(gen, position - position % group_size);
  if (generator_access::takes_turns(gen) != 0) source.keep_words();
  real_law<Law>::prepare_placed(no_placement<Real>, source.format(), [&](const auto& standard) {
    standard.draw(source, 0, kept.standard.data(), group_size, 0);
  });
  // The stream's last group is never held, so that every fill from it is checked against the end.
  kept.last = last_in_group(position) == end_of_stream ? 0 : last_in_group(position);
}

template <class Real, class Law>
[[gnu::noinline]] void fill_any(generator& gen, Real* out, std::size_t n, const Law& law) {
  const std::uint64_t start = gen.position();
  with_real_sampler<Real>(law, generator_access::format_of(gen), [&](const auto& with) {
    check_fill(gen, out, n);
    if (n >= short_fill<Law>) {
      position_source source(gen);
      with.draw(source, 0, out, n, 0);
    } else if constexpr (keeps_samples<Law>) {
      const sample_cache<Real>& kept = kept_samples<Real, Law>(gen);
      for (std::size_t i = 0; i < n; ++i) {
        if (last_in_group(start + i) != kept.last) keep_group<Real, Law>(gen, start + i);
        out[i] = with.where().placed(kept.standard[(start + i) % group_size]);
      }
    } else {
      cached_words<word_of<Real>> source(gen);
      for (std::size_t i = 0; i < n; ++i)
        out[i] = with.from_word(*source.at(start + i), [&] { return source.extra_at(start + i); });
    }
  });
  gen.seek(start + n);
}

/// Most short fills find all their samples, or their words, kept. That case calls nothing, and so saves no
/// registers. In any other this returns false, with the position untouched.
template <class Real, class Law>
[[gnu::always_inline]] inline bool fill_from_kept(generator& gen, Real* out, std::size_t n, const Law& law) {
  if constexpr (keeps_samples<Law>) {
    const sample_cache<Real>& kept = kept_samples<Real, Law>(gen);
    const std::uint64_t position = gen.position();
    const auto offset = static_cast<std::size_t>(position % group_size);
    if (__builtin_expect(last_in_group(position) != kept.last, 0)) return false;
    if (__builtin_expect(out == nullptr, 0)) return false;
    if (__builtin_expect(n - 1 >= short_fill<Law> || offset + n > group_size, 0)) return false;
    if (__builtin_expect(!real_law<Law>::template is_ordinary<Real>(law) || !rounds_to_nearest(), 0))
      return false;
    const typed_placement<Real> where = real_law<Law>::template placement_in<Real>(law, false);
    gen.seek(position + n);
    std::size_t i = 0;
    do {
      out[i] = where.placed(kept.standard[offset + i]);
    } while (++i != n);
    return true;
  } else {
    const auto& kept = generator_access::caches_of<Real>(gen).words;
    const std::uint64_t position = gen.position();
    const auto offset = static_cast<std::size_t>(position % group_size);
    if (last_in_group(position) != kept.last || kept.last == end_of_stream || out == nullptr) return false;
    if (n - 1 >= short_fill<Law> || offset + n > group_size || !rounds_to_nearest()) return false;
    if constexpr (std::is_same_v<Law, uniform>) {
      if (!real_law<Law>::template is_ordinary<Real>(law)) return false;
      real_law<Law>::template prepare<Real>(law, {element_of_real<Real>, 1, false}, [&](const auto& with) {
        for (std::size_t i = 0; i < n; ++i) out[i] = with.from_word(kept.words[offset + i], nullptr);
      });
    } else if (!real_law<Law>::write_plain(law, &kept.words[offset], out, n)) {
      return false;
    }
    gen.seek(position + n);
    return true;
  }
}

template <class Real, class Law>
[[gnu::always_inline]] inline void fill_with(generator& gen, Real* out, std::size_t n, const Law& law) {
  // A single sample gets code of its own, with no loop.
  const bool done =
      __builtin_expect(n == 1, 1) ? fill_from_kept(gen, out, 1, law) : fill_from_kept(gen, out, n, law);
  if (!done) fill_any(gen, out, n, law);
}

}  // namespace grand::detail
