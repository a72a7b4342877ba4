// Bad arguments get an error that names them, and change nothing.
#include <doctest/doctest.h>

#include "support/samples.hpp"

#include <array>
#include <limits>
#include <stdexcept>
#include <string>

namespace grand::test {
namespace {

constexpr double inf = std::numeric_limits<double>::infinity();
constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();
constexpr std::uint64_t end = ~std::uint64_t{0};

template <class Action>
bool refused(const std::string& naming, const Action& action) {
  try {
    action();
  } catch (const std::invalid_argument& error) {
    return std::string(error.what()).find(naming) != std::string::npos;
  }
  return false;
}

template <class Real, class Distribution>
bool fill_refused(const std::string& naming, const Distribution& distribution, std::uint64_t position = 5) {
  generator gen = at(generator{1}, position);
  bool all = true;
  for (const std::size_t n : {std::size_t{3}, std::size_t{100}}) {
    std::vector<Real> out(n, 42);
    all = all && refused(naming, [&] { gen.fill(out, distribution); }) && out == std::vector<Real>(n, 42);
  }
  return all && gen.position() == position;
}

}  // namespace

TEST_CASE("bad parameters are named") {
  for (const double bad : {inf, -inf, not_a_number}) {
    CHECK(refused("mean", [&] { return normal{bad, 1}; }));
    CHECK(refused("stddev", [&] { return normal{0, bad}; }));
    CHECK(refused("rate", [&] { return exponential{bad}; }));
    CHECK(refused("lo", [&] { return uniform{bad, 1}; }));
    CHECK(refused("hi", [&] { return uniform{0, bad}; }));
  }
  CHECK(refused("stddev must be finite and >= 0, but is -0.5", [] { return normal{0, -0.5}; }));
  CHECK(refused("rate", [] { return exponential{0}; }));
  CHECK(refused("rate", [] { return exponential{-1}; }));
  CHECK(refused("lo must be below hi", [] { return uniform{2, 1}; }));
  CHECK(refused("lo must be below hi", [] { return uniform{1, 1}; }));
}

TEST_CASE("parameters that the sample's type cannot hold are refused") {
  CHECK(fill_refused<float>("mean 1e+39", normal{1e39, 1}));
  CHECK(fill_refused<float>("stddev 1e+38", normal{0, 1e38}));
  CHECK(fill_refused<double>("stddev 1e+308", normal{0, 1e308}));
  CHECK(fill_refused<float>("rate", exponential{1e-38}));
  CHECK(fill_refused<float>("rate", exponential{1e50}));
  CHECK(fill_refused<double>("rate", exponential{1e-310}));
  CHECK(fill_refused<float>("hi", uniform{0, 1e39}));
  CHECK(fill_refused<float>("holds no float", uniform{1 + 1e-10, 1 + 2e-10}));
}

TEST_CASE("a null pointer is an error unless n is 0") {
  generator gen{1};
  CHECK(refused("null", [&] { gen.fill(static_cast<double*>(nullptr), 1, normal{}); }));
  CHECK(refused("null", [&] { gen.fill(static_cast<float*>(nullptr), 1000, uniform{}); }));
  CHECK(refused("null", [&] { gen.fill_bits(static_cast<std::uint32_t*>(nullptr), 1); }));
  gen.fill(static_cast<double*>(nullptr), 0, normal{});
  gen.fill(std::vector<float>{}, exponential{});
  CHECK(gen.position() == 0);
}

TEST_CASE("the stream works up to its end, and then stops") {
  CHECK(fill_refused<double>("ends", normal{}, end - 2));
  CHECK(fill_refused<float>("ends", uniform{}, end));

  const auto last = samples<double>(at(generator{1}, end - 5000), 5000, normal{});
  generator gen = at(generator{1}, end - 5000);
  std::vector<double> out(4999);
  gen.fill(out, normal{});
  CHECK(gen(normal{}) == last.back());
  CHECK(refused("ends", [&] { return gen(normal{}); }));
  CHECK(refused("ends", [&] { return gen(); }));
  CHECK(gen.position() == end);
  gen.fill(out.data(), 0, normal{});
  gen.seek(0);
  CHECK(gen(normal{}) == generator{1}(normal{}));
}

TEST_CASE("any contiguous range can be filled") {
  const auto expected = samples<double>(generator{3}, 10, normal{});
  std::array<double, 10> array{};
  double plain[10] = {};
  generator{3}.fill(array, normal{});
  generator{3}.fill(plain, normal{});
  CHECK(std::equal(expected.begin(), expected.end(), array.begin()));
  CHECK(std::equal(expected.begin(), expected.end(), plain));
}

}  // namespace grand::test
