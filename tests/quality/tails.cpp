// The tails as a caller sees them. They come from the finish alone, so they show its faults undiluted.
#include <doctest/doctest.h>
#include <grand/grand.hpp>

#include "quality/curve_laws.hpp"
#include "quality/far_curve_samples.hpp"
#include "quality/far_samples.hpp"
#include "quality/laws.hpp"
#include "support/samples.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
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

TEST_CASE_TEMPLATE("format 2: fills, single draws and keyed pairs reach the far tail", Real, float, double) {
  const auto check = [](const far_curve_sample& far, auto of) {
    using curve = decltype(of);
    const typename curve::distribution distribution;
    std::vector<Real> filled(1000);
    far.place().fill(filled, distribution);
    CHECK(far.place().template draw<Real>(distribution) == filled[0]);
    CHECK(keyed{1}.draw_pair<Real>(0, far.first_id, far.second_id, 0, distribution) == filled[0]);
    std::vector<Real> by_pair(1);
    keyed{1}.fill_pairs(by_pair, 0, std::vector{far.second_id}, std::vector{far.first_id}, distribution);
    CHECK(by_pair[0] == filled[0]);
    const double halvings =
        -std::log2(curve::beyond(std::abs(static_cast<double>(filled[0]))) / curve::marked);
    CHECK(static_cast<int>(halvings) == detail::slot_bits + far.piece);
  };
  for (const far_curve_sample& far : far_curve_samples) {
    if (far.bytes != sizeof(Real)) continue;
    if (far.is_normal) {
      check(far, curve_law<detail::normal_fit>{});
    } else {
      check(far, curve_law<detail::exponential_fit>{});
    }
  }
}

namespace {

/// An exponential beyond both format 1's last slot and format 2's seam depends on its extra words alone, so
/// two that share them are equal. There are about 500 here; by chance, two of them agree once in 1e9 runs.
void check_no_tail_repeats(const std::string& what,
                           const std::function<void(std::uint64_t, std::vector<double>&)>& fill_block) {
  constexpr double start = 8.32;
  std::vector<double> block(4096);
  std::vector<double> tail;
  for (std::uint64_t k = 0; k < 512; ++k) {
    fill_block(k, block);
    std::copy_if(block.begin(), block.end(), std::back_inserter(tail), [&](double x) { return x > start; });
  }
  std::sort(tail.begin(), tail.end());
  INFO(what);
  CHECK(std::abs(count_z(static_cast<double>(tail.size()), 512 * 4096, std::exp(-start))) < z_limit);
  CHECK((std::adjacent_find(tail.begin(), tail.end()) == tail.end()));
}

}  // namespace

TEST_CASE("no two positions, blocks, streams or seeds share their extra words") {
  using block = std::vector<double>;
  for (const format_version format : both_formats) {
    CAPTURE(format);
    check_no_tail_repeats(
        "seeds", [&](std::uint64_t k, block& out) { generator{k, format}.fill(out, exponential{}); });
    check_no_tail_repeats(
        "streams", [&](std::uint64_t k, block& out) { generator{0, k, format}.fill(out, exponential{}); });
    generator running{0, format};
    check_no_tail_repeats("blocks", [&](std::uint64_t, block& out) { running.fill(out, exponential{}); });
  }
}

TEST_CASE("no two steps, ids, pairs or components share their extra words") {
  using block = std::vector<double>;
  const keyed noise{0};
  std::vector<std::uint64_t> ids(4096);
  std::iota(ids.begin(), ids.end(), 0);
  check_no_tail_repeats("steps",
                        [&](std::uint64_t k, block& out) { noise.fill(out, k, ids, exponential{}); });
  check_no_tail_repeats("components",
                        [&](std::uint64_t k, block& out) { noise.fill(out, 0, ids, exponential{}, k); });
  check_no_tail_repeats("pairs", [&](std::uint64_t k, block& out) {
    noise.fill_pairs(out, 0, ids, std::vector<std::uint64_t>(ids.size(), ids.size() + k), exponential{});
  });
}

// One call of Philox gives the words of both components. When both are marked, shared extra words would give
// them the same sample, and that happens to about nine of these ids.
TEST_CASE("neighbouring components do not share their extra words") {
  std::vector<std::uint32_t> ids(10'000);
  std::iota(ids.begin(), ids.end(), 0);
  std::vector<double> out(2 * ids.size());
  int equal = 0;
  for (int step = 0; step < 200; ++step) {
    keyed{0}.fill(out, step, ids, exponential{});
    for (std::size_t i = 0; i < out.size(); i += 2) equal += out[i] == out[i + 1] ? 1 : 0;
  }
  CHECK(equal == 0);
}

}  // namespace grand::test
