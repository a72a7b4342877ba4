#include "bindings/python/shuffle.hpp"

#include "bindings/python/buffer.hpp"
#include "bindings/python/fills.hpp"
#include "core/errors.hpp"
#include "laws/uniform_int/definition.hpp"
#include "sources/single_source.hpp"

#include <algorithm>
#include <cstring>
#include <stdexcept>
#include <vector>

namespace grand::python {
namespace {

namespace nb = nanobind;

constexpr std::ptrdiff_t items_per_report = 512;

/// A row for generator::shuffle, which also uses it as an iterator and as a reference to the item at `index`.
/// `Width` is that of the items, or 0 if only `width` knows it.
template <std::size_t Width>
struct reporting_row {
  char* first;
  std::ptrdiff_t stride, index, length;
  std::size_t width;
  const progress_report* report;

  [[nodiscard]] reporting_row begin() const { return *this; }
  [[nodiscard]] reporting_row end() const { return *this + length; }
  reporting_row operator*() const { return *this; }
  reporting_row operator+(std::ptrdiff_t n) const {
    return {first, stride, index + n, length, width, report};
  }
  std::ptrdiff_t operator-(const reporting_row& other) const { return index - other.index; }

  void report_items(std::ptrdiff_t n) const { (*report)(static_cast<std::size_t>(n) * (width / 8 + 1)); }

  // NOLINTNEXTLINE(performance-noexcept-swap): a report ends the shuffle by throwing
  friend void swap(reporting_row x, reporting_row y) {
    char* const a = x.first + x.index * x.stride;
    char* const b = x.first + y.index * x.stride;
    if constexpr (Width == 0) {
      std::swap_ranges(a, a + x.width, b);
    } else {
      std::array<char, Width> kept;
      std::memcpy(kept.data(), a, Width);
      std::memmove(a, b, Width);
      std::memcpy(b, kept.data(), Width);
    }
    if (x.index % items_per_report == 0) x.report_items(items_per_report);
  }
};

/// Rows of `length` items, in groups whose first items lie side by side.
struct row_set {
  char* first;
  std::ptrdiff_t groups, rows_in_group, length, stride, width;
};

/// Below this length, a vector pass takes longer to set up than single draws of the same partners do.
constexpr std::ptrdiff_t short_row = 24;

template <std::size_t Width>
[[gnu::flatten]] void shuffle_each(generator& gen, const row_set& rows, progress_report report) {
  const std::ptrdiff_t length = rows.length;
  for (std::ptrdiff_t group = 0; length != 0 && group < rows.groups; ++group) {
    for (std::ptrdiff_t k = 0; k < rows.rows_in_group; ++k) {
      char* const first = rows.first + group * length * rows.stride + k * rows.width;
      const reporting_row<Width> row{first,  rows.stride, 0, length, static_cast<std::size_t>(rows.width),
                                     &report};
      if (length >= short_row) gen.shuffle(row);
      for (std::ptrdiff_t i = 0; length < short_row && i < length; ++i) {
        const auto partner = static_cast<std::ptrdiff_t>(
            detail::bounded<std::uint32_t>(static_cast<std::uint64_t>(i), detail::single_source(gen)));
        gen.seek(gen.position() + 1);
        if (i != 0) swap(row + i, row + partner);
      }
      row.report_items(length % items_per_report);
    }
  }
}

void shuffle(stream& from, const row_set& rows) {
  const auto shuffle_all = rows.width == 8   ? shuffle_each<8>
                           : rows.width == 4 ? shuffle_each<4>
                                             : shuffle_each<0>;
  run_interruptibly(from, static_cast<std::uint64_t>(rows.groups * rows.rows_in_group * rows.length),
                    [&](generator& gen, progress_report report) { shuffle_all(gen, rows, report); });
}

void check_axis(const Py_buffer& view, std::size_t axis) {
  if (axis >= static_cast<std::size_t>(view.ndim)) detail::reject("shuffle: the array has no such axis");
}

}  // namespace

bool shuffle_slices(stream& from, nb::handle array, std::size_t axis) {
  const held_memory memory(array, PyBUF_STRIDED);
  const Py_buffer& view = memory.view();
  check_axis(view, axis);
  std::ptrdiff_t width = view.itemsize;
  for (auto d = static_cast<std::size_t>(view.ndim); d-- != 0;) {
    if (d == axis || view.shape[d] == 1) continue;
    if (view.strides[d] != width) return false;
    width *= view.shape[d];
  }
  const std::ptrdiff_t length = view.shape[axis];
  if (length > 1 && std::abs(view.strides[axis]) < width)
    detail::reject("elements of the items overlap one another");
  shuffle(from, {static_cast<char*>(view.buf), 1, 1, length, view.strides[axis], width});
  return true;
}

void shuffle_rows(stream& from, nb::handle array, std::size_t axis) {
  const held_memory memory(array, PyBUF_C_CONTIGUOUS | PyBUF_WRITABLE);
  const Py_buffer& view = memory.view();
  check_axis(view, axis);
  row_set rows{static_cast<char*>(view.buf), 1, 1, view.shape[axis], 0, view.itemsize};
  for (std::size_t d = 0; d < static_cast<std::size_t>(view.ndim); ++d) {
    if (d != axis) (d < axis ? rows.groups : rows.rows_in_group) *= view.shape[d];
  }
  rows.stride = rows.rows_in_group * rows.width;
  if (rows.rows_in_group != 0) shuffle(from, rows);
}

void shuffle_list(stream& from, const nb::list& items) {
  std::vector<nb::object> order;
  const std::size_t n = items.size();
  order.reserve(n);
  for (const nb::handle item : items) order.push_back(nb::borrow(item));
  from.take(n, [&](generator& gen) {
    if (items.size() != n) throw std::runtime_error("grand: the list changed its size during the shuffle");
    gen.shuffle(order);
  });
  for (std::size_t i = 0; i < n; ++i) {
    if (PyList_SetItem(items.ptr(), static_cast<Py_ssize_t>(i), order[i].release().ptr()) != 0)
      throw nb::python_error();
  }
}

}  // namespace grand::python
