// The fuzzers' models, on seeded choices.
#include <doctest/doctest.h>

#include "properties/models.hpp"

#include <stdexcept>
#include <string>

namespace grand::test {
namespace {

void check_seeds(outcome (*check)(choices&), int count) {
  int filled = 0;
  int refused = 0;
  for (int seed = 0; seed < count; ++seed) {
    choices in(static_cast<std::uint64_t>(seed));
    in.note("seed " + std::to_string(seed));
    outcome result = outcome::not_tried;
    try {
      result = check(in);
    } catch (const std::runtime_error& broken) {
      FAIL_CHECK(std::string(broken.what()));
    }
    filled += result == outcome::filled ? 1 : 0;
    refused += result == outcome::refused ? 1 : 0;
  }
  CHECK(filled > count / 5);
  CHECK(refused > count / 5);
}

TEST_CASE("views, parts and ids follow their model") { check_seeds(check_views, 3000); }
TEST_CASE("tables follow their model") { check_seeds(check_tables, 500); }
TEST_CASE("parameters follow their model") { check_seeds(check_parameters, 3000); }
TEST_CASE("compositions follow their model") { check_seeds(check_compositions, 2000); }
TEST_CASE("any series of draws follows its model") { check_seeds(check_draws, 2000); }
TEST_CASE("points and quantiles follow their model") { check_seeds(check_points, 3000); }

TEST_CASE("the models hold for many more seeds" * doctest::test_suite("long")) {
  check_seeds(check_views, 150'000);
  check_seeds(check_tables, 30'000);
  check_seeds(check_parameters, 100'000);
  check_seeds(check_compositions, 50'000);
  check_seeds(check_draws, 100'000);
  check_seeds(check_points, 30'000);
}

}  // namespace
}  // namespace grand::test
