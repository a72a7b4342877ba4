#include "classic/large_table_normal.hpp"

#include <doctest/doctest.h>

#include "classic/engines.hpp"
#include "support/statistics.hpp"

namespace grand::test {
namespace {

TEST_CASE("GRAND on a larger table is still normal, and its count of uniforms falls towards 1") {
  constexpr int n = 1000000;
  CHECK(std::abs(bench::large_table_normal{1}.expected_uniforms() - 1.37746) < 5e-6);
  double previous = 2;
  for (const int slot_bits : {1, 5, 11}) {
    CAPTURE(slot_bits);
    bench::large_table_normal method{slot_bits};
    counting_engine<> engine{1};
    uniformity fit{8192};
    running_mean uniforms;
    double in_tail = 0;
    for (int i = 0; i < n; ++i) {
      const double x = method(engine);
      fit.add(normal_cdf(x));
      uniforms.add(engine.take_calls());
      in_tail += std::abs(x) > 3.7 ? 1 : 0;
    }
    CHECK(std::abs(fit.z()) < z_limit);
    CHECK(std::abs(count_z(in_tail, n, 2 * normal_cdf(-3.7))) < z_limit);
    CHECK(std::abs(uniforms.z(method.expected_uniforms())) < z_limit);
    CHECK(uniforms.mean() < previous);
    previous = uniforms.mean();
  }
  CHECK(previous < 1.01);
}

}  // namespace
}  // namespace grand::test
