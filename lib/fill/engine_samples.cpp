// The arithmetic of <grand/random.hpp>, out of reach of the caller's flags.
#include <grand/random.hpp>

#include "fill/from_word.hpp"

namespace grand::detail {

template <class Real, class Distribution>
void engine_sampler<Real, Distribution>::check(const Distribution& distribution) {
  static_cast<void>(sampler_of<Real>(distribution));
}

template <class Real, class Distribution>
Real engine_sampler<Real, Distribution>::sample(const Distribution& distribution, std::uint64_t word,
                                                erased_engine more) {
  // Float takes the high half, which is the better one in a linear congruential engine.
  const auto own_word = static_cast<word_of<Real>>(word >> (64 - 8 * sizeof(Real)));
  return sample_from_word<Real>(sampler_of<Real>(distribution), own_word, 0,
                                [&] { return more.draw(more.engine); });
}

template struct engine_sampler<float, normal>;
template struct engine_sampler<double, normal>;
template struct engine_sampler<float, exponential>;
template struct engine_sampler<double, exponential>;

}  // namespace grand::detail
