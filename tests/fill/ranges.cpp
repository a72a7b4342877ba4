// Ranges of the standard library, and types that belong to no library that is recognised.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <functional>
#include <valarray>
#include <vector>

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

struct called : placed {
  double& operator()(int i) const { return first[place(i)]; }
};

/// Only its members that are not const give references.
struct by_value : placed {
  double& operator[](int i) { return first[place(i)]; }
  double operator[](int i) const { return first[place(i)]; }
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

struct with_step : bare {
  int step;
};

struct with_stride_list : bare {
  [[nodiscard]] static int stride(int d) { return d == 0 ? 1 : 5; }
};

struct image : bare {
  int pitch;
  [[nodiscard]] static int width() { return 4; }
  [[nodiscard]] int stride() const { return pitch; }
};

struct with_pitch : bare {
  unsigned width : 8, height : 8, pitch : 8;
};

struct with_row_bytes : bare {
  static const int width = 4, height = 3;
  int row_bytes;
};

struct with_ld : bare {
  int rows, cols, ld;
};

/// An array of 3 by 4 numbers of its own.
struct owner {
  std::vector<double> numbers = std::vector<double>(12);
  [[nodiscard]] double* data() { return numbers.data(); }
  [[nodiscard]] const double* data() const { return numbers.data(); }
  [[nodiscard]] std::size_t size() const { return numbers.size(); }

  template <class Range>
  static void check(const char* what, Range range) {
    const auto elements = addresses(1, 12, [&](int, int i) -> double& { return range.data()[i]; });
    grand::test::storage{range.data(), range.size()}.check(what, range, elements);
  }
};

struct owning_image : owner {
  int width = 4, height = 3, pitch = 4 * sizeof(double);
};

struct simulation : owner {
  int step = 1000;
};

struct histogram : owner {
  double& operator()(double /*coordinate*/) { return numbers.back(); }
};

struct any_rank_tensor : owner {
  static constexpr int rows = 3, cols = 2;
  template <class... Index>
  auto& operator()(Index... /*indices*/) {
    static_assert(sizeof...(Index) == 3);
    return numbers[0];
  }
};

struct counted_from_1 : owner {
  int rows, cols;
  double& operator()(int i, int j) {
    REQUIRE((i >= 1 && i <= rows && j >= 1 && j <= cols));
    return data()[i - 1 + (j - 1) * rows];
  }
};

struct unchecked_from_1 : with_ld {
  double& operator()(int i, int j) const { return first[i - 1 + (j - 1) * ld]; }
};

/// Element (i, j), counted from 0, is first[place(i, j)]. Its own indices start at `base`, and are checked.
struct table : bare {
  std::array<int, 2> lengths;
  std::function<int(int, int)> place;
  int base = 0;

  [[nodiscard]] double& element(int i, int j) const {
    REQUIRE((i >= base && i < base + lengths[0] && j >= base && j < base + lengths[1]));
    return first[place(i - base, j - base)];
  }
  [[nodiscard]] std::vector<double*> elements() const {
    return addresses(lengths[0], lengths[1], [&](int i, int j) -> double& { return first[place(i, j)]; });
  }
};

struct with_rows : table {
  [[nodiscard]] int rows() const { return lengths[0]; }
  [[nodiscard]] int cols() const { return lengths[1]; }
};

struct matrix : with_rows {
  double& operator()(int i, int j) { return element(i, j); }
  double operator()(int i, int j) const { return element(i, j); }
};

struct matrix_with_at : with_rows {
  [[nodiscard]] double& at(int i, int j) const { return element(i, j); }
};

struct matrix_of_pointers : with_rows {
  double* operator[](int i) const { return &element(i, 0); }
};

struct with_height : table {
  [[nodiscard]] int height() const { return lengths[0]; }
  [[nodiscard]] int width() const { return lengths[1]; }
};

struct image_of_rows : with_height {
  [[nodiscard]] double* row(int y) const { return &element(y, 0); }
};

struct xy_image : with_height {
  double& operator()(int x, int y) const { return element(y, x); }
};

struct yx_image : with_height {
  double& operator()(int y, int x) const { return element(y, x); }
};

template <class Image>
struct pitched : Image {
  int pitch;
};

/// Its strides count bytes.
struct in_bytes : table {
  double& operator()(int i, int j) const { return element(i, j); }
  [[nodiscard]] int stride(int d) const { return 8 * (place(1 - d, d) - place(0, 0)); }
};

struct with_extents : in_bytes {
  static constexpr int rank = 2;
  [[nodiscard]] int extent(std::size_t d) const { return lengths.at(d); }
};

struct with_shape : in_bytes {
  [[nodiscard]] static int ndim() { return 2; }
  [[nodiscard]] int shape(std::size_t d) const { return lengths.at(d); }
};

struct c_tensor : bare {
  int ndim, shape[4], strides[4];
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

struct long_strided : subscripted {
  [[nodiscard]] std::array<int, 1> shape() const { return {n}; }
  [[nodiscard]] std::array<int, 1> strides() const { return {place(1)}; }
};

struct in_memory {
  std::vector<double> memory = std::vector<double>(200);
  double* p = &memory[80];
  grand::test::storage<double> all{memory.data(), memory.size()};

