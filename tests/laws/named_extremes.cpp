// The named laws at the very ends of their parameter ranges, where limits stand in for a CDF.
#include "builder/checks.hpp"

namespace grand::test {
namespace {

constexpr double least = detail::least_double;
constexpr double largest = detail::largest_double;

// The table alone, in its own variable.
density unplaced(const density& of) {
  const detail::built_table& built = detail::density_access::table_of(of);
  return detail::density_access::make({std::shared_ptr<void>{}, &built}, {0, 1, -largest, largest}, 0);
}

TEST_CASE("huge shapes tend to their limits without loss of precision") {
  for (const double huge : {1e30, 1e150, largest}) {
    CAPTURE(huge);
    check_table(unplaced(gamma{huge}), normal_tail);
    check_table(unplaced(beta{huge, huge}), normal_tail);
    check_table(unplaced(beta{huge, 1e29}), normal_tail);
    check_table(unplaced(lognormal{0, 1 / huge}), normal_tail);
    check_table(unplaced(von_mises{0, huge}), normal_tail);
    check_table(unplaced(weibull{huge}), [](long double y, bool upper) {
      return upper ? std::exp(-std::exp(y)) : -std::expm1(-std::exp(y));
    });
  }
}

TEST_CASE("every extreme parameter gives samples inside the support") {
  for (const double extreme : {least, 1e-300, 1e-15, 1e15, 1e300, largest}) {
    CAPTURE(extreme);
    for (const density& positive :
         std::vector<density>{gamma{extreme}, chi_squared{extreme}, lognormal{0, extreme}, weibull{extreme},
                              maxwell_juttner{extreme}}) {
      check_support(positive, least, largest);
      CHECK(bound_violations(positive, 4) == 0);
    }
    for (const double other : {least, 1.0, 40.0, extreme}) {
      check_support(beta{extreme, other}, least, 1 - 1e-16);
      check_support(beta{other, extreme}, least, 1 - 1e-16);
    }
    check_support(student_t{extreme}, -largest, largest);
    check_support<float>(student_t{extreme}, -largest, largest);
    check_support<float>(von_mises{1, extreme}, -2.15, 4.15);
  }
}

TEST_CASE("a spread below the spacing of the samples gives a constant") {
  check_support<float>(gamma{1e100, 1e-100}, 1, 1);
  check_support<float>(beta{1e100, 1e100}, 0.5, 0.5);
  check_support(truncated_normal{-1e308, 1e-300, 1e308, inf}, 1e308, 1e308);
}

TEST_CASE("mass beyond the range of a type saturates") {
  // exp(-x^shape) is the share above x.
  const auto above = [](double x) { return std::exp(-std::pow(x, 1e-3)); };
  check_share(weibull{1e-3}, [](double x) { return x == largest; }, above(largest), 100000);
  check_share(weibull{1e-3}, [](double x) { return x == least; }, 1 - above(least), 100000);
  constexpr float largest_float = std::numeric_limits<float>::max();
  check_share<float>(weibull{1e-3}, [](float x) { return x == largest_float; }, above(largest_float), 100000);
  check_share(weibull{1e-3, 1e-200}, [](double x) { return x > 1e300; }, std::exp(-std::sqrt(10.0)), 100000);
  check_share(
      gamma{1e-3, 1e200}, [](double x) { return x < 1e-300; }, std::sqrt(0.1) / std::tgamma(1.001), 100000);
}

}  // namespace
}  // namespace grand::test
