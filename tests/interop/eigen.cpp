// Built twice: with Eigen 3.4 and with Eigen 5.
#include <doctest/doctest.h>
#include <Eigen/Core>
#include <unsupported/Eigen/CXX11/Tensor>

#include "support/exact_elements.hpp"

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::seq;
using grand::generator;
using grand::normal;
using by_rows = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

namespace {

template <class Matrix>
void check(const grand::test::storage<double>& all, const char* what, Matrix&& m) {
  all.check(what, m,
            grand::test::addresses(m.rows(), m.cols(), [&](Index i, Index j) -> double& { return m(i, j); }));
}

/// Whether a const matrix gives each element of another its own mean.
template <class Means>
bool is_read(const Means& means) {
  MatrixXd out(means.rows(), means.cols());
  generator{}.fill(out, grand::each<normal>(means, 0));
  for (Index i = 0; i < out.size(); ++i) {
    if (out(i) != means(i % out.rows(), i / out.rows())) return false;
  }
  return true;
}

}  // namespace

TEST_CASE("every other element of a row") {
  MatrixXd m = MatrixXd::Zero(4, 6);
  std::array<double, 3> wanted{};
  generator{}.fill(wanted, normal{});
  generator{}.fill(m(1, seq(0, 4, 2)), normal{});
  CHECK(wanted == std::array{m(1, 0), m(1, 2), m(1, 4)});
  CHECK((m.array() != 0).count() == 3);
}

TEST_CASE_TEMPLATE("indexed, reversed and reshaped matrices", Matrix, MatrixXd, by_rows) {
  Matrix m(6, 7);
  const grand::test::storage all{m.data(), 42};
  check(all, "in a row", m(1, seq(0, 4, 2)));
  check(all, "in a column", m(seq(1, 5, 2), 3));
  check(all, "in a row, transposed", m(1, seq(0, 4, 2)).transpose());
  for (const Index rows : {0, 1, 3}) {
    for (const Index step : {2, -2})
      check(all, "in both", m(Eigen::seqN(1, rows, 2), seq(3 - step, 3 + step, step)));
  }
  check(all, "reversed", m.block(1, 2, 3, 4).reverse());
  check(all, "reshaped", m.template reshaped<Eigen::AutoOrder>(3, 14));
  check(all, "a reshaped row", m.row(1).head(6).reshaped(2, 3));
  all.check_refused("a reshaped block", m.block(1, 2, 3, 4).reshaped(2, 6));
  all.check_refused("uneven in the middle", m(1, std::array{0, 1, 5, 3}).transpose());
  Eigen::MatrixBase<Matrix>& base = m;
  check(all, "through its base", base);

  generator{}.fill(m, normal{});
  const Matrix& given = m;
  CHECK(is_read(m(1, seq(0, 4, 2))));
  CHECK(is_read(m(seq(1, 5, 2), 3)));
  CHECK(is_read(given.reverse()));
  CHECK(is_read(given.diagonal(1)));
  CHECK(is_read(given.block(1, 2, 3, 4).transpose()));
  CHECK(is_read(Eigen::Ref<const Matrix>(given.block(1, 2, 3, 4))));
#if EIGEN_VERSION_AT_LEAST(5, 0, 0)
  CHECK(is_read(given(1, seq(0, 4, 2))));
  CHECK(is_read(given(seq(1, 5, 2), 3).transpose()));
#endif
}

TEST_CASE("ids in every other element of a row") {
  Eigen::MatrixXi ids(2, 6);
  ids << 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12;
  std::array<double, 3> got{}, wanted{};
  grand::keyed{1}.fill(got, 0, ids(1, seq(0, 4, 2)), normal{});
  grand::keyed{1}.fill(wanted, 0, std::array{7, 9, 11}, normal{});
  CHECK(got == wanted);
}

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
  map spaced(p, 3, 4, strides(11, 2));
  check(all, "its diagonal", spaced.diagonal());
  check(all, "inner stride", Eigen::Map<Eigen::VectorXd, 0, Eigen::InnerStride<3>>(p, 9));
  check(all, "fixed size", Eigen::Map<Eigen::Vector3d>(p + 1));
  check(all, "imaginary parts", z.imag());
  all.check_refused("overlap", map(p, 3, 4, strides(2, 1)));
  all.check("a complex row", z.row(1),
            grand::test::addresses(6, 2, [&](int j, int c) -> double& { return p[2 + 10 * j + c]; }));

  generator{}.fill(z, normal{});
  const Eigen::Map<const MatrixXd, 0, strides> given(p, 3, 4, strides(11, 2));
  CHECK(is_read(given.diagonal()));
  CHECK(is_read(map(p, 3, 4, strides(0, 2))));
  const auto parts = z.imag();
  CHECK(is_read(parts));
  CHECK(is_read(parts.transpose()));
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

  Eigen::Tensor<float, 0> number;
  grand::test::storage{number.data(), 1}.check("rank 0", number, {number.data()});

  Eigen::TensorFixedSize<float, Eigen::Sizes<2, 3, 4>, Eigen::RowMajor> means;
  generator{}.fill(means, normal{});
  generator{}.fill_normal(t, means, std::vector<float>(24));
  CHECK((t(1, 0, 2) == means(1, 0, 2) && t(0, 2, 1) == means(0, 2, 1)));
}
