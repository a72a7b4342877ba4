// each(): parameters for each element.
#include "laws/each_checks.hpp"
#include "support/samples.hpp"

#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/gamma.hpp>

#include <array>
#include <complex>
#include <limits>
#include <stdexcept>

namespace grand::test {
namespace {

constexpr double inf = std::numeric_limits<double>::infinity();

}  // namespace

TEST_CASE("neighbours far apart each get their own law, with the samples of a fixed one") {
  const std::vector<double> means{1e-6, 1e6, 0, 9.99, 10.01};
  const auto mixed = filled<std::int64_t>(each<poisson>(in_turn(means)), 5 * many);
  for (std::size_t k = 0; k < 5; ++k)
    CHECK(every(mixed, k, 5) == every(filled<std::int64_t>(poisson{means[k]}, 5 * many), k, 5));

  const std::vector<double> p{0.001, 0.3, 0.5, 0.99, 1};
  for (const int trials : {7, 100, 5000}) {
    const auto hits = filled<int>(each<binomial>(trials, in_turn(p, 10000)), 50000);
    for (std::size_t k = 0; k < 5; ++k)
      CHECK(every(hits, k, 5) == every(filled<int>(binomial{trials, p[k]}, 50000), k, 5));
  }
  const auto coins = filled<char>(each<bernoulli>(in_turn(p, 10000)), 50000);
  for (std::size_t k = 0; k < 5; ++k)
    CHECK(every(coins, k, 5) == every(filled<char>(bernoulli{p[k]}, 50000), k, 5));
}

TEST_CASE_TEMPLATE("the normal, exponential and uniform have the bits of fixed ones, and of fill_normal",
                   Real, float, double) {
  const std::vector<double> values{0.3, 1e-30, 7};
  const std::vector<double> all = in_turn(values, 3000);
  for (const format_version format : {format_1, format_2}) {
    const auto fill = [&](const auto& law) {
      std::vector<Real> out(all.size());
      generator{1, format}.fill(out, law);
      return out;
    };
    for (std::size_t k = 0; k < 3; ++k) {
      CHECK(every(fill(each<normal>(-0.1, all)), k, 3) == every(fill(normal{-0.1, values[k]}), k, 3));
      CHECK(every(fill(each<exponential>(all)), k, 3) == every(fill(exponential{values[k]}), k, 3));
      CHECK(every(fill(each<uniform>(-0.1, all)), k, 3) == every(fill(uniform{-0.1, values[k]}), k, 3));
    }
    const std::vector<Real> own(all.begin(), all.end());
    std::vector<Real> out(all.size());
    generator{1, format}.fill_normal(out, own, own);
    CHECK(fill(each<normal>(own, own)) == out);
    CHECK(every(fill(each<normal>(-0.1, own)), 2, 3) == every(fill(normal{-0.1, 7}), 2, 3));
    // These round to floats that would pass.
    CHECK_THROWS_AS(fill(each<normal>(own, -1e-60)), std::invalid_argument);
    CHECK_THROWS_AS(fill(each<normal>(own, std::vector<double>(all.size(), -1e-60))), std::invalid_argument);
  }
}

TEST_CASE_TEMPLATE("each<uniform> stays below hi, though an eighth of its samples round to it", Real, float,
                   double) {
  constexpr double step = std::numeric_limits<Real>::epsilon();
  const std::vector<Real> samples = filled<Real>(each<uniform>(1, std::vector(999, 1 + 4 * step)), 999);
  CHECK(double{*std::max_element(samples.begin(), samples.end())} == 1 + 3 * step);
}

TEST_CASE("each<uniform_int> keeps to each element's bounds, evenly") {
  std::vector<std::int64_t> his(many);
  for (std::size_t i = 0; i < many; ++i) his[i] = i % 2 == 0 ? 7 : std::int64_t{3} << 61;
  const auto samples = filled<std::int64_t>(each<uniform_int>(-2, his), many);
  uniformity fit(10);
  for (std::size_t i = 0; i < many; ++i)
    fit.add((static_cast<double>(samples[i]) + 2.5) / (static_cast<double>(his[i]) + 3));
  CHECK(std::abs(fit.z()) < z_limit);
}

TEST_CASE("each<gamma> fits at every shape") {
  const std::vector<double> shapes{0.01, 0.3, 0.999, 1, 1.5, 7, 1e4, 1e9};
  const auto samples = filled<double>(each<gamma>(in_turn(shapes), 3), 8 * many);
  CHECK(*std::min_element(samples.begin(), samples.end()) > 0);
  for (std::size_t k = 0; k < 8; ++k) {
    INFO("shape ", shapes[k]);
    CHECK(std::abs(fit_of(every(samples, k, 8),
                          [&](double x) { return boost::math::gamma_p(shapes[k], x / 3); })) < z_limit);
  }
  CHECK(std::abs(count_z(share_below(filled<double>(each<gamma>(0.01), 10 * many), 1e-100), 10 * many,
                         0.1005707)) < z_limit);

  // exp(-drop) underflows here, but not its product with the scale.
  const double below = std::exp(1e-3 * (std::log(1e-200) - std::log(1e300))) / std::tgamma(1.001);
  CHECK(std::abs(count_z(share_below(filled<double>(each<gamma>(1e-3, 1e300), many), 1e-200), many, below)) <
        z_limit);

  // At shape 1 the method rejects the most, and a wrong acceptance would show in the far left.
  const auto many_more = filled<double>(each<gamma>(1), 40 * many);
  for (const double x : {1e-3, 0.01, 0.1, 3.0, 8.0})
    CHECK(std::abs(count_z(share_below(many_more, x), 40 * many, exponential_cdf(x))) < z_limit);
}

TEST_CASE("each<beta> fits, and stays inside (0, 1)") {
  const std::vector<double> a{0.5, 0.02, 2, 1, 1e5, 0.7, 0.1, 0.9, 4, 1, 0.999};
  const std::vector<double> b{0.5, 3, 5, 1, 1e3, 40, 0.8, 0.3, 0.4, 0.999, 1};
  const auto samples = filled<double>(each<beta>(in_turn(a), in_turn(b)), a.size() * many);
  for (std::size_t k = 0; k < a.size(); ++k) {
    INFO(a[k], ", ", b[k]);
    CHECK(std::abs(fit_of(every(samples, k, a.size()),
                          [&](double x) { return boost::math::ibeta(a[k], b[k], x); })) < z_limit);
  }
  for (const double tiny : {1e-3, 1e-320}) {
    const auto ends = filled<float>(each<beta>(tiny, 3 * tiny), many);
    CHECK(std::all_of(ends.begin(), ends.end(), [](float x) { return x > 0 && x < 1; }));
    CHECK(std::abs(count_z(share_below({ends.begin(), ends.end()}, 0.5), many, 0.75)) < z_limit);
  }
}

TEST_CASE("each<truncated_normal> fits in any window") {
  // From the fifth on, pairs lie on both sides of a switch of method.
  const std::vector<double> lo{38,     10,     -0.001, -inf, 3.99, 4.01, -inf, -inf, 3.9, 3.9,
                               -0.003, -0.003, 5,      5,    -1.5, 0,    -11,  -0.4, -6};
  const std::vector<double> hi{inf,    11,     0.002, inf,   inf,  inf,  -3.99, -4.01, 3.9078, 3.9079,
                               0.0048, 0.0049, 5.024, 5.026, 1.54, 1.56, -10,   3,     0.2};
  const auto samples =
      filled<double>(each<truncated_normal>(0, 1, in_turn(lo), in_turn(hi)), lo.size() * many);
  for (std::size_t k = 0; k < lo.size(); ++k) {
    INFO(lo[k], " to ", hi[k]);
    const std::vector<double> own = every(samples, k, lo.size());
    CHECK(std::all_of(own.begin(), own.end(), [&](double x) { return x >= lo[k] && x <= hi[k]; }));
    const long double side = hi[k] < 0 ? -1 : 1;
    const auto beyond = [&](double x) { return std::erfc(side * x / std::sqrt(2.0L)); };
    const auto cdf = [&](double x) {
      return static_cast<double>((beyond(lo[k]) - beyond(x)) / (beyond(lo[k]) - beyond(hi[k])));
    };
    CHECK(std::abs(fit_of(own, cdf)) < z_limit);
    if (k >= 3) continue;
    running_mean mean;
    for (const double x : own) mean.add(x);
    CHECK(std::abs(mean.z(std::array{38.0262795, 10.0980684, 4.999996e-4}[k])) < z_limit);
  }

  const auto placed = filled<double>(each<truncated_normal>(5, 2, -inf, 1), many);
  CHECK(std::abs(fit_of(placed, [](double x) { return normal_cdf((x - 5) / 2) / normal_cdf(-2); })) <
        z_limit);
  const auto narrow = filled<float>(each<truncated_normal>(0, 1, 0.7, 0.7000002), 1000);
  CHECK(std::all_of(narrow.begin(), narrow.end(),
                    [](float x) { return double{x} >= 0.7 && double{x} <= 0.7000002; }));
  CHECK(filled<double>(each<truncated_normal>(-1e280, 1e-300, 3, inf), 100) == std::vector<double>(100, 3));
  CHECK(filled<double>(each<truncated_normal>(0, 1, 1.7e308, inf), 100) == std::vector<double>(100, 1.7e308));
}

TEST_CASE("each<truncated_normal> has whole tails beyond its quantile's reach, and takes any stddev") {
  const auto beyond = [](double x) { return std::erfc(x / std::sqrt(2.0)); };
  const auto right = filled<double>(each<truncated_normal>(0, 1, 3.99, inf), 20 * many);
  for (const double x : {4.5, 4.85, 4.9, 4.95, 5.2, 5.7})
    CHECK(std::abs(count_z(share_below(right, x), 20 * many, 1 - beyond(x) / beyond(3.99))) < z_limit);

  for (const double stddev : {0x1p-999, 0x1p-1001, 0x1p-1040, 1e280}) {
    for (const double lo : {-1.0, 6.0}) {
      INFO(stddev, " from ", lo);
      const auto samples =
          filled<double>(each<truncated_normal>(0, stddev, lo * stddev, 7 * stddev), many / 5);
      const auto cdf = [&](double x) { return (beyond(lo) - beyond(x / stddev)) / (beyond(lo) - beyond(7)); };
      CHECK(std::abs(fit_of(samples, cdf)) < z_limit);
    }
  }

  // The window holds three doubles, of which each end gets the half step beside it.
  const auto coarse = filled<double>(each<truncated_normal>(0x1p52, 100, 0x1p52, 0x1p52 + 2), many);
  CHECK(std::abs(count_z(share_below(coarse, 0x1p52 + 1), many, 0.25)) < z_limit);
}

TEST_CASE("each<truncated_normal> refuses a window that runs over the end of the floats") {
  generator gen{1};
  std::vector<float> out(256);
  for (const auto& [lo, hi] : {std::pair{3.4e38, inf}, {-1e39, -3.4e38}}) {
    const auto law = each<truncated_normal>(0, 2e37, lo, hi);
    CHECK_THROWS_WITH_AS(gen.fill(out, law), doctest::Contains("could not hold"), std::invalid_argument);
    CHECK_THROWS_WITH_AS(gen.draw<float>(law), doctest::Contains("could not hold"), std::invalid_argument);
  }
  for (const double x : filled<float>(each<truncated_normal>(0, 2e37, 3.3e38, 3.4e38), 256))
    CHECK((x >= 3.3e38 && x <= 3.4e38));
}

TEST_CASE("changing one element's parameter changes no other element") {
  const auto check = [](const auto& make) {
    std::vector<double> parameters(3000, 2.5);
    const auto before = filled<double>(make(parameters), 3000);
    for (const double other : {1e-3, 1e12}) {
      parameters[1234] = other;
      auto after = filled<double>(make(parameters), 3000);
      CHECK((other < 1 || after[1234] != before[1234]));
      after[1234] = before[1234];
      CHECK(after == before);
    }
  };
  check([](const auto& x) { return each<poisson>(x); });
  check([](const auto& x) { return each<gamma>(x); });
  check([](const auto& x) { return each<beta>(2, x); });
  check([](const auto& x) { return each<truncated_normal>(0, 1, x, inf); });
}

TEST_CASE("parameters pair with the output by their indices, and may be the output") {
  constexpr std::size_t rows = 30;
  constexpr std::size_t columns = 41;
  const auto means = filled<float>(uniform{0, 100}, rows * columns);
  const auto expected = filled<float>(each<poisson>(means), means.size());

  std::vector<double> transposed(means.size());
  for (std::size_t i = 0; i < means.size(); ++i)
    transposed[i % columns * rows + i / columns] = double{means[i]};
  std::vector<float> out(means.size());
  generator{1, format_2}.fill(view{out.data(), {rows, columns}},
                              each<poisson>(view{transposed.data(), {rows, columns}, {1, rows}}));
  CHECK(out == expected);

  std::vector<double> image(means.begin(), means.end());
  generator{1, format_2}.fill(image, each<poisson>(image));
  CHECK(std::equal(image.begin(), image.end(), expected.begin()));

  // One spread for each id, shared by its three components.
  const std::vector<int> ids{5, 9};
  const std::vector<double> spreads{1, 100};
  double kicks[2][3];
  const keyed noise{1};
  noise.fill(kicks, 0, ids, each<normal>(0, view{spreads.data(), {2, 3}, {1, 0}}));
  CHECK(kicks[1][2] == noise.draw<double>(0, 9, 2, normal{0, 100}));
}

TEST_CASE("one parameter serves all the components of a cell") {
  constexpr std::size_t rows = 30;
  constexpr std::size_t columns = 41;
  std::vector<double> spreads(rows * columns);
  std::vector<double> transposed(spreads.size());
  std::vector<double> twice;
  for (std::size_t i = 0; i < spreads.size(); ++i) {
    spreads[i] = transposed[i % columns * rows + i / columns] = static_cast<double>(i + 1);
    twice.insert(twice.end(), 2, spreads[i]);
  }
  std::vector<std::complex<double>> expected(spreads.size());
  generator{1, format_2}.fill(expected, each<normal>(twice, twice));

  std::vector<std::complex<double>> modes(spreads.size());
  generator{1, format_2}.fill(modes, each<normal>(twice, spreads));
  CHECK(modes == expected);
  modes.assign(modes.size(), 0);
  generator{1, format_2}.fill_normal(view{modes.data(), {rows, columns}}, spreads,
                                     view{transposed.data(), {rows, columns}, {1, rows}});
  CHECK(modes == expected);

  const std::vector<int> ids{5, 9};
  const std::vector<float> widths{1, 100};
  std::vector<std::array<double, 3>> kicks(2);
  const keyed noise{1};
  noise.fill(kicks, 0, ids, each<normal>(0, widths));
  CHECK(kicks[0][2] == noise.draw<double>(0, 5, 2, normal{0, 1}));
  CHECK(kicks[1][0] == noise.draw<double>(0, 9, 0, normal{0, 100}));

  generator gen{1};
  const auto refused = [&](const char* cause, const auto& given) {
    CHECK_THROWS_WITH_AS(gen.fill(view{modes.data(), {rows, columns}}, each<normal>(0, given)),
                         doctest::Contains(cause), std::invalid_argument);
  };
  refused("the shape of stddev", view{spreads.data(), {columns, rows}});
  refused("the size of stddev", view{spreads.data(), {spreads.size() - 1}});
  refused("overlap", view{reinterpret_cast<double*>(modes.data()), {modes.size()}, {2}});
  CHECK(modes == expected);
}

TEST_CASE("one bad parameter among a million is named, and nothing is written") {
  std::vector<double> parameters(1'000'000, 0.5);
  std::vector<double> out(parameters.size(), -7);
  generator gen{1};
  const auto refused = [&](const char* cause, const std::function<void()>& act) {
    CHECK_THROWS_WITH_AS(act(), doctest::Contains(cause), std::invalid_argument);
    CHECK(gen.position() == 0);
    CHECK(std::all_of(out.begin(), out.end(), [](double x) { return x == -7; }));
  };
  const auto fill = [&](const auto& law) { return [&gen, &out, law] { gen.fill(out, law); }; };
  for (const double bad : {std::nan(""), -inf}) {
    parameters[987'653] = bad;
    refused("element 987653", fill(each<poisson>(parameters)));
    refused("element 987653", fill(each<binomial>(3, parameters)));
    refused("element 987653", fill(each<bernoulli>(parameters)));
    refused("element 987653", fill(each<normal>(parameters)));
    refused("element 987653", fill(each<exponential>(parameters)));
    refused("element 987653", fill(each<uniform>(0, parameters)));
    refused("element 987653", fill(each<gamma>(1, parameters)));
    refused("element 987653", fill(each<beta>(parameters, 1)));
    refused("element 987653", fill(each<truncated_normal>(0, 1, 0, parameters)));
  }
  parameters[987'653] = 1e16;
  refused("could not hold", fill(each<poisson>(parameters)));
  std::fill(parameters.begin(), parameters.end(), 4);
  parameters[3] = 6;
  parameters[5] = 4.5;
  refused("element 5 has trials = 4.5 and p = 0.5, but trials must be a whole number",
          fill(each<binomial>(parameters, 0.5)));
  refused("must be integers", fill(each<uniform_int>(0, parameters)));
  refused("lo must be at most hi", fill(each<uniform_int>(0, -1)));
  refused("the size of mean", fill(each<poisson>(view{parameters.data(), {5}})));
  refused("overlaps out", [&] { gen.fill(&out[1], 100, each<normal>(view{out.data(), {100}})); });
  refused("a single draw takes numbers", [&] { gen(each<gamma>(parameters)); });
  refused("shape must be", [&] { gen(each<gamma>(0)); });
  refused("element 3 has", fill(each<truncated_normal>(0, 1, parameters, 6)));
  refused("could not hold", [&] { gen.draw<float>(each<gamma>(1, 1e38)); });
  refused("no float", [&] { gen.draw<float>(each<truncated_normal>(0, 1, 0.7, 0.70000001)); });
  std::vector<float> narrow(parameters.size());
  parameters[7] = 6.9999999;
  refused("element 7 has", [&] { gen.fill(narrow, each<truncated_normal>(0, 1, parameters, 6.99999999)); });
}

TEST_CASE("a law keeps a temporary range, and refers to one that has a name") {
  std::vector<double> means(1000, 50);
  const auto expected = samples<int>(generator{3}, means.size(), each<poisson>(means));
  auto of_vector = each<poisson>(std::vector<double>(means));
  const auto of_array = each<poisson>(std::array{50.0, 50.0});
  const auto of_name = each<poisson>(means);
  const std::vector<double> in_its_place(1000, 1);
  CHECK(samples<int>(generator{3}, 1000, of_vector) == expected);
  CHECK(samples<int>(generator{3}, 2, of_array) == std::vector<int>{expected[0], expected[1]});

  const auto copy = of_vector;
  of_vector = each<poisson>(std::vector<double>(1000, 0));
  CHECK(samples<int>(generator{3}, 1000, copy) == expected);
  CHECK(samples<int>(generator{3}, 1000, of_vector) == std::vector<int>(1000));
  std::fill(means.begin(), means.end(), 0);
  CHECK(samples<int>(generator{3}, 1000, of_name) == std::vector<int>(1000));
}

}  // namespace grand::test
