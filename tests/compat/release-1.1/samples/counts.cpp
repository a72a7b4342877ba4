// The laws of integers, with the same parameters for all elements.
#include "cases.hpp"

namespace samples {

using namespace grand;

namespace {

/// A weight in every 1000 is not 0, which keeps the table quick to build.
discrete sparse_discrete(std::size_t n) {
  std::vector<double> weights(n);
  for (std::size_t i = 0; i < n; i += 1000) weights[i] = static_cast<double>(1 + i % 7);
  return discrete{weights};
}

}  // namespace

void hash_counts() {
  // From a variance of 10 the CDF is expanded, not summed, and from 2^24 the expansion goes unchecked.
  COUNTS((in::bits_1, 1), poisson{0});
  COUNTS((in::bits_7, 1), poisson{1e-300});
  COUNTS((in::bits_7), poisson{0.3});
  COUNTS((in::bits_7, 24), poisson{4.5});
  COUNTS((in::bits_7, 24), poisson{below(10)});
  COUNTS((in::bits_7, 24), poisson{10});
  COUNTS((in::bits_24 | in::u8), poisson{37.3});
  COUNTS((in::bits_24), poisson{1000.5});
  COUNTS((in::bits_24), poisson{2e6});
  COUNTS((in::bits_31), poisson{below(0x1p24)});
  COUNTS((in::bits_31), poisson{0x1p24});
  COUNTS((in::bits_53 | in::u32, 1), poisson{3e9});
  COUNTS((in::bits_53, 1), poisson{1e15});
  COUNTS((in::bits_63, 1), poisson{9e18});

  // Above p = 1/2 the failures are counted.
  COUNTS((in::bits_1, 1), binomial{0, 0.3});
  COUNTS((in::bits_1), binomial{1, 0.3});
  COUNTS((in::bits_7, 1), binomial{7, 0});
  COUNTS((in::bits_7, 1), binomial{7, 1});
  COUNTS((in::bits_7), binomial{5, 0.9});
  COUNTS((in::bits_7, 12), binomial{39, 0.5});
  COUNTS((in::bits_7, 12), binomial{40, 0.5});
  COUNTS((in::bits_7), binomial{41, above(0.5)});
  COUNTS((in::bits_7), binomial{100, 0.3});
  COUNTS((in::bits_24), binomial{1000, 0.97});
  COUNTS((in::bits_31), binomial{67108863, 0.5});
  COUNTS((in::bits_31), binomial{67108864, 0.5});
  COUNTS((in::bits_24), binomial{1100000000, 1e-8});
  COUNTS((in::bits_31), binomial{1100000000, 1 - 1e-8});
  COUNTS((in::bits_53), binomial{1000000000000, 1 - 3e-12});
  COUNTS((in::bits_53, 1), binomial{9007199254740991, 0.3});

  COUNTS((in::bits_1, 1), bernoulli{0});
  COUNTS((in::bits_1, 1), bernoulli{1});
  COUNTS((in::bits_1, 1), bernoulli{1e-310});
  COUNTS((in::bits_1), bernoulli{0.5});
  COUNTS((in::bits_1), bernoulli{0.3});

  // Below a rate of 2^-20, the low bits of a sample are drawn apart.
  COUNTS((in::bits_1, 1), geometric{1});
  COUNTS((in::bits_7), geometric{0.5});
  COUNTS((in::bits_24), geometric{0.01});
  COUNTS((in::bits_31), geometric{9.53674e-7});
  COUNTS((in::bits_31), geometric{9.53673e-7});
  COUNTS((in::bits_53), geometric{1e-12});
  COUNTS((in::bits_63), geometric{1e-17});

  COUNTS((in::bits_1, 1), negative_binomial{1e300, 1});
  COUNTS((in::bits_7, 1), negative_binomial{3, 0.9});
  COUNTS((in::bits_24), negative_binomial{1e-3, 0.01});
  COUNTS((in::bits_24), negative_binomial{below(1), 0.2});
  COUNTS((in::bits_24), negative_binomial{1, 0.2});
  COUNTS((in::bits_24), negative_binomial{7.5, 0.4});
  COUNTS((in::bits_53, 1), negative_binomial{100, 1e-9});

  // From 2^27 values on, a sample takes a word of 64 bits.
  COUNTS((in::bits_1), uniform_int{0, 1});
  COUNTS((in::bits_7, 1), uniform_int{5, 5});
  COUNTS((in::bits_7), uniform_int{1, 6});
  COUNTS((in::signed_types), uniform_int{-128, 127});
  COUNTS((in::bits_24), uniform_int{0, 9999999});
  COUNTS((in::bits_31), uniform_int{1, 134217727});
  COUNTS((in::bits_31), uniform_int{1, 134217728});
  COUNTS((in::f64 | in::i64 | in::i32), uniform_int{INT32_MIN, INT32_MAX});
  COUNTS((in::bits_53 | in::u32), uniform_int{4294967000, 4294967295});
  COUNTS((in::f64 | in::i64), uniform_int{-1000000000005, -1000000000000});
  COUNTS((in::bits_63), uniform_int{0, 6000000000000000000});
  COUNTS((in::i64), uniform_int{INT64_MIN, INT64_MAX});
  COUNTS((in::u64), uniform_int{0, UINT64_MAX});
  COUNTS((in::u64), uniform_int{7, UINT64_MAX});

  // Above 2^22 weights, a sample takes a word of 64 bits.
  COUNTS((in::bits_1, 1), discrete{1});
  COUNTS((in::bits_1), discrete{1, 2});
  COUNTS((in::bits_7), discrete{0, 1, 0, 2.5, 3, 0});
  COUNTS((in::bits_7), discrete{1, 1e-310, 1});
  COUNTS((in::bits_7), discrete{1e308, 1.5e308, 1e-320});
  COUNTS((in::bits_7), discrete{spread(1e-320, 1e-315, 16)});
  COUNTS((in::bits_7), discrete{spread(1e-3, 1, 17)});
  COUNTS((in::bits_24), discrete{spread(1e-3, 1, 5000)});
  if (this_run == run_length::light) return;
  COUNTS((in::bits_24), sparse_discrete(4194304));
  COUNTS((in::bits_24), sparse_discrete(4194305));
}

}  // namespace samples
