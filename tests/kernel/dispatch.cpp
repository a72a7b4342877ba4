#include <doctest/doctest.h>

#include <grand/grand.hpp>

#include "kernel/isa/dispatch.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>

namespace grand {

TEST_CASE("an x86 kernel needs both the CPU's instructions and the operating system's registers") {
  const auto widest = [](const detail::x86_features& cpu) { return detail::traits_of(cpu).widest; };
  constexpr std::uint32_t avx = 0x10001000;
  constexpr std::uint32_t avx_and_osxsave = 0x18001000;  // both with FMA
  constexpr std::uint32_t haswell = 0x28;
  constexpr std::uint32_t skylake_x = 0x10028;
  CHECK(widest({avx_and_osxsave, skylake_x, 0xe7}) == isa::avx512);
  CHECK(widest({avx_and_osxsave, skylake_x, 0x07}) == isa::avx2);
  CHECK(widest({avx_and_osxsave, skylake_x, 0x67}) == isa::avx2);
  CHECK(widest({avx_and_osxsave, skylake_x, 0x03}) == isa::sse2);
  CHECK(widest({avx_and_osxsave, haswell, 0xe7}) == isa::avx2);
  CHECK(widest({avx_and_osxsave, 0x20, 0x07}) == isa::sse2);
  CHECK(widest({avx_and_osxsave, 0, 0x07}) == isa::sse2);
  CHECK(widest({avx, skylake_x, 0}) == isa::sse2);
}

TEST_CASE("an instruction set can be chosen if and only if it is available") {
  const std::vector<isa> available = available_isas();
  CHECK(available.front() == isa::scalar);
  CHECK(available.back() == detail::this_cpu().widest);
  generator gen{1};
  CHECK(gen.active_isa() == default_isa());
  for (const isa which : {isa::scalar, isa::sse2, isa::avx2, isa::avx512, isa::neon}) {
    const isa before = gen.active_isa();
    if (std::find(available.begin(), available.end(), which) == available.end()) {
      CHECK_THROWS_AS(gen.set_isa(which), std::invalid_argument);
      CHECK_THROWS_AS((void)isa_named(name(which)), std::invalid_argument);
      CHECK(gen.active_isa() == before);
    } else {
      gen.set_isa(which);
      CHECK(gen.active_isa() == which);
      CHECK(isa_named(name(which)) == which);
    }
  }
}

TEST_CASE("a name may have any case and blanks, and a wrong one lists the choices") {
  CHECK(isa_named(" SCALAR\r\n") == isa::scalar);
  CHECK_THROWS_WITH((void)isa_named("avx3"), doctest::Contains("the choices are scalar"));
}

}  // namespace grand
