// Samples one at a time, inside the caller's own loop: grand::draws, and grand::keyed_draws.
#pragma once

#include <grand/generator.hpp>
#include <grand/keyed_draws.hpp>

#include <iosfwd>
#include <string>
#include <string_view>

namespace grand {
namespace detail {

struct draws_access;

/// Its own type, so that a compiler knows that no store of the caller's changes one.
enum class buffer_index : std::size_t {};

enum class sequence_kind : unsigned char { words, normals, exponentials };

/// Samples that vector fills have made ahead. They end where the buffer does.
template <class T>
struct sequence {
  static constexpr std::size_t capacity = 256;

  /// The number that have been taken.
  [[nodiscard]] GRAND_HOST_INLINE std::uint64_t position() const {
    return end - capacity + static_cast<std::size_t>(next);
  }
  [[nodiscard]] GRAND_HOST_INLINE bool is_empty() const { return next == buffer_index{capacity}; }
  [[nodiscard]] GRAND_HOST_INLINE T front() const { return ahead[static_cast<std::size_t>(next)]; }
  GRAND_HOST_INLINE void skip() { next = buffer_index{static_cast<std::size_t>(next) + 1}; }

  buffer_index next;
  std::uint64_t end;  // the position after the buffer's last
  T ahead[capacity];
};

struct draws_state {
  sequence<std::uint64_t> words;
  sequence<double> normals, exponentials;
  std::uint64_t extra_key;
  std::uint64_t seed, stream;
  std::uint64_t for_library[1200];  // only the library reads this, so its meaning may change
};

// Callers' inline code uses these, so they are kept for good.

/// Makes at least one sample of a sequence that has none left. Returns its new `next`.
GRAND_SELDOM GRAND_API buffer_index refill(draws_state& state, sequence_kind which);

// These two check the parameters for that type, and then run in the default floating-point environment.
GRAND_SELDOM GRAND_API double scale_in_library(each_kind kind, const draw_parameters& v, element type,
                                               double standard);
GRAND_SELDOM GRAND_API double truncate_in_library(draws_state& state, const draw_parameters& v, element type);

/// A word and its extra words, as a definition takes them.
struct drawn_words {
  static constexpr bool has_format_1 = false;

  [[nodiscard]] GRAND_ALWAYS_INLINE std::uint64_t wide() const { return word; }
  [[nodiscard]] GRAND_ALWAYS_INLINE std::uint32_t narrow() const { return static_cast<std::uint32_t>(word); }
  [[nodiscard]] GRAND_ALWAYS_INLINE extra_words extra(std::size_t /*word_bytes*/) const { return further(); }
  [[nodiscard]] GRAND_ALWAYS_INLINE extra_words further() const { return {extra_key, position}; }

  std::uint64_t word, extra_key, position;
};

template <class T>
using unrounded = std::conditional_t<std::is_same_v<T, float>, double, T>;

namespace {

/// The next sample, which stays there until it is skipped.
template <class T>
GRAND_HOST_INLINE T peek(draws_state& state, sequence<T>& from, sequence_kind which) {
  if (!GRAND_LIKELY(!from.is_empty())) from.next = refill(state, which);
  return from.front();
}

GRAND_HOST_INLINE drawn_words peek_words(draws_state& state) {
  const std::uint64_t word = peek(state, state.words, sequence_kind::words);
  return {word, state.extra_key, state.words.position()};
}

/// Writes the next n words.
struct word_taker {
  GRAND_HOST_INLINE void operator()(std::uint64_t* out, std::size_t n) const {
    sequence<std::uint64_t>& from = state.words;
    for (std::size_t count = 0; n != 0; n -= count, out += count) {
      peek(state, from, sequence_kind::words);
      const auto next = static_cast<std::size_t>(from.next);
      count = min_of(n, from.capacity - next);
      std::memcpy(out, from.ahead + next, count * sizeof *out);
      from.next = buffer_index{next + count};
    }
  }

