// Keyed noise, one sample at a time, on the host or in a GPU kernel.
#pragma once

#include <grand/detail/inline_draws.hpp>
#include <grand/keyed.hpp>

namespace grand {
namespace detail {

/// The word of a component and its extra words, as a definition takes them.
template <class Word>
struct component_words {
  static constexpr bool has_format_1 = false;

  [[nodiscard]] GRAND_ALWAYS_INLINE std::uint64_t wide() const {
    static_assert(sizeof(Word) == 8, "the definition's type `word` is not the one that it asks for");
    return word;
  }
  [[nodiscard]] GRAND_ALWAYS_INLINE std::uint32_t narrow() const {
    static_assert(sizeof(Word) == 4, "the definition's type `word` is not the one that it asks for");
    return word;
  }
  [[nodiscard]] GRAND_ALWAYS_INLINE extra_words extra(std::size_t /*word_bytes*/) const {
    return extra_at(word_place{at});
  }

  Word word;
  word_place at;
};

/// An owner's next component. One call of Philox serves two doubles or four floats, so this keeps what is
/// left of the last.
class keyed_cursor {
public:
  keyed_cursor() = default;
  GRAND_ALWAYS_INLINE keyed_cursor(const keyed_step& step, const keyed_owner& owner, std::uint64_t component)
      : step_(step),
        first_(owner.a),
        second_(owner.b),
        place_(component << flag_bits | (owner.is_pair ? pair_flag : 0)) {}

  [[nodiscard]] GRAND_ALWAYS_INLINE keyed_step step() const { return step_; }
  [[nodiscard]] GRAND_ALWAYS_INLINE keyed_owner owner() const {
    return {first_, is_pair() ? second_ : 0, is_pair()};
  }
  [[nodiscard]] GRAND_ALWAYS_INLINE std::uint64_t component() const { return place_ >> flag_bits; }
  [[nodiscard]] GRAND_ALWAYS_INLINE word_place place(std::size_t word_bytes) const {
    return place_of_word(step_, owner(), component(), word_bytes);
  }

  template <class Word>
  GRAND_ALWAYS_INLINE component_words<Word> words() {
    const word_place at = place(sizeof(Word));
    const bool is_in_low_half = at.index * sizeof(Word) < 8;
    if ((place_ & sizeof(Word)) != 0 && at.index != 0 && !(is_in_low_half && is_pair()))
      return {word_in<Word>({second_, kept_high_}, at.index), at};
    const halves<std::uint64_t> made = single_philox({at.low, at.high}, at.key);
    kept_high_ = made.high;
    if (!is_pair()) second_ = made.low;
    place_ = (place_ & ~size_flags) | sizeof(Word);
    return {word_in<Word>(made, at.index), at};
  }

  /// Moves on from a component whose words() have been asked for.
  GRAND_ALWAYS_INLINE void advance() { place_ += 1 << flag_bits; }

  /// Moves past any number of components.
  GRAND_ALWAYS_INLINE void skip(std::uint64_t n) { place_ = (place_ & ~size_flags) + (n << flag_bits); }

private:
  static constexpr int flag_bits = 4;
  static constexpr std::uint64_t pair_flag = 1, size_flags = 4 | 8;

  [[nodiscard]] GRAND_ALWAYS_INLINE bool is_pair() const { return (place_ & pair_flag) != 0; }

  keyed_step step_{};
  std::uint64_t first_ = 0;
  std::uint64_t second_ = 0;  // a pair's greater id. A single id keeps the low half of the last call here.
  std::uint64_t place_ = 0;   // the component, the size of the last call's words if they are kept, pair_flag
  std::uint64_t kept_high_ = 0;
};

namespace {

GRAND_ALWAYS_INLINE void check_component(std::uint64_t component) {
  if (GRAND_LIKELY(component < component_limit)) return;
#if GRAND_ON_DEVICE
  stop_kernel("keyed", "the component must be at least 0 and below 2^56");
#else
  reject_component(component);
#endif
}

template <class Law, class T>
GRAND_HOST_INLINE T keyed_sample_in_library(const keyed_cursor& cursor, const real64* v) {
  return sample_in<T>(draw_component(each_traits<Law>::kind, parameters_of(v), result_element<T>,
                                     cursor.step(), cursor.owner(), cursor.component()));
}

/// Every path leaves the cursor in the same state, so a compiler can follow it from call to call.
template <class Law, class T>
GRAND_ALWAYS_INLINE T keyed_sample(keyed_cursor& cursor, [[maybe_unused]] const char* name, const real64* v) {
  check_component(cursor.component());
  using sample = defined_as<T>;
  const auto words = cursor.words<typename definition<Law>::template word<sample>>();
  strict<sample> x = 0;
#if GRAND_ON_DEVICE
  if (!is_plain_draw<Law, sample>(v, result_element<T>)) {
    if (const char* const fault = definition<Law>::fault(v, result_element<T>)) stop_kernel(name, fault);
  }
  x = any_sample<Law, sample>(v, words, false);
#else
  if (!GRAND_LIKELY((inline_sample<Law, sample>(v, result_element<T>, words, x))))
    x = static_cast<sample>(keyed_sample_in_library<Law, T>(cursor, v));
#endif
  cursor.advance();
  return static_cast<T>(x);
}

}  // namespace
}  // namespace detail

/// What keyed::at and keyed::at_pair give: the samples of one id or pair at one step.
///
/// Each call takes the next component, and gives what keyed::fill gives there for each<Law> and that type. A
/// vector starts at the next multiple of its dimension.
///
/// It takes 48 bytes and holds no address, so a particle can carry it to another rank or to a GPU. Every
/// member runs in a GPU kernel, except sample(), those that write a vector to a range, and those of the
/// Laplace, Cauchy, Rayleigh and Maxwell laws, which read a table.
class keyed_draws {
public:
  /// So that it can be a member of a particle. Assign to it before use: all such objects give the same
  /// samples.
  keyed_draws() = default;

#define GRAND_MEMBER GRAND_ALWAYS_INLINE
#include <grand/detail/draw_members.inc>
#undef GRAND_MEMBER

