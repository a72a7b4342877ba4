#define ARMA_DONT_USE_WRAPPER  // nothing here needs BLAS
#include <doctest/doctest.h>
#include <armadillo>

#include "support/exact_elements.hpp"

using arma::uword;
using grand::generator;
using grand::normal;
using grand::test::addresses;

namespace {

template <class Matrix>
void check(const grand::test::storage<double>& all, const char* what, Matrix&& m) {
  all.check(what, m, addresses(m.n_rows, m.n_cols, [&](uword i, uword j) -> double& { return m(i, j); }));
}

template <class Cube>
void check_cube(const grand::test::storage<double>& all, const char* what, Cube&& c) {
  all.check(what, c, addresses(c.n_rows, c.n_cols * c.n_slices, [&](uword i, uword j) -> double& {
              return c(i, j % c.n_cols, j / c.n_cols);
            }));
}

}  // namespace

TEST_CASE("matrices and subviews") {
  arma::mat m(6, 7);
  const grand::test::storage all{m.memptr(), m.n_elem};
  check(all, "whole", m);
  check(all, "row", m.row(1));
  check(all, "column", m.col(2));
  check(all, "columns", m.cols(2, 4));
  check(all, "submatrix", m.submat(1, 2, 3, 5));
  check(all, "diagonal", m.diag(1));
  check(all, "vector", arma::vec(m.memptr() + 3, 9, false, true));
  check(all, "empty", arma::mat());
}

TEST_CASE("cubes") {
  arma::cube c(4, 5, 6);
  const grand::test::storage all{c.memptr(), c.n_elem};
  check_cube(all, "whole", c);
  check_cube(all, "subcube", c.subcube(1, 1, 2, 2, 3, 4));
  check_cube(all, "tube", c.tube(1, 2));
  check(all, "slice", c.slice(2));
}

TEST_CASE("complex matrices") {
  arma::cx_fmat::fixed<2, 3> z;
  std::array<float, 12> wanted{};
  generator{}.fill(z, normal{});
  generator{}.fill(wanted, normal{});
  CHECK(z(1, 2) == std::complex{wanted[10], wanted[11]});
}

TEST_CASE("each element gets its own mean, from const subviews too") {
  arma::mat given(6, 7);
  generator{}.fill(given, normal{});
  const arma::mat& means = given;
  arma::mat out(3, 4);
  generator{}.fill_normal(out, means.submat(1, 2, 3, 5), arma::mat(3, 4, arma::fill::zeros));
  CHECK(arma::accu(out == means.submat(1, 2, 3, 5)) == 12);
}

TEST_CASE("a part is a piece of the whole matrix") {
  arma::mat whole(6, 7);
  generator{}.fill(whole, normal{});
  for (const uword rows : {1U, 3U}) {
    arma::mat piece(rows, 4);
    generator{}.fill(piece, grand::part{{6, 7}, {2, 3}}, normal{});
    CHECK(arma::accu(piece == whole.submat(2, 3, 1 + rows, 6)) == piece.n_elem);
  }
}
