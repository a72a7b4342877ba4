#include "kernel/isa/cpu.hpp"

#if defined(GRAND_X86_KERNELS)
#include <cpuid.h>
#endif

namespace grand::detail {
namespace {

constexpr std::uint32_t osxsave = 1U << 27;
constexpr std::uint32_t avx = 1U << 28;
constexpr std::uint32_t bmi = 1U << 3;
constexpr std::uint32_t avx2 = 1U << 5;
constexpr std::uint32_t avx512f = 1U << 16;
constexpr std::uint64_t ymm_state = 0x06;
constexpr std::uint64_t zmm_state = 0xe0;  // with the mask registers

bool has(std::uint64_t flags, std::uint64_t wanted) { return (flags & wanted) == wanted; }

}  // namespace

isa widest_x86(const x86_features& cpu) {
  if (!has(cpu.leaf1_ecx, osxsave | avx) || !has(cpu.leaf7_ebx, bmi | avx2) || !has(cpu.xcr0, ymm_state)) {
    return isa::sse2;
  }
  return has(cpu.leaf7_ebx, avx512f) && has(cpu.xcr0, zmm_state) ? isa::avx512 : isa::avx2;
}

isa widest_isa() {
#if defined(GRAND_X86_KERNELS)
  x86_features cpu{};
  unsigned eax = 0;
  unsigned unused = 0;
  unsigned edx = 0;
  __get_cpuid(1, &eax, &unused, &cpu.leaf1_ecx, &edx);
  __get_cpuid_count(7, 0, &eax, &cpu.leaf7_ebx, &unused, &edx);
  if (has(cpu.leaf1_ecx, osxsave)) {
    __asm__ volatile("xgetbv" : "=a"(eax), "=d"(edx) : "c"(0));
    cpu.xcr0 = eax;
  }
  return widest_x86(cpu);
#elif defined(GRAND_NEON_KERNELS)
  return isa::neon;
#else
  return isa::scalar;
#endif
}

}  // namespace grand::detail
