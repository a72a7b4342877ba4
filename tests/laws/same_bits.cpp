// One hash for each kind of table, on every instruction set, compiler and CPU.
#include <grand/grand.hpp>

#include "support/statistics.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <limits>
#include <string>
#include <vector>

namespace grand::test {
namespace {

void check_bits(const density& of, std::uint64_t expected) {
  for (const isa which : available_isas()) {
    CAPTURE(std::string(name(which)));
    generator gen{7, 3};
    gen.set_isa(which);
    std::vector<double> doubles(10000);
    std::vector<float> floats(10000);
    gen.fill(doubles, of);
    gen.fill(floats, of);
    doubles.insert(doubles.end(), {of.log_normalizer(), of.estimated_error(), of.marked_share()});
    CHECK(hash_of(std::vector<std::uint64_t>{hash_of(doubles), hash_of(floats)}) == expected);
  }
}

TEST_SUITE("bits") {
  TEST_CASE("densities give the same bits everywhere") {
    constexpr double inf = std::numeric_limits<double>::infinity();
    // No product feeds a sum here, so a compiler has nothing to fuse.
    const auto pdf = [](double x) { return (x < 0.3 ? 1 : 4) / std::sqrt(x) / (1 + x) / (2 + x); };
    check_bits(density::from_pdf(pdf, 0, inf), 0x1d5453907837c73a);
    check_bits(density::polynomial({8, 0.5, -16, 0, 8}, -inf, inf), 0xebd7de76325ad0ca);
    check_bits(density::piecewise_linear({0, 1, 2, 2, 5}, {0, 2, 0, 1, 3}), 0xd17776cac9dfc32c);
    check_bits(gamma{2.5, 3}, 0xd3d2e544cd08cc32);
    check_bits(von_mises{1, 2}, 0xba33fa4f0f7217ee);
    check_bits(beta{40, 0.5}, 0x04bbad999108b75c);
  }
}

}  // namespace
}  // namespace grand::test