  draws_state& state;
};

/// The definition of a law on the next word, with its parameters checked for T. A real sample is a double.
template <class Law, class T>
GRAND_HOST_INLINE unrounded<T> sample_of_word(draws_state& state, const real64* v) {
  using sample = defined_as<unrounded<T>>;
  constexpr element type = result_element<T>;
  const drawn_words words = peek_words(state);
  strict<sample> x = 0;
  if (!GRAND_LIKELY((inline_sample<Law, sample, defined_as<T>>(v, type, words, x))))
    x = static_cast<sample>(sample_in<unrounded<T>>(
        draw_from_word(each_traits<Law>::kind, parameters_of(v), type, words.word, words.further().state())));
  state.words.skip();
  return static_cast<unrounded<T>>(x);
}

/// A normal or an exponential with valid parameters, from a standard one.
template <class Law>
GRAND_HOST_INLINE real64 scaled_sample(const real64* v, real64 standard) {
  return std::is_same_v<Law, normal> ? v[0] + v[1] * standard : standard / v[0];
}

/// Both paths end in one store of the index, so that it can stay in a register through the caller's loop.
template <class Law>
GRAND_HOST_INLINE double next_scaled(draws_state& state, const real64* v, element type, bool is_plain) {
  constexpr bool is_normal = std::is_same_v<Law, normal>;
  sequence<double>& from = is_normal ? state.normals : state.exponentials;
  const double standard = peek(state, from, is_normal ? sequence_kind::normals : sequence_kind::exponentials);
  const double x = GRAND_LIKELY(is_plain)
                       ? static_cast<double>(scaled_sample<Law>(v, standard))
                       : scale_in_library(each_traits<Law>::kind, parameters_of(v), type, standard);
  from.skip();
  return x;
}

/// A truncated normal first tries this many plain ones, if its window holds nearly half of the normal or
/// more.
inline constexpr int plain_normal_tries = 3;

/// For valid parameters.
GRAND_HOST_INLINE double next_truncated(draws_state& state, const real64* v) {
  const real64 left = v[0] - v[2];
  const real64 right = v[3] - v[0];
  const bool is_wide = min_of(min_of(left, right), max_of(left, right) - 2 * v[1]) >= 0 &&
                       v[1] >= window_lane::least_plain_stddev;  // or the steps would be coarse
  for (int tries = 0; is_wide && tries < plain_normal_tries; ++tries) {
    const real64 step = v[1] * peek(state, state.normals, sequence_kind::normals);
    state.normals.skip();
    // The bounds are tested before the mean is added, whose rounding could hide a miss.
    if (min_of(step + left, right - step) > 0) return static_cast<double>(clamped(v[0] + step, v[2], v[3]));
  }
  return sample_of_word<truncated_normal, double>(state, v);
}

GRAND_HOST_INLINE float rounded_sample(real64 x, const extremes& support) {
  if (GRAND_LIKELY(runs_inline && ordinary<float>::scale(x) && rounds_to_nearest())) {
    const auto nearest = static_cast<real32>(x);
    if (GRAND_LIKELY(static_cast<real64>(nearest) >= support.least &&
                     static_cast<real64>(nearest) <= support.most))
      return static_cast<float>(nearest);
  }
  return round_in_library(static_cast<double>(x), static_cast<double>(support.least),
                          static_cast<double>(support.most));
}

template <class Law, class T>
GRAND_HOST_INLINE T next_of(draws_state& state, const real64* v) {
  [[maybe_unused]] constexpr element type = result_element<T>;
  unrounded<T> x = 0;
  if constexpr (std::is_same_v<Law, normal> || std::is_same_v<Law, exponential>) {
    x = next_scaled<Law>(state, v, type, runs_inline && is_plain_draw<Law, T>(v, type));
  } else if constexpr (std::is_same_v<Law, truncated_normal>) {
    x = GRAND_LIKELY((runs_inline && is_plain_draw<Law, T>(v, type)))
            ? next_truncated(state, v)
            : truncate_in_library(state, parameters_of(v), type);
  } else {
    x = sample_of_word<Law, T>(state, v);
  }
  if constexpr (std::is_same_v<T, float>) {
    return rounded_sample(x, definition<Law>::support(v));
  } else {
    return x;
  }
}

}  // namespace
}  // namespace detail

/// A sequence of samples of any laws, for one thread's loop. Vector fills make them ahead, so most calls only
/// take the next from a buffer.
///
/// The samples follow from the seed, the stream and the calls that were made, and from nothing else. They are
/// independent of those of other seeds and streams, and of a generator or a keyed with the same seed. A float
/// is a double that is rounded, and kept within the law's support.
///
/// It takes under 16 KiB, allocates nothing and holds no address. Copies are independent; use one per thread.
class draws {
public:
  /// Throws if GRAND_ISA is wrong: see default_isa().
  GRAND_API explicit draws(std::uint64_t seed, std::uint64_t stream = 0);
  GRAND_HOST_INLINE draws() : draws(0) {}

#define GRAND_MEMBER GRAND_HOST_INLINE
#include <grand/detail/draw_members.inc>
#undef GRAND_MEMBER

  /// Gives each element of a sized range what operator() would. C++26's std::ranges::generate_random calls
  /// this.
  template <class Range, class = detail::word_range<std::remove_reference_t<Range>>>
  GRAND_HOST_INLINE void generate_random(Range&& out) {
    detail::generate_words(out, detail::word_taker{state_});
  }

