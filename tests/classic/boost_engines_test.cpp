// Boost's engines, whose min() and max() are not constexpr in version 1.74.
#include <grand/classic.hpp>
#include <grand/random.hpp>

#include <doctest/doctest.h>

#include <boost/random/linear_congruential.hpp>
#include <boost/random/mersenne_twister.hpp>
#include <random>

namespace grand::test {
namespace {

template <class Boost, class Standard>
void check_same_samples() {
  const auto check = [](auto method) {
    Boost boost_engine{7U};
    Standard standard_engine{7U};
    auto copy = method;
    for (int i = 0; i < 2000; ++i) REQUIRE(method(boost_engine) == copy(standard_engine));
  };
  check(normal_distribution<double>{0.1, 1.7});
  check(exponential_distribution<float>{2});
  check(classic::brent_normal{});
  check(classic::von_neumann_exponential{});
}

TEST_CASE("a Boost engine gives the samples of the standard engine with its name") {
  check_same_samples<boost::random::mt19937_64, std::mt19937_64>();
  check_same_samples<boost::random::mt19937, std::mt19937>();
  check_same_samples<boost::random::minstd_rand, std::minstd_rand>();
}

}  // namespace
}  // namespace grand::test
