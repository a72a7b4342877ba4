// Vector passes against their definitions, at parameters where a pass changes its way or a type its width.
#include "laws/count_checks.hpp"
#include "laws/count_edges.hpp"
#include "laws/poisson/inversion.hpp"
#include "laws/tabulated/kernels.hpp"
#include "laws/tabulated/segment.hpp"

namespace grand::test {
namespace {

using std::int64_t;
using values = std::vector<double>;

/// Uniform in the logarithm.
values spread(double lo, double hi, std::uint64_t seed = 1) {
  values all = filled<double>(uniform{std::log(lo), std::log(hi)}, ways_length, seed);
  for (double& x : all) x = std::clamp(std::exp(x), lo, hi);
  return all;
}

values whole(values all) {
  for (double& x : all) x = std::floor(x);
  return all;
}

template <class... T>
void check_ways(const law_ways& ways) {
  (hash_of_all_ways<T>(ways), ...);
}

}  // namespace

TEST_CASE("Poissons and binomials keep their high bits in every type") {
  check_ways<int64_t>(each_ways<poisson>(spread(1e-40, 9e18)));
  check_ways<int64_t, double, std::uint32_t>(each_ways<poisson>(spread(2.0e9, 2.2e9)));
  check_ways<int64_t>(each_ways<poisson>(spread(0x1p31 - 1e5, 0x1p31 - 1)));
  check_ways<int64_t>(each_ways<poisson>(spread(10 - 2e-6, 10 + 2e-6)));
  check_ways<int64_t>(each_ways<poisson>(spread(1e11, 1e16)));
  check_ways<int64_t>(each_ways<binomial>(whole(spread(1e11, 9e15)), spread(0.1, 0.9, 2)));
  values p = spread(1e-17, 1, 2);
  for (std::size_t i = 0; i < p.size(); i += 2) p[i] = 1 - p[i];
  check_ways<int64_t, double>(each_ways<binomial>(whole(spread(0.5, 9e15)), p));
  check_ways<int64_t>(each_ways<binomial>(whole(spread(0x1p51, 0x1p53 - 1)), p));
  check_ways<int64_t, std::uint32_t>(each_ways<binomial>(whole(spread(1e9, 4e9)), p));
}

TEST_CASE("trials that come as reals must all be whole") {
  std::vector<int64_t> out(ways_length);
  for (const double fraction : {7.5, 1 + 0x1p-52, 0x1p52 - 0.5}) {
    values trials = whole(spread(1, 9e15));
    trials[1000] = fraction;
    CHECK_THROWS_WITH(generator{1}.fill(out, each<binomial>(trials, 0.5)), doctest::Contains("element 1000"));
  }
}

TEST_CASE("the table of Stirling's errors follows from its recurrence") {
  for (int first = 1; first < 24; ++first) {
    double sum = 0;
    for (int k = first; k < 24; ++k) {
      const volatile double product = (k + 0.5) * detail::elementary::log1p(1.0 / k);  // never fused
      sum += product - 1;
    }
    CHECK(detail::stirling_error(first) == sum + detail::stirling_error(24));
  }
}

TEST_CASE("geometrics with and without low bits may share a chunk") {
  values p = spread(1e-17, 1);
  p[7] = 1;
  check_ways<int64_t>(each_ways<geometric>(p));
  check_ways<int, double>(each_ways<geometric>(spread(5e-7, 2e-6)));
  check_ways<int, int64_t>(each_ways<geometric>(spread(1e-6, 1)));
  check_ways<std::uint32_t, double>(fixed_ways(geometric{9e-7}));

  // Tries at the low bits on both sides of the least uniform that the pass keeps, each in a chunk of its own.
  for (std::uint64_t i = 1; i < 200; ++i) {
    samples_of<int64_t>(detail::erased(geometric{0x1.fffp-50}), {low_bits_tried_with(i << 38)});
    samples_of<int64_t>(detail::erased(each<geometric>(0x1.fffp-50)), {low_bits_tried_with(i << 38)});
  }
}

TEST_CASE("a long fill of a Bernoulli settles a tie in any block") {
  std::vector<std::uint32_t> words(40000);
  generator{3, format_2}.fill_bits(words);
  for (std::size_t tie = 9; tie < words.size(); tie += 4500) {
    const bernoulli law{((words[tie] >> 1) + 0.7) * 0x1p-31};
    generator one_by_one{3, format_2};
    std::vector<int> expected(words.size());
    for (int& k : expected) k = one_by_one.draw<int>(law);
    for (const isa which : available_isas()) {
      generator gen{3, format_2};
      gen.set_isa(which);
      std::vector<int> got(expected.size());
      gen.fill(got, law);
      CHECK(got == expected);
    }
  }
}

TEST_CASE("gammas and betas at the ends of their range are those of the definition") {
  for (std::uint64_t seed = 1; seed <= 4; ++seed) {
    check_ways<double>(each_ways<gamma>(spread(4e-4, 2e-3, seed), spread(1e-100, 1e100, seed + 4)));
    check_ways<double>(each_ways<beta>(spread(4e-4, 2e-3, seed), spread(4e-4, 10, seed + 4)));
  }
  check_ways<double, float>(each_ways<gamma>(spread(1e-320, 10), spread(1e-320, 1e30, 2)));
  check_ways<double, float>(each_ways<beta>(spread(1e-5, 1e300), spread(1e-4, 1e-2, 2)));
  check_ways<double, float>(each_ways<beta>(spread(1e-4, 1e-2), spread(1e-5, 1e300, 2)));
  check_ways<int64_t>(each_ways<negative_binomial>(spread(1e-5, 1), spread(1e-12, 1, 2)));
}

TEST_CASE("steep segments are inverted in vectors as they are one by one") {
  const values ratios = spread(6, 1e290);
  const values growths = spread(1e-9, 1, 2);
  for (const interpolation rule : {interpolation::log_linear, interpolation::log_log}) {
    for (const isa which : available_isas()) {
      std::size_t wrong = 0;
      for (std::size_t first = 0; first + 61 < ratios.size(); first += 61) {
        detail::steep_lanes lanes{};
        values expected;
        for (std::size_t i = first; i < first + 61; ++i) {
          const double ratio = std::clamp(ratios[i], 6.7, 1e280);
          const detail::knot right{1 + growths[i], i % 2 == 0 ? ratio : 1 / ratio};
          detail::extra_words extra(1, i);
          detail::extra_words same = extra;
          expected.push_back(detail::segment(rule, {1, 1}, right).draw_above({0, 0}, extra));
          lanes.ratios[i - first] = right.y;
          lanes.growths[i - first] = right.x - 1;
          lanes.shares[i - first] = detail::segment::uniform_to_invert(same);
        }
        detail::built_for<detail::segment_kernels>(which).invert(lanes, expected.size(),
                                                                 detail::has_log_x(rule));
        for (std::size_t k = 0; k < expected.size(); ++k)
          wrong += std::clamp(lanes.shares[k], 0.0, 1.0) != expected[k];
      }
      CHECK(wrong == 0);
    }
  }
}

TEST_CASE("a mixture's lanes reach their suppliers, however few or many each has") {
  std::vector<density::component> parts{{300, normal{1, 2}},
                                        {30, normal{5, 1}},
                                        {20, density::point(-0.0)},
                                        {9, density::point(3)},
                                        {50, uniform{1, 2}}};
  for (int i = 1; i < 60; ++i) parts.emplace_back(40.0 / i, density::histogram({0, 1.0 * i}, {1}));
  check_ways<double, float>(fixed_ways(density::mixture(parts)));
}

}  // namespace grand::test
