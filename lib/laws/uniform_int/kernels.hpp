// The vector passes of uniform integers, and of shuffles.
#pragma once

#include "kernel/isa/built.hpp"
#include "kernel/pass.hpp"

namespace grand::detail {

/// lo + floor(count * u), with u from the word. For a ramp the count grows by 1 from each element to the
/// next, and for `listed` it is that of `counts`.
struct bounded_parameters {
  std::uint32_t lo, count;
  const void* first_out;
  const std::uint32_t* counts = nullptr;
};

/// The same in 64 bits, for counts that are spans[i] + 1.
struct wide_bounded_parameters {
  const std::uint64_t* los;
  const std::uint64_t* spans;
  const void* first_out;
};

struct uniform_int_kernels {
  pass bounded, ramp, listed, wide_bounded;
};

}  // namespace grand::detail
