// grand::keyed: a sample depends on its key alone, and samples with different keys are unrelated.
#include <doctest/doctest.h>
#include <grand/grand.hpp>

#include "kernel/isa/dispatch.hpp"
#include "samplers/sampler.hpp"
#include "sources/keyed_source.hpp"
#include "support/statistics.hpp"

#include <complex>
#include <functional>
#include <numeric>
#include <stdexcept>
#include <vector>

namespace grand::test {
namespace {

const keyed noise{42, 7};

static_assert(std::is_trivially_copyable_v<keyed>);

std::vector<std::int64_t> some_ids(std::size_t n, std::uint64_t seed = 1) {
  generator gen{seed};
  std::vector<std::int64_t> ids(n);
  for (std::int64_t& id : ids) id = static_cast<std::int64_t>(gen()) >> gen() % 64;
  return ids;
}

/// Every kernel's fill against single draws.
template <class Real, class Law>
void check_against_draws(const Law& law, std::size_t n, std::size_t k, std::uint64_t first, bool pairs) {
  const std::vector<std::int64_t> a = some_ids(n);
  const std::vector<std::int64_t> b = some_ids(n, 2);
  std::vector<Real> expected(n * k + 1, -7);
  for (std::size_t i = 0; i < n * k; ++i) {
    expected[i] = pairs ? noise.draw_pair<Real>(9, a[i / k], b[i / k], first + i % k, law)
                        : noise.draw<Real>(9, a[i / k], first + i % k, law);
  }
  const detail::id_array firsts{detail::in_order("ids", detail::erased_ids(a)), detail::element::i64};
  const detail::id_array seconds{detail::in_order("ids", detail::erased_ids(b)), detail::element::i64};
  for (const isa which : available_isas()) {
    INFO(n, " ids, ", k, " components from ", first, " on ", std::string(name(which)));
    detail::keyed_source from(detail::kernels_for(which), {detail::keyed_access::root_of(noise), 9, firsts,
                                                           pairs ? &seconds : nullptr, first, k});
    std::vector<Real> got(n * k + 1, -7);
    detail::with_sampler(detail::erased(law), from, detail::element_of<Real>(),
                         [&](const detail::sampler& with) {
                           const std::size_t cut = n * k / 3;  // most often inside an id
                           with.draw(from, cut, &got[cut], n * k - cut, cut);
                           with.draw(from, 0, got.data(), cut, 0);
                         });
    CHECK(got == expected);
  }
}

/// Two series of uniforms are independent if their joint cells are all as likely.
void check_unrelated(const std::function<double(std::uint64_t)>& x,
                     const std::function<double(std::uint64_t)>& y) {
  uniformity joint(256);
  for (std::uint64_t i = 0; i < 20000; ++i) joint.add((std::floor(16 * x(i)) + y(i)) / 16);
  CHECK(std::abs(joint.z()) < z_limit);
}

double u(std::uint64_t step, std::uint64_t id, std::uint64_t component = 0) {
  return noise.draw<double>(step, id, component, uniform{});
}
double u_pair(std::uint64_t step, std::uint64_t i, std::uint64_t j, std::uint64_t component = 0) {
  return noise.draw_pair<double>(step, i, j, component, uniform{});
}

}  // namespace

TEST_SUITE("bits") {
  TEST_CASE_TEMPLATE("keyed fills on every instruction set give the bits of single draws", Real, float,
                     double) {
    for (const bool pairs : {false, true}) {
      for (const std::size_t k : {1U, 2U, 3U, 5U, 32U, 33U, 1100U}) {
        for (const std::uint64_t first : {0U, 1U, 3U, 6U})
          check_against_draws<Real>(uniform{}, 1 + 1500 / k, k, first, pairs);
      }
      check_against_draws<Real>(normal{0.1, 1.7}, 1500, 3, 0, pairs);
      check_against_draws<Real>(normal{}, 2, 1500, 1, pairs);
      check_against_draws<Real>(exponential{0.3}, 1500, 2, 1, pairs);
      check_against_draws<Real>(gamma{1e-3}, 600, 3, 0, pairs);  // most lanes are marked
    }
  }
}

TEST_CASE("an id's samples depend on its value alone") {
  const std::vector<std::int64_t> wide{0, -1, 5, 2147483647, -2147483648, 5, 0};
  const std::vector<std::int32_t> narrow(wide.begin(), wide.end());
  const std::vector<std::uint64_t> without_sign(wide.begin(), wide.end());
  const auto fill = [](const auto& ids) {
    std::vector<float> out(3 * ids.size());
    noise.fill(out, 1, ids, normal{});
    return out;
  };
  const std::vector<float> expected = fill(wide);
  CHECK(fill(narrow) == expected);
  CHECK(fill(without_sign) == expected);
  CHECK(std::equal(&expected[6], &expected[9], &expected[15]));
  CHECK(fill(std::vector<std::uint32_t>{0xffffffff}) == fill(std::vector<std::int64_t>{0xffffffff}));
  CHECK(fill(std::vector<std::uint32_t>{0xffffffff}) != fill(std::vector<std::int32_t>{-1}));
  CHECK(noise.draw<float>(1, -1, 2, normal{}) == expected[5]);
}

TEST_CASE("components may be interleaved, apart, complex or members, and more change none of the first") {
  struct particle {
    int id;
    std::array<double, 3> kick;
  };
  constexpr std::size_t n = 700;
  std::vector<int> ids(n);
  std::iota(ids.rbegin(), ids.rend(), -3);
  std::vector<double> four(4 * n);
  noise.fill(four, 5, ids, normal{});

  std::vector<particle> particles(n);
  for (std::size_t i = 0; i < n; ++i) particles[i].id = ids[i];
  noise.fill(view{particles, &particle::kick}, 5, view{particles, &particle::id}, normal{});
  std::vector<double> planes(3 * n);
  noise.fill(view{planes.data(), {n, 3}, {1, n}}, 5, ids, normal{});
  std::vector<double> z(n);
  noise.fill(z, 5, ids, normal{}, 2);
  std::vector<std::complex<double>> complex(n);
  noise.fill(complex, 5, ids, normal{});

  bool same = true;
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t c = 0; c < 3; ++c)
      same = same && particles[i].kick[c] == four[4 * i + c] && planes[c * n + i] == four[4 * i + c];
    same =
        same && z[i] == four[4 * i + 2] && complex[i] == std::complex<double>{four[4 * i], four[4 * i + 1]};
  }
  CHECK(same);
}

