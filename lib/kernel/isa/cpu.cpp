#include "kernel/isa/cpu.hpp"

#if defined(__x86_64__)
#include <cpuid.h>
#endif

namespace grand::detail {
namespace {

constexpr std::uint32_t fma = 1U << 12;
constexpr std::uint32_t popcnt = 1U << 23;
constexpr std::uint32_t osxsave = 1U << 27;
constexpr std::uint32_t avx = 1U << 28;
constexpr std::uint32_t bmi = 1U << 3;
constexpr std::uint32_t avx2 = 1U << 5;
constexpr std::uint32_t avx512f = 1U << 16;
constexpr std::uint64_t ymm_state = 0x06;
constexpr std::uint64_t zmm_state = 0xe0;  // with the mask registers
constexpr std::uint32_t family_and_model = 0x0fff0ff0;
constexpr std::uint32_t skylake_server = 0x50650;  // with Cascade Lake and Cooper Lake

bool has(std::uint64_t flags, std::uint64_t wanted) { return (flags & wanted) == wanted; }

isa widest_x86(const x86_features& cpu) {
  if (!has(cpu.leaf1_ecx, osxsave | avx) || !has(cpu.leaf7_ebx, bmi | avx2) || !has(cpu.xcr0, ymm_state)) {
    return isa::sse2;
  }
  return has(cpu.leaf1_ecx, fma | popcnt) && has(cpu.leaf7_ebx, avx512f) && has(cpu.xcr0, zmm_state)
             ? isa::avx512
             : isa::avx2;
}

}  // namespace

cpu_traits traits_of(const x86_features& cpu) {
  const isa widest = widest_x86(cpu);
  return {widest, widest == isa::avx2 && !has(cpu.leaf1_ecx, fma),
          widest == isa::avx512 && (cpu.leaf1_eax & family_and_model) == skylake_server};
}

cpu_traits this_cpu() {
#if defined(__x86_64__)
  x86_features cpu{};
  unsigned eax = 0;
  unsigned unused = 0;
  unsigned edx = 0;
  __get_cpuid(1, &cpu.leaf1_eax, &unused, &cpu.leaf1_ecx, &edx);
  __get_cpuid_count(7, 0, &eax, &cpu.leaf7_ebx, &unused, &edx);
  if (has(cpu.leaf1_ecx, osxsave)) {
    __asm__ volatile("xgetbv" : "=a"(eax), "=d"(edx) : "c"(0));
    cpu.xcr0 = eax;
  }
  return traits_of(cpu);
#elif defined(__AARCH64EL__)
  return {isa::neon, false, false};
#else
  return {isa::scalar, false, false};
#endif
}

}  // namespace grand::detail
