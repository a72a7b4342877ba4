// Single keyed draws.
#include <grand/keyed.hpp>

#include "laws/definitions.hpp"
#include "samplers/sampler.hpp"
#include "sources/single_source.hpp"

namespace grand::detail {
namespace {

/// The words at a place, which is that of the size that the law asks for.
struct placed_words {
  static constexpr bool has_format_1 = false;

  [[nodiscard]] std::uint64_t wide() const { return word_at<std::uint64_t>(at); }
  [[nodiscard]] std::uint32_t narrow() const { return word_at<std::uint32_t>(at); }
  [[nodiscard]] extra_words extra(std::size_t /*word_bytes*/) const { return extra_at(at); }

  word_place at;
};

std::array<double, 2> values_of(const normal& law) { return {law.mean(), law.stddev()}; }
std::array<double, 1> values_of(const exponential& law) { return {law.rate()}; }
std::array<double, 2> values_of(const uniform& law) { return {law.lo(), law.hi()}; }

template <class Real, class Law>
[[gnu::noinline]] Real draw_at_place(std::uint64_t low, std::uint64_t high, std::uint64_t key,
                                     std::size_t index, const Law& law) {
  const word_place at{low, high, key, index};
  const auto extra = [&] { return extra_at(at); };
  const single_source::given words{word_at<word_of<Real>>(at), extra};
  single_source from(words);
  Real x = 0;
  erased(law).type->draw_one(&law, from, element_of_real<Real>, &x);
  return x;
}

}  // namespace

void draw_keyed(const keyed_root& root, std::uint64_t step, const keyed_owner& owner, std::uint64_t component,
                law_ref law, element type, void* out) {
  const single_source::key at{step_of(root, step), owner, component};
  single_source from(at);
  law.type->draw_one(law.law, from, type, out);
}

// The definition runs here without the detour through a law_type, for ordinary parameters.
template <class Real, class Law>
[[gnu::flatten]] Real keyed_curve<Real, Law>::draw(std::uint64_t low, std::uint64_t high, std::uint64_t key,
                                                   std::size_t index, const Law& law) {
  const std::array v = values_of(law);
  if (!GRAND_LIKELY((is_plain_draw<Law, Real>(v.data(), element_of_real<Real>))))
    return draw_at_place<Real>(low, high, key, index, law);
  const placed_words words{{low, high, key, index}};
  return any_sample<Law, Real>(v.data(), words, false);
}

template struct keyed_curve<double, normal>;
template struct keyed_curve<float, normal>;
template struct keyed_curve<double, exponential>;
template struct keyed_curve<float, exponential>;
template struct keyed_curve<double, uniform>;
template struct keyed_curve<float, uniform>;

}  // namespace grand::detail
