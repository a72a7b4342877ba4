// All that the library asks of the operating system. No answer changes a sample.
#pragma once

#include <cstddef>

namespace grand::detail {

/// Overwrites this byte, and says whether its page was in memory. Only Linux is asked; elsewhere this is
/// false.
bool writes_without_fault(void* byte);

/// Asks for huge pages, where the system has them. With small ones, nearly every read of a large table would
/// miss the TLB, and faulting them in would take much of its set-up.
void prefer_huge_pages(void* first, std::size_t bytes);

/// False in the child of a process that may have had other threads. GCC's OpenMP runtime would wait for ever
/// for those threads.
bool team_is_safe() noexcept;

/// Whether a thread_local object may have a destructor. MinGW's GCC frees the object before it calls that.
#if defined(__MINGW32__) && !defined(__clang__)
inline constexpr bool can_destroy_thread_locals = false;
#else
inline constexpr bool can_destroy_thread_locals = true;
#endif

}  // namespace grand::detail
