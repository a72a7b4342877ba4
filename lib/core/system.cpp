#include "core/system.hpp"

#include <unistd.h>

#include <atomic>
#include <cstdint>
#include <memory>

#if defined(__linux__)
#include <sys/mman.h>
#endif
#if __has_include(<sys/single_threaded.h>)
#include <pthread.h>
#include <sys/single_threaded.h>
#endif

namespace grand::detail {

bool is_in_memory([[maybe_unused]] void* byte) {
#if defined(__linux__)
  const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  char* const start = static_cast<char*>(byte) - reinterpret_cast<std::uintptr_t>(byte) % page;
  unsigned char state = 0;
  return mincore(start, 1, &state) == 0 && state % 2 != 0;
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
