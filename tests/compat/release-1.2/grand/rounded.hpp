// Floats with the accuracy of doubles.
#pragma once

#include <grand/export.h>
#include <grand/law_traits.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace grand {
namespace detail {

/// Refers to `law`, which must outlive the result.
GRAND_API law_ref erased_rounded(const law_ref& law) noexcept;

/// What rounded() returns.
template <class Law>
struct rounded_law {
  Law law;
};

template <class Law>
struct natural_sample<rounded_law<Law>>
    : sampled_as<
          std::conditional_t<is_std_vector<typename natural_sample<Law>::type>, std::vector<float>, float>> {
};

template <class Law>
std::size_t dimension_of(const rounded_law<Law>& rounding) {
  return dimension_of(rounding.law);
}

/// A rounded_law as the library takes it. It must outlive the law_ref that it becomes.
template <class Law>
class erased_rounded_law {
public:
  explicit erased_rounded_law(const Law& law) : held_(erased(law)), inner_(held_) {}
  erased_rounded_law(const erased_rounded_law&) = delete;
  erased_rounded_law& operator=(const erased_rounded_law&) = delete;
  ~erased_rounded_law() = default;

  operator law_ref() const noexcept { return erased_rounded(inner_); }

private:
  decltype(erased(std::declval<const Law&>())) held_;
  law_ref inner_;
};

template <class Law>
auto erased(const rounded_law<Law>& law) {
  return erased_rounded_law<Law>(law.law);
}

}  // namespace detail

/// The law whose floats are the double samples of `law`, each rounded to the nearest float within the law's
/// support: gen.fill(floats, grand::rounded(grand::exponential{})). Its doubles are those of `law`.
///
/// `law` is any law of reals or of real vectors, and the result keeps a copy of it. A fill of floats refuses
/// the parameters that it would refuse for `law` itself.
template <class Law>
// NOLINTNEXTLINE(performance-unnecessary-value-param): a law that owns its arrays is moved
[[nodiscard]] detail::rounded_law<Law> rounded(Law law) {
  static_assert(!detail::gives_counts<Law>, "grand: only a law of reals can be rounded");
  return {std::move(law)};
}

}  // namespace grand
