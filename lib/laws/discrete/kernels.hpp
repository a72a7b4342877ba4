// The vector passes of an alias table.
#pragma once

#include "kernel/isa/built.hpp"
#include "kernel/pass.hpp"

namespace grand::detail {

/// The low bits of a word choose an entry. Its own low bits are the other outcome, and the rest a threshold.
template <class Word>
struct alias_parameters {
  const Word* entries;
  int column_bits;
};

struct discrete_kernels {
  pass narrow, wide;
};

}  // namespace grand::detail
