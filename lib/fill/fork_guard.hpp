// Whether a fork has left the caller's OpenMP runtime without its threads.
#pragma once

namespace grand::detail {

/// False in the child of a process that may have had other threads. GCC's runtime would wait for them for
/// ever.
bool team_is_safe() noexcept;

}  // namespace grand::detail
