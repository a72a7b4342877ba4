// The classes of the laws without a table: their parameters, their errors and their degenerate cases.
#include "laws/count_checks.hpp"
#include "laws/formula_cases.hpp"
#include "samplers/each_sampler.hpp"
#include "support/refusals.hpp"
#include "support/samples.hpp"

#include <limits>

namespace grand::test {
namespace {

constexpr double inf = std::numeric_limits<double>::infinity();
constexpr double nan = std::numeric_limits<double>::quiet_NaN();

template <class T = std::int64_t, class Law>
bool is_always(const Law& law, T value) {
  return filled<T>(law, 20'000) == std::vector<T>(20'000, value) && generator{1}.draw<T>(law) == value;
}

TEST_CASE("a law without a table keeps its parameters, and has the bits of its each()") {
  const triangular peak{-1, 0.5, 3};
  CHECK((peak.lo() == -1 && peak.mode() == 0.5 && peak.hi() == 3));
  CHECK(filled<double>(peak, 999) == filled<double>(each<triangular>(-1, 0.5, 3), 999));
  CHECK((gumbel{}.location() == 0 && gumbel{}.scale() == 1 && pareto{2}.scale() == 1));
  CHECK(filled<float>(pareto{2}, 999) == filled<float>(each<pareto>(2), 999));

  const hypergeometric cards{13, 39U, std::int64_t{5}};
  CHECK((cards.good() == 13 && cards.bad() == 39 && cards.taken() == 5));
  static_assert(std::is_same_v<decltype(generator{1}(cards)), std::int64_t>);
  const std::vector<int> hands(999, 5);
  CHECK(filled<std::uint8_t>(cards, 999) == filled<std::uint8_t>(each<hypergeometric>(13, 39, hands), 999));
}

TEST_CASE("a law without a table refuses bad parameters, and names them") {
  CHECK_REFUSED(gumbel(0, 0), "gumbel has location = 0 and scale = 0, but scale must be");
  CHECK_REFUSED(gumbel(0, 1e307), "could not hold");
  CHECK_REFUSED(logistic(inf), "location must be");
  CHECK_REFUSED(pareto(0), "shape must be");
  CHECK_REFUSED(pareto(1, -1), "scale must be");
  CHECK_REFUSED(power(-1), "a = -1");
  CHECK_REFUSED(triangular(0, 2, 1), "mode must be");
  CHECK_REFUSED(triangular(1, 1, 1), "lo below hi");
  CHECK_REFUSED(fisher_f(1, 0), "n must be");
  CHECK_REFUSED(noncentral_chi_squared(0, 1), "degrees must be");
  CHECK_REFUSED(noncentral_chi_squared(1, -1), "noncentrality must be");
  CHECK_REFUSED(noncentral_f(1, 1, -1), "noncentrality must be");
  CHECK_REFUSED(noncentral_f(1e-10, 1, 1e300), "could not hold");
  CHECK_REFUSED(inverse_gaussian(0, 1), "mean must be");
  CHECK_REFUSED(inverse_gaussian(1, 0), "shape must be");
  CHECK_REFUSED(henyey_greenstein(-1.01), "from -1 to 1");
  CHECK_REFUSED(hypergeometric(3, 4, 8), "taken must be at most");
  CHECK(hypergeometric{1e12, 1e12, 1000}.good() == 1'000'000'000'000U);
  CHECK_REFUSED(hypergeometric(3.5, 4, 1), "whole numbers");
  CHECK_REFUSED(hypergeometric(-3, 4, 1), "good = -3");
  CHECK_REFUSED(hypergeometric(~0ULL, 4, 1), "below 2^53");
  CHECK_REFUSED(hypergeometric(1LL << 52, 1LL << 52, 1), "good + bad must be");
  CHECK_REFUSED(zipf(1), "> 1");
  CHECK_REFUSED(log_series(1), "below 1");
  CHECK_REFUSED(log_series(-0.1), "at least 0");

  for (const formula_case& law : formula_cases) {
    for (const double bad : {nan, inf, -inf}) {
      parameter_set v = law.sets[0];
      for (std::size_t which = 0; which < 3; ++which) {
        v[which] = bad;
        const numbered_law made(law.kind, v);
        const bool is_parameter = which < detail::law_ref(made).type->each->form.count;
        if (is_parameter) CHECK_REFUSED(samples_from<double>(made, 9), law.name);
        v = law.sets[0];
      }
    }
  }
}

TEST_CASE("a fill of a law without a table is refused with nothing written") {
  generator gen{1};
  std::vector<std::int32_t> counts(600, 7);
  std::vector<float> reals(600, 7);
  std::vector<double> taken(600, 2);
  taken[0] = 1;
  taken[599] = 3;
  taken[300] = 2.5;
  CHECK_REFUSED(gen.fill(counts, each<hypergeometric>(5, 5, taken)), "element 300");
  CHECK_REFUSED(gen.fill(counts, zipf{2}), "zipf has a = 2, but the type");
  CHECK_REFUSED(gen.fill(counts, log_series{1 - 1e-9}), "could not hold");
  CHECK_REFUSED(gen.fill(counts, hypergeometric{1LL << 31, 0, 1LL << 31}), "could not hold");
  CHECK_REFUSED(gen.fill(reals, triangular{-1e308, 0, 1e308}), "could not hold");
  CHECK_REFUSED(gen.fill(reals, each<triangular>(0, taken, 2.75)), "element 599");
  CHECK(counts == std::vector<std::int32_t>(600, 7));
  CHECK(reals == std::vector<float>(600, 7));
  CHECK(gen.position() == 0);
}

TEST_CASE("a law without a table that has one value gives it") {
  CHECK(is_always(hypergeometric{30, 70, 100}, std::int64_t{30}));
  CHECK(is_always(hypergeometric{30, 70, 0}, std::int64_t{0}));
  CHECK(is_always(hypergeometric{0, 70, 9}, std::int64_t{0}));
  CHECK(is_always(hypergeometric{30, 0, 9}, std::int64_t{9}));
  CHECK(is_always(hypergeometric{0, 0, 0}, std::int64_t{0}));
  CHECK(is_always(zipf{1000}, std::int64_t{1}));
  CHECK(is_always(zipf{1e308}, std::int8_t{1}));
  CHECK(is_always(log_series{1e-300}, std::int64_t{1}));
  CHECK(is_always(log_series{0}, 1.0));
  CHECK(is_always(henyey_greenstein{1}, 1.0));
  CHECK(is_always(henyey_greenstein{-1}, -1.0F));
  CHECK(is_always(pareto{1e308, 3}, 3.0));
  CHECK(is_always(pareto{5e-324}, std::numeric_limits<double>::max()));
  CHECK(is_always(power{5e-324}, std::numeric_limits<double>::denorm_min()));
  CHECK(is_always(power{1e308}, std::nextafter(1.0F, 0.0F)));
  CHECK(is_always(inverse_gaussian{2, 1e300}, 2.0));
}

TEST_CASE("a triangle too narrow for floats gives zeros with the signs of its doubles") {
  const triangular law{-1e-60, 0, 1e-60};
  generator gen{1, format_2};
  const std::vector<double> exact = samples<double>(gen, 100, law);
  for (const isa which : available_isas()) {
    gen.set_isa(which);
    const std::vector<float> zeros = samples<float>(gen, exact.size(), law);
    CHECK(std::equal(zeros.begin(), zeros.end(), exact.begin(),
                     [](float x, double y) { return x == 0 && std::signbit(x) == std::signbit(y); }));
  }
}

TEST_CASE("a Henyey-Greenstein cosine has the mean g") {
  for (const double g : {0.0, 1e-12, 0.999999, -0.9}) {
    CAPTURE(g);
    double sum = 0;
    double furthest = 0;
    for (const double x : filled<double>(henyey_greenstein{g}, 1'000'000)) {
      sum += x - g;
      furthest = std::max(furthest, std::abs(x));
    }
    CHECK(furthest <= 1);
    CHECK(std::abs(sum) < z_limit * std::sqrt(1e6 * (1 - g * g) / 3));
  }
}

TEST_CASE("a float of a law without a table is its double, rounded within the support") {
  const auto check = [](const auto& law, float least, float most) {
    const std::vector<double> wide = filled<double>(law, 5000);
    std::vector<float> expected(wide.size());
    for (std::size_t i = 0; i < wide.size(); ++i)
      expected[i] = static_cast<float>(std::clamp<double>(wide[i], least, most));
    CHECK(filled<float>(law, 5000) == expected);
  };
  constexpr float largest = std::numeric_limits<float>::max();
  check(gumbel{}, -largest, largest);
  check(fisher_f{0.01, 0.01}, std::numeric_limits<float>::denorm_min(), largest);
  check(pareto{1e8, 0.7}, std::nextafter(0.7F, 1.0F), largest);  // 0.7F is below 0.7
  check(each<pareto>(1e8, std::vector<double>(5000, 0.7)), std::nextafter(0.7F, 1.0F), largest);
  check(triangular{0.0999999, 0.1, 0.1}, std::nextafter(0.0999999F, 1.0F), std::nextafter(0.1F, 0.0F));
}

}  // namespace
}  // namespace grand::test
