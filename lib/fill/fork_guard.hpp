// Whether a fork has left the caller's OpenMP runtime without its threads.
#pragma once

namespace grand::detail {

/// False in the child of a process that may have had other threads. GCC's OpenMP runtime would wait for ever
/// for those threads.
bool team_is_safe() noexcept;

}  // namespace grand::detail
