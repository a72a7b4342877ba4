// Places in the streams of seed 1 where a sample falls far into the tail, for tests that go there through
// the public interface. No search forwards could find them: each comes from running SplitMix64 and Philox
// backwards from the wanted extra word. check_reference.py reads this list too.
#pragma once

#include <grand/generator.hpp>

#include <array>
#include <cstddef>
#include <cstdint>

namespace grand::test {

struct far_sample {
  std::size_t bytes;  // of the sample's type
  int piece;          // of the last slot
  std::uint64_t stream, position;

  [[nodiscard]] generator place() const {
    generator gen{1, stream};
    gen.seek(position);
    return gen;
  }
};

inline constexpr std::array<far_sample, 10> far_samples{{
    {8, 16, 0xbf2e42a385690503, 0xc48f83d87f230000},
    {8, 32, 0x3555604c05163565, 0xa13ce0011d39c000},
    {8, 48, 0x6c73b615112b08b2, 0x4aad0a977aa7d000},
    {8, 63, 0xb47826e6f05e625f, 0x164d6e223f669000},
    {8, 64, 0x9d5b7c2b8c7b5317, 0xf046fd51d1b96000},
    {4, 16, 0xed8576609100f595, 0x3eab44e000c2a000},
    {4, 32, 0xf25eba1090b34c80, 0x289e6d55550f7000},
    {4, 48, 0x934fd2449455ae10, 0x6bc8fa70de490000},
    {4, 63, 0x2b939b3e52cc93e6, 0x78439d8a01af2000},
    {4, 64, 0xb2de205ee7d0a211, 0x5f2afcf053f70000},
}};

}  // namespace grand::test
