#include "bindings/python/shuffle.hpp"

#include "core/overlap.hpp"

#include <algorithm>
#include <cstring>

namespace grand::python {
namespace {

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
      std::memcpy(a, b, Width);
      std::memcpy(b, kept.data(), Width);
    }
    if (x.index % items_per_report == 0) x.report_items(items_per_report);
  }
};

template <std::size_t Width>
[[gnu::flatten]] void shuffle_rows_of(generator& gen, const detail::array_ref& bytes,
                                      progress_report report) {
  const auto length = static_cast<std::ptrdiff_t>(bytes.extents[1]);
  for (std::size_t i = 0; length != 0 && i < bytes.extents[0]; ++i) {
    char* const first = static_cast<char*>(bytes.first) + static_cast<std::ptrdiff_t>(i) * bytes.strides[0];
    const reporting_row<Width> row{first, bytes.strides[1], 0, length, bytes.extents[2], &report};
    gen.shuffle(row);
    row.report_items(length % items_per_report);
  }
}

}  // namespace

void shuffle_rows(generator& gen, const detail::array_ref& bytes, progress_report report) {
  detail::check_distinct("the items", detail::in_order("the items", bytes));
  if (bytes.extents[2] == 8) return shuffle_rows_of<8>(gen, bytes, report);
  if (bytes.extents[2] == 4) return shuffle_rows_of<4>(gen, bytes, report);
  shuffle_rows_of<0>(gen, bytes, report);
}

}  // namespace grand::python
