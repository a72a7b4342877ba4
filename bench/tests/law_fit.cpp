// Counts, parameters for each element, loops and keyed normals: everyone draws the same law.
#include "contests/grand_laws.hpp"
#include "contests/grand_table_free.hpp"
#include "loops/loops.hpp"
#include "rivals/law_rivals.hpp"
#include "rivals/mkl.hpp"
#include "rivals/random123.hpp"
#include "support/statistics.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace grand::bench {
namespace {

constexpr int calls = 8;

/// Before each call the counts are 0, 1, 2 and so on, for a shuffle to work on, and the reals are far off.
std::vector<double> samples_of(const runner& fill, std::int32_t* counts, double* reals, bool is_real) {
  std::vector<double> all;
  for (int i = 0; i < calls; ++i) {
    std::iota(counts, counts + call_size, 0);
    std::fill_n(reals, call_size, 1e300);
    fill.time(1);
    for (std::size_t k = 0; k < call_size; ++k) all.push_back(is_real ? reals[k] : counts[k]);
  }
  return all;
}

std::vector<double> samples_of(const runner& fill, const law_job& job) {
  return samples_of(fill, job.counts, job.reals, job.is_real());
}

/// Samples of one law, element by element, are as likely to be the larger as the smaller, and are as often
/// below any level.
void check_same_law(const std::vector<double>& theirs, const std::vector<double>& ours) {
  const auto check_even = [&](auto exceeds) {
    double wins = 0;
    double losses = 0;
    for (std::size_t i = 0; i < ours.size(); ++i) {
      wins += exceeds(theirs[i], ours[i]) ? 1 : 0;
      losses += exceeds(ours[i], theirs[i]) ? 1 : 0;
    }
    CHECK(std::abs(wins - losses) <= test::z_limit * std::sqrt(wins + losses));
  };
  check_even([](double x, double y) { return x > y; });
  std::vector<double> sorted = ours;
  std::sort(sorted.begin(), sorted.end());
  for (const std::size_t percent : {5U, 50U, 95U}) {
    const double level = sorted[sorted.size() * percent / 100];
    check_even([level](double x, double y) { return x > level && y <= level; });
  }
}

TEST_CASE("every rival draws the count or the per-element law that grand draws") {
  std::vector<std::int32_t> counts(call_size);
  std::vector<double> reals(call_size);
  for (const law_case& which : law_cases()) {
    INFO(which.name);
    const auto job = std::make_shared<const law_job>(which, counts.data(), reals.data());
    const std::vector<double> ours = samples_of(grand_law_fill(*job), *job);
    if (which.per_element()) check_same_law(samples_of(grand_law_draws(*job), *job), ours);
    for (const rival& who : law_rivals_for(job)) {
      if (who.from == origin::child) continue;
      INFO(who.name);
      const std::vector<double> theirs = samples_of(who.prepare(), *job);
      check_same_law(theirs, ours);
      if (which.law == law_id::shuffle) CHECK_FALSE(std::is_sorted(counts.begin(), counts.end()));
    }
#if defined(GRAND_BENCH_MKL)
    if (mkl_has(which)) check_same_law(samples_of(mkl_fill(*job, false), *job), ours);
#endif
  }
}

TEST_CASE("every rival draws the law without a table that grand draws") {
  std::vector<std::int64_t> counts(call_size);
  std::vector<double> reals(call_size);
  for (const table_free_case& which : table_free_cases()) {
    const auto samples = [&](const runner& fill) {
      std::fill(counts.begin(), counts.end(), -1);
      std::fill(reals.begin(), reals.end(), 1e300);
      fill.time(1);
      return which.counts() ? std::vector<double>(counts.begin(), counts.end()) : reals;
    };
    for (const bool is_fresh : {false, true}) {
      INFO(which.name, ", fresh: ", is_fresh);
      const auto job = std::make_shared<const table_free_job>(which, is_fresh, counts.data(), reals.data());
      const std::vector<double> ours = samples(grand_table_free_fill(*job));
      check_same_law(samples(grand_table_free_draws(*job)), ours);
      for (const rival& who : table_free_rivals_for(job)) {
        INFO(who.name);
        if (who.from != origin::child) check_same_law(samples(who.prepare()), ours);
      }
    }
  }
}

TEST_CASE("all the loops of a call draw the same law, in every build and language") {
  std::vector<std::int32_t> counts(call_size);
  std::vector<double> reals(call_size);
  const loop_inputs inputs{counts.data(), reals.data()};
  std::map<std::string, std::vector<double>> first_of_call;
  for (const loop& each : all_loops(inputs)) {
    INFO(each.call, "/", each.build, "/", each.contender);
    const bool is_count =
        each.call.rfind("poisson", 0) == 0 || each.call == "binomial" || each.call == "pick-8";
    const std::vector<double> samples = samples_of(each.prepare(), counts.data(), reals.data(), !is_count);
    CHECK(std::abs(samples[call_size / 2]) < (is_count ? 1e5 : 1e3));
    CHECK_FALSE(std::equal(samples.begin(), samples.begin() + call_size, samples.begin() + call_size));
    check_same_law(samples, first_of_call.try_emplace(each.call, samples).first->second);
  }
}

#if defined(GRAND_BENCH_RANDOM123)
TEST_CASE_TEMPLATE("Random123 gives normals for ids and for pairs", Real, float, double) {
  std::vector<std::int32_t> ids(2 * call_size);
  std::iota(ids.begin(), ids.end(), 0);
  for (const auto prepare : {random123_usual, random123_fastest}) {
    for (const std::size_t components : {1U, 3U}) {
      std::vector<Real> out(components * call_size);
      const std::int32_t* const partners = components == 1 ? &ids[call_size] : nullptr;
      prepare({ids.data(), partners, call_size, components, out.data()}).time(1);
      for (const double level : {-2.0, -0.7, 1.0}) {
        const auto below = std::count_if(out.begin(), out.end(), [level](double x) { return x < level; });
        CHECK(std::abs(test::count_z(static_cast<double>(below), static_cast<double>(out.size()),
                                     test::normal_cdf(level))) < test::z_limit);
      }
    }
  }
}
#endif

}  // namespace
}  // namespace grand::bench
