#include "harness/scores.hpp"

#include <doctest/doctest.h>

namespace grand::bench {
namespace {

scores three_rounds() {
  scores all;
  all["grand"].ns_by_round = {{0, 1}, {1, 2}, {2, 4}};
  all["slow"].ns_by_round = {{0, 3}, {1, 10}, {2, 12}};
  all["slower"].ns_by_round = {{0, 8}, {1, 16}};
  return all;
}

TEST_CASE("a ratio is the median of the ratios within rounds") {
  CHECK(ratio(three_rounds(), "slow", "grand") == 3.0);  // the medians' ratio is 5
  CHECK(ratio(three_rounds(), "slower", "grand") == 8.0);
  CHECK_FALSE(ratio(three_rounds(), "absent", "grand"));
}

TEST_CASE("the spread is the median distance from the median, as a share of it") {
  CHECK(three_rounds().at("grand").spread() == 0.5);  // of 0.5, 0 and 1
}

TEST_CASE("a goal is judged against the fastest rival that ran") {
  const verdict missed =
      judge(three_rounds(), {"", {"slower", "absent", "slow"}, "grand", bound::at_least, 4}).value();
  CHECK(missed.numerator == "slow");
  CHECK_FALSE(missed.met);
  CHECK(judge(three_rounds(), {"", {"slow"}, "grand", bound::at_most, 4}).value().met);
  CHECK_FALSE(judge(three_rounds(), {"", {"absent"}, "grand", bound::at_most, 4}));
}

TEST_CASE("a rival gets its fastest setting") {
  const auto taking = [](double seconds, const char* label) {
    return runner{[seconds](std::int64_t) { return seconds; }, label, {}};
  };
  CHECK(fastest({taking(3, "a"), taking(1, "b"), taking(2, "c")}).label == "b");
}

}  // namespace
}  // namespace grand::bench
