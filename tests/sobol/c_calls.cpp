// The C interface to Sobol points and quantiles.
#include <doctest/doctest.h>

#include <grand/grand.h>

#include "sobol/points.hpp"

#include <array>
#include <cstring>
#include <string>

namespace grand::test {
namespace {

grand_view all_of(std::vector<double>& x) { return grand_array(x.data(), x.size(), GRAND_F64); }

TEST_CASE("C gives the points of C++") {
  grand_sobol points;
  std::vector<double> x(60);
  REQUIRE(grand_sobol_init_scrambled(&points, 3, 42, 7, nullptr) == GRAND_OK);
  const auto check = [&](const grand_law& ours, const auto& law) {
    REQUIRE(grand_sobol_seek(&points, 5, nullptr) == GRAND_OK);
    REQUIRE(grand_sobol_fill(&points, all_of(x), ours, nullptr) == GRAND_OK);
    CHECK(x == points_from(sobol{3, 42, 7}, 5, 20, law));
    std::vector<double> u = points_from(sobol{3, 42, 7}, 5, 20);
    REQUIRE(grand_quantile(ours, all_of(u), all_of(u), nullptr) == GRAND_OK);
    CHECK(u == x);
  };
  check(grand_law_normal(1, 2), normal{1, 2});
  check(grand_law_lognormal(0.1, 0.01), lognormal{0.1, 0.01});
  check(grand_law_weibull(50, 3), weibull{50, 3});
  check(grand_law_cauchy(1, 3), cauchy{1, 3});
  check(grand_law_rayleigh(3), rayleigh{3});
  check(grand_law_uniform_int(-3, 3), uniform_int{-3, 3});
  check(grand_law_uniform_uint(2, 9), uniform_int{2, 9});
  CHECK(grand_sobol_position(&points) == 25);
  CHECK(grand_sobol_dimension(&points) == 3);

  std::array<char, GRAND_SOBOL_STATE_SIZE> text{};
  REQUIRE(grand_sobol_save(&points, text.data(), text.size(), nullptr) == GRAND_OK);
  grand_sobol restored{};
  REQUIRE(grand_sobol_restore(&restored, text.data(), std::strlen(text.data()), nullptr) == GRAND_OK);
  const std::uint64_t whole = 90;
  const std::uint64_t start = 30;
  REQUIRE(grand_sobol_fill_part(&restored, all_of(x), &whole, &start, grand_law_uniform(0, 1), nullptr) ==
          GRAND_OK);
  CHECK(x == points_from(sobol::restore(text.data()), 35, 20));
  CHECK(grand_sobol_position(&restored) == 55);

  REQUIRE(grand_sobol_init(&points, 2, nullptr) == GRAND_OK);
  REQUIRE(grand_sobol_fill(&points, all_of(x), grand_law_uniform(0, 1), nullptr) == GRAND_OK);
  CHECK(x == points_from(sobol{2}, 0, 30));
}

TEST_CASE("C's errors name their cause") {
  grand_sobol points{};
  grand_error error;
  std::vector<double> x(6, 2);
  const auto refuses = [&](grand_status status, const char* words) {
    CHECK(status == GRAND_INVALID_ARGUMENT);
    CHECK_MESSAGE(std::strstr(error.message, words) != nullptr, std::string(error.message));
  };
  const auto fill = [&](const grand_law& law) { return grand_sobol_fill(&points, all_of(x), law, &error); };
  refuses(fill(grand_law_normal(0, 1)), "need a successful init");
  refuses(grand_sobol_seek(nullptr, 0, &error), "need a successful init");
  refuses(grand_sobol_init(nullptr, 1, &error), "null");
  REQUIRE(grand_sobol_init(&points, 3, &error) == GRAND_OK);
  refuses(grand_sobol_init(&points, 21202, &error), "from 1 to 21201");
  refuses(grand_sobol_restore(&points, "grand-sobol:1:", 14, &error), "cut short");
  refuses(fill(grand_law_gamma(2, 1)), "gamma has no closed form");
  refuses(fill(grand_law_poisson(2)), "has no closed form");
  refuses(fill(grand_law_direction(3)), "closed form");
  refuses(fill(grand_law_each_normal(grand_real(0), grand_real(1))), "made from numbers");
  refuses(fill(grand_law_normal(0, -1)), "stddev");
  refuses(fill(grand_law_laplace(0, 0)), "scale");
  refuses(fill(grand_law_bernoulli(2)), "from 0 to 1");
  refuses(fill(grand_law_uniform_int(2, 1)), "at most hi");
  const grand_view integers = grand_array(x.data(), 6, GRAND_I64);
  refuses(grand_sobol_fill(&points, integers, grand_law_normal(0, 1), &error), "float or double");
  refuses(grand_quantile(grand_law_normal(0, 1), integers, all_of(x), &error), "u must be float or double");
  refuses(grand_quantile(grand_law_normal(0, 1), all_of(x), all_of(x), &error), "element 0");
  CHECK(x == std::vector<double>(6, 2));
  CHECK(grand_sobol_dimension(&points) == 3);
  CHECK(grand_sobol_position(&points) == 0);
}

}  // namespace
}  // namespace grand::test