  [[nodiscard]] std::vector<double*> every(int step, int n) const {
    return addresses(iterated{{{p, n}, [=](int i) { return i * step; }}});
  }

  [[nodiscard]] table strided(int rows, int cols, int row_stride, int col_stride, int base = 0) const {
    return {
        {p, rows * cols}, {rows, cols}, [=](int i, int j) { return i * row_stride + j * col_stride; }, base};
  }

  template <class Table>
  void check(const char* what, Table range) const {
    all.check(what, range, range.elements());
  }

  /// Whether a const range gives these means to an array with that many rows, whose last index is fastest.
  template <class Range>
  bool reads(const Range& range, const std::vector<double*>& elements, std::size_t rows = 1) {
    generator{}.fill(memory, normal{});
    std::vector<double> out(elements.size());
    generator{}.fill(grand::view{out.data(), {rows, out.size() / rows}}, grand::each<normal>(range, 0));
    return std::equal(out.begin(), out.end(), elements.begin(),
                      [](double x, const double* y) { return x == *y; });
  }
};

}  // namespace

TEST_CASE_FIXTURE(in_memory, "a type that shows only data() and size() is taken at its word") {
  all.check("bare", bare{p, 12}, every(1, 12));
  all.check("empty", bare{nullptr, 0}, {});
  all.check_refused("null", bare{nullptr, 3});
}

TEST_CASE_TEMPLATE("a range's own addresses overrule data() and size()", Range, iterated, subscripted, called,
                   by_value) {
  in_memory m;
  for (const int n : {2, 3, 12}) {
    CAPTURE(n);
    for (const int step : {1, 3, -1, -2}) {
      CAPTURE(step);
      Range range{{{m.p, n}, [=](int i) { return i * step; }}};
      m.all.check("evenly spaced", range, m.every(step, n));
      CHECK(m.reads(range, m.every(step, n)));
    }
  }
  m.all.check("a ring", Range{{{m.p, 12}, [](int i) { return (i + 7) % 12; }}}, m.every(1, 12));
  m.all.check("from the back", Range{{{m.p, 12}, [](int i) { return 11 - i; }}}, m.every(1, 12));
  m.all.check_refused("padded rows", Range{{{m.p, 12}, [](int i) { return i / 6 * 8 + i % 6; }}});
  m.all.check_refused("one element many times", Range{{{m.p, 12}, [](int) { return 0; }}});
  m.all.check_refused("one row many times", Range{{{m.p, 12}, [](int i) { return i % 4; }}});
  CHECK(m.reads(Range{{{m.p, 12}, [](int) { return 0; }}}, m.every(0, 12)));
  m.all.check_refused("far from data()", Range{{{m.p, 12}, [](int i) { return 20 + i; }}});
  m.all.check_refused("not from data()", Range{{{m.p, 12}, [](int i) { return 5 + 2 * i; }}});
}

TEST_CASE_FIXTURE(in_memory, "arrays whose indices do not start at 0 are not asked for what they lack") {
  const auto shifted = [&](int lowest, int step) {
    const auto place = [=](int i) {
      REQUIRE((i >= lowest && i < lowest + 12));
      return (i - lowest) * step;
    };
    return subscripted{{{p, 12}, place}};
  };
  all.check("from 1", shifted(1, 1), every(1, 12));
  all.check("ghost cells", shifted(-2, 1), every(1, 12));
  check("a matrix from 1", matrix{{strided(3, 4, 1, 3, 1)}});
  check("a small matrix from 1", matrix{{strided(2, 2, 1, 2, 1)}});
  check("a matrix with ghost cells", matrix{{strided(5, 6, 6, 1, -2)}});
  for (const int rows : {1, 3, 12}) owner::check("an owner from 1", counted_from_1{{}, rows, 12 / rows});

  all.check("from 1, with gaps", shifted(1, 3), every(3, 12));
  check("a matrix from 1, with gaps", matrix{{strided(3, 4, 1, 5, 1)}});
  all.check("one row from 1, with gaps", unchecked_from_1{{{p, 4}, 1, 4, 5}}, every(5, 4));
  check("extents from 1, with gaps", with_extents{{strided(3, 4, 1, 5, 1)}});
  all.check_refused("ghost cells and gaps", matrix{{strided(5, 6, 7, 1, -2)}});
}

TEST_CASE_TEMPLATE("a matrix is filled at the addresses of its elements", Matrix, matrix, matrix_with_at) {
  in_memory m;
  for (const int rows : {0, 1, 2, 3, 5}) {
    for (const int cols : {0, 1, 2, 3, 5}) {
      const std::array<int, 2> layouts[]{{cols, 1}, {1, rows}, {5, 1}, {1, 5}, {-cols, 1}, {2, 11}, {-1, -7}};
      for (const std::array<int, 2> s : layouts) {
        INFO(rows, " by ", cols, " at ", s[0], " and ", s[1]);
        m.check("strided", Matrix{{m.strided(rows, cols, s[0], s[1])}});
      }
    }
  }
  for (const table& means : {m.strided(3, 4, 1, 5), m.strided(3, 4, 0, 1), m.strided(3, 4, 0, 0)})
    CHECK(m.reads(Matrix{{means}}, means.elements(), 3));
  m.all.check_refused("one row many times", Matrix{{m.strided(3, 4, 0, 1)}});

  const auto placed_by = [&](int (*place)(int, int)) { return Matrix{{{{m.p, 16}, {4, 4}, place}}}; };
  m.check("upside down", placed_by([](int i, int j) { return 12 - 4 * i + j; }));
  m.check("in tiles", placed_by([](int i, int j) { return i / 2 * 8 + j / 2 * 4 + i % 2 * 2 + j % 2; }));
  m.all.check_refused("chosen rows", placed_by([](int i, int j) { return (i == 2 ? 7 : i) * 4 + j; }));
  m.all.check_refused("repeated rows", placed_by([](int i, int j) { return i % 2 * 4 + j; }));
  m.all.check_refused("not from data()", placed_by([](int i, int j) { return 7 + 6 * i + j; }));
}

TEST_CASE_FIXTURE(in_memory, "a matrix without gaps is a flat range") {
  const std::vector<double> whole = grand::test::samples<double>({}, 20, normal{});
  matrix by_columns{{strided(3, 4, 1, 3)}};
  generator{}.fill(grand::view{by_columns}, grand::part{{20}, {5}}, normal{});
  CHECK(std::equal(p, p + 12, &whole[5]));
  CHECK(reads(by_columns, every(1, 12), 2));
}

TEST_CASE_FIXTURE(in_memory, "an image is filled if its rows can be told from its columns") {
  for (const int height : {1, 2, 3, 6}) {
    for (const int width : {1, 2, 4, 6}) {
      INFO(height, " rows of ", width);
      const table padded = strided(height, width, 7, 1);
      check("pointers to rows", matrix_of_pointers{{padded}});
      check("row(y)", image_of_rows{{padded}});
      check("dense, with a pitch", pitched<xy_image>{{{strided(height, width, width, 1)}}, width});
      if (width == 1 && height > 1) {
        all.check_refused("a column with a pitch", pitched<xy_image>{{{padded}}, 7});
        all.check_refused("a column", yx_image{{padded}});
        continue;
      }
      check("dense (x, y)", xy_image{{strided(height, width, width, 1)}});
      check("dense (y, x)", yx_image{{strided(height, width, width, 1)}});
      check("dense, by columns", xy_image{{strided(height, width, 1, height)}});
      check("a pitch in elements", pitched<xy_image>{{{padded}}, 7});
      check("a pitch in bytes", pitched<yx_image>{{{padded}}, 7 * sizeof(double)});
    }
  }
  check("a square", xy_image{{strided(3, 3, 7, 1)}});
  check("the left of a square", pitched<xy_image>{{{strided(6, 4, 6, 1)}}, 6});
  all.check_refused("the same with no pitch", xy_image{{strided(6, 4, 6, 1)}});
  all.check_refused("gaps between rows", xy_image{{strided(3, 4, 7, 1)}});
  all.check_refused("gaps between columns", yx_image{{strided(3, 4, 1, 7)}});
}

TEST_CASE_TEMPLATE("addresses overrule a list of strides", Array, with_extents, with_shape) {
  in_memory m;
  for (const std::array<int, 2> s : {std::array{4, 1}, {1, 3}, {1, 5}, {-9, 2}}) {
    const Array array{{m.strided(3, 4, s[0], s[1])}};
    m.check("strides in bytes", array);
    CHECK(m.reads(array, array.elements(), 3));
  }
  m.check("empty", Array{{m.strided(0, 4, 5, 1)}});
  m.all.check("8 elements, not 8 bytes", long_strided{{{{m.p, 5}, [](int i) { return 8 * i; }}}},
              m.every(8, 5));
}

TEST_CASE("members that only look like signs of a layout do not stop a fill") {
  owner::check("a pitch in bytes", owning_image{});
  owner::check("a time step", simulation{});
  owner::check("a call with a coordinate", histogram{});
  owner::check("a call that needs three indices", any_rank_tensor{});
}

TEST_CASE_FIXTURE(in_memory, "strides of an unknown kind are refused unless they leave no gaps") {
  all.check("stride 1", with_stride{{p, 12}, 1}, every(1, 12));
  all.check_refused("stride 2", with_stride{{p, 12}, 2});
  all.check("step 1", with_step{{p, 12}, 1}, every(1, 12));
  all.check_refused("step 2", with_step{{p, 12}, 2});
  all.check_refused("strides for an unknown shape", with_stride_list{{p, 12}});
  all.check("pitch", with_pitch{{p, 12}, 4, 3, 4}, every(1, 12));
  all.check("pitch with channels", with_pitch{{p, 24}, 4, 3, 8}, every(1, 24));
  all.check("pitch of one row", with_pitch{{p, 4}, 4, 1, 9}, every(1, 4));
  all.check_refused("pitch within one row", with_pitch{{p, 4}, 4, 1, 2});
  all.check_refused("pitch with gaps", with_pitch{{p, 12}, 4, 3, 5});
  all.check_refused("pitch that is the height", with_pitch{{p, 12}, 3, 4, 4});
  all.check_refused("pitch in either unit", with_pitch{{p, 12}, 4, 3, 32});
  all.check("bytes of a row", with_row_bytes{{p, 12}, 32}, every(1, 12));
  all.check_refused("bytes with gaps", with_row_bytes{{p, 12}, 40});
  all.check("ld of columns", with_ld{{p, 12}, 4, 3, 4}, every(1, 12));
  all.check("ld of rows", with_ld{{p, 12}, 4, 3, 3}, every(1, 12));
  all.check_refused("ld with gaps", with_ld{{p, 12}, 3, 4, 4});
  all.check_refused("ld of one row", with_ld{{p, 4}, 1, 4, 6});
  all.check("a struct of C", c_tensor{{p, 6}, 2, {2, 3}, {1, 2}}, every(1, 6));
  all.check_refused("a struct of C with gaps", c_tensor{{p, 6}, 2, {2, 3}, {1, 4}});
  all.check("whole rows", image{{p, 12}, 4}, every(1, 12));
  all.check_refused("padded rows", image{{p, 12}, 5});
  all.check("dense, in elements", ndarray{{p, 12}, {4, 1}}, every(1, 12));
  all.check("dense, in bytes", ndarray{{p, 12}, {8, 24}}, every(1, 12));
  all.check_refused("gaps", ndarray{{p, 12}, {5, 1}});
  all.check_refused("backwards", ndarray{{p, 12}, {-4, 1}});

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