TEST_CASE("a matrix of ids pairs with the output by its indices, whatever the order of its memory") {
  const std::array<int, 6> by_row{1, 2, 3, 4, 5, 6};
  const std::array<int, 6> by_column{1, 4, 2, 5, 3, 6};
  detail::array_ref matrix = detail::erased_ids(view{by_column.data(), {2, 3}, {1, 2}});
  matrix.order = detail::index_order::first_fastest;  // as that of an Eigen::MatrixXi
  matrix.by_address = true;
  std::vector<double> out(12);
  std::vector<double> expected(12);
  noise.fill(expected, 1, by_row, normal{});
  const view cells{out.data(), {2, 3, 2}};
  detail::fill_keyed(noise, detail::cells_of(cells).erased(), 1, matrix, nullptr, 0,
                     detail::erased(normal{}));
  CHECK(out == expected);
  CHECK_THROWS_WITH(noise.fill(view{out.data(), {3, 2, 2}}, 1, view{by_row.data(), {2, 3}}, normal{}),
                    doctest::Contains("the shape of ids"));
}

TEST_CASE("a pair has the same samples in either order, and with ids of mixed types") {
  const std::vector<std::int64_t> a = some_ids(300);
  const std::vector<std::int32_t> b(a.rbegin(), a.rend());
  std::vector<double> forward(600);
  std::vector<double> backward(600);
  noise.fill_pairs(forward, 3, a, b, normal{});
  noise.fill_pairs(backward, 3, b, a, normal{});
  CHECK(forward == backward);
  CHECK(forward[9] == noise.draw_pair<double>(3, b[4], a[4], 1, normal{}));
}

