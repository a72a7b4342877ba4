// Checks that each call that takes a range writes its elements, in the order of memory, and nothing else.
#pragma once

#include <doctest/doctest.h>
#include <grand/grand.hpp>
#include <grand/openmp.hpp>
#include <grand/wallace.hpp>

#include <algorithm>
#include <functional>
#include <vector>

namespace grand::test {

/// The memory in which the ranges under test lie.
template <class Real>
class storage {
public:
  storage(Real* first, std::size_t size) : first_(first), size_(size) {}

  /// `elements` are the range's addresses, by its own indexing.
  template <class Range>
  void check(const char* what, Range&& range, const std::vector<Real*>& elements) const {
    const std::vector<Real> ones(elements.size(), 1);
    const generator start{1, format_2};
    generator gen = start;
    std::vector<Real> wanted(elements.size());
    generator{start}.fill(wanted.data(), wanted.size(), normal{1, 1});
    INFO(doctest::String(what));
    CHECK(writes(elements, wanted, [&] { gen.fill(range, normal{1, 1}); }));
    CHECK(gen.position() == elements.size());
    CHECK(writes(elements, wanted, [&] { parallel_fill(gen = start, range, normal{1, 1}); }));
    CHECK(writes(elements, wanted, [&] { generator{start}.fill_normal(range, ones, ones); }));
    wallace{1}.fill(wanted.data(), wanted.size(), normal{});
    CHECK(writes(elements, wanted, [&] { wallace{1}.fill(range, normal{}); }));
  }

  template <class Range>
  void check_refused(const char* what, Range&& range) const {
    generator gen;
    INFO(doctest::String(what));
    CHECK(writes({}, {}, [&] { CHECK_THROWS_AS(gen.fill(range, normal{}), std::invalid_argument); }));
    CHECK(gen.position() == 0);
  }

private:
  bool writes(std::vector<Real*> elements, const std::vector<Real>& values,
              const std::function<void()>& fill) const {
    std::vector<Real> wanted(size_, 77);
    std::copy(wanted.begin(), wanted.end(), first_);
    std::sort(elements.begin(), elements.end());
    for (std::size_t i = 0; i < elements.size(); ++i)
      wanted.at(static_cast<std::size_t>(elements[i] - first_)) = values[i];
    fill();
    return std::equal(wanted.begin(), wanted.end(), first_);
  }

  Real* first_;
  std::size_t size_;
};

/// The addresses at(i, j), for i < rows and j < cols.
template <class Index, class At>
auto addresses(Index rows, Index cols, const At& at) {
  std::vector<decltype(&at(rows, cols))> all;
  for (Index i = 0; i < rows; ++i) {
    for (Index j = 0; j < cols; ++j) all.push_back(&at(i, j));
  }
  return all;
}

template <class Range>
auto addresses(Range&& range) {
  std::vector<std::remove_reference_t<decltype(*std::begin(range))>*> all;
  for (auto& x : range) all.push_back(&x);
  return all;
}

}  // namespace grand::test
