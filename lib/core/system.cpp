#include "core/system.hpp"

#include <unistd.h>

#include <atomic>
#include <memory>

#if defined(__linux__)
#include <sys/mman.h>
#include <sys/resource.h>
#endif
#if __has_include(<sys/single_threaded.h>)
#include <pthread.h>
#include <sys/single_threaded.h>
#endif

namespace grand::detail {

// mincore() would need no write, but systemd's usual filter of system calls kills a service that calls it.
bool writes_without_fault([[maybe_unused]] void* byte) {
#if defined(__linux__)
  rusage before{};
  rusage after{};
  if (getrusage(RUSAGE_THREAD, &before) != 0) return false;
  *static_cast<volatile char*>(byte) = 0;
  return getrusage(RUSAGE_THREAD, &after) == 0 && after.ru_minflt == before.ru_minflt &&
         after.ru_majflt == before.ru_majflt;
#else
  return false;
#endif
}

void prefer_huge_pages([[maybe_unused]] void* first, [[maybe_unused]] std::size_t bytes) {
#if defined(MADV_HUGEPAGE)
  constexpr std::size_t huge_page = std::size_t{1} << 21;
  if (std::align(huge_page, huge_page, first, bytes) != nullptr)
    static_cast<void>(madvise(first, bytes - bytes % huge_page, MADV_HUGEPAGE));  // a refusal costs only time
#endif
}

namespace {

/// The process that loaded the library, or a descendant that has lost no threads. Any parallel region may
/// have started the threads, so this watches the process and not our own calls.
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
