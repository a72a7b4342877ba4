// A lock for a few instructions' work. A std::mutex would need libpthread with older glibc.
#pragma once

#include <atomic>
#include <mutex>

namespace grand::detail {

/// Hold it with a std::lock_guard.
class spin_lock {
public:
  void lock() {
    while (busy_.exchange(true, std::memory_order_acquire)) {
    }
  }

  void unlock() { busy_.store(false, std::memory_order_release); }

private:
  std::atomic<bool> busy_{false};
};

}  // namespace grand::detail
