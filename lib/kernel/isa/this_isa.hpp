// The primitives of the instruction set that a file of kernels is being compiled for.
// See grand_add_kernels in lib/kernel/CMakeLists.txt.
#pragma once

#if !defined(GRAND_THIS_ISA)
#define GRAND_THIS_ISA scalar
#endif

#include "kernel/isa/built.hpp"
#include "kernel/isa/scalar.hpp"

namespace grand::detail {
namespace {

using this_isa = GRAND_THIS_ISA;
inline constexpr isa this_isa_id = isa::GRAND_THIS_ISA;

}  // namespace
}  // namespace grand::detail