TEST_CASE("samples whose keys differ in any way are unrelated") {
  using n = std::uint64_t;
  constexpr n high = n{1} << 32;
  const auto plain = [](n i) { return u(i / 100, 1000 + i % 100); };
  check_unrelated(plain, [](n i) { return u(1000 + i % 100, i / 100); });
  check_unrelated([](n i) { return u(2 * i + 1, 5); }, [](n i) { return u(2 * i, 6); });
  check_unrelated(plain, [](n i) { return u(i / 100 + high, 1000 + i % 100); });
  check_unrelated(plain, [](n i) { return u(i / 100, 1000 + i % 100 + high); });
  for (const n c : {n{1}, n{2}, high})
    check_unrelated(plain, [c](n i) { return u(i / 100, 1000 + i % 100, c); });
  check_unrelated([](n i) { return u_pair(i, 1, 4); }, [](n i) { return u_pair(i, 2, 3); });
  check_unrelated([](n i) { return u_pair(i, 1, 4); }, [](n i) { return u_pair(i, 1, 4 + high); });
  check_unrelated([](n i) { return u_pair(3, i, i); }, [](n i) { return u(3, i); });
  check_unrelated([](n i) { return u_pair(i, 0, 0); }, [](n i) { return u(i, 0); });
  for (const keyed& other : {keyed{43, 7}, keyed{42, 8}, keyed{7, 42}}) {
    check_unrelated([](n i) { return u(0, i); }, [&](n i) { return other.draw<double>(0, i, 0, uniform{}); });
  }
  check_unrelated([](n i) { return u(0, i); },
                  [](n i) { return double{noise.draw<float>(0, i, 1, uniform{})}; });
  for (const format_version format : {format_1, format_2}) {
    generator gen{42, 7, format};
    check_unrelated([](n i) { return u(0, i); }, [&](n /*i*/) { return gen(uniform{}); });
  }
}

TEST_CASE_TEMPLATE("keyed normals fit, and no two in the tail share their extra words", Real, float, double) {
  std::vector<std::uint32_t> ids(50000);
  std::iota(ids.begin(), ids.end(), 0);
  std::vector<Real> out(4 * ids.size());
  uniformity fit(1000);
  std::vector<double> tail;
  for (int step = 0; step < 10; ++step) {
    noise.fill(out, step, ids, normal{});
    for (const Real x : out) fit.add(normal_cdf(static_cast<double>(x)));
    for (const Real x : out) {
      if (std::abs(x) > 3.5) tail.push_back(static_cast<double>(std::abs(x)));
    }
  }
  CHECK(std::abs(fit.z()) < z_limit);
  CHECK(std::abs(count_z(static_cast<double>(tail.size()), 2e6, 2 * normal_cdf(-3.5))) < z_limit);
  std::sort(tail.begin(), tail.end());
  // Of 930 floats in that range, two are equal by chance in one run of five.
  CHECK(tail.end() - std::unique(tail.begin(), tail.end()) <= (sizeof(Real) == 8 ? 0 : 5));
}

TEST_CASE("a keyed fill with a bad shape writes nothing") {
  std::vector<double> out(12, -7);
  const std::vector<int> four{1, 2, 3, 4};
  const std::vector<int> five(5);
  const std::vector<int> none;
  const auto refused = [&](const char* cause, const std::function<void()>& act) {
    CHECK_THROWS_WITH_AS(act(), doctest::Contains(cause), std::invalid_argument);
    CHECK(out == std::vector<double>(12, -7));
  };
  refused("12 elements for 5 ids", [&] { noise.fill(out, 0, five, normal{}); });
  refused("12 elements for 0 ids", [&] { noise.fill(out, 0, none, normal{}); });
  refused("0 elements for 4 ids", [&] { noise.fill(std::vector<double>(), 0, four, normal{}); });
  refused("second_ids", [&] { noise.fill_pairs(out, 0, four, five, normal{}); });
  refused("overlap", [&] { noise.fill(view{out.data(), {4, 3}, {2, 1}}, 0, four, normal{}); });
  refused("slowest", [&] { noise.fill(view{out.data(), {3, 4}}, 0, four, normal{}); });
  refused("first_component", [&] { noise.fill(out, 0, four, normal{}, -1); });
  refused("component", [&] { static_cast<void>(noise.draw<double>(0, 0, -1, normal{})); });
  refused("out of range", [&] { noise.fill(out, 0, four, normal{0, 1e308}); });
  refused("overlaps out",
          [&] { noise.fill(out, 0, view{reinterpret_cast<const int*>(out.data()), {4}}, normal{}); });
  std::vector<int> ids = four;
  refused("overlaps out", [&] { noise.fill(ids, 0, ids, poisson{}); });
  CHECK(ids == four);
  noise.fill(std::vector<double>(), 0, none, normal{});
}

}  // namespace grand::test
