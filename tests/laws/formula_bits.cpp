// The laws without a table give one sample for one position, whichever way it is asked for. The hashes are
// permanent.
#include "laws/chosen_words.hpp"
#include "laws/count_checks.hpp"
#include "laws/formula_cases.hpp"
#include "laws/pareto/lomax_type.hpp"
#include "samplers/each_sampler.hpp"

namespace grand::test {
namespace {

using detail::element;
using detail::law_ref;

/// Most are random. The rest lie at either end of the low 52 bits or of the top 12, where lanes are marked.
chosen_words words_with_marks() {
  constexpr std::uint64_t low = (std::uint64_t{1} << 52) - 1;
  chosen_words words;
  for (std::uint64_t i = 1; i <= 1500; ++i) {
    const std::uint64_t word = detail::mixed(i);
    const std::uint64_t near_end = (word & low) >> (8 + i % 45);
    const std::uint64_t edges[] = {(word & ~low) | near_end, (word | low) ^ near_end, word | ~low,
                                   word & low};
    words.push_back({i % 16 < 4 ? edges[i % 16] : word, {detail::mixed(~i), 0}});
  }
  return words;
}

/// Element i has the parameters of set i, round and round.
law_ways ways_through(each_kind kind, const std::vector<parameter_set>& sets) {
  std::array<std::vector<double>, 3> columns;
  for (std::size_t i = 0; i < ways_length; ++i) {
    for (std::size_t which = 0; which < 3; ++which) columns[which].push_back(sets[i % sets.size()][which]);
  }
  return {[=](std::size_t first, std::size_t n, const law_visitor& use) {
            std::array<detail::array_ref, 3> arrays;
            detail::each_arguments given{3, {}};
            for (std::size_t which = 0; which < 3; ++which) {
              arrays[which] = detail::cells_in_a_row(&columns[which][first], n).erased();
              given.at[which] = {&arrays[which], element::f64, 0};
            }
            use(detail::erased_each(kind, given));
          },
          [=](std::size_t i, const law_visitor& use) { use(numbered_law(kind, sets[i % sets.size()])); }};
}

bool suits(const formula_case& law, const parameter_set& v, element type) {
  return law_ref(numbered_law(law.kind, v)).type->each->fault(v.data(), type) == nullptr;
}

/// Of the samples with fixed parameters, and with parameters for each element.
template <class T>
std::uint64_t hash_as(const formula_case& law) {
  std::vector<std::uint64_t> hashes;
  std::vector<parameter_set> sets;
  for (const parameter_set& v : law.sets) {
    if (!suits(law, v, detail::element_of<T>())) continue;
    INFO(title_of(law, v));
    sets.push_back(v);
    hashes.push_back(hash_of(samples_of<T>(numbered_law(law.kind, v), words_with_marks())));
  }
  INFO(std::string(law.name));
  hashes.push_back(hash_of_all_ways<T>(ways_through(law.kind, sets)));
  return hash_of(hashes);
}

TEST_CASE("known answers: the laws without a table" * doctest::test_suite("bits")) {
  // A real law as doubles and floats, and a count as int64 and int32.
  const std::map<std::string, std::array<std::uint64_t, 2>> answers{
      {"gumbel", {0x9e37d8450cf5de9c, 0x34f285fd13362005}},
      {"logistic", {0xd2b0137250fa6298, 0x3e41bd054fe24e14}},
      {"pareto", {0x09bcf6bb83692aff, 0xfac882599af4a0cc}},
      {"power", {0x7d0a5e29a2f4791d, 0xdab4c2d42b5bdf65}},
      {"triangular", {0x30641046509af8a8, 0x359f0ba333baab21}},
      {"fisher_f", {0xe392d3348a25a4dd, 0xc609644bd6c9613f}},
      {"noncentral_chi_squared", {0xefb35c3cad5e06cf, 0x0b6bdcef8aa1b5e2}},
      {"noncentral_f", {0xa633a04195222e97, 0xb6785ebbfe3dd56b}},
      {"inverse_gaussian", {0x60456ae62d31922f, 0x94489ac7760a0343}},
      {"henyey_greenstein", {0x109700d14eb6fa50, 0x905d3c0e67755a9c}},
      {"hypergeometric", {0x73fb633a7ae65a05, 0xe5bffc6b7bb2d520}},
      {"zipf", {0x04205baa395e5000, 0x788d4523fa1ffa86}},
      {"log_series", {0x4a073fe2d42ac634, 0xd14448cf449390d2}},
  };
  for (const formula_case& law : formula_cases) {
    const std::array<std::uint64_t, 2> found{law.counts ? hash_as<std::int64_t>(law) : hash_as<double>(law),
                                             law.counts ? hash_as<std::int32_t>(law) : hash_as<float>(law)};
    const auto known = answers.find(law.name);
    CHECK_MESSAGE((known != answers.end() && known->second == found), std::string(law.name), " gives ",
                  doctest::toString(found[0]), " and ", doctest::toString(found[1]));
  }
}

TEST_CASE("known answers: NumPy's Pareto" * doctest::test_suite("bits")) {
  std::vector<std::uint64_t> hashes;
  for (const double a : {3.0, 0.12, 1e-3, 1e10, 1e300}) {
    const detail::each_arguments given = detail::arguments_holding(a);
    const law_ref law{&detail::each_type<detail::lomax>(), &given};
    hashes.push_back(hash_of(samples_of<double>(law, words_with_marks())));
    hashes.push_back(hash_of(samples_of<float>(law, words_with_marks())));
  }
  CHECK(hash_of(hashes) == 0x0d4254f5033b4d8c);
}

}  // namespace
}  // namespace grand::test
