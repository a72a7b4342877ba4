// Noise by particle id or by pair, whatever the order in which it is asked for.
#pragma once

#include <grand/export.h>
#include <grand/law_traits.hpp>
#include <grand/view.hpp>
#include <grand/word_place.hpp>

#include <cstdint>
#include <type_traits>

namespace grand {

class keyed;
class keyed_draws;

namespace detail {

struct keyed_access;

/// keyed::fill, or with `second_ids` keyed::fill_pairs, for any arrays and law. `team` may be null.
GRAND_API void fill_keyed(const keyed& noise, const array_ref& out, std::uint64_t step, const array_ref& ids,
                          const array_ref* second_ids, std::uint64_t first_component, law_ref law,
                          team_function team = nullptr);

/// Writes one sample of that type to `out`.
GRAND_API void draw_keyed(const keyed_root& root, std::uint64_t step, const keyed_owner& owner,
                          std::uint64_t component, law_ref law, element type, void* out);

/// The same, faster, from the members of a word_place: for float and double, and for normal, exponential and
/// uniform.
template <class Real, class Law>
struct GRAND_API keyed_curve {
  static Real draw(std::uint64_t low, std::uint64_t high, std::uint64_t key, std::size_t index,
                   const Law& law);
};

/// For a component at or past the limit. One that was negative is shown so.
[[noreturn]] GRAND_HOST_INLINE void reject_component(std::uint64_t component) {
  reject("keyed: component", "at least 0 and below 2^56",
         static_cast<double>(static_cast<std::int64_t>(component)));
}

template <class Range>
array_ref erased_ids(const Range& ids) {
  using id = std::remove_const_t<cell_of<const Range>>;
  static_assert(std::is_integral_v<id> && (sizeof(id) == 4 || sizeof(id) == 8),
                "grand: ids are integers of 32 or 64 bits");
  return cells_of(ids).erased();
}

}  // namespace detail

/// A sample is a pure function of (seed, stream, step, id or pair, component, law, type). Samples that differ
/// in any of the first five are independent, and so are those of a generator with the same seed. An id or a
/// step counts by its value modulo 2^64, whatever its integer type. Components are numbered from 0, and below
/// 2^56.
///
/// A keyed has no state, allocates nothing, holds no address, and may be shared by threads.
///
/// Calls throw std::invalid_argument, with nothing written, for a bad view, for sizes that do not match, for
/// ids that overlap the output, and for parameters that the sample's type cannot hold.
class GRAND_API keyed {
public:
  /// Throws if GRAND_ISA is wrong: see default_isa().
  explicit keyed(std::uint64_t seed, std::uint64_t stream = 0);

  /// `out` holds the same number k of components for each id: element i * k + c, in the order of a fill, gets
  /// component first_component + c of ids[i]. So the ids run along its slowest dimensions.
  template <class Range, class Ids, class Law>
  void fill(Range&& out, detail::any_integer step, const Ids& ids, const Law& law,
            detail::any_integer first_component = 0) const {
    detail::fill_keyed(*this, detail::sample_cells<Law>(out).erased(), step.value, detail::erased_ids(ids),
                       nullptr, first_component.value, detail::erased(law));
  }

  /// The same for the pairs (first_ids[i], second_ids[i]). (i, j) and (j, i) have the same samples.
  template <class Range, class FirstIds, class SecondIds, class Law>
  void fill_pairs(Range&& out, detail::any_integer step, const FirstIds& first_ids,
                  const SecondIds& second_ids, const Law& law,
                  detail::any_integer first_component = 0) const {
    const detail::array_ref seconds = detail::erased_ids(second_ids);
    detail::fill_keyed(*this, detail::sample_cells<Law>(out).erased(), step.value,
                       detail::erased_ids(first_ids), &seconds, first_component.value, detail::erased(law));
  }

  /// The sample that fill() gives that id: noise.draw<double>(step, id, 0, grand::normal{}). A complex
  /// number, a std::array or, for a law of vectors, a std::vector takes the components from `component` on.
  template <class T, class Law>
  [[nodiscard]] T draw(detail::any_integer step, detail::any_integer id, detail::any_integer component,
                       const Law& law) const {
    return draw_for<T>(step.value, {id.value, 0, false}, component.value, law);
  }

  /// The sample that fill_pairs() gives that pair.
  template <class T, class Law>
  [[nodiscard]] T draw_pair(detail::any_integer step, detail::any_integer first_id,
                            detail::any_integer second_id, detail::any_integer component,
                            const Law& law) const {
    return draw_for<T>(step.value, detail::pair_of(first_id.value, second_id.value), component.value, law);
  }

  /// The samples of that id at that step, one at a time, on the host or in a GPU kernel: noise.at(step,
  /// id).normal(). It needs <grand/draws.hpp>.
  template <class Draws = keyed_draws>
  [[nodiscard]] GRAND_ALWAYS_INLINE Draws at(detail::any_integer step, detail::any_integer id,
                                             detail::any_integer first_component = 0) const {
    return Draws(detail::step_of(root_, step.value), {id.value, 0, false}, first_component.value);
  }

  /// The same for a pair.
  template <class Draws = keyed_draws>
  [[nodiscard]] GRAND_ALWAYS_INLINE Draws at_pair(detail::any_integer step, detail::any_integer first_id,
                                                  detail::any_integer second_id,
                                                  detail::any_integer first_component = 0) const {
    return Draws(detail::step_of(root_, step.value), detail::pair_of(first_id.value, second_id.value),
                 first_component.value);
  }

  [[nodiscard]] std::uint64_t seed() const noexcept { return seed_; }
  [[nodiscard]] std::uint64_t stream() const noexcept { return stream_; }

  friend bool operator==(const keyed& x, const keyed& y) noexcept {
    return x.seed_ == y.seed_ && x.stream_ == y.stream_;
  }
  friend bool operator!=(const keyed& x, const keyed& y) noexcept { return !(x == y); }

private:
  friend struct detail::keyed_access;

  template <class T, class Law>
  T draw_for(std::uint64_t step, const detail::keyed_owner& owner, std::uint64_t component,
             const Law& law) const {
    if constexpr (std::is_arithmetic_v<T>) {
      return draw_number<T>(step, owner, component, law);
    } else {
      return detail::filled_sample<T>(law, [&](auto* out, std::size_t n) {
        const view first{&owner.a, {1}};
        if (!owner.is_pair) return this->fill(view{out, {n}}, step, first, law, component);
        this->fill_pairs(view{out, {n}}, step, first, view{&owner.b, {1}}, law, component);
      });
    }
  }

  template <class T, class Law>
  T draw_number(std::uint64_t step, const detail::keyed_owner& owner, std::uint64_t component,
                const Law& law) const {
    [[maybe_unused]] constexpr detail::element type = detail::element_for<T, Law>();
    if (component >= detail::component_limit) detail::reject_component(component);
    if constexpr (std::is_same_v<Law, normal> || std::is_same_v<Law, exponential> ||
                  std::is_same_v<Law, uniform>) {
      const detail::word_place at = detail::place_of_word(root_, step, owner, component, sizeof(T));
      return detail::keyed_curve<T, Law>::draw(at.low, at.high, at.key, at.index, law);
    } else {
      T x = 0;
      detail::draw_keyed(root_, step, owner, component, detail::erased(law), type, &x);
      return x;
    }
  }

  std::uint64_t seed_, stream_;
  detail::keyed_root root_;
};

}  // namespace grand
