#include "rivals/law_cases.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace grand::bench {
namespace {

constexpr parameter log_uniform(double lo, double hi) { return {lo, hi, true}; }

}  // namespace

std::vector<double> values_of(const parameter& given, std::size_t n, xoshiro& engine) {
  std::vector<double> values(n);
  for (double& value : values) {
    const double u = (static_cast<double>(engine() >> 12) + 0.5) * 0x1p-52;
    value = given.log_uniform ? given.lo * std::pow(given.hi / given.lo, u)
                              : given.lo + (given.hi - given.lo) * u;
  }
  return values;
}

const std::int32_t* shuffled_ids() {
  static const std::vector<std::int32_t> ids = [] {
    std::vector<std::int32_t> all(1'000'000);
    std::iota(all.begin(), all.end(), 0);
    std::shuffle(all.begin(), all.end(), xoshiro{});
    return std::vector<std::int32_t>(all.begin(), all.begin() + 2 * call_size);
  }();
  return ids.data();
}

const std::vector<law_case>& law_cases() {
  static const std::vector<law_case> cases = {
      {"poisson-0.1", law_id::poisson, {0.1}},
      {"poisson-3.5", law_id::poisson, {3.5}},
      {"poisson-30", law_id::poisson, {30}},
      {"poisson-1000", law_id::poisson, {1000}},
      {"poisson-1e6", law_id::poisson, {1e6}},
      {"binomial-100-0.3", law_id::binomial, {100}, {0.3}},
      {"geometric-0.1", law_id::geometric, {0.1}},
      {"negative-binomial-5-0.3", law_id::negative_binomial, {5}, {0.3}},
      {"discrete-1000", law_id::discrete, {1000}},
      {"uniform-int-1000", law_id::uniform_int, {1000}},
      {"bernoulli-0.3", law_id::bernoulli, {0.3}},
      {"shuffle", law_id::shuffle},
      {"poisson-small", law_id::poisson, {0, 10}},
      {"poisson-wide", law_id::poisson, log_uniform(1e-2, 1e4)},
      {"binomial", law_id::binomial, log_uniform(1, 1000), {0, 1}},
      {"gamma", law_id::gamma, log_uniform(0.1, 100)},
      {"beta", law_id::beta, log_uniform(0.1, 100), log_uniform(0.1, 100)},
      {"truncated-normal", law_id::truncated_normal, {-3, 3}, log_uniform(0.1, 10)}};
  return cases;
}

law_job::law_job(const law_case& which, std::int32_t* count_array, double* real_array)
    : law_case(which), counts(count_array), reals(real_array) {
  xoshiro engine{2};  // the rivals' own engines start from 1
  if (law == law_id::discrete) firsts = values_of({0, 1}, static_cast<std::size_t>(first.lo), engine);
  if (!per_element()) return;
  firsts = values_of(first, call_size, engine);
  seconds = values_of(second, call_size, engine);
  for (std::size_t i = 0; i < call_size; ++i) {
    if (law == law_id::binomial) trials.push_back(static_cast<std::int32_t>(firsts[i]));
    if (law == law_id::truncated_normal) seconds[i] += firsts[i];
  }
}

}  // namespace grand::bench
