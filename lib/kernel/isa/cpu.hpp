// What the CPU and the operating system allow.
#pragma once

#include <grand/isa.hpp>

#include <cstdint>

namespace grand::detail {

/// The registers that say which x86 instruction sets may be used.
struct x86_features {
  std::uint32_t leaf1_ecx, leaf7_ebx;
  std::uint64_t xcr0;  // the register state that the operating system saves; 0 without OSXSAVE
};

/// The widest x86 kernel that may run. CPUID alone is not enough: without the operating system's support,
/// an AVX instruction faults.
isa widest_x86(const x86_features& cpu);

/// The widest kernel of this build that may run here.
isa widest_isa();

}  // namespace grand::detail
