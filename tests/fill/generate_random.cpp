// The member that C++26's std::ranges::generate_random looks for.
#include <grand/draws.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <deque>
#include <forward_list>
#include <functional>
#include <list>
#include <vector>

namespace grand::test {
namespace {

template <class Source, class Range, class = void>
constexpr bool generates = false;
template <class Source, class Range>
constexpr bool
    generates<Source, Range, decltype(std::declval<Source&>().generate_random(std::declval<Range>()))> = true;

/// It walks an array backwards, although it has data() and size().
struct backwards {
  [[nodiscard]] std::uint64_t* data() const { return words->data(); }
  [[nodiscard]] std::size_t size() const { return words->size(); }
  [[nodiscard]] auto begin() const { return words->rbegin(); }

  std::vector<std::uint64_t>* words;
};

TEST_CASE_TEMPLATE("generate_random gives what single calls would", Source, generator, draws) {
  // The standard algorithm has its own way for any other range, so the member must not claim one.
  static_assert(generates<Source, std::vector<std::uint64_t>&> && generates<Source, backwards>);
  static_assert(!generates<Source, std::forward_list<std::uint64_t>&>);
  static_assert(!generates<Source, const std::vector<std::uint64_t>&>);

  Source in_bulk{1, 2};
  Source singly = in_bulk;
  const auto check = [&](auto range) {
    auto expected = range;
    in_bulk.generate_random(range);
    std::generate(expected.begin(), expected.end(), std::ref(singly));
    CHECK(range == expected);
    CHECK(in_bulk == singly);
  };
  for (const std::size_t n : {0U, 1U, 7U, 512U, 5001U}) {
    check(std::vector<std::uint64_t>(n));
    check(std::deque<std::uint64_t>(n));
    check(std::list<unsigned long long>(n));
  }
  std::vector<std::uint64_t> words(3);
  in_bulk.generate_random(backwards{&words});
  CHECK(words[2] == singly());
}

}  // namespace
}  // namespace grand::test
