// Saved states of each format. Every later release must read them, and go on with the same samples.
#include <doctest/doctest.h>
#include <grand/grand.hpp>

#include <vector>

#include "support/statistics.hpp"

namespace {

struct fixture {
  const char* text;  // with a checksum from Python's zlib.crc32
  std::uint64_t seed, stream, position;
  std::uint64_t double_hash, float_hash;  // of the next 10000 normals, and the 10000 after them
  grand::format_version format = grand::format_1;
};

constexpr fixture fixtures[] = {
    {"grand:1:0000000000000000:0000000000000000:0000000000000000:5f71d663", 0, 0, 0, 0x121c173d216b9c9b,
     0xa87fa903dab0fa1c},
    {"grand:1:000000000000002a:0000000000000000:0000000000000001:db2dfc66", 42, 0, 1, 0xba85c058390a6955,
     0x3b0c2ff4d920eac7},
    {"grand:1:000000000000002a:0000000000000007:0000000000000007:c749d0ab", 42, 7, 7, 0xf3e0432a9ca27a5c,
     0xe8803977d72fbfba},
    {"grand:1:0123456789abcdef:00000000000f4240:00000000000003e9:36a49c8f", 0x123456789abcdef, 1000000, 1001,
     0xdd7a0df50c903c0e, 0xbd96d6b660889a9b},
    {"grand:1:ffffffffffffffff:8000000000000000:ffffffffffffb1df:68e22e5e", 0xffffffffffffffff,
     0x8000000000000000, 0xffffffffffffb1df, 0x156b207db501edc7, 0xa351349cb3b55753},
    {"grand:2:0000000000000000:0000000000000000:0000000000000000:dc1806a0", 0, 0, 0, 0xe090de83de91d9d1,
     0x8c970aa268035623, grand::format_2},
    {"grand:2:0123456789abcdef:00000000000f4240:00000000000003e9:b5cd4c4c", 0x123456789abcdef, 1000000, 1001,
     0xf45c425dfb28160d, 0xb49bb102775d162f, grand::format_2},
    {"grand:2:ffffffffffffffff:8000000000000000:ffffffffffffb1df:eb8bfe9d", 0xffffffffffffffff,
     0x8000000000000000, 0xffffffffffffb1df, 0x933925a0b5d96105, 0xb36b72068a8b2170, grand::format_2},
};

template <class Real>
std::uint64_t hash_of_next(grand::generator& gen) {
  std::vector<Real> samples(10000);
  gen.fill(samples, grand::normal{});
  return grand::test::hash_of(samples);
}

}  // namespace

TEST_SUITE("bits") {
  TEST_CASE("committed saved states are written, read and continued") {
    for (const fixture& saved : fixtures) {
      grand::generator described{saved.seed, saved.stream, saved.format};
      described.seek(saved.position);
      CHECK(described.save() == saved.text);
      for (const grand::isa which : grand::available_isas()) {
        grand::generator gen = grand::generator::restore(saved.text);
        CHECK(gen == described);
        gen.set_isa(which);
        CHECK(hash_of_next<double>(gen) == saved.double_hash);
        CHECK(hash_of_next<float>(gen) == saved.float_hash);
      }
    }
  }
}
