// A law with a further step after it. It works with every source and destination, as the law does.
#pragma once

#include "samplers/sampler.hpp"

namespace grand::detail {

using law_user = function_ref<void(law_ref)>;

/// It is given n samples that have just been written, and may change them. Threads call it at once.
using adjustment = function_ref<void(void* samples, std::size_t n, element type)>;

/// Calls use() with the law whose samples are those of `law` after the adjustment, which gets at most 2^18 at
/// a time.
void with_adjusted(law_ref law, adjustment adjust, law_user use);

/// The same for counts plus a constant. The type must hold the sums.
void with_shifted(law_ref counts, std::int64_t shift, law_user use);

}  // namespace grand::detail
