// The tails as a caller sees them. They come from the finish alone, so they show its faults undiluted.
#include <doctest/doctest.h>
#include <grand/generator.hpp>

#include "quality/far_samples.hpp"
#include "quality/laws.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace grand::test {

// The places hold only for the exact keys of format 1, so this is a known answer too.
TEST_CASE_TEMPLATE("format 1: fills and single draws reach the far tail", Real, float, double) {
  const auto check = [](const far_sample& far, const law& of, const auto& distribution) {
    std::vector<Real> filled(1000);
    far.place().fill(filled, distribution);
    CHECK(far.place().template draw<Real>(distribution) == filled[0]);
    const double halvings = -std::log2(of.beyond(std::abs(static_cast<double>(filled[0]))));
    CHECK(static_cast<int>(halvings) == detail::slot_bits + far.piece);
  };
  for (const far_sample& far : far_samples) {
    if (far.bytes != sizeof(Real)) continue;
    check(far, normal_law, normal{});
    check(far, exponential_law, exponential{});
  }
}

// A sample of the last slot depends on its extra words alone, so two that share them are equal. Each way of
// stepping gives about 1000 such samples; by chance, two of them agree once in 1e9 runs.
TEST_CASE("no two positions, blocks, streams or seeds share their extra words") {
  const auto check = [](const char* what, const auto& block_at) {
    const detail::piece& first = exponential_law.from.pieces[detail::slot_count];
    std::vector<double> block(4096);
    std::vector<double> tail;
    for (std::uint64_t k = 0; k < 512; ++k) {
      block_at(k).fill(block, exponential{});
      std::copy_if(block.begin(), block.end(), std::back_inserter(tail),
                   [&](double x) { return x > first.a; });
    }
    std::sort(tail.begin(), tail.end());
    INFO(std::string(what));
    CHECK(std::abs(count_z(static_cast<double>(tail.size()), 512 * 4096, 1.0 / detail::slot_count)) <
          z_limit);
    CHECK((std::adjacent_find(tail.begin(), tail.end()) == tail.end()));
  };
  check("seeds", [](std::uint64_t k) { return generator{k}; });
  check("streams", [](std::uint64_t k) { return generator{0, k}; });
  generator running{0};
  check("blocks", [&](std::uint64_t) -> generator& { return running; });
}

}  // namespace grand::test
