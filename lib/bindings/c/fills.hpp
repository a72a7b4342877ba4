// A generator's fill with a grand_law, which C and Fortran share.
#pragma once

#include <grand/grand.h>
#include <grand/array_ref.hpp>
#include <grand/generator.hpp>

namespace grand::detail {

/// The quickest way to one sample of the first three laws of lib/laws/list.txt. It is false, with nothing
/// done, for any other law or type and for any error, which fill_with_law() then reports.
[[gnu::always_inline]] inline bool draw_basic_law(generator& gen, void* out, int type, std::uint64_t number,
                                                  double a, double b) noexcept {
  const auto draw_as = [&](auto* x) {
    if (reinterpret_cast<std::uintptr_t>(x) % sizeof *x != 0) return false;
    if (number == 1) gen.fill(x, 1, normal{a, b});
    if (number == 2) gen.fill(x, 1, exponential{a});
    if (number == 3) gen.fill(x, 1, uniform{a, b});
    return number >= 1 && number <= 3;
  };
  try {
    return type == GRAND_F64 ? draw_as(static_cast<double*>(out))
                             : type == GRAND_F32 && draw_as(static_cast<float*>(out));
  } catch (...) {
    return false;
  }
}

/// As fill_array. `part` may be null.
void fill_with_law(generator& gen, const array_ref& out, const part_ref* part, const grand_law& law);

}  // namespace grand::detail
