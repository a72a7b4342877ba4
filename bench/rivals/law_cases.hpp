// The counts, and the laws with parameters for each element, that grand and its rivals are timed on.
#pragma once

#include "rivals/rivals.hpp"
#include "rivals/xoshiro.hpp"

#include <cstdint>
#include <string>
#include <vector>

namespace grand::bench {

enum class law_id {
  poisson,            // mean
  binomial,           // trials, p
  geometric,          // p
  negative_binomial,  // k, p
  bernoulli,          // p
  uniform_int,        // how many values, from 0
  discrete,           // how many weights
  shuffle,            // permutes what the output holds
  gamma,              // shape
  beta,               // a, b
  truncated_normal    // the lower bound on a standard normal, and the width of the interval
};

/// A number, or the range over which the elements' values are spread at random.
struct parameter {
  double lo = 0;
  double hi = lo;
  bool log_uniform = false;
};

std::vector<double> values_of(const parameter& given, std::size_t n, xoshiro& engine);

/// The ids of some particles among a million, in no order: call_size of them, and as many partners.
const std::int32_t* shuffled_ids();

struct law_case {
  std::string name;
  law_id law;
  parameter first{}, second{};

  [[nodiscard]] bool per_element() const { return first.lo < first.hi; }
  [[nodiscard]] bool is_real() const { return law >= law_id::gamma; }
  [[nodiscard]] const char* type_name() const { return is_real() ? "double" : "int32"; }
};

const std::vector<law_case>& law_cases();

/// A case with the values of its parameters. Each call is to write call_size samples to the array of its
/// type.
struct law_job : law_case {
  law_job(const law_case& which, std::int32_t* count_array, double* real_array);

  std::vector<double> firsts;        // for each element; the weights of `discrete`
  std::vector<double> seconds;       // for each element; the upper bounds of `truncated_normal`
  std::vector<std::int32_t> trials;  // the firsts of `binomial`
  std::int32_t* counts;
  double* reals;
};

}  // namespace grand::bench
