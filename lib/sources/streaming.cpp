#include "sources/streaming.hpp"

#include "core/system.hpp"

#include <algorithm>
#include <limits>
#include <thread>

#if defined(__x86_64__)
#include <cpuid.h>
#endif

namespace grand::detail {
namespace {

cache_sizes read_cache_sizes() {
  cache_sizes found{std::numeric_limits<std::size_t>::max(), std::numeric_limits<std::size_t>::max()};
#if defined(__x86_64__)
  // Intel's leaf and AMD's have one layout. Each lists the caches from the nearest out, and then a type of 0.
  for (const unsigned leaf : {4U, 0x8000001dU}) {
    unsigned a = 0;
    unsigned b = 0;
    unsigned c = 0;
    unsigned d = 0;
    for (unsigned index = 0; index < 8 && __get_cpuid_count(leaf, index, &a, &b, &c, &d) != 0 && a % 32 != 0;
         ++index) {
      const std::size_t ways = (b >> 22) + 1;
      const std::size_t partitions = (b >> 12) % 1024 + 1;
      const std::size_t line = b % 4096 + 1;
      const std::size_t sets = std::size_t{c} + 1;
      const unsigned sharers = (a >> 14) % 4096 + 1;
      const unsigned copies = (std::max(std::thread::hardware_concurrency(), 1U) + sharers - 1) / sharers;
      found.one_core = ways * partitions * line * sets;
      found.all_cores = found.one_core * copies;
    }
  }
#endif
  return found;
}

}  // namespace

/// CPUID takes microseconds in a virtual machine, so the first long fill reads it for all.
const cache_sizes& sizes_of_caches() {
  static const cache_sizes once = read_cache_sizes();
  return once;
}

bool pays_to_stream(void* out, std::size_t bytes, std::size_t team_bytes) {
  constexpr std::size_t least_bytes = 1 << 20;  // for which the system calls cost next to nothing
  return bytes >= least_bytes &&
         (bytes > sizes_of_caches().one_core || team_bytes > sizes_of_caches().all_cores) &&
         writes_without_fault(static_cast<char*>(out) + bytes / 2);
}

}  // namespace grand::detail
