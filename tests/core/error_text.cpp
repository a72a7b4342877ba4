#include <doctest/doctest.h>

#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <string>

#include "core/errors.hpp"

namespace grand::test {
namespace {

using detail::text_of;

TEST_CASE("a number in a message is the shortest text that reads back") {
  using limits = std::numeric_limits<double>;
  CHECK(text_of(0.0) == "0");
  CHECK(text_of(-0.0) == "-0");
  CHECK(text_of(-1.5) == "-1.5");
  CHECK(text_of(0.1 + 0.2) == "0.30000000000000004");
  CHECK(text_of(0.001) == "0.001");
  CHECK(text_of(0.0001) == "1e-04");
  CHECK(text_of(10000) == "10000");
  CHECK(text_of(100000) == "1e+05");
  CHECK(text_of(1e23) == "1e+23");
  CHECK(text_of(0x1p64) == "18446744073709551616");
  CHECK(text_of(limits::max()) == "1.7976931348623157e+308");
  CHECK(text_of(limits::denorm_min()) == "5e-324");
  CHECK(text_of(-limits::infinity()) == "-inf");
  CHECK(text_of(limits::quiet_NaN()) == "nan");
}

#ifdef __cpp_lib_to_chars
void check_against_to_chars(double x) {
  std::array<char, 32> text{};
  REQUIRE(text_of(x) ==
          std::string(text.data(), std::to_chars(text.data(), text.data() + text.size(), x).ptr));
}

void check_with_neighbours(double x) {
  for (const double each : {std::nextafter(x, 0), x, std::nextafter(x, HUGE_VAL)})
    check_against_to_chars(each);
}

void check_scattered(std::uint64_t count) {
  for (std::uint64_t i = 0; i < count; ++i) {
    const std::uint64_t bits = i * 0x9e3779b97f4a7c15;
    double x = 0;
    std::memcpy(&x, &bits, sizeof x);
    check_against_to_chars(x);
    check_against_to_chars(
        std::ldexp(static_cast<double>(bits >> (11 + i % 53)), static_cast<int>(i % 97) - 64));
    check_against_to_chars(static_cast<double>(i) / 1000);
  }
}

TEST_CASE("a number in a message has the text of std::to_chars") {
  for (int power = -1074; power <= 1023; ++power) check_with_neighbours(std::ldexp(1, power));
  for (int power = -323; power <= 308; ++power) check_with_neighbours(std::pow(10, power));
  check_scattered(3000);
}

TEST_CASE("a million numbers have the text of std::to_chars" * doctest::test_suite("long")) {
  check_scattered(300000);
}
#endif

}  // namespace
}  // namespace grand::test
