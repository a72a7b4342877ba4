// Where format 2's samples fall far into the tail, for tests that go there through the public interface. No
// search forwards could find these places: each comes from running SplitMix64 and Philox backwards.
#pragma once

#include <grand/generator.hpp>

#include <array>
#include <cstddef>
#include <cstdint>

namespace grand::test {

/// A position in a stream of seed 1 gives the same sample as component 0 of a pair of keyed{1}, at step 0.
struct far_curve_sample {
  std::size_t bytes;  // of the sample's type
  bool is_normal;
  int piece;  // of the last slot. No state of a finish goes beyond 53.
  std::uint64_t stream, position;
  std::uint64_t first_id, second_id;

  [[nodiscard]] generator place() const {
    generator gen{1, stream, format_2};
    gen.seek(position);
    return gen;
  }
};

inline constexpr std::array<far_curve_sample, 12> far_curve_samples{{
    {8, true, 16, 0x112797b2a3e88da0, 0x436b4908f4a4a000, 0x066f08a7939c776e, 0x147e192f8c939ebf},
    {4, true, 16, 0x425d2b3c2bb7bab8, 0x88d2e1108b866000, 0x699de85401293939, 0x6c125c15382123f4},
    {8, false, 16, 0x112797b2a3e88da0, 0x436b4908f4a4a000, 0xc60e6d708010ced0, 0xd53faf5907aed49d},
    {4, false, 16, 0xc9370f1fbe603dbb, 0x55506f086e19f000, 0x1c3964322867b4b7, 0xf3056f07f5b7685d},
    {8, true, 40, 0x5f0b97bb48e3d448, 0x8fcdd6a78c2c1000, 0x87e4c5478919c947, 0xb4777d0ff19942f5},
    {4, true, 40, 0x5ff67e69781edb45, 0x8bdc5c1020c15000, 0x4b1d83f0dca98399, 0x54b3853559ed0a90},
    {8, false, 40, 0xc16109912e0f3d1b, 0x535d62ea12566000, 0x87e4c5478919c947, 0xb4777d0ff19942f5},
    {4, false, 40, 0x99347cd9bc46f1f7, 0x41e9d39c924fa000, 0x106fb1f065652f86, 0xda918af87b4f03a6},
    {8, true, 53, 0x0888659a2e968bef, 0x74a002849f80e000, 0x6c5068eb427d0427, 0xba7595ed6b5098df},
    {4, true, 53, 0x0d54b319c6c88d83, 0x3d462605fef7e000, 0xbd50782fb38b5da3, 0xcb4ad8f59296eb01},
    {8, false, 53, 0xfeedfc5b71f016fc, 0xa1836c0bc33cc000, 0x6c5068eb427d0427, 0xba7595ed6b5098df},
    {4, false, 53, 0x02f4c2cbb77cfda7, 0xd86027b488694000, 0x84988518835180c7, 0xccd45c6da88e24f1},
}};

}  // namespace grand::test
