#pragma GCC diagnostic ignored "-Wdeprecated-declarations"  // Boost 1.74 uses std::unary_function
#include <doctest/doctest.h>
#include <boost/multi_array.hpp>

#include "support/exact_elements.hpp"

using grand::generator;
using grand::normal;
using matrix = boost::multi_array<double, 2>;
using interval = matrix::index_range;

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
    check(all, "view", m[boost::indices[interval(1, 5)][interval(0, 7, 3)]]);
    check(all, "backwards", m[boost::indices[interval(4, 0, -2)][interval(2, 5)]]);
    all.check("row", m[2], grand::test::addresses(m[2]));
    m.reindex(-2);
    check(all, "indices from -2", m);
    m.reindex(std::array<matrix::index, 2>{1, 5});
    check(all, "indices from 1 and 5", m);
    auto view = m[boost::indices[interval(6, 1, -2)][interval(6, 10)]];
    check(all, "a view of that", view);
    all.check("a row of the view", view[1], grand::test::addresses(view[1]));
    check(all, "one column", m[boost::indices[interval(2, 5)][interval(7, 8)]]);
    check(all, "empty", m[boost::indices[interval(2, 2)][interval(6, 10)]]);

    generator{}.fill(m, normal{});
    const matrix& given = m;
    const auto means = given[boost::indices[interval(6, 1, -2)][interval(6, 10)]];
    matrix out(boost::extents[3][4]);
    generator{}.fill(out, grand::each<normal>(means, 0));
    CHECK(out == means);
    generator{}.fill(out[0], grand::each<normal>(means[2], 0));
    CHECK(out[0] == means[2]);
  }
}

TEST_CASE("the sub-arrays of a reference to other memory") {
  std::array<double, 60> memory{};
  const grand::test::storage all{memory.data(), memory.size()};
  using bases = boost::multi_array_types::extent_range;
  boost::multi_array_ref<double, 3> cube(memory.data(), boost::extents[bases(1, 4)][bases(-2, 2)][5],
                                         boost::fortran_storage_order());
  all.check("whole", cube,
            grand::test::addresses(1U, 60U, [&](unsigned, unsigned i) -> double& { return memory[i]; }));
  check(all, "a plane", cube[2]);
  check(all, "a slice", cube[boost::indices[interval()][0][interval(4, -1, -2)]]);
}

TEST_CASE("each element gets its own mean") {
  matrix means(boost::extents[4][5]);
  matrix out(boost::extents[4][5], boost::fortran_storage_order());
  generator{}.fill(means, normal{});
  generator{}.fill_normal(out, means, matrix(boost::extents[4][5]));
  CHECK(out == means);
}
