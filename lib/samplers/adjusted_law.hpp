// A law with a further step after it. It works with every source and destination, as the law does.
#pragma once

#include "samplers/sampler.hpp"

namespace grand::detail {

using law_user = function_ref<void(law_ref)>;

/// It is given n samples that have just been written, and may change them. Threads call it at once.
using adjustment = function_ref<void(void* samples, std::size_t n, element type)>;

/// Calls use() with the law whose samples are those of `law` after the adjustment, which gets at most 2^18 at
/// a time. rounded() keeps its floats within `support`.
void with_adjusted(law_ref law, adjustment adjust, law_user use,
                   const extremes& support = {-largest<double>, largest<double>});

/// The same for counts plus a constant. The type must hold the sums.
void with_shifted(law_ref counts, std::int64_t shift, law_user use);

/// Calls use() with rounded(law), which differs from the law only in its floats.
void with_rounded(law_ref law, law_user use);

}  // namespace grand::detail
