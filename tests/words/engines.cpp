// The engines against their published answers.
#include <doctest/doctest.h>

#include "words/extra_words.hpp"
#include "words/lane_engines.hpp"

#include <initializer_list>

namespace grand::detail {

TEST_SUITE("bits") {
  TEST_CASE("Philox4x32-10 gives the known answers of Random123") {
    const auto gives = [](halves<std::uint64_t> counter, std::uint64_t key, halves<std::uint64_t> expected) {
      const halves<std::uint64_t> result = philox<one_lane>(counter, key);
      const halves<std::uint64_t> single = single_philox(counter, key);
      return result.low == expected.low && result.high == expected.high && single.low == expected.low &&
             single.high == expected.high;
    };
    constexpr std::uint64_t ones = ~std::uint64_t{0};
    CHECK(gives({0, 0}, 0, {0xe169c58d'6627e8d5, 0x9b00dbd8'bc57ac4c}));
    CHECK(gives({ones, ones}, ones, {0x41c83b0e'408f276d, 0x6d5451fd'a20bc7c6}));
    CHECK(gives({0x85a308d3'243f6a88, 0x03707344'13198a2e}, 0x299f31d0'a4093822,
                {0x94fdcceb'd16cfe09, 0x24126ea1'5001e420}));
  }

  TEST_CASE("xoshiro256++ gives the reference sequence") {
    lane_state<std::uint64_t> state{1, 2, 3, 4};
    for (const std::uint64_t expected :
         {41943041ULL, 58720359ULL, 3588806011781223ULL, 3591011842654386ULL, 9228616714210784205ULL,
          9973669472204895162ULL, 14011001112246962877ULL, 12406186145184390807ULL, 15849039046786891736ULL,
          10450023813501588000ULL}) {
      CHECK(xoshiro::next<one_lane>(state) == expected);
    }
  }

  TEST_CASE("SFC64 gives NumPy's test set, and its sequence where the counter wraps") {
    const auto check = [](lane_state<std::uint64_t> state, std::initializer_list<std::uint64_t> first,
                          std::uint64_t thousandth) {
      for (const std::uint64_t expected : first) CHECK(sfc::next<one_lane>(state) == expected);
      for (std::size_t i = first.size(); i < 999; ++i) sfc::next<one_lane>(state);
      CHECK(sfc::next<one_lane>(state) == thousandth);
    };
    // This is the state that NumPy makes of the seed of its sfc64-testset-1.csv.
    check({0x69b8eff0ae118893, 0x3abd056f0d5a3d98, 0x29ca23c459191c77, 13},
          {0xa475f55fbb6bc638, 0xb2d594b6c29d971c, 0x275bc4ece4484fb1, 0x569be72d9b3492fb},
          0x0f5433336eadef6e);
    check({0x0123456789abcdef, 0xfedcba9876543210, 0xffffffffffffffff, 0xfffffffffffffffe},
          {0xfffffffffffffffd, 0xfec3610f255af88c, 0xffdfffffffffffe4, 0xf4be69883532bd07},
          0x7a29ca24dc5d280e);
  }

  TEST_CASE("the extra words at index 0 are SplitMix64's reference sequence") {
    extra_words words(1234567, 0);
    for (const std::uint64_t expected :
         {6457827717110365317ULL, 3203168211198807973ULL, 9817491932198370423ULL, 4593380528125082431ULL,
          16408922859458223821ULL}) {
      CHECK(words.next() == expected);
    }
  }
}

}  // namespace grand::detail
