#include <grand/wallace.hpp>

#include <doctest/doctest.h>

#include <vector>

#include "support/statistics.hpp"

namespace grand::test {
namespace {

template <class Real>
std::uint64_t hash_on(isa which) {
  wallace source{2007, 3, 64};  // a factor so large that the pool's norm is measured again on the way
  source.set_isa(which);
  std::vector<Real> samples(18 * wallace::pool_size<Real> + 5);
  source.fill(samples, normal{0.1, 3});
  return hash_of(samples);
}

}  // namespace

TEST_SUITE("bits") {
  // The pool starts from the generator's stream, so these change with it.
  TEST_CASE("Wallace's method gives the same bits on every instruction set") {
    for (const isa which : available_isas()) {
      INFO(doctest::String(name(which)));
      CHECK(hash_on<double>(which) == 0xbbac7eddc9a575b5);
      CHECK(hash_on<float>(which) == 0xa2d00be4bec4aaef);
    }
  }
}

}  // namespace grand::test
