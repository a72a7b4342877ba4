// keyed_draws against keyed::fill, and both objects in other floating-point environments.
#include <doctest/doctest.h>

#include <cfenv>
#include <random>
#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

#include <grand/draws.hpp>

#include "draws/members.hpp"
#include "draws/reference.hpp"
#include "support/refusals.hpp"

namespace grand::test {
namespace {

struct modes {
  int rounding;
  bool flushes;
};

constexpr modes every_mode[] = {{FE_TONEAREST, false},  {FE_UPWARD, false},   {FE_DOWNWARD, false},
                                {FE_TOWARDZERO, false}, {FE_TONEAREST, true}, {FE_UPWARD, true}};

/// The call's sample in those modes. Only x86 is made to flush here.
template <class Make>
sample_bits in_modes(const modes& in, const Make& make) {
  std::fenv_t before;
  std::fegetenv(&before);
  std::fesetround(in.rounding);
#if defined(__x86_64__)
  if (in.flushes) _mm_setcsr(_mm_getcsr() | 0x8040);
#endif
  const sample_bits sample = refusable(make);
  std::fesetenv(&before);
  return sample;
}

template <class T>
sample_bits filled(const keyed_place& at, const call& made, std::size_t dimension) {
  T x[3] = {};
  fill_like(made, x, dimension, at);
  return {pattern_of(x[0]), pattern_of(x[1]), pattern_of(x[2])};
}

/// Makes calls in a random order, so that each meets the words that any other has left.
void compare_with_fills(keyed_place at, const modes& in, int n) {
  keyed_draws rng = at.is_pair ? at.noise.at_pair(at.step, at.second_id, at.id, at.component)
                               : at.noise.at(at.step, at.id, at.component);
  std::mt19937_64 order(at.component);
  for (int i = 0; i < n; ++i) {
    const call& made = all_calls()[order() % all_calls().size()];
    if (made.which == member::pick) continue;  // no fill has it
    const auto dimension = made.which == member::direction ? static_cast<std::size_t>(made.v[0]) : 1;
    at.component += (dimension - at.component % dimension) % dimension;
    const sample_bits expected = in_modes(in, [&] {
      if (made.which == member::bits) return filled<std::uint64_t>(at, made, 1);
      if (!gives_reals(made.which)) return filled<std::int64_t>(at, made, 1);
      return made.as_float ? filled<float>(at, made, dimension) : filled<double>(at, made, dimension);
    });
    if (expected != refused) at.component += dimension;
    if (in_modes(in, [&] { return make_call(rng, made); }) != expected || rng.component() != at.component)
      FAIL(text_of(made), " differs before component ", at.component);
  }
}

TEST_CASE("each keyed member gives what a fill gives at its component") {
  for (const modes& in : every_mode) {
    CAPTURE(in.rounding);
    CAPTURE(in.flushes);
    const int n = &in == every_mode ? 40000 : 5000;
    compare_with_fills({keyed{1, 2}, 3, 4, 0, false, 0}, in, n);
    compare_with_fills({keyed{1, 2}, 3, 4, 195, true, 1}, in, n);
    compare_with_fills({keyed{5}, ~0ULL, ~0ULL, 0, false, (1ULL << 56) - 100000}, in, n / 4);
    compare_with_fills({keyed{5}, 0, 0, 0, true, 1ULL << 33}, in, n / 4);
  }
}

TEST_CASE("a keyed_draws stops at the last component") {
  constexpr std::uint64_t limit = std::uint64_t{1} << 56;
  const keyed noise{1};
  CHECK_REFUSED(noise.at(0, 0, limit), "component");
  CHECK_REFUSED(noise.at_pair(0, 0, 1, -1), "component");
  keyed_draws rng = noise.at(0, 0, limit - 1);
  CHECK_REFUSED(make_call(rng, {member::direction, {3}}), "component");
  CHECK(rng() == noise.at(0, 0, limit - 1)());
  for (const call& made : ordinary_calls()) CHECK_REFUSED(make_call(rng, made), "component");
  CHECK_REFUSED(rng.spawn(), "component");
  CHECK(rng.component() == limit);
}

template <class Rng>
void compare_with_default_modes(const Rng& start, const modes& in) {
  Rng usual = start, other = start;
  for (const call& made : in.flushes ? ordinary_calls() : all_calls()) {
    for (int i = 0; i < 50; ++i) {
      if (in_modes(in, [&] { return make_call(other, made); }) !=
          refusable([&] { return make_call(usual, made); }))
        FAIL(text_of(made), " differs for the rounding ", in.rounding);
    }
  }
}

TEST_CASE("no rounding mode changes a sample, and flushing changes no ordinary one") {
  for (const modes& in : every_mode) {
    compare_with_default_modes(draws{3}, in);
    compare_with_default_modes(keyed{3}.at(1, 2), in);
  }
}

template <class Rng>
void check_exception_flags(Rng rng) {
  for (const call& made : all_calls()) {
    std::feclearexcept(FE_ALL_EXCEPT);
    bool is_valid = true;
    for (int i = 0; i < 200 && is_valid; ++i)
      is_valid = refusable([&] { return make_call(rng, made); }) != refused;
    const int raised = std::fetestexcept(FE_ALL_EXCEPT & ~FE_INEXACT);
    if (is_valid) CHECK_MESSAGE(raised == 0, text_of(made));
  }
}

TEST_CASE("a valid draw raises no exception but inexact, so it cannot trap") {
  check_exception_flags(draws{4});
  check_exception_flags(keyed{4}.at(1, 2));
}

}  // namespace
}  // namespace grand::test
