// Format 2's vector passes at the ends of their ranges, on every instruction set.
#include <doctest/doctest.h>

#include "kernel/isa/dispatch.hpp"
#include "samplers/curve_sampler.hpp"

#include <algorithm>
#include <array>
#include <cfenv>
#include <cmath>
#include <string>
#include <vector>

namespace grand::detail {
namespace {

/// Runs the words round each of `places` through every kernel. Returns the least x of an unmarked lane.
template <class Fit, class Real, class IsMarked>
Real check_round(const std::vector<word_of<Real>>& places, const IsMarked& is_marked) {
  using word = word_of<Real>;
  Real least = 100;
  for (const isa which : available_isas()) {
    INFO(std::string(name(which)));
    const curve_kernels<Real>& kernel = curve_sampler<Fit, Real>::kernels_in(kernels_for(which));
    const auto single = curve_sampler<Fit, Real>::kernels_in(kernels_for(isa::scalar)).of_word;
    for (const word place : places) {
      std::array<word, group_size> words{};
      for (std::size_t i = 0; i < group_size; ++i) words[i] = static_cast<word>(place + i - group_size / 2);
      std::array<Real, group_size> out{};
      std::array<mark, mark_capacity> marks{};
      const curve_parameters<Real> parameters{0, 1};
      job work{&parameters, out.data(), 0, marks.data(), 0, 0};
      std::feclearexcept(FE_ALL_EXCEPT);
      kernel.plain.part(work, words.data(), words.size());
      CHECK(std::fetestexcept(FE_ALL_EXCEPT & ~FE_INEXACT) == 0);

      std::size_t found = 0;
      bool right = true;
      for (std::size_t i = 0; i < group_size; ++i) {
        const bool marked = found < work.marked && marks[found].index == i;
        found += marked ? 1 : 0;
        const curve_sample<Real> one = kernel.of_word(words[i]);
        right = right && marked == is_marked(words[i]) && marked == one.marked && std::abs(out[i]) < 22;
        right = right && one.x == out[i] && bits_as<word>(single(words[i]).x) == bits_as<word>(out[i]);
        if (!marked) least = std::min(least, out[i]);
      }
      INFO("round the word ", place);
      CHECK(right);
    }
  }
  return least;
}

/// What a fused loop gives for a block, when its list of marks starts with `taken` places in use.
template <class Real>
std::pair<std::vector<Real>, std::vector<std::size_t>> run_block(isa which, std::size_t taken, int& calls) {
  const engine_kernels& engine = kernels_for(which).engines[1];
  const auto fused = curve_sampler<exponential_fit, Real>::kernels_in(kernels_for(which)).plain.groups[1];
  calls = 0;
  if (fused == nullptr) return {};
  alignas(64) std::array<std::uint64_t, 4 * lane_count> lanes{};
  alignas(64) std::array<word_of<Real>, group_size> words{};
  engine.seed(lanes.data(), name_block<word_of<Real>>(1, 2, 0, 2));
  if constexpr (std::is_same_v<Real, double>) {
    engine.make_wide(lanes.data(), words.data());
  } else {
    engine.make_narrow(lanes.data(), words.data());
  }
  std::vector<Real> out(block_size - group_size);
  std::vector<std::size_t> marked;
  std::array<mark, mark_capacity> marks{};
  const curve_parameters<Real> parameters{0, 1};
  for (job work{&parameters, out.data(), 0, marks.data(), 0, 0}; work.index < out.size(); ++calls) {
    work.marked = taken;
    fused(work, lanes.data(), words.data(), (out.size() - work.index) / group_size);
    for (std::size_t i = taken; i < work.marked; ++i) marked.push_back(marks[i].index);
  }
  return {out, marked};
}

}  // namespace

TEST_SUITE("bits") {
  TEST_CASE_TEMPLATE("a curve's loop goes on rightly after it has stopped with too many marks", Real, double,
                     float) {
    for (const isa which : available_isas()) {
      INFO(std::string(name(which)));
      int calls = 0;
      const auto at_once = run_block<Real>(which, 0, calls);
      if (calls == 0) continue;
      CHECK(calls == 1);
      CHECK(run_block<Real>(which, mark_limit, calls) == at_once);
      CHECK(calls > 2);
    }
  }

  TEST_CASE("the normal's curve marks exactly the words beyond c, and raises nothing there") {
    constexpr std::uint64_t middle = std::uint64_t{1} << 51;
    constexpr auto wide = static_cast<std::uint64_t>(normal_fit::c * 0x1p51);
    check_round<normal_fit, double>({0, middle, middle - wide, middle + wide}, [&](std::uint64_t word) {
      const std::uint64_t low = word % (2 * middle);
      return low < middle - wide || low > middle + wide;
    });
    constexpr auto narrow = static_cast<std::uint32_t>(normal_fit::c * 0x1p31);
    check_round<normal_fit, float>({0, 0x80000000, narrow, 0 - narrow},
                                   [&](std::uint32_t word) { return word > narrow && word < 0 - narrow; });
  }

  TEST_CASE("the exponential's curve marks exactly the words whose u rounds to 1 or more, and is never 0") {
    using fit = exponential_fit;
    const auto place_of = [](double u, double words) { return (u - fit::least) / fit::span * words; };
    std::vector<std::uint64_t> wide{0};
    std::vector<std::uint32_t> narrow{0};
    for (const double u : {1.0, 0.5, 2 * fit::least}) {
      wide.push_back(static_cast<std::uint64_t>(place_of(u, 0x1p52)));
      // As a float, a word near the top moves in steps of 256.
      const auto word = static_cast<std::uint32_t>(place_of(u, 0x1p32));
      for (std::uint32_t near = word - 512; near <= word + 512; near += group_size) narrow.push_back(near);
    }
    const auto least_double = check_round<fit, double>(wide, [](std::uint64_t word) {
      return std::fma(static_cast<double>(word << 12 >> 12) * 0x1p-52, fit::span, fit::least) >= 1;
    });
    const auto least_float = check_round<fit, float>(narrow, [](std::uint32_t word) {
      return std::fma(static_cast<float>(word >> 1) * 0x1p-31F, float{fit::span}, float{fit::least}) >= 1;
    });
    // curve_sampler.cpp counts on these bounds.
    CHECK(least_double > 0x1p-54);
    CHECK(least_double < 0x1p-51);
    CHECK(least_float > 0x1p-25F);
    CHECK(least_float < 0x1p-22F);
  }
}

}  // namespace grand::detail
