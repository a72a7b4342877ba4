// Normals by particle id as molecular dynamics codes make them: Random123's Philox and its Box-Muller.
#pragma once

#include "rivals/rivals.hpp"

#include <cstdint>

namespace grand::bench {

/// What one call is to write, at a new step each time. The arrays must outlive the runner.
struct keyed_request {
  const std::int32_t* ids;
  const std::int32_t* partners;  // null for single ids
  std::size_t count;             // of ids
  std::size_t components;        // 1, or 3 for single ids
  output out;
};

/// On Philox4x32 with 10 rounds, the library's default.
runner random123_usual(const keyed_request& job);

/// Philox4x32-10 alone: a word for each of call_size ids, never turned into a sample.
runner random123_words(const std::int32_t* ids, double* out);

/// On the fastest Philox with 7 rounds.
runner random123_fastest(const keyed_request& job);

}  // namespace grand::bench
