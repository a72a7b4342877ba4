#pragma GCC diagnostic ignored "-Wdeprecated-declarations"  // Boost 1.74 uses std::unary_function
#include <doctest/doctest.h>
#include <boost/multi_array.hpp>

#include "support/exact_elements.hpp"

using grand::generator;
using grand::normal;
using matrix = boost::multi_array<double, 2>;
using range = matrix::index_range;

namespace {

template <class Matrix>
void check(const grand::test::storage<double>& all, const char* what, Matrix&& m) {
  const auto extent = [&](int d) { return static_cast<matrix::index>(m.shape()[d]); };
  all.check(what, m,
            grand::test::addresses(extent(0), extent(1), [&](matrix::index i, matrix::index j) -> double& {
              return m[m.index_bases()[0] + i][m.index_bases()[1] + j];
            }));
}

}  // namespace

TEST_CASE("arrays, whose size() is only the first extent, and their views") {
  const std::array<std::size_t, 2> ordering{0, 1};
  const std::array<bool, 2> ascending{false, true};
  using order = boost::general_storage_order<2>;
  for (const order& storage : {order(boost::c_storage_order()), order(boost::fortran_storage_order()),
                               order(ordering.begin(), ascending.begin())}) {
    matrix m(boost::extents[6][7], storage);
    const grand::test::storage all{m.data(), m.num_elements()};
    check(all, "whole", m);
    check(all, "view", m[boost::indices[range(1, 5)][range(0, 7, 3)]]);
    check(all, "backwards", m[boost::indices[range(4, 0, -2)][range(2, 5)]]);
    all.check("row", m[2], grand::test::addresses(m[2]));
    m.reindex(-2);
    check(all, "indices from -2", m);
  }
}

TEST_CASE("each element gets its own mean") {
  matrix means(boost::extents[4][5]);
  matrix out(boost::extents[4][5], boost::fortran_storage_order());
  generator{}.fill(means, normal{});
  generator{}.fill_normal(out, means, matrix(boost::extents[4][5]));
  CHECK(out == means);
}
