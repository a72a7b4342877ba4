// Checks a type's claim that its elements are the size() that follow data(): by its iterators or subscripts
// if it has any, and otherwise by the strides that it shows. Nothing here is for callers.
#pragma once

#include <grand/detail/addresses.hpp>
#include <grand/detail/named_strides.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace grand::detail {

/// Where a range's elements turn out to be, next to its claim.
enum class element_spacing { unknown, as_claimed, evenly_spaced, scattered };

/// Takes the addresses of a range's elements in turn.
template <class Cell>
class address_survey {
public:
  explicit address_survey(cells<Cell, 1>& row) : row_(row) {}

  void add(const void* address) {
    const std::ptrdiff_t offset = bytes_between(row_.first, address);
    inside_ = inside_ && is_within_size(row_, address);
    has_last_ = has_last_ || is_last_of_size(row_, address);
    if (count_ == 0) start_ = offset;
    if (count_ == 1) step_ = offset - last_;
    even_ = even_ && (count_ == 0 || offset - last_ == step_);
    last_ = offset;
    ++count_;
  }

  /// Corrects the row if `expected` addresses came, evenly spaced.
  element_spacing conclude(std::size_t expected) {
    if (!even_ || count_ != expected || (start_ != 0 && !inside_)) {
      const bool repeats = count_ == row_.extents[0] && !has_last_;
      return inside_ && !repeats ? element_spacing::as_claimed : element_spacing::scattered;
    }
    row_.first += static_cast<std::size_t>(start_) / bytes_of<Cell>;
    row_.strides[0] = step_;
    return row_.is_dense() ? element_spacing::as_claimed : element_spacing::evenly_spaced;
  }

private:
  cells<Cell, 1>& row_;
  std::size_t count_ = 0;
  std::ptrdiff_t start_ = 0, step_ = 0, last_ = 0;
  bool inside_ = true, even_ = true, has_last_ = false;
};

template <class R>
using cell_iterators = if_cell<R, decltype(void(a<R>().begin() != a<R>().end()), *a<R>().begin())>;
template <class R>
using iterator_distance = decltype(a<R>().begin() + (a<R>().end() - a<R>().begin()));
template <class R>
using cell_subscript = if_cell<R, decltype(detail::subscript(a<R>(), 1))>;

/// Three addresses settle a range such as a span, and the compiler can see through them.
template <class R, class Cell>
bool looks_contiguous([[maybe_unused]] R& r, [[maybe_unused]] const cells<Cell, 1>& row) {
  if constexpr (has<cell_iterators, R> && has<iterator_distance, R>) {
    const auto n = r.end() - r.begin();
    const auto is_in_place = [&](auto i) { return &*(r.begin() + i) == row.first + i; };
    return static_cast<std::size_t>(n) == row.extents[0] && &*r.begin() == row.first && is_in_place(n / 2) &&
           is_in_place(n - 1);
  } else {
    return false;
  }
}

template <class R, class Cell>
element_spacing follow_iterators(R& r, cells<Cell, 1>& row) {
  if (looks_contiguous(r, row)) return element_spacing::as_claimed;
  address_survey<Cell> survey(row);
  for (const auto& cell : r) survey.add(&cell);
  return survey.conclude(row.extents[0]);
}

/// Indices may start at 1, or below 0 for ghost cells. So a range that looks dense is asked only for index 1
/// and the middle, and one that may count from 1 is asked for neither 0 nor size().
template <class Cell, class Address>
element_spacing follow_indices(const Address& at, cells<Cell, 1>& row) {
  const std::size_t n = row.extents[0];
  if (n == 1) return element_spacing::as_claimed;
  const std::size_t from = at(1) == row.first ? 1 : 0;
  if (n == 2 && from == 1) return element_spacing::unknown;
  if (n == 2 ? at(1) == row.first + 1 : at(n / 2 + 1) == at(1) + n / 2 && is_within_size(row, at(1) + n / 2))
    return element_spacing::as_claimed;
  address_survey<Cell> survey(row);
  for (std::size_t i = from; i < n; ++i) survey.add(at(i));
  return survey.conclude(n - from);
}

template <class R>
constexpr bool lists_addresses() {
  return has<cell_iterators, R> || has<cell_subscript, R> ||
         (is_indexed_by_call<R, 1>() && !is_indexed_by_call<R, 2>());
}

/// Follows the elements of a range that is not empty, and corrects `row` if they are evenly spaced.
template <class R, class Cell>
element_spacing follow_elements([[maybe_unused]] R& r, [[maybe_unused]] cells<Cell, 1>& row) {
  using plain = std::remove_const_t<R>;
  if constexpr (!lists_addresses<R>() && lists_addresses<plain>()) {
    return follow_elements(const_cast<plain&>(r), row);  // its const members give values
  } else if constexpr (has<cell_iterators, R>) {
    return follow_iterators(r, row);
  } else if constexpr (has<cell_subscript, R>) {
    return follow_indices([&](std::size_t i) { return &detail::subscript(r, i); }, row);
  } else if constexpr (lists_addresses<R>()) {
    return follow_indices([&](std::size_t i) { return &detail::call(r, &i, 0, std::index_sequence<0>{}); },
                          row);
  } else {
    return element_spacing::unknown;
  }
}

/// Refuses a range whose elements are scattered, or may be.
template <class R, class Cell>
void check_spacing([[maybe_unused]] R& r, [[maybe_unused]] const cells<Cell, 1>& row, element_spacing found) {
  if (found == element_spacing::scattered) reject_unproved();
  if constexpr (!has<cell_iterators, R>) {
    if (found == element_spacing::unknown && row.extents[0] > 1 && shows_gaps(r, row.extents[0]))
      reject_unproved();
  }
}

template <class R>
auto flat_cells(R& r) {
  auto row = cells_in_a_row(std::data(r), static_cast<std::size_t>(std::size(r)));
  if (row.extents[0] == 0 || row.first == nullptr || looks_contiguous(r, row)) return row;
  check_spacing(r, row, follow_elements(r, row));
  return row;
}

}  // namespace grand::detail
