// The laws without a table that grand and its rivals are timed on.
#pragma once

#include "rivals/rivals.hpp"

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace grand::bench {

struct table_free_case {
  std::string name;   // the law's in C++, and then its parameters
  const char* numpy;  // the method, or null
  std::vector<double> parameters;

  [[nodiscard]] bool is(const char* law) const { return name.substr(0, name.find('-')) == law; }
  [[nodiscard]] bool counts() const { return is("hypergeometric") || is("zipf") || is("log_series"); }
};

const std::vector<table_free_case>& table_free_cases();

/// A case with the values of its parameters. Each call is to write call_size samples to the array of its
/// type.
struct table_free_job : table_free_case {
  /// If they are fresh, each sample's parameters lie up to a tenth above the case's.
  table_free_job(const table_free_case& which, bool fresh, std::int64_t* count_array, double* real_array);

  bool is_fresh;
  std::array<std::vector<double>, 3> values;  // for each sample, with zeros after the last parameter
  std::int64_t* integers;
  double* reals;
};

/// Every rival that is built in and has the law.
std::vector<rival> table_free_rivals_for(const std::shared_ptr<const table_free_job>& job);

}  // namespace grand::bench
