// What the CPU and the operating system allow.
#pragma once

#include <grand/isa.hpp>

#include <cstdint>

namespace grand::detail {

struct cpu_traits {
  isa widest;
  bool lacks_fma;  // AVX2 without it, which only a virtual machine shows

  /// Skylake's server cores slow their clock for AVX-512, and filling floats from a table gains too little
  /// from it to make up for that.
  bool prefers_avx2_for_float_tables;
};

/// The registers that say which x86 CPU this is, and which instruction sets may be used.
struct x86_features {
  std::uint32_t leaf1_ecx, leaf7_ebx;
  std::uint64_t xcr0;  // the register state that the operating system saves; 0 without OSXSAVE
  std::uint32_t leaf1_eax = 0;
};

/// CPUID alone is not enough: without the operating system's support, an AVX instruction faults.
cpu_traits traits_of(const x86_features& cpu);

/// Reads CPUID, which takes microseconds in a virtual machine.
cpu_traits this_cpu();

}  // namespace grand::detail
