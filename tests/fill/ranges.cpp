// Ranges of the standard library, and types that belong to no library that is recognised.
#include <doctest/doctest.h>

#include <array>
#include <numeric>
#include <valarray>

#include "support/exact_elements.hpp"
#include "support/samples.hpp"

using grand::generator;
using grand::normal;
using grand::test::addresses;

namespace {

struct bare {
  double* first;
  int n;
  [[nodiscard]] double* data() const { return first; }
  [[nodiscard]] int size() const { return n; }
};

/// Element i is first[place(i)].
struct placed : bare {
  std::function<int(int)> place;
};

struct subscripted : placed {
  double& operator[](int i) const { return first[place(i)]; }
};

struct iterated : placed {
  struct iterator {
    const placed* range;
    int i;
    double& operator*() const { return range->first[range->place(i)]; }
    void operator++() { ++i; }
    bool operator!=(iterator other) const { return i != other.i; }
    int operator-(iterator other) const { return i - other.i; }
    iterator operator+(int steps) const { return {range, i + steps}; }
  };
  [[nodiscard]] iterator begin() const { return {this, 0}; }
  [[nodiscard]] iterator end() const { return {this, n}; }
};

struct with_stride : bare {
  int stride;
};

struct image : bare {
  int pitch;
  [[nodiscard]] static int width() { return 4; }
  [[nodiscard]] int stride() const { return pitch; }
};

struct ndarray : bare {
  std::vector<long> steps;
  [[nodiscard]] static std::array<int, 2> shape() { return {3, 4}; }
  [[nodiscard]] const std::vector<long>& strides() const { return steps; }
};

struct like_mdspan {
  double* first;
  std::array<int, 2> extents, strides;
  static constexpr std::size_t rank() { return 2; }
  [[nodiscard]] double* data_handle() const { return first; }
  [[nodiscard]] int extent(std::size_t d) const { return extents.at(d); }
  [[nodiscard]] int stride(std::size_t d) const { return strides.at(d); }
};

struct in_memory {
  std::vector<double> memory = std::vector<double>(100);
  double* p = &memory[40];
  grand::test::storage<double> all{memory.data(), memory.size()};

  [[nodiscard]] std::vector<double*> every(int step, int n) const {
    return addresses(iterated{{{p, n}, [=](int i) { return i * step; }}});
  }
};

}  // namespace

TEST_CASE_FIXTURE(in_memory, "a type that shows only data() and size() is taken at its word") {
  all.check("bare", bare{p, 12}, every(1, 12));
  all.check("empty", bare{nullptr, 0}, {});
  all.check_refused("null", bare{nullptr, 3});
}

TEST_CASE_TEMPLATE("a range's own addresses overrule data() and size()", Range, iterated, subscripted) {
  const in_memory m;
  for (const int n : {2, 3, 12}) {
    CAPTURE(n);
    for (const int step : {1, 3, -1, -2}) {
      CAPTURE(step);
      m.all.check("evenly spaced", Range{{{m.p, n}, [=](int i) { return i * step; }}}, m.every(step, n));
    }
  }
  m.all.check("a ring", Range{{{m.p, 12}, [](int i) { return (i + 7) % 12; }}}, m.every(1, 12));
  m.all.check("from the back", Range{{{m.p, 12}, [](int i) { return 11 - i; }}}, m.every(1, 12));
  m.all.check_refused("padded rows", Range{{{m.p, 12}, [](int i) { return i / 6 * 8 + i % 6; }}});
  m.all.check_refused("one element many times", Range{{{m.p, 12}, [](int) { return 0; }}});
  m.all.check_refused("not from data()", Range{{{m.p, 12}, [](int i) { return 5 + 2 * i; }}});
}

TEST_CASE_FIXTURE(in_memory,
                  "dense arrays whose indices do not start at 0 are not asked for what they lack") {
  for (const int lowest : {1, -2}) {
    const auto place = [=](int i) {
      REQUIRE((i >= lowest && i < lowest + 12));
      return i - lowest;
    };
    all.check("shifted", subscripted{{{p, 12}, place}}, every(1, 12));
  }
}

TEST_CASE_FIXTURE(in_memory, "strides of an unknown kind are refused unless they leave no gaps") {
  all.check("stride 1", with_stride{{p, 12}, 1}, every(1, 12));
  all.check_refused("stride 2", with_stride{{p, 12}, 2});
  all.check("whole rows", image{{p, 12}, 4}, every(1, 12));
  all.check_refused("padded rows", image{{p, 12}, 5});
  all.check("dense, in elements", ndarray{{p, 12}, {4, 1}}, every(1, 12));
  all.check("dense, in bytes", ndarray{{p, 12}, {8, 24}}, every(1, 12));
  all.check_refused("gaps", ndarray{{p, 12}, {5, 1}});

  const std::array<double, 12> means{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
  generator{}.fill_normal(ndarray{{p, 12}, {8, 24}}, grand::view{means.data(), {3, 4}},
                          std::array<double, 12>{});
  CHECK(p[1 + 3 * 2] == means[1 * 4 + 2]);
}

TEST_CASE_FIXTURE(in_memory, "a type with a rank, extents and strides is filled in the order of memory") {
  for (const std::array<int, 2> s : {std::array{4, 1}, {1, 3}, {2, 7}, {-9, 2}}) {
    all.check("like mdspan", like_mdspan{p, {3, 4}, s},
              addresses(3, 4, [&](int i, int j) -> double& { return p[i * s[0] + j * s[1]]; }));
  }
  all.check_refused("broadcast", like_mdspan{p, {3, 4}, {0, 1}});
}

TEST_CASE_FIXTURE(in_memory, "a part follows the order of its range, or is refused if that is unknown") {
  const std::vector<double> whole = grand::test::samples<double>({}, 100, normal{});
  const grand::part where{{10, 10}, {2, 3}};
  generator{}.fill(like_mdspan{p, {1, 2}, {2, 1}}, where, normal{});
  CHECK((p[0] == whole[23] && p[1] == whole[24]));
  generator{}.fill(like_mdspan{p, {1, 2}, {1, 1}}, where, normal{});
  CHECK((p[0] == whole[32] && p[1] == whole[42]));
  for (const like_mdspan unclear :
       {like_mdspan{p, {1, 1}, {1, 1}}, {p, {1, 2}, {0, 1}}, {p, {2, 2}, {2, -1}}}) {
    CHECK_THROWS_WITH_AS(generator{}.fill(unclear, where, normal{}), doctest::Contains("grand::view{out}"),
                         std::invalid_argument);
    generator{}.fill(grand::view{unclear}, where, normal{});
    CHECK(p[0] == whole[23]);
  }
}

TEST_CASE("the arrays of the language and of the standard library") {
  std::valarray<float> numbers(30);
  grand::test::storage{&numbers[0], 30}.check("valarray", numbers, addresses(numbers));

  double matrix[3][4];
  grand::test::storage<double> in_matrix{matrix[0], 12};
  in_matrix.check("C array", matrix, addresses(3, 4, [&](int i, int j) -> double& { return matrix[i][j]; }));
  in_matrix.check("its row", matrix[1], addresses(matrix[1]));

  std::vector<std::array<double, 3>> vectors(5);
  grand::test::storage{vectors[0].data(), 15}.check(
      "vectors of 3", vectors,
      addresses(5U, 3U, [&](unsigned i, unsigned j) -> double& { return vectors[i][j]; }));

  std::array<unsigned long long, 3> words{};
  generator{}.fill_bits(words);
  CHECK(words[2] == grand::test::at({}, 2)());
}
