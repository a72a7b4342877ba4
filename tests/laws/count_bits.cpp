// The known answers of the counts and of each(). They are a promise: a change that moves one is a new format.
#include "laws/count_checks.hpp"
#include "laws/count_edges.hpp"
#include "laws/uniform_int/each_as_class.hpp"

#include <limits>
#include <numeric>

namespace grand::test {
namespace {

/// Takes turns among the values, with a stride that pairs them differently in each argument.
template <class T>
std::vector<T> in_turn(std::initializer_list<T> values, std::size_t run = 1) {
  std::vector<T> all(ways_length);
  for (std::size_t i = 0; i < all.size(); ++i) all[i] = values.begin()[i / run % values.size()];
  return all;
}

template <class T>
void check(const char* what, const law_ways& ways, std::uint64_t hash) {
  INFO(std::string(what));
  CHECK(hash_of_all_ways<T>(ways) == hash);
}

void check_reals(const char* what, const law_ways& ways, std::uint64_t wide, std::uint64_t narrow) {
  check<double>(what, ways, wide);
  check<float>(what, ways, narrow);
}

template <class Law>
std::uint64_t hash_at(const chosen_words& words, const Law& law) {
  return hash_of(samples_of<std::int64_t>(detail::erased(law), words));
}

}  // namespace

TEST_SUITE("bits") {
  TEST_CASE("known answers: counts with fixed parameters") {
    using std::int32_t;
    using std::int64_t;
    check<int32_t>("poisson 0.1", fixed_ways(poisson{0.1}), 0x5aae05268a11e3d5);
    check<int64_t>("poisson 9.9", fixed_ways(poisson{9.9}), 0x52543c215a96ac33);
    check<float>("poisson 30", fixed_ways(poisson{30}), 0xb90dadc24af836c4);
    check<std::uint32_t>("poisson 3e9", fixed_ways(poisson{3e9}), 0x3d6941e4c48cb4e7);
    check<int64_t>("poisson 1e17", fixed_ways(poisson{1e17}), 0xbd34f47ff906e1e4);
    check<int32_t>("binomial 20", fixed_ways(binomial{20, 0.7}), 0x1bf923801194746b);
    check<double>("binomial 100", fixed_ways(binomial{100, 0.3}), 0x17a1494b2a332c66);
    check<int64_t>("binomial 2^40", fixed_ways(binomial{int64_t{1} << 40, 1 - 1e-9}), 0xf085ea5df57ed9f7);
    check<int32_t>("bernoulli", fixed_ways(bernoulli{0.3}), 0x9657f5af75cb5c14);
    check<int32_t>("geometric", fixed_ways(geometric{0.3}), 0xd52f5681ced55fb5);
    check<int64_t>("long geometric", fixed_ways(geometric{1e-16}), 0x863fbd14aff188f7);
    check<int32_t>("negative_binomial", fixed_ways(negative_binomial{0.7, 0.1}), 0x6003957772bd1cce);
    check<int32_t>("uniform_int", fixed_ways(uniform_int{-3, 100'000'000}), 0x72b9f6de1df09ea0);
    check<double>("far uniform_int", fixed_ways(uniform_int{-(int64_t{1} << 40), 6 - (int64_t{1} << 40)}),
                  0x127245ac15f092f1);
    check<std::uint64_t>("wide uniform_int", fixed_ways(uniform_int{1, std::uint64_t{3} << 62}),
                         0xdc1b91782906b7ee);
    check<int32_t>("discrete", fixed_ways(discrete{0, 1, 0, 2.5, 1e-3, 7, 0}), 0x242e9422ba7a9bd6);
    check<int32_t>("rough discrete", fixed_ways(discrete{filled<double>(exponential{}, 1000)}),
                   0xeac8412611395a43);
    check<int32_t>("least short geometric", fixed_ways(geometric{0x1p-20}), 0xb767d1bd84319ee9);
    check<int32_t>("greatest long geometric", fixed_ways(geometric{0x1.fffp-21}), 0x4fe4c7e86b737f2b);
    check<int32_t>("widest narrow uniform_int", fixed_ways(uniform_int{1, (1 << 27) - 1}),
                   0x31d59e3d3b791d7b);
    check<int32_t>("narrowest wide uniform_int", fixed_ways(uniform_int{1, 1 << 27}), 0x1c8b9279bc70ca82);
    check<std::uint64_t>("whole uniform_int", fixed_ways(uniform_int{0, ~std::uint64_t{0}}),
                         0x6365006f09567e8a);
  }

  TEST_CASE("known answers: counts in lanes that a stream seldom marks") {
    const chosen_words tails = both_tails();
    CHECK(hash_at(tails, poisson{1e-9}) == 0x9785db363b1a13e7);
    CHECK(hash_at(tails, poisson{9.9}) == 0x575f6c1962dcf058);
    CHECK(hash_at(tails, poisson{10.1}) == 0xc9e00253e80a2c7a);
    CHECK(hash_at(tails, each<poisson>(1000.3)) == 0x3a328f470f26e4a8);
    CHECK(hash_at(tails, poisson{9e18}) == 0x9ea490daa4f16f49);
    CHECK(hash_at(tails, binomial{39, 0.5}) == 0xab0532c64e83cf85);
    CHECK(hash_at(tails, binomial{41, 0.5}) == 0xce5aff82e3b25b6c);
    CHECK(hash_at(tails, each<binomial>(5000, 0.9)) == 0xca125fd565d740d3);
    CHECK(hash_at(tails, binomial{(std::int64_t{1} << 53) - 1, 0.3}) == 0xf5f694ef73d7ce7c);
    CHECK(hash_at(repeated(word_across(0.3), 200), bernoulli{0.3}) == 0x27cf729f407d8ae4);
    CHECK(hash_at(repeated(word_across(0.7), 200), each<bernoulli>(0.7)) == 0x59cebc28f2d76465);
    CHECK(hash_at(repeated(word_across(2.0 / 3), 200), discrete{1, 2}) == 0x6c151f6dfb2a0725);
    CHECK(hash_at(repeated(0x5555555555555555, 200), each<uniform_int>(-1, 1)) == 0xcef4ea27f0a74f75);
    chosen_words retried;
    for (std::uint64_t i = 0; i < 200; ++i) retried.push_back(low_bits_tried_with(i << 37));
    CHECK(hash_at(retried, geometric{0x1.8p-50}) == 0x03c042bd29003836);
  }

  TEST_CASE("known answers: parameters for each element") {
    using std::int64_t;
    constexpr double inf = std::numeric_limits<double>::infinity();
    check<int64_t>("poisson", each_ways<poisson>(in_turn({1e-6, 1e6, 0.0, 9.99, 10.01, 3.5, 1e14})),
                   0x6a8f6c635f6a9b98);
    check<int>("poisson in runs", each_ways<poisson>(in_turn({0.5F, 7.0F, 300.0F}, 50)), 0x8789e978eafa8d78);
    check<int64_t>("binomial",
                   each_ways<binomial>(in_turn<int64_t>({0, 1, 39, 100, 1 << 30}),
                                       in_turn({0.0, 0.02, 0.3, 0.5, 0.9, 1.0})),
                   0x2613621f0b03b1d5);
    check<float>("bernoulli", each_ways<bernoulli>(in_turn({0.0, 0.3, 1.0})), 0x595f4674d7a33278);
    check<int64_t>(
        "uniform_int",
        each_ways<uniform_int>(in_turn({-5, 0, 3}), in_turn<std::uint64_t>({3, 1000, 1ULL << 62, 3})),
        0x31e3f5d49230e9c4);
    check_reals("normal", each_ways<normal>(in_turn({0.1, -3.0}), in_turn({0.0, 1.7, 0.3})),
                0x73a494645bb177b1, 0x4824a1ea32019e0e);
    check_reals("exponential", each_ways<exponential>(in_turn({0.3, 7.0})), 0x15a1d2502dd69be5,
                0x37a2fa1678eedb44);
    check_reals("uniform", each_ways<uniform>(in_turn({-0.7, -3.0}), in_turn({0.0, 2.3, 0.1})),
                0x95aca4c426c4e418, 0xad9c2cc341d982a2);
    check_reals(
        "gamma",
        each_ways<gamma>(in_turn({1e-3, 0.01, 0.7, 1.0, 2.5, 1e12}), in_turn({1.0, 0.3, 1e9, 5.0, 2.0})),
        0xc1f00b63614b020a, 0xd612acd38c5c3204);
    check_reals("gamma in runs", each_ways<gamma>(in_turn({0.7, 2.5}, 700)), 0xac356dde8d4d5381,
                0xfe4fd22915a7e9c7);
    check_reals("beta", each_ways<beta>(in_turn({1e-3, 0.5, 2.0, 1e6}), in_turn({1e-3, 0.7, 1.0, 5.0, 30.0})),
                0x3de50ae82372af79, 0x99d96997ee4cf9da);
    check_reals("truncated_normal",
                each_ways<truncated_normal>(in_turn({0.0, 0.1}), in_turn({1.0, 1.7, 0.3}),
                                            in_turn({38.0, 10.0, -0.001, -inf, -1.0, -inf, -0.2}),
                                            in_turn({inf, 11.0, 0.002, inf, 4.0, -2.0, 9.0})),
                0xe1a278a770fcb70e, 0xc9f0180661610fa2);
  }

  TEST_CASE("known answers: parameters for each element, at the edges of their methods") {
    constexpr double inf = std::numeric_limits<double>::infinity();
    check_reals("gamma", each_ways<gamma>(in_turn({1e-320, 1e-5, 0.999, 1.0, 1.01, 1e19, 0.002})),
                0xc5a0443538f782c8, 0x8a436f518e9a6243);
    check<double>(
        "beta",
        each_ways<beta>(in_turn({1e-320, 0.002, 0.3, 1e300}), in_turn({3e-320, 0.004, 0.3, 0.9, 1e200})),
        0xc999b979f2e4a385);
    check_reals("far windows",
                each_ways<truncated_normal>(in_turn({0.0}), in_turn({1.0}), in_turn({4.01, 5.0, 38.0}),
                                            in_turn({inf, 38.002})),
                0x776c5579dcfdb771, 0xbb583fe55e037180);
    check_reals(
        "windows of all kinds",
        each_ways<truncated_normal>(in_turn({0.0, 1e-3, -1e-310}), in_turn({1.0, 1.0, 1e-310, 1.0, 600.0}),
                                    in_turn({3.99, -0.5, 0.0, 3.9}, 90), in_turn({inf, 3.999})),
        0x7a1cb41c777a6e8a, 0xbde5e2946772cf95);
  }

  TEST_CASE("known answers: a shuffle") {
    for (const isa which : available_isas()) {
      std::vector<int> items(20000);
      std::iota(items.begin(), items.end(), 0);
      generator gen{5, 6, format_2};
      gen.set_isa(which);
      gen.shuffle(items);
      CHECK(hash_of(items) == 0x8fc6c05f59f1f3ad);
      CHECK(gen.position() == items.size());
      gen = generator{5, 6, format_1};
      gen.set_isa(which);
      gen.shuffle(items);
      CHECK(hash_of(items) == 0x3b24dd646f2658f1);

      // Lanes are marked only far into a shuffle, and from 2^27 items on its words are wide.
      std::vector<std::uint64_t> partners(2 * detail::shuffle_chunk);
      constexpr std::uint64_t wide = 1 << 27;
      detail::shuffle_partners(gen, wide - 1, wide / 2, detail::shuffle_chunk, partners.data());
      detail::shuffle_partners(gen, wide, wide / 2, detail::shuffle_chunk, &partners[detail::shuffle_chunk]);
      CHECK(hash_of(partners) == 0x703419009db6956d);
    }
  }
}

TEST_CASE("each element of erased_each_as_class has the bits of its class" * doctest::test_suite("bits")) {
  // The count 2^27 - 1 marks the most lanes, and the next takes wide words.
  std::vector<std::int64_t> his =
      in_turn<std::int64_t>({-3, 96, (1 << 27) - 5, (1 << 27) - 4, 5'000'000'000});
  generator single{5, 6, format_2};
  std::vector<std::int64_t> expected(his.size());
  for (std::size_t i = 0; i < his.size(); ++i) expected[i] = single(uniform_int{-3, his[i]});

  const detail::array_ref bounds = detail::cells_of(his).erased();
  const detail::each_arguments given{2, {{detail::kept_argument(-3), {&bounds, bounds.type, 0}}}};
  for (const isa which : available_isas()) {
    generator gen{5, 6, format_2};
    gen.set_isa(which);
    std::vector<std::int64_t> got(his.size());
    detail::fill_array(gen, detail::cells_of(got).erased(), nullptr, detail::erased_each_as_class(given));
    CHECK(got == expected);
  }
}

// Its table takes more memory than the emulated machines of the suite "bits" have.
TEST_CASE("known answers: a discrete with wide words") {
  const discrete law{filled<double>(uniform{}, (1 << 22) + 1)};
  check<int>("wide discrete", fixed_ways(law), 0x50be23ebd100e217);
}

}  // namespace grand::test