  /// The component that the next call takes.
  [[nodiscard]] GRAND_ALWAYS_INLINE std::uint64_t component() const { return cursor_.component(); }

  /// Takes one component, and gives a child whose samples are independent of all others, for a secondary
  /// particle. A child can spawn in its turn.
  [[nodiscard]] GRAND_ALWAYS_INLINE keyed_draws spawn() {
    detail::check_component(component());
    const detail::word_place at = cursor_.place(8);
    const auto child = detail::beside(at, 5);
    cursor_.skip(1);
    return {{at.key, child.high}, {child.low, 0, false}, 0};
  }

private:
  friend class keyed;

  GRAND_ALWAYS_INLINE keyed_draws(const detail::keyed_step& step, const detail::keyed_owner& owner,
                                  std::uint64_t first_component)
      : cursor_(step, owner, first_component) {
    detail::check_component(first_component);
  }

  template <class Law, class T>
  GRAND_ALWAYS_INLINE T next(const char* name, double a, double b = 0, double c = 0, double d = 0) {
    const detail::real64 v[] = {a, b, c, d};
    return detail::keyed_sample<Law, T>(cursor_, name, v);
  }

  template <class Law, class T>
  GRAND_HOST_INLINE T next_from_table(double a, double b = 0) {
    const detail::real64 v[] = {a, b, 0, 0};
    detail::check_component(component());
    const T x = detail::keyed_sample_in_library<Law, T>(cursor_, v);
    cursor_.skip(1);
    return x;
  }

  template <class T, class Law>
  GRAND_HOST_INLINE T next_sample(const Law& law) {
    detail::check_component(component());
    const T x = detail::sample_in<T>(detail::draw_component(detail::erased(law), detail::result_element<T>,
                                                            cursor_.step(), cursor_.owner(), component()));
    cursor_.skip(1);
    return x;
  }

  GRAND_ALWAYS_INLINE std::uint64_t next_word() {
    detail::check_component(component());
    const std::uint64_t word = cursor_.words<std::uint64_t>().word;
    cursor_.advance();
    return word;
  }

  GRAND_ALWAYS_INLINE std::int64_t next_integer(std::int64_t lo, std::int64_t hi) {
    detail::check_component(component());
    const std::int64_t k = detail::integer_within(lo, hi, cursor_.words<std::uint64_t>());
    cursor_.advance();
    return k;
  }

  template <class Weights>
  GRAND_ALWAYS_INLINE std::size_t next_pick(const Weights& weights, std::size_t n) {
    detail::check_component(component());
    const std::size_t index = detail::pick_from(weights, n, cursor_.words<std::uint64_t>().word);
    cursor_.advance();
    return index;
  }

  template <std::size_t D, class Real>
  GRAND_ALWAYS_INLINE detail::small_array<Real, D> next_direction() {
    const std::uint64_t gap = (D - component() % D) % D;
    detail::check_component(component() + gap + D - 1);
    if (gap != 0) cursor_.skip(gap);
    const auto turn = cursor_.words<detail::word_of<Real>>().word;
    cursor_.advance();
    const auto second = D == 3 ? cursor_.words<detail::word_of<Real>>().word : 0;
    cursor_.skip(D - 1);
    return detail::direction_from<D, Real>(turn, second);
  }

  GRAND_HOST_INLINE void next_composition(const detail::composition_draw& draw) {
    cursor_.skip(detail::draw_composition(draw, cursor_.step(), cursor_.owner(), component()) - component());
  }

  template <class Law>
  GRAND_HOST_INLINE float next_rounded(const Law& law) {
    return next_sample<float>(law);
  }

  detail::keyed_cursor cursor_;
};

}  // namespace grand
