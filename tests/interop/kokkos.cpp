#include <doctest/doctest.h>
#include <Kokkos_Core.hpp>
#include <Kokkos_DynRankView.hpp>
#include <Kokkos_OffsetView.hpp>
#include <grand/draws.hpp>

#include <numeric>

#include "support/exact_elements.hpp"

using grand::generator;
using grand::normal;
using Kokkos::ALL;
using Kokkos::HostSpace;
using Kokkos::LayoutLeft;
using Kokkos::LayoutRight;
using Kokkos::View;

namespace {

void start_kokkos() { static const Kokkos::ScopeGuard once; }

template <class Matrix>
void check(const grand::test::storage<double>& all, const char* what, const Matrix& m) {
  all.check(what, m,
            grand::test::addresses(m.extent(0), m.extent(1),
                                   [&](std::size_t i, std::size_t j) -> double& { return m.access(i, j); }));
}

}  // namespace

TEST_CASE_TEMPLATE("views and subviews", Layout, LayoutLeft, LayoutRight) {
  start_kokkos();
  const View<double**, Layout, HostSpace> m("m", 6, 7);
  const grand::test::storage all{m.data(), m.span()};
  check(all, "whole", m);
  check(all, "row", Kokkos::subview(m, 1, ALL));
  check(all, "column", Kokkos::subview(m, ALL, 2));
  check(all, "block", Kokkos::subview(m, std::pair{1, 4}, std::pair{2, 6}));
  check(all, "one element", Kokkos::subview(m, 1, 2));
  check(all, "LayoutStride",
        View<double**, Kokkos::LayoutStride, HostSpace>(m.data(), Kokkos::LayoutStride(3, 2, 4, 9)));
  check(all, "dynamic rank",
        Kokkos::subdynrankview(Kokkos::DynRankView<double, Layout, HostSpace>(m), std::pair{1, 4},
                               std::pair{2, 6}));
  const Kokkos::Experimental::OffsetView<double**, Layout, HostSpace> shifted(m, {-1, -2});
  all.check("offset view", shifted,
            grand::test::addresses(6, 7, [&](int i, int j) -> double& { return shifted(i - 1, j - 2); }));
  const Kokkos::Experimental::OffsetView<double**, Layout, HostSpace> far(m, {10, 20});
  all.check("an offset view without index 1", far,
            grand::test::addresses(6, 7, [&](int i, int j) -> double& { return far(i + 10, j + 20); }));
  check(all, "one row", Kokkos::subview(m, std::pair{1, 2}, std::pair{2, 6}));
  check(all, "empty", Kokkos::subview(m, std::pair{1, 1}, std::pair{2, 6}));

  const View<double**, Layout, HostSpace> padded(Kokkos::view_alloc("padded", Kokkos::AllowPadding), 41, 43);
  REQUIRE(padded.span() > padded.size());
  check({padded.data(), padded.span()}, "padded", padded);
}

TEST_CASE("complex numbers, and means in another layout") {
  start_kokkos();
  const View<Kokkos::complex<double>*, HostSpace> z("z", 10);
  const View<double[4][5], LayoutRight, HostSpace> means("means");
  const View<double**, LayoutLeft, HostSpace> out("out", 4, 5);
  generator{}.fill(z, normal{});
  generator{}.fill(means, normal{});
  CHECK((z(3).real() == means(1, 1) && z(3).imag() == means(1, 2)));
  generator{}.fill_normal(out, means,
                          View<const double**, HostSpace>(View<double**, HostSpace>("zeros", 4, 5)));
  for (int i = 0; i < 20; ++i) CHECK(out(i / 5, i % 5) == means(i / 5, i % 5));
}

TEST_CASE_TEMPLATE("a part is a piece of the whole view", Layout, LayoutLeft, LayoutRight) {
  start_kokkos();
  const View<double**, Layout, HostSpace> whole("whole", 6, 7);
  generator{}.fill(whole, normal{});
  for (const auto& [rows, cols] : {std::pair{1U, 4U}, {3U, 1U}, {3U, 4U}}) {
    const View<double**, Layout, HostSpace> piece("piece", rows, cols);
    generator{}.fill(piece, grand::part{{6, 7}, {2, 3}}, normal{});
    for (unsigned i = 0; i < rows * cols; ++i)
      CHECK(piece(i / cols, i % cols) == whole(2 + i / cols, 3 + i % cols));
  }
}

TEST_CASE("a functor draws what a keyed fill gives") {
  start_kokkos();
  const grand::keyed noise{42};
  std::vector<int> ids(5000);
  std::iota(ids.begin(), ids.end(), 0);
  std::vector<double> wanted(2 * ids.size());
  noise.fill(wanted, 9, ids, normal{});

  const View<double* [2]> kicks("kicks", ids.size());
  Kokkos::parallel_for(
      ids.size(), KOKKOS_LAMBDA(std::size_t id) {
        auto rng = noise.at(9, id);
        for (int c = 0; c < 2; ++c) kicks(id, c) = rng.normal();
      });
  const auto on_host = Kokkos::create_mirror_view_and_copy(HostSpace(), kicks);
  std::vector<double> got(wanted.size());
  for (std::size_t i = 0; i < got.size(); ++i) got[i] = on_host(i / 2, i % 2);
  CHECK(got == wanted);
}
