#include <doctest/doctest.h>

#include <grand/grand.hpp>

#include "kernel/isa/dispatch.hpp"

#include <algorithm>
#include <cstring>
#include <stdexcept>
#include <string>

namespace grand {

TEST_CASE("an x86 kernel needs both the CPU's instructions and the operating system's registers") {
  const auto widest = [](const detail::x86_features& cpu) { return detail::traits_of(cpu).widest; };
  constexpr std::uint32_t avx = 0x10801000;
  constexpr std::uint32_t avx_and_osxsave = 0x18801000;  // both with FMA and POPCNT
  constexpr std::uint32_t haswell = 0x28;
  constexpr std::uint32_t skylake_x = 0x10028;
  CHECK(widest({avx_and_osxsave, skylake_x, 0xe7}) == isa::avx512);
  CHECK(widest({avx_and_osxsave, skylake_x, 0x07}) == isa::avx2);
  CHECK(widest({avx_and_osxsave, skylake_x, 0x67}) == isa::avx2);
  CHECK(widest({avx_and_osxsave, skylake_x, 0x03}) == isa::sse2);
  CHECK(widest({avx_and_osxsave & ~(1U << 23), skylake_x, 0xe7}) == isa::avx2);
  CHECK(widest({avx_and_osxsave, haswell, 0xe7}) == isa::avx2);
  CHECK(widest({avx_and_osxsave, 0x20, 0x07}) == isa::sse2);
  CHECK(widest({avx_and_osxsave, 0, 0x07}) == isa::sse2);
  CHECK(widest({avx, skylake_x, 0}) == isa::sse2);
}

TEST_CASE("AVX2 may lack FMA, AVX-512 may not, and only Skylake's server cores prefer AVX2 for anything") {
  constexpr std::uint32_t without_fma = 0x18800000;
  constexpr std::uint32_t with_fma = 0x18801000;
  constexpr std::uint32_t avx512 = 0x10028;
  CHECK(detail::traits_of({without_fma, avx512, 0xe7}).widest == isa::avx2);
  CHECK(detail::traits_of({without_fma, avx512, 0xe7}).lacks_fma);
  CHECK_FALSE(detail::traits_of({with_fma, 0x28, 0x07}).lacks_fma);

  const auto prefers_avx2 = [](std::uint32_t signature, std::uint64_t xcr0) {
    return detail::traits_of({with_fma, avx512, xcr0, signature}).prefers_avx2_for_float_tables;
  };
  CHECK(prefers_avx2(0x50654, 0xe7));         // Skylake
  CHECK(prefers_avx2(0x50657, 0xe7));         // Cascade Lake
  CHECK_FALSE(prefers_avx2(0x50654, 0x07));   // which runs AVX2 in any case
  CHECK_FALSE(prefers_avx2(0x606a6, 0xe7));   // Ice Lake
  CHECK_FALSE(prefers_avx2(0xa10f11, 0xe7));  // Zen 4
}

#if defined(__x86_64__)

namespace {

/// These tests only compare the addresses of kernels, so they run on any x86 CPU.
template <class Kernels>
bool same(const Kernels& x, const Kernels& y) {
  return std::memcmp(&x, &y, sizeof x) == 0;
}

}  // namespace

TEST_CASE("AVX2 without FMA takes SSE2's curves, and keeps the rest") {
  const detail::kernels& sse2 = detail::built_for<detail::kernels>(isa::sse2);
  const detail::kernels& avx2 = detail::built_for<detail::kernels>(isa::avx2);
  REQUIRE_FALSE(same(sse2.wide.fused, avx2.wide.fused));
  for (const bool named : {false, true}) {
    const detail::kernels without = detail::assemble({isa::avx2, true, false}, isa::avx2, named);
    CHECK(without.id == isa::avx2);
    CHECK(without.fused_id == isa::sse2);
    CHECK(same(without.wide.fused, sse2.wide.fused));
    CHECK(same(without.narrow.fused, sse2.narrow.fused));
    CHECK(same(without.wide.table, avx2.wide.table));
    CHECK(same(without.engines, avx2.engines));
    CHECK(same(detail::assemble({isa::avx2, false, false}, isa::avx2, named).wide, avx2.wide));
  }
}

TEST_CASE("Skylake's default takes AVX2's passes for a table's floats, unless AVX-512 is asked for") {
  const detail::kernels& avx2 = detail::built_for<detail::kernels>(isa::avx2);
  const detail::kernels& avx512 = detail::built_for<detail::kernels>(isa::avx512);
  REQUIRE_FALSE(same(avx2.narrow.table, avx512.narrow.table));
  const detail::cpu_traits skylake{isa::avx512, false, true};
  const detail::kernels by_default = detail::assemble(skylake, isa::avx512, false);
  CHECK(same(by_default.narrow.table, avx2.narrow.table));
  CHECK(same(by_default.narrow.fused, avx512.narrow.fused));
  CHECK(same(by_default.wide, avx512.wide));
  CHECK(same(detail::assemble(skylake, isa::avx512, true).narrow, avx512.narrow));
  CHECK(same(detail::assemble({isa::avx512, false, false}, isa::avx512, false).narrow, avx512.narrow));
}

#endif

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
