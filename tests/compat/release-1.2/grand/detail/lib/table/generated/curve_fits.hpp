// Written by lib/table/curves. To write it again, build the target grand-tables.
// clang-format off
#pragma once

#include <grand/export.h>

namespace grand::detail {

// Each of these numbers is a float. Terms run from the constant up.

/// Marks 0.1663 % of the lanes.
struct GRAND_API normal_fit {
  static constexpr double c = 0x1.ff2604p-1;
  static constexpr double p[] = {0x1.57a81cp-10, 0x1.5728bp-2, 0x1.72257cp+2, 0x1.00cbaep+3};
  static constexpr double q[] = {0x1.92bc46p-12, 0x1.f1a1aap-4, 0x1.777c56p+1, 0x1.cf5e94p+2, 0x1p+0};
};

/// Marks 0.2101 % of the lanes.
struct GRAND_API exponential_fit {
  static constexpr double least = 0x1p-12;
  static constexpr double span = 0x1.0079eep+0;
  static constexpr double step = 0x1.62e4p-1;
  static constexpr double p[] = {0x1.ff1094p-2, 0x1.17c428p-3, 0x1.0253p-8, 0x1.b6606p-5};
};

}  // namespace grand::detail
