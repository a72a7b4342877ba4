// Picks the kernels.
#pragma once

#include "kernel/isa/cpu.hpp"
#include "kernel/kernels.hpp"

#include <cstdint>

namespace grand::detail {

/// An instruction set as a generator stores it: 0 for the default, or 1 more than the isa. Unlike an address,
/// it means the same in every process.
using isa_choice = std::uint8_t;

/// Throws std::invalid_argument, listing the choices, unless `which` is available.
isa_choice choose(isa which);

/// A choice that cannot run here, having come in the bytes of a generator from another CPU, is the default.
isa isa_of(isa_choice choice) noexcept;
const kernels& kernels_of(isa_choice choice) noexcept;

inline const kernels& kernels_for(isa which) { return kernels_of(choose(which)); }

/// The kernels of an instruction set that this CPU can run. If `named`, the user asked for that one; if not,
/// a narrower one stands in where it is faster.
kernels assemble(const cpu_traits& cpu, isa which, bool named);

}  // namespace grand::detail
