#include <doctest/doctest.h>
#include <Eigen/Core>
#include <unsupported/Eigen/CXX11/Tensor>

#include "support/exact_elements.hpp"

using Eigen::Index;
using Eigen::MatrixXd;
using grand::generator;
using grand::normal;
using by_rows = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

namespace {

template <class Matrix>
void check(const grand::test::storage<double>& all, const char* what, Matrix&& m) {
  all.check(what, m,
            grand::test::addresses(m.rows(), m.cols(), [&](Index i, Index j) -> double& { return m(i, j); }));
}

}  // namespace

TEST_CASE_TEMPLATE("matrices and their pieces", Matrix, MatrixXd, by_rows) {
  Matrix m(6, 7);
  const grand::test::storage all{m.data(), 42};
  check(all, "whole", m);
  check(all, "row", m.row(1));
  check(all, "column", m.col(2));
  check(all, "block", m.block(1, 2, 3, 4));
  check(all, "empty block", m.block(1, 2, 0, 4));
  check(all, "transpose", m.transpose());
  check(all, "transposed row", m.row(1).transpose());
  check(all, "diagonal", m.diagonal());
  check(all, "array of a block", m.block(1, 2, 3, 4).array());
  check(all, "Ref", Eigen::Ref<Matrix>(m.block(1, 2, 3, 4)));
}

TEST_CASE("maps with strides, and the parts of complex numbers") {
  using strides = Eigen::Stride<Eigen::Dynamic, Eigen::Dynamic>;
  using map = Eigen::Map<MatrixXd, 0, strides>;
  Eigen::MatrixXcd z(5, 6);
  auto* const p = reinterpret_cast<double*>(z.data());
  const grand::test::storage all{p, 60};
  check(all, "both strides", map(p, 3, 4, strides(11, 2)));
  check(all, "dense, against its declared order", map(p, 3, 4, strides(1, 4)));
  check(all, "backwards", map(p + 50, 3, 4, strides(-11, -2)));
  check(all, "inner stride", Eigen::Map<Eigen::VectorXd, 0, Eigen::InnerStride<3>>(p, 9));
  check(all, "fixed size", Eigen::Map<Eigen::Vector3d>(p + 1));
  check(all, "imaginary parts", z.imag());
  all.check_refused("overlap", map(p, 3, 4, strides(2, 1)));
  all.check("a complex row", z.row(1),
            grand::test::addresses(6, 2, [&](int j, int c) -> double& { return p[2 + 10 * j + c]; }));
}

TEST_CASE("each element gets its own mean") {
  by_rows means(4, 5);
  generator{}.fill(means, normal{});
  const MatrixXd zeros = MatrixXd::Zero(4, 5);
  MatrixXd out(4, 5);
  generator gen;
  gen.fill_normal(out, means, zeros);
  CHECK(out == means);
  gen.fill_normal(out.row(0), means.row(3), Eigen::VectorXd(Eigen::VectorXd::Zero(5)));
  CHECK(out.row(0) == means.row(3));
  gen.fill_normal(out.row(1), out.row(2), zeros.row(0));
  CHECK(out.row(1) == means.row(2));
  CHECK_THROWS_AS(gen.fill_normal(out, means.transpose(), zeros), std::invalid_argument);
  auto square = out.block(0, 0, 4, 4);
  CHECK_THROWS_AS(gen.fill_normal(square, square.transpose(), zeros.block(0, 0, 4, 4)),
                  std::invalid_argument);
}

TEST_CASE_TEMPLATE("a part is a piece of the whole matrix", Matrix, MatrixXd, by_rows) {
  Matrix whole(6, 7);
  generator{}.fill(whole, normal{});
  for (const Index rows : {1, 3}) {
    for (const Index cols : {1, 4}) {
      Matrix piece(rows, cols);
      generator{}.fill(piece, grand::part{{6, 7}, {2, 3}}, normal{});
      CHECK(piece == whole.block(2, 3, rows, cols));
    }
  }
}

TEST_CASE("a view of a matrix does not depend on its storage order") {
  MatrixXd a(4, 5);
  by_rows b(4, 5);
  generator{}.fill(grand::view{a}, normal{});
  generator{}.fill(b, normal{});
  CHECK(a == b);
}

TEST_CASE("raw words") {
  Eigen::Matrix<std::uint32_t, 3, 3> m = decltype(m)::Zero();
  std::array<std::uint32_t, 3> words{};
  generator{}.fill_bits(words);
  generator{}.fill_bits(m.row(1));
  CHECK((m(1, 0) == words[0] && m(1, 1) == words[1] && m(1, 2) == words[2]));
  CHECK((m.array() == 0).count() == 6);
}

TEST_CASE("tensors") {
  Eigen::Tensor<float, 3> t(2, 3, 4);
  const auto elements = grand::test::addresses(1, 24, [&](int, int i) -> float& { return t.data()[i]; });
  const grand::test::storage all{t.data(), 24};
  all.check("tensor", t, elements);
  all.check("map", Eigen::TensorMap<Eigen::Tensor<float, 2, Eigen::RowMajor>>(t.data(), 6, 4), elements);

  Eigen::TensorFixedSize<float, Eigen::Sizes<2, 3, 4>, Eigen::RowMajor> means;
  generator{}.fill(means, normal{});
  generator{}.fill_normal(t, means, std::vector<float>(24));
  CHECK((t(1, 0, 2) == means(1, 0, 2) && t(0, 2, 1) == means(0, 2, 1)));
}
