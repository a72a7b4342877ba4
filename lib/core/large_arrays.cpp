#include "core/large_arrays.hpp"

#include <memory>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace grand::detail {

void prefer_huge_pages([[maybe_unused]] void* first, [[maybe_unused]] std::size_t bytes) {
#if defined(MADV_HUGEPAGE)
  constexpr std::size_t huge_page = std::size_t{1} << 21;
  if (std::align(huge_page, huge_page, first, bytes) != nullptr)
    static_cast<void>(madvise(first, bytes - bytes % huge_page, MADV_HUGEPAGE));  // a refusal costs only time
#endif
}

}  // namespace grand::detail
