#include <doctest/doctest.h>
#include <xtensor/xadapt.hpp>
#include <xtensor/xarray.hpp>
#include <xtensor/xfixed.hpp>
#include <xtensor/xstrided_view.hpp>
#include <xtensor/xtensor.hpp>
#include <xtensor/xview.hpp>

#include "support/exact_elements.hpp"

using grand::generator;
using grand::normal;
using by_columns = xt::xtensor<double, 2, xt::layout_type::column_major>;

namespace {

template <class Expression>
void check(const grand::test::storage<double>& all, const char* what, Expression&& e) {
  all.check(what, e, grand::test::addresses(e));
}

}  // namespace

TEST_CASE("containers, views and adaptors") {
  using xt::placeholders::_;
  xt::xarray<double> a = xt::xarray<double>::from_shape({4, 5, 6});
  const grand::test::storage all{a.data(), a.size()};
  check(all, "whole", a);
  check(all, "contiguous, at an offset", xt::view(a, 2));
  check(all, "ranges", xt::view(a, xt::range(1, 3), 2, xt::range(0, 6, 2)));
  check(all, "reversed", xt::view(a, xt::range(_, _, -1)));
  check(all, "new axis", xt::view(a, 1, xt::newaxis(), xt::all(), 3));
  check(all, "strided view", xt::strided_view(a, {xt::range(1, 4), xt::all(), 3}));
  check(all, "transpose", xt::transpose(a));
  using pair = std::array<std::size_t, 2>;
  check(all, "adaptor", xt::adapt(a.data() + 3, 6, xt::no_ownership(), pair{3, 2}, pair{2, 18}));

  xt::xtensor_fixed<double, xt::xshape<2, 3>> fixed;
  check({fixed.data(), 6}, "fixed", fixed);
  by_columns c = by_columns::from_shape({4, 5});
  check({c.data(), 20}, "row of a column-major tensor", xt::row(c, 1));
}

TEST_CASE("each element gets its own mean") {
  auto given = xt::xtensor<double, 2>::from_shape({6, 5});
  generator{}.fill(given, normal{});
  const auto means = xt::view(given, xt::range(2, 6));
  by_columns out = by_columns::from_shape({4, 5});
  generator{}.fill_normal(out, means, std::vector<double>(20));
  CHECK(std::equal(out.begin(), out.end(), means.begin()));
}

TEST_CASE("a part is a piece of the whole tensor") {
  by_columns whole = by_columns::from_shape({6, 7});
  generator{}.fill(whole, normal{});
  by_columns piece = by_columns::from_shape({1, 4});
  generator{}.fill(piece, grand::part{{6, 7}, {2, 3}}, normal{});
  CHECK((piece(0, 0) == whole(2, 3) && piece(0, 3) == whole(2, 6)));
}
