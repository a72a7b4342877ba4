// No call may need more than 48 KiB of stack, and the buffers of a destination, a law and a source add up. So
// a buffer that is seldom needed whole takes only what the call uses.
#pragma once

#include <cstddef>

namespace grand::detail {

/// Calls use() with that many bytes, which are aligned to a cache line and not initialised. They are given
/// back when this returns, so it is never inlined.
template <class Use>
[[gnu::noinline]] void with_stack_buffer(std::size_t bytes, const Use& use) {
  use(__builtin_alloca_with_align(bytes + 1, 512));  // a size of 0 is undefined
}

}  // namespace grand::detail
