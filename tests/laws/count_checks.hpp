// Checks that any law of this directory's tests can be put through.
#pragma once

#include <doctest/doctest.h>
#include <grand/grand.hpp>

#include "support/statistics.hpp"
#include "words/keyed_words.hpp"

#include <cmath>
#include <functional>
#include <map>
#include <vector>

namespace grand::test {

template <class T, class Law>
std::vector<T> filled(const Law& law, std::size_t n, std::uint64_t seed = 1) {
  std::vector<T> out(n);
  generator{seed, format_2}.fill(out, law);
  return out;
}

/// The z-score of a chi-square over the counts, with those that are expected fewer than 20 times pooled.
inline double count_fit(const std::vector<std::int64_t>& samples,
                        const std::function<double(double)>& log_probability) {
  std::map<std::int64_t, double> seen;
  for (const std::int64_t k : samples) ++seen[k];
  const auto n = static_cast<double>(samples.size());
  double sum = 0;
  double cells = 0;
  double rest_seen = n;
  double rest_expected = n;
  for (std::int64_t k = seen.begin()->first; k <= seen.rbegin()->first; ++k) {
    const double expected = n * std::exp(log_probability(static_cast<double>(k)));
    if (expected < 20 || rest_expected - expected < 20) continue;
    sum += (seen[k] - expected) * (seen[k] - expected) / expected;
    cells += 1;
    rest_seen -= seen[k];
    rest_expected -= expected;
  }
  return chi_square_z(sum + (rest_seen - rest_expected) * (rest_seen - rest_expected) / rest_expected, cells);
}

inline double log_poisson(double mean, double k) { return k * std::log(mean) - mean - std::lgamma(k + 1); }

inline double log_binomial(double n, double p, double k) {
  return std::lgamma(n + 1) - std::lgamma(k + 1) - std::lgamma(n - k + 1) + k * std::log(p) +
         (n - k) * std::log1p(-p);
}

/// stretch(first, n) gives the law of those elements as the library takes it, and one(i) that of element i
/// alone.
using law_visitor = std::function<void(detail::law_ref)>;
struct law_ways {
  std::function<void(std::size_t first, std::size_t n, const law_visitor&)> stretch;
  std::function<void(std::size_t i, const law_visitor&)> one;
};

template <class Law>
law_ways fixed_ways(const Law& law) {
  return {[law](std::size_t, std::size_t, const law_visitor& use) { use(detail::erased(law)); },
          [law](std::size_t, const law_visitor& use) { use(detail::erased(law)); }};
}

template <class Law, class... T>
law_ways each_ways(const std::vector<T>&... all) {
  return {[=](std::size_t first, std::size_t n, const law_visitor& use) {
            use(detail::erased(each<Law>(view{&all[first], {n}}...)));
          },
          [=](std::size_t i, const law_visitor& use) { use(detail::erased(each<Law>(all[i]...))); }};
}

inline constexpr std::size_t ways_length = 4700;

/// Single draws must equal fills in pieces on every instruction set, for both formats and for keyed ids.
/// Returns a hash of them all.
template <class T>
std::uint64_t hash_of_all_ways(const law_ways& ways) {
  constexpr detail::element type = detail::element_of<T>();
  const auto array_of = [](auto* first, std::size_t n) { return detail::cells_in_a_row(first, n).erased(); };
  std::vector<T> all;
  for (const format_version format : {format_1, format_2}) {
    generator start{5, 6, format};
    start.seek(4001);
    std::vector<T> expected(ways_length);
    generator gen = start;
    for (std::size_t i = 0; i < ways_length; ++i)
      ways.one(i, [&](detail::law_ref law) { detail::draw_one(gen, law, type, &expected[i]); });
    for (const isa which : available_isas()) {
      INFO("on ", std::string(name(which)));
      std::vector<T> got(ways_length);
      gen = start;
      gen.set_isa(which);
      for (std::size_t first = 0, n = 1; first < ways_length;
           first += n, n = std::min(3 * n + 2, ways_length - first)) {
        ways.stretch(first, n, [&](detail::law_ref law) {
          detail::fill_array(gen, array_of(&got[first], n), nullptr, law);
        });
      }
      CHECK(got == expected);
      CHECK(gen.position() == start.position() + ways_length);
    }
    all.insert(all.end(), expected.begin(), expected.end());
  }

  const keyed noise{5, 6};
  std::vector<int> ids(300);
  for (std::size_t i = 0; i < ids.size(); ++i) ids[i] = static_cast<int>(i * i);
  std::vector<T> got(3 * ids.size());
  ways.stretch(0, got.size(), [&](detail::law_ref law) {
    detail::fill_keyed(noise, array_of(got.data(), got.size()), 7, array_of(ids.data(), ids.size()), nullptr,
                       0, law);
  });
  std::vector<T> expected(got.size());
  for (std::size_t i = 0; i < got.size(); ++i) {
    ways.one(i, [&](detail::law_ref law) {
      detail::draw_keyed(detail::root_of(5, 6), 7, {static_cast<std::uint64_t>(ids[i / 3]), 0, false}, i % 3,
                         law, type, &expected[i]);
    });
  }
  CHECK(got == expected);
  all.insert(all.end(), got.begin(), got.end());
  return hash_of(all);
}

}  // namespace grand::test