  [[nodiscard]] GRAND_HOST_INLINE std::uint64_t seed() const noexcept { return state_.seed; }
  [[nodiscard]] GRAND_HOST_INLINE std::uint64_t stream() const noexcept { return state_.stream; }

  /// The state as one line of ASCII with a checksum and no line end.
  [[nodiscard]] GRAND_API std::string save() const;

  /// The object that save() described. Blanks, line ends and a byte-order mark around the text are ignored.
  /// Throws std::invalid_argument naming any damage.
  [[nodiscard]] GRAND_API static draws restore(std::string_view text);

private:
  friend struct detail::draws_access;

  template <class Law, class T>
  GRAND_HOST_INLINE T next(const char* /*name*/, double a, double b = 0, double c = 0, double d = 0) {
    const detail::real64 v[] = {a, b, c, d};
    return detail::next_of<Law, T>(state_, v);
  }

  template <class Law, class T>
  GRAND_HOST_INLINE T next_from_table(double a, double b = 0) {
    const detail::drawn_words words = detail::peek_words(state_);
    const auto x = detail::sample_in<double>(detail::draw_from_word(detail::each_traits<Law>::kind, {{a, b}},
                                                                    detail::result_element<T>, words.word,
                                                                    words.further().state()));
    state_.words.skip();
    // Of these laws, those with a single parameter are above 0.
    return rounded<T>(
        x, detail::each_traits<Law>::most == 1 ? detail::least_subnormal<double> : -detail::largest<double>,
        detail::largest<double>);
  }

  template <class T, class Law>
  GRAND_HOST_INLINE T next_sample(const Law& law) {
    const detail::drawn_words words = detail::peek_words(state_);
    const detail::sample_bytes x = detail::draw_from_word(detail::erased(law), detail::result_element<T>,
                                                          words.word, words.further().state());
    state_.words.skip();
    if constexpr (std::is_floating_point_v<T>) {
      return rounded<T>(detail::sample_in<double>(x), law.lo(), law.hi());
    } else {
      return detail::sample_in<T>(x);
    }
  }

  template <class Real>
  static GRAND_HOST_INLINE Real rounded(double x, [[maybe_unused]] double least,
                                        [[maybe_unused]] double most) {
    if constexpr (std::is_same_v<Real, float>) {
      return detail::rounded_sample(x, {least, most});
    } else {
      return x;
    }
  }

  GRAND_HOST_INLINE std::uint64_t next_word() {
    const std::uint64_t word = detail::peek_words(state_).word;
    state_.words.skip();
    return word;
  }

  GRAND_HOST_INLINE std::int64_t next_integer(std::int64_t lo, std::int64_t hi) {
    const detail::drawn_words words = detail::peek_words(state_);
    state_.words.skip();
    return detail::integer_within(lo, hi, words);
  }

  template <class Weights>
  GRAND_HOST_INLINE std::size_t next_pick(const Weights& weights, std::size_t n) {
    const std::size_t index = detail::pick_from(weights, n, detail::peek_words(state_).word);
    state_.words.skip();
    return index;
  }

  template <std::size_t D, class Real>
  GRAND_HOST_INLINE detail::small_array<Real, D> next_direction() {
    const std::uint64_t turn = next_word();
    const auto x = detail::direction_from<D, double>(turn, D == 3 ? next_word() : 0);
    if constexpr (D == 2) {
      return {rounded<Real>(x[0], -1, 1), rounded<Real>(x[1], -1, 1)};
    } else {
      return {rounded<Real>(x[0], -1, 1), rounded<Real>(x[1], -1, 1), rounded<Real>(x[2], -1, 1)};
    }
  }

  GRAND_HOST_INLINE void next_composition(const detail::composition_draw& draw) {
    detail::draw_composition(draw, state_);
  }

  template <class Law>
  GRAND_HOST_INLINE float next_rounded(const Law& law) {
    const detail::drawn_words words = detail::peek_words(state_);
    const float x = detail::float_from_word(detail::erased(law), words.word, words.further().state());
    state_.words.skip();
    return x;
  }

  detail::draws_state state_;
};

/// Equal objects give the same samples.
GRAND_API bool operator==(const draws& x, const draws& y) noexcept;
GRAND_HOST_INLINE bool operator!=(const draws& x, const draws& y) noexcept { return !(x == y); }

/// Writes save().
GRAND_API std::ostream& operator<<(std::ostream& out, const draws& rng);

/// Reads what operator<< wrote. Damaged text sets failbit and leaves rng as it was.
GRAND_API std::istream& operator>>(std::istream& in, draws& rng);

}  // namespace grand
