// Checks that every source, destination and split gives a law the same samples.
#pragma once

#include <grand/grand.hpp>

#include "support/samples.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <stdexcept>
#include <string>
#include <vector>

namespace grand::test {

/// The text of the std::invalid_argument that the call throws.
template <class Call>
std::string refusal_of(const Call& call) {
  try {
    call();
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
  return "nothing was thrown";
}

#define CHECK_REFUSED(call, words)                                                         \
  do {                                                                                     \
    const std::string refusal = grand::test::refusal_of([&] { static_cast<void>(call); }); \
    CHECK_MESSAGE(refusal.find(words) != std::string::npos, refusal);                      \
  } while (false)

/// Stands in for a team of seven threads, which take their shares one after another.
inline void seven_in_turn(detail::share_function share, void* work) {
  for (std::size_t thread = 7; thread-- != 0;) share(work, thread, 7);
}

/// A sample of the law has d components.
template <class Real, class Law>
void check_every_way(const Law& law, std::size_t d, format_version format) {
  const std::size_t count = 40000 / d + 40;
  const std::size_t n = count * d;
  const generator start = at(generator{5, 1, format}, 4001);
  const std::vector<Real> whole = samples<Real>(start, n, law);

  for (const isa which : available_isas()) {
    generator gen = start;
    gen.set_isa(which);
    std::vector<Real> pieces(n + 40, 77);
    for (std::size_t done = 0, step = 1; done < count; done += step, step += 1 + step / 3) {
      const std::size_t length = std::min(step, count - done) * d;
      Real* const end = &pieces[done * d + length];
      gen.fill(&pieces[done * d], length, law);
      REQUIRE(std::count(end, end + 40, Real{77}) == 40);
    }
    pieces.resize(n);
    CHECK(pieces == whole);
    CHECK(gen.position() == start.position() + n);
  }

  std::vector<Real> spread(2 * n, 77);
  std::vector<Real> expected = spread;
  for (std::size_t i = 0; i < n; ++i) expected[2 * i] = whole[i];
  generator gen = start;
  gen.fill(view{spread.data(), {n}, {2}}, law);
  CHECK(spread == expected);

  std::vector<Real> shared(n);
  gen = start;
  detail::fill_array(gen, detail::cells_of(shared).erased(), nullptr, detail::erased(law), seven_in_turn);
  CHECK(shared == whole);

  std::vector<Real> piece(4 * d);
  gen = start;
  gen.fill(view{piece.data(), {std::size_t{2}, 2 * d}}, part{{count / 8, 8 * d}, {std::size_t{1}, 3 * d}},
           law);
  CHECK(std::equal(&piece[0], &piece[2 * d], &whole[11 * d]));
  CHECK(std::equal(piece.rbegin(), piece.rbegin() + 1, &whole[21 * d - 1]));

  // An id's samples do not depend on the other ids, or on how many more it has.
  const keyed noise{5, 1};
  std::vector<int> ids(count / 8);
  std::iota(ids.begin(), ids.end(), -3);
  std::vector<Real> two_each(2 * ids.size() * d);
  noise.fill(two_each, 9, ids, law);
  std::reverse(ids.begin(), ids.end());
  std::vector<Real> second(ids.size() * d);
  noise.fill(second, 9, ids, law, d);
  std::size_t differing = 0;
  for (std::size_t i = 0; i < second.size(); ++i) {
    const Real wanted = two_each[(2 * (ids.size() - 1 - i / d) + 1) * d + i % d];
    if (second[i] != wanted) ++differing;
    if constexpr (std::is_same_v<Law, density>) {
      if (noise.draw<Real>(9, ids[i], 1, law) != wanted) ++differing;
    }
  }
  CHECK(differing == 0);
}

}  // namespace grand::test
