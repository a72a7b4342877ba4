// Known answers for the compositions, on every instruction set, compiler and CPU.
#include <grand/draws.hpp>
#include <grand/grand.hpp>

#include "support/samples.hpp"
#include "support/statistics.hpp"

#include <doctest/doctest.h>

#include <string>
#include <vector>

namespace grand::test {
namespace {

using values = std::vector<double>;
using counts = std::vector<std::int64_t>;

/// member(rng, out) draws one vector of the law.
template <class Law, class Member>
void check_bits(const Law& law, const Member& member, std::uint64_t expected) {
  const std::size_t d = law.dimension();
  values x(4200 / d * d);
  keyed{7, 3}.fill(x, 1, std::array{std::uint64_t{1} << 40}, law);
  const std::uint64_t of_keyed = hash_of(x);
  draws rng{7, 3};
  for (std::size_t i = 0; i < x.size(); i += d) member(rng, view{&x[i], {d}});
  const std::uint64_t of_draws = hash_of(x);

  for (const isa which : available_isas()) {
    CAPTURE(std::string(name(which)));
    std::vector<std::uint64_t> hashes{of_keyed, of_draws};
    for (const format_version format : both_formats) {
      generator gen{7, 3, format};
      gen.set_isa(which);
      gen.fill(x, law);
      hashes.push_back(hash_of(x));
    }
    CHECK(hash_of(hashes) == expected);
  }
}

void check_bits(const dirichlet& law, std::uint64_t expected) {
  check_bits(law, [&](draws& rng, view<double> out) { rng.dirichlet(out, law.alphas()); }, expected);
}

void check_bits(const multinomial& law, std::uint64_t expected) {
  const auto trials = static_cast<std::int64_t>(law.trials());
  check_bits(
      law, [&](draws& rng, view<double> out) { rng.multinomial(out, trials, law.weights()); }, expected);
}

void check_bits(const multivariate_hypergeometric& law, std::uint64_t expected) {
  const auto taken = static_cast<std::int64_t>(law.taken());
  check_bits(
      law, [&](draws& rng, view<double> out) { rng.multivariate_hypergeometric(out, law.counts(), taken); },
      expected);
}

/// Each is one product, so that a compiler has nothing to fuse.
values multiples_of(double unit, std::size_t d) {
  values made(d);
  for (std::size_t i = 0; i < d; ++i) made[i] = unit * static_cast<double>((i * i + 3) % 13);
  return made;
}

TEST_SUITE("bits") {
  TEST_CASE("compositions give the same bits everywhere") {
    check_bits(dirichlet{1, 1}, 0x65357011e9c04886);
    check_bits(dirichlet{1.5, 2, 7}, 0x597d5486d0e32cbb);
    check_bits(dirichlet{1e-3, 2e-3, 0, 1e-3}, 0xcbbc75243549b6d1);
    check_bits(dirichlet{0.5, 1, 1e300, 1e-300, 3}, 0x8ba5aa17523d22cc);
    check_bits(dirichlet{5e-324, 1e-310, 2e-310}, 0x7c4b8dd3ca0d638b);
    check_bits(dirichlet{multiples_of(0.25, 21)}, 0xb01901863e3263df);
    check_bits(dirichlet{multiples_of(0.01, 525)}, 0x7c7b124c8788171f);
    check_bits(multinomial{10, {1, 1, 2}}, 0x83d3a0310ef2c391);
    check_bits(multinomial{1000, multiples_of(0.1, 21)}, 0xdb2d66ec2b2ef4af);
    check_bits(multinomial{std::int64_t{1} << 40, {1e308, 1e300, 1e308, 0, 1e290}}, 0x054c24227c401b76);
    check_bits(multinomial{300, multiples_of(0.1, 525)}, 0xba79289dd611c4ad);
    check_bits(multivariate_hypergeometric{{5, 10, 15}, 6}, 0xb1aaca5ea616ab58);
    check_bits(multivariate_hypergeometric{multiples_of(100, 21), 4000}, 0x0f3416a471de4152);
    check_bits(multivariate_hypergeometric{{1e15, 3.0, 1e12, 0.0}, 100'000'000'000'000}, 0xa35d344edab3e8fa);
    check_bits(multivariate_hypergeometric{multiples_of(1, 525), 1000}, 0xdbdcbf509571acee);
  }

  TEST_CASE("the examples of the page on compositions") {
    const generator gen{1, 2, format_2};
    CHECK(samples<double>(gen, 3, dirichlet{0.5, 1, 2}) ==
          values{0x1.729c5b6b621e5p-4, 0x1.c9ffacb44765cp-2, 0x1.d9593c70e012bp-2});
    CHECK(samples<std::int64_t>(gen, 5, multinomial{1000, {1, 2, 3, 4, 5}}) ==
          counts{59, 123, 185, 261, 372});
    CHECK(samples<std::int64_t>(gen, 3, multivariate_hypergeometric{{50, 100, 150}, 60}) ==
          counts{10, 22, 28});
  }
}

}  // namespace
}  // namespace grand::test
