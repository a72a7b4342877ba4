// Any parallel region may have started the threads, so this watches the process and not our own calls.
#include "fill/fork_guard.hpp"

#include <unistd.h>

#include <atomic>

#if __has_include(<sys/single_threaded.h>)
#include <pthread.h>
#include <sys/single_threaded.h>
#endif

namespace grand::detail {
namespace {

/// The process that loaded the library, or a descendant that has lost no threads.
std::atomic<pid_t> safe_process{getpid()};

#if __has_include(<sys/single_threaded.h>)

std::atomic<bool> child_is_safe{false};

void before_fork() { child_is_safe = __libc_single_threaded != 0 && team_is_safe(); }
void in_child() { safe_process = child_is_safe ? getpid() : 0; }

// If this fails, every child fills serially.
[[maybe_unused]] const int watching = pthread_atfork(before_fork, nullptr, in_child);

#endif

}  // namespace

bool team_is_safe() noexcept { return getpid() == safe_process; }

}  // namespace grand::detail
