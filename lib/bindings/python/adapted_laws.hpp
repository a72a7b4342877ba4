// Laws that add a step to another law. They work with every source and destination, as it does.
#pragma once

#include "samplers/sampler.hpp"

namespace grand::python {

using law_user = detail::function_ref<void(detail::law_ref)>;

/// Changes n samples in place.
using adjustment = void (*)(void* samples, std::size_t n, detail::element type);

/// Calls use() with the law whose samples are those of `law` after the adjustment.
void with_adjusted(detail::law_ref law, adjustment adjust, law_user use);

/// Told of the samples that a thread has just written. It ends the fill by throwing.
using progress_report = detail::function_ref<void(std::size_t samples)>;

/// Calls use() with the same law, made to report at least once in 2^18 samples.
void with_reports(detail::law_ref law, progress_report report, law_user use);

void add_one(void* samples, std::size_t n, detail::element type);

/// From [-2 pi, 2 pi] to [-pi, pi].
void wrap_angles(void* samples, std::size_t n, detail::element type);

}  // namespace grand::python
