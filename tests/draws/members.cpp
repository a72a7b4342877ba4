// Every member of draws and keyed_draws, compiled as a caller's code. check-flags compiles it with other
// flags.
#include "members.hpp"

#include <grand/draws.hpp>

namespace grand::test {
namespace {

template <class Real, class Rng>
sample_bits real_call(Rng& rng, member which, const double* v) {
  switch (which) {
#define GRAND_CASE(name, ...) \
  case member::name:          \
    return {pattern_of(rng.template name<Real>(__VA_ARGS__))};
    GRAND_REAL_MEMBERS(GRAND_CASE)
#undef GRAND_CASE
    case member::density:
      return {pattern_of(rng.template sample<Real>(test_density()))};
    default:
      break;
  }
  if (v[0] == 2) {
    const auto [x, y] = rng.template direction<2, Real>();
    return {pattern_of(x), pattern_of(y)};
  }
  const auto [x, y, z] = rng.template direction<3, Real>();
  return {pattern_of(x), pattern_of(y), pattern_of(z)};
}

template <class Rng>
sample_bits any_call(Rng& rng, const call& made) {
  const double* const v = made.v;
  switch (made.which) {
#define GRAND_CASE(name, ...) \
  case member::name:          \
    return {pattern_of(rng.name(__VA_ARGS__))};
    GRAND_COUNT_MEMBERS(GRAND_CASE)
#undef GRAND_CASE
    case member::pick:
      return {rng.pick(made.v)};
    case member::discrete:
      return {rng.sample(test_discrete())};
    case member::bits:
      return {rng()};
    default:
      return made.as_float ? real_call<float>(rng, made.which, v) : real_call<double>(rng, made.which, v);
  }
}

template <class Rng>
std::uint64_t literal_samples(Rng rng) {
  std::uint64_t hash = 0;
  for (int i = 0; i < 2000; ++i) {
    hash = 3 * hash + pattern_of(rng.normal(0.1, 1.7) + 0.3);
    hash = 3 * hash + pattern_of(rng.exponential(3) * 0.7);
    hash = 3 * hash + pattern_of(rng.uniform() + 0.3);
    hash = 3 * hash + pattern_of(rng.template uniform<float>(0.1, 0.7));
    hash = 3 * hash + rng.pick({0.1, 0.2, 0.3});
  }
  return hash;
}

}  // namespace

sample_bits make_call(draws& rng, const call& made) { return any_call(rng, made); }
sample_bits make_call(keyed_draws& rng, const call& made) { return any_call(rng, made); }

std::uint64_t hash_with_literals(std::uint64_t seed) {
  return literal_samples(draws{seed}) ^ literal_samples(keyed{seed}.at(1, 2));
}

}  // namespace grand::test
