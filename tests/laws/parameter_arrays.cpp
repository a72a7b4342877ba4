// Laws take their arrays of parameters from ranges of any numbers.
#include <grand/grand.hpp>

#include "laws/matrices.hpp"
#include "support/refusals.hpp"

#include <doctest/doctest.h>

#include <array>
#include <valarray>

namespace grand::test {
namespace {

template <class First, class Second>
bool are_same_law(const First& x, const Second& y) {
  return samples<double>(seeded, 120, x) == samples<double>(seeded, 120, y);
}

TEST_CASE("an array of floats or integers makes the law that its doubles would") {
  const std::vector<float> x{0.1F, 0.7F, 2.3F};
  const values wide(x.begin(), x.end());
  const std::array<int, 3> y{3, 1, 4};
  const float heights[] = {3, 1, 4};
  const auto g = [](double t) { return t * t; };
  CHECK(are_same_law(discrete{x}, discrete{wide}));
  CHECK(are_same_law(discrete{view{&y[2], {3}, {-1}}}, discrete{4, 1, 3}));
  CHECK(are_same_law(density::histogram(x, {5, 2.5}), density::histogram(wide, {5, 2.5})));
  CHECK(are_same_law(density::histogram({0, 1, 2, 3}, y), density::histogram({0, 1, 2, 3}, {3, 1, 4})));
  CHECK(are_same_law(density::tabulated(x, heights, interpolation::log_log),
                     density::tabulated(wide, {3, 1, 4}, interpolation::log_log)));
  CHECK(are_same_law(density::piecewise_linear(wide, std::valarray<float>{3, 1, 4}),
                     density::piecewise_linear(wide, {3, 1, 4})));
  CHECK(are_same_law(density::polynomial(x, -1, 1), density::polynomial(wide, -1, 1)));
  CHECK(are_same_law(density{g, 0, 3, x}, density{g, 0, 3, wide}));
  CHECK(are_same_law(density::from_pdf(g, 0, 3, x), density::from_pdf(g, 0, 3, wide)));
  CHECK(are_same_law(dirichlet{x}, dirichlet{wide}));
  CHECK(are_same_law(multinomial{9, heights}, multinomial{9, {3, 1, 4}}));
  CHECK(are_same_law(each<gamma>(std::vector<float>(120, 0.1F)), each<gamma>(double{0.1F})));
}

TEST_CASE("a matrix of parameters is read by its indices") {
  const std::array<float, 2> mean{1, 2};
  const float by_columns[] = {1, 2, 0, 3, 0, 0};
  CHECK(multivariate_normal::from_factor(mean, view{by_columns, {2, 2}, {1, 2}}).factor() ==
        values{1, 0, 2, 3});
  CHECK_REFUSED(multivariate_normal::from_factor(mean, view{by_columns, {3, 2}}), "rows");

  // A column-major matrix, such as Eigen's, says that its first index is the fastest.
  detail::array_ref column_major = detail::parameter_cells(view{by_columns, {2, 2}, {1, 2}}).erased();
  column_major.order = detail::index_order::first_fastest;
  column_major.by_address = true;
  CHECK(detail::doubles_in(column_major) == values{1, 0, 2, 3});
  const std::vector<std::array<float, 2>> covariance{{4, 2}, {2, 10}};
  CHECK(multivariate_normal{mean, covariance}.factor() == values{2, 0, 1, 3});
  CHECK(multivariate_normal{mean, covariance}.mean() == values{1, 2});
}

TEST_CASE("a covariance of floats may be off by their rounding") {
  const float singular[2][2] = {{2, 2.44949F}, {2.44949F, 3}};
  CHECK(multivariate_normal{{0, 0}, singular}.factor()[0] == doctest::Approx(std::sqrt(2.0)));
  CHECK_REFUSED((multivariate_normal{{0, 0}, singular, 0}), "negative eigenvalue");
  CHECK_REFUSED((multivariate_normal{{0, 0}, values{2, 2.44949F, 2.44949F, 3}}), "negative eigenvalue");
}

}  // namespace
}  // namespace grand::test
