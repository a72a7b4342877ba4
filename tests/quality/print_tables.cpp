// Prints the committed tables, as the library has them, for audit.py.
#include "quality/laws.hpp"

#include <cstdio>

using grand::detail::entry;
using grand::detail::piece;
using grand::detail::slot_count;
using grand::detail::table;

int main() {
  for (const grand::test::law& each : {grand::test::normal_law, grand::test::exponential_law}) {
    const table& from = each.from;
    const grand::detail::fork& tail = from.forks[0];
    std::printf("%s fork %u %u %d %d\n", each.name, tail.first, tail.count, int{tail.cut != 0},
                int{from.symmetric});
    for (std::size_t i = 0; i < tail.first + tail.count; ++i) {
      const piece& in = from.pieces[i];
      std::printf("%s piece %a %a %a %a %u\n", each.name, in.a, in.d, in.g0, double{in.t}, in.fork);
    }
    for (std::size_t i = 0; i < slot_count; ++i) {
      const entry<double>& wide = from.wide.slots[i];
      const entry<float>& narrow = from.narrow.slots[i];
      std::printf("%s double %a %a\n", each.name, wide.base, wide.step);
      std::printf("%s float %a %a\n", each.name, double{narrow.base}, double{narrow.step});
    }
  }
}
