// each(), with numbers and with arrays.
#include "cases.hpp"

namespace samples {

using namespace grand;

namespace {

using std::int32_t, std::int64_t, std::uint32_t, std::uint64_t;

void hash_each_placed() {
  REALS((in::reals), each<normal>(0.1));
  REALS((in::reals), each<normal>(0.1, 1.7));
  REALS((in::reals), each<normal>(3.0, 0.0));
  REALS((in::reals), each<normal>(1e-30, 1e-42));
  FILLED_REALS((in::reals), each<normal>(between(-5, 5), spread(1e-3, 1e3)));
  FILLED_REALS((in::reals), each<normal>(as<float>(between(-5, 5)), as<float>(spread(1e-40, 1e30))));
  FILLED_REALS((in::reals), each<normal>(as<int32_t>(between(-1e9, 1e9)), as<uint32_t>(between(0, 4e9))));
  FILLED_REALS((in::reals), each<normal>(as<int64_t>(between(-1e18, 1e18)), as<uint64_t>(between(0, 1e19))));
  FILLED_REALS((in::reals), each<normal>(2, in_turn({0, 1, 0.3})));
  FILLED_REALS((in::f64), each<normal>(spread(1e-320, 1e300), spread(1e-319, 1e300)));

  REALS((in::reals), each<exponential>(0.3));
  REALS((in::reals), each<exponential>(8e37));
  FILLED_REALS((in::reals), each<exponential>(spread(1e-30, 8e37)));
  FILLED_REALS((in::reals), each<exponential>(as<float>(spread(0.1, 10))));
  FILLED_REALS((in::f64), each<exponential>(spread(1e-300, 4e307)));

  REALS((in::reals), each<uniform>(-0.7, 2.3));
  REALS((in::reals), each<uniform>(-1.0, 0.0));
  FILLED_REALS((in::reals), each<uniform>(between(-5, 1), between(1.5, 9)));
  FILLED_REALS((in::reals), each<uniform>(1, spread(1.0000002, 1.00001)));
  FILLED_REALS((in::f64), each<uniform>(0, spread(1e-320, 1e308)));
}

void hash_each_gamma_and_beta() {
  // A shape below 1 is raised by 1. Its sample is then lowered, by logarithms if the factor is below 2^-800.
  REALS((in::reals, 24), each<grand::gamma>(1.0, 1.0));
  REALS((in::reals, 24), each<grand::gamma>(below(1), 1.0));
  REALS((in::reals, 12), each<grand::gamma>(2.5, 0.3));
  REALS((in::reals), each<grand::gamma>(3));
  REALS((in::reals), each<grand::gamma>(0.3, 1.7));
  REALS((in::reals), each<grand::gamma>(0.01, 1e20));
  REALS((in::reals), each<grand::gamma>(0.001, 1.0));
  REALS((in::reals), each<grand::gamma>(1e-300, 1.0));
  REALS((in::reals), each<grand::gamma>(300.0, 1e-42));
  REALS((in::reals), each<grand::gamma>(1e12, 1.0));
  REALS((in::f64), each<grand::gamma>(0.002, 1e300));
  REALS((in::f64), each<grand::gamma>(1e300, 1e-200));
  FILLED_REALS((in::reals, 12), each<grand::gamma>(spread(0.1, 100), spread(0.01, 50)));
  FILLED_REALS((in::reals), each<grand::gamma>(as<float>(spread(1, 1e4))));
  FILLED_REALS((in::f64), each<grand::gamma>(spread(1e-5, 1e9), spread(1e-300, 1e280)));

  REALS((in::reals, 12), each<grand::beta>(2.0, 3.0));
  REALS((in::reals), each<grand::beta>(1.0, 1.0));
  REALS((in::reals), each<grand::beta>(below(1), 1.0));
  REALS((in::reals), each<grand::beta>(4.0, 0.3));
  REALS((in::reals, 12), each<grand::beta>(0.5, 0.7));
  REALS((in::reals), each<grand::beta>(0.5, 0.5));
  REALS((in::reals), each<grand::beta>(0.002, 0.001));
  REALS((in::reals), each<grand::beta>(1e-300, 1e-300));
  REALS((in::reals), each<grand::beta>(0.01, 1e300));
  REALS((in::reals), each<grand::beta>(1e12, 1e9));
  FILLED_REALS((in::reals, 12), each<grand::beta>(spread(0.1, 100), spread(0.05, 50)));
  FILLED_REALS((in::reals), each<grand::beta>(spread(1e-5, 1e300), spread(1e-4, 2)));
}

void hash_each_truncated_normal() {
  // A window takes a quantile if it starts within 4 of the mean and is at least 2^-7 wide. Any other takes a
  // uniform if its width times its distance is at most 1/8, and otherwise an exponential.
  REALS((in::reals, 12), each<truncated_normal>(0.1, 1.7, -1.0, 2.0));
  REALS((in::reals), each<truncated_normal>(0.0, 1.0, -inf, inf));
  REALS((in::reals), each<truncated_normal>(0.0, 1.0, 0.0, inf));
  REALS((in::reals), each<truncated_normal>(0.0, 1.0, -inf, 0.5));
  REALS((in::reals), each<truncated_normal>(0.0, 1.0, 4.0, inf));
  REALS((in::reals, 12), each<truncated_normal>(0.0, 1.0, above(4), inf));
  REALS((in::reals), each<truncated_normal>(0.0, 1.0, -5.5, -3.9));
  REALS((in::reals), each<truncated_normal>(0.0, 1.0, 1.0, 1.0078125));
  REALS((in::reals), each<truncated_normal>(0.0, 1.0, 1.0, below(1.0078125)));
  REALS((in::reals), each<truncated_normal>(0.0, 1.0, -0.001, 0.002));
  REALS((in::reals), each<truncated_normal>(0.0, 1.0, 8.0, 8.015625));
  REALS((in::reals), each<truncated_normal>(0.0, 1.0, 8.0, above(8.015625)));
  REALS((in::reals), each<truncated_normal>(0.1, 1.7, -inf, -1000.0));
  REALS((in::reals), each<truncated_normal>(0.0, 1.0, 1.0, 1.0000003));
  REALS((in::reals), each<truncated_normal>(0.0, 1e-42, 0.0, 1.0));
  REALS((in::f64), each<truncated_normal>(1e15, 1.0, 1e15, 1e15 + 1));
  REALS((in::f64), each<truncated_normal>(0.0, 0x1p-1000, 0.0, 0x1p-999));
  REALS((in::f64), each<truncated_normal>(0.0, 1e-310, -1e-310, 3e-310));
  const std::vector<double> los = between(-9, 9);
  FILLED_REALS((in::reals, 12),
               each<truncated_normal>(between(-1, 1), spread(0.5, 2), los, sums(los, spread(1e-4, 30))));
  FILLED_REALS((in::reals), each<truncated_normal>(between(-6, 6), 1, 0, inf));
}

void hash_each_count() {
  COUNTS((in::bits_1), each<bernoulli>(0.3));
  FILLED_COUNTS((in::bits_1), each<bernoulli>(between(0, 1)));
  FILLED_COUNTS((in::bits_1, 1), each<bernoulli>(in_turn({0, 1, 1e-310, below(1), 0.5})));

  COUNTS((in::bits_7), each<poisson>(below(10)));
  COUNTS((in::bits_7), each<poisson>(10.0));
  COUNTS((in::bits_31), each<poisson>(1.67e7));
  COUNTS((in::bits_31, 1), each<poisson>(1.68e7));
  FILLED_COUNTS((in::bits_7, 12), each<poisson>(between(0, 10)));
  FILLED_COUNTS((in::bits_7, 12), each<poisson>(between(5, 20)));
  FILLED_COUNTS((in::bits_24), each<poisson>(spread(10, 1e6)));
  FILLED_COUNTS((in::bits_31, 1), each<poisson>(in_turn({0, 1e-300, below(0x1p24), 0x1p24, 2e9})));
  FILLED_COUNTS((in::bits_63), each<poisson>(spread(1e-3, 9e18)));

  COUNTS((in::bits_7), each<binomial>(39, 0.5));
  COUNTS((in::bits_7), each<binomial>(40, 0.5));
  COUNTS((in::bits_31), each<binomial>(33000000, 0.5));
  COUNTS((in::bits_31, 1), each<binomial>(34000000, 0.5));
  COUNTS((in::bits_31, 1), each<binomial>(1100000000, 1e-8));
  COUNTS((in::bits_31, 1), each<binomial>(1100000000, 1 - 1e-8));
  FILLED_COUNTS((in::bits_7, 12), each<binomial>(as<int64_t>(between(0, 120)), between(0, 1)));
  FILLED_COUNTS((in::bits_7, 1), each<binomial>(as<int64_t>(between(0, 9)), in_turn({0, 1, 0.5, 1e-300})));
  FILLED_COUNTS((in::bits_31), each<binomial>(as<int64_t>(spread(1, 2e9)), between(0, 1)));
  FILLED_COUNTS((in::bits_53), each<binomial>(as<int64_t>(spread(1, 9e15)), spread(1e-15, 1)));
  FILLED_REALS((in::reals), each<binomial>(in_turn({3, 50, 1000}), as<float>(between(0, 1))));

  // Unlike uniform_int itself, this always takes a word of 64 bits.
  COUNTS((in::bits_7), each<uniform_int>(1, 6));
  COUNTS((in::bits_63), each<uniform_int>(0, 6000000000000000000));
  COUNTS((in::i64), each<uniform_int>(INT64_MIN, INT64_MAX));
  FILLED_COUNTS((in::bits_1), each<uniform_int>(as<int64_t>(between(0, 2)), in_turn<int64_t>({1})));
  FILLED_COUNTS((in::signed_types),
                each<uniform_int>(as<int64_t>(between(-128, 0)), as<int64_t>(between(0, 127))));
  FILLED_COUNTS((in::i64), each<uniform_int>(as<int64_t>(between(-9e18, 0)), as<int64_t>(spread(1, 9e18))));
  FILLED_REALS((in::f64), each<uniform_int>(as<int32_t>(between(-2e9, 0)), as<uint32_t>(between(0, 4e9))));
  FILLED_COUNTS((in::u64), each<uniform_int>(0, in_turn<uint64_t>({UINT64_MAX, UINT64_MAX / 3 * 2, 0})));
}

}  // namespace

void hash_each() {
  hash_each_placed();
  hash_each_gamma_and_beta();
  hash_each_truncated_normal();
  hash_each_count();
}

}  // namespace samples
