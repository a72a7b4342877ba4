// The arithmetic of <grand/random.hpp>, out of reach of the caller's flags.
#include <grand/random.hpp>

#include "laws/exponential/fill.hpp"
#include "laws/normal/fill.hpp"

namespace grand::detail {

template <class Real, class Law>
void engine_sampler<Real, Law>::check(const Law& law) {
  with_real_sampler<Real>(law, 1, [](const auto& /*sampler*/) {});
}

template <class Real, class Law>
Real engine_sampler<Real, Law>::sample(const Law& law, std::uint64_t word, erased_engine more) {
  // Float takes the high half, which is the better one in a linear congruential engine.
  const auto own_word = static_cast<word_of<Real>>(word >> (64 - 8 * sizeof(Real)));
  Real x = 0;
  with_real_sampler<Real>(law, 1, [&](const auto& with) {
    x = with.from_word(own_word, [&] { return extra_words(more.draw(more.engine), 0); });
  });
  return x;
}

template struct engine_sampler<float, normal>;
template struct engine_sampler<double, normal>;
template struct engine_sampler<float, exponential>;
template struct engine_sampler<double, exponential>;

}  // namespace grand::detail
