#include <doctest/doctest.h>

#include "support/samples.hpp"

TEST_SUITE("long") {
  TEST_CASE("a fill of 2^31 + 17 floats writes every element") {
    constexpr std::size_t n = (std::size_t{1} << 31) + 17;
    std::vector<float> out(n + 1, -1);
    grand::generator gen{1};
    gen.fill(out.data(), n, grand::exponential{});
    CHECK(std::find_if(out.begin(), out.end(), [](float x) { return x <= 0; }) == out.end() - 1);
    CHECK(gen.position() == n);
    gen.seek(n - 1);
    CHECK(gen.draw<float>(grand::exponential{}) == out[n - 1]);
  }
}
