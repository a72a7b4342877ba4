// Single keyed draws. Each is one long chain of dependent steps, and the fewer instructions it has, the more
// of the caller's next draw can run beside it. So the normal and the exponential have a way of their own.
#include <grand/keyed.hpp>

#include "laws/exponential.hpp"
#include "laws/normal.hpp"
#include "words/keyed_words.hpp"

#include <atomic>

namespace grand::detail {
namespace {

/// place_for(word_bytes) gives the place of the word of that size.
template <class PlaceFor>
class single_key final : public single_source {
public:
  explicit single_key(const PlaceFor& place_for) : single_source(2), place_for_(place_for) {}

  std::uint64_t wide_word() override { return word_at<std::uint64_t>(place_for_(8)); }
  std::uint32_t narrow_word() override { return word_at<std::uint32_t>(place_for_(4)); }
  extra_words extra(std::size_t word_bytes) override { return extra_at(place_for_(word_bytes)); }

private:
  PlaceFor place_for_;
};

template <class Real, class Law>
[[gnu::noinline, gnu::cold]] Real draw_slowly(std::uint64_t low, std::uint64_t high, std::uint64_t key,
                                              std::size_t index, const void* law) {
  single_key from([=](std::size_t /*word_bytes*/) { return word_place{low, high, key, index}; });
  Real x = 0;
  erased(*static_cast<const Law*>(law)).type->draw_one(law, from, element_of_real<Real>, &x);
  return x;
}

template <class Real, class Law>
std::atomic<keyed_curve_function<Real>> quick_draw{nullptr};

/// Unlike a static variable's guard, this costs the later draws no saved registers.
template <class Real, class Law>
[[gnu::noinline, gnu::cold]] Real draw_first(std::uint64_t low, std::uint64_t high, std::uint64_t key,
                                             std::size_t index, const Law& law) {
  using curve = curve_sampler<typename real_law<Law>::fit, Real>;
  quick_draw<Real, Law>.store(curve::kernels_in(kernels_of(0)).of_key, std::memory_order_relaxed);
  return draw_slowly<Real, Law>(low, high, key, index, &law);
}

}  // namespace

void draw_keyed(const keyed_root& root, std::uint64_t step, const keyed_owner& owner, std::uint64_t component,
                law_ref law, element type, void* out) {
  single_key from(
      [&](std::size_t word_bytes) { return place_of_word(root, step, owner, component, word_bytes); });
  law.type->draw_one(law.law, from, type, out);
}

template <class Real, class Law>
[[gnu::flatten]] Real keyed_curve<Real, Law>::draw(std::uint64_t low, std::uint64_t high, std::uint64_t key,
                                                   std::size_t index, const Law& law) {
  const keyed_curve_function<Real> quick = quick_draw<Real, Law>.load(std::memory_order_relaxed);
  if (quick == nullptr) return draw_first<Real>(low, high, key, index, law);
  if (!real_law<Law>::template is_ordinary<Real>(law) || !rounds_to_nearest())
    return draw_slowly<Real, Law>(low, high, key, index, &law);
  const placing<Real> where = real_law<Law>::template placing_of<Real>(law, false);
  return quick(low, high, key, index, &law, draw_slowly<Real, Law>, where.location, where.scale);
}

template struct keyed_curve<double, normal>;
template struct keyed_curve<float, normal>;
template struct keyed_curve<double, exponential>;
template struct keyed_curve<float, exponential>;

}  // namespace grand::detail
