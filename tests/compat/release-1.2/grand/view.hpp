// Arrays with any strides, and parts of a global array.
#pragma once

#include <grand/basic_distributions.hpp>
#include <grand/range_cells.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <type_traits>

namespace grand {
namespace detail {

inline constexpr std::size_t max_view_rank = 7;

/// Takes any integer type, so that one pair of braces may hold several without narrowing.
struct any_integer {
  any_integer() = default;
  template <class T, class = std::enable_if_t<std::is_integral_v<T> || std::is_enum_v<T>>>
  GRAND_ALWAYS_INLINE any_integer(T given) : value(static_cast<std::uint64_t>(given)) {
    if constexpr (!std::is_unsigned_v<T>) negative = static_cast<std::int64_t>(given) < 0;
  }

  /// The value, which must not be negative.
  [[nodiscard]] std::uint64_t count(const char* name) const {
    if (negative) reject(name, ">= 0", static_cast<double>(static_cast<std::int64_t>(value)));
    return value;
  }

  std::uint64_t value = 0;
  bool negative = false;
};

/// One integer for each dimension: in braces, or in a range such as a std::array.
struct per_dimension {
  per_dimension(std::initializer_list<any_integer> given) { assign(given); }
  template <class Range, class = if_integer<decltype(*std::begin(a<const Range>()))>>
  per_dimension(const Range& given) {
    assign(given);
  }

  std::array<any_integer, max_view_rank> values;
  std::size_t rank = 0;

private:
  template <class Range>
  void assign(const Range& given) {
    for (const any_integer value : given) {
      if (rank < max_view_rank) values[rank] = value;
      ++rank;
    }
    if (rank < 1 || rank > max_view_rank) reject("the rank", "from 1 to 7", static_cast<double>(rank));
  }
};

}  // namespace detail

/// Elements in someone else's memory, at any strides. A fill takes them with the last index fastest, whatever
/// the strides, and writes nothing between them. T may be complex, and const in a view that is only read.
///
/// Constructors throw std::invalid_argument for a rank outside 1 to 7 and for a negative extent. A fill
/// throws it, with nothing written, if elements of its output overlap.
template <class T>
class view {
public:
  /// Element (i, j) is first[i * strides[0] + j * strides[1]], and so on: view{p, {ny, nx}, {row_stride, 1}}.
  /// Strides may be negative. Any integer types will do.
  view(T* first, const detail::per_dimension& extents, const detail::per_dimension& strides)
      : view(first, tag{}) {
    if (strides.rank != extents.rank)
      detail::reject("view: the number of strides", "that of the extents", static_cast<double>(strides.rank));
    for (std::size_t d = 0; d < extents.rank; ++d) add(extents.values[d], strides.values[d].value);
  }

  /// A dense array, with the last index fastest.
  view(T* first, const detail::per_dimension& extents) : view(first, tag{}) {
    for (std::size_t d = 0; d < extents.rank; ++d) add(extents.values[d], 0);
    cells_.set_dense_strides();
  }

  /// The elements of any range that a fill accepts, by their indices and not in the order of memory.
  template <class Range, class = std::enable_if_t<!std::is_same_v<std::decay_t<Range>, view>>>
  explicit view(Range&& range) : view(nullptr, tag{}) {
    const auto whole = cells_in(range);
    cells_.first = whole.first;
    take_shape(whole);
  }

  /// One member of each struct in a range or a view: view{particles, &particle::charge}.
  template <class Range, class Member, class Struct>
  view(Range&& structs, Member Struct::* member) : view(nullptr, tag{}) {
    const auto whole = cells_in(structs);
    if (whole.first != nullptr) cells_.first = &(whole.first->*member);
    take_shape(whole);
  }

  [[nodiscard]] std::size_t rank() const noexcept { return cells_.rank; }

  /// For d < rank().
  [[nodiscard]] std::size_t extent(std::size_t d) const noexcept { return cells_.extents[d]; }

private:
  friend struct detail::view_access;

  struct tag {};
  view(T* first, tag /*unused*/) : cells_{first, detail::index_order::last_fastest, false} {}

  template <class Range>
  static auto cells_in(Range& range) {
    if constexpr (std::is_const_v<T>) {
      return detail::cells_of(range);
    } else {
      return detail::output_cells(range);
    }
  }

  void add(detail::any_integer extent, std::uint64_t stride) {
    const std::uint64_t count = extent.count("view: an extent");
    cells_.add(count < SIZE_MAX ? count : SIZE_MAX, stride);
  }

  template <class Cells>
  void take_shape(const Cells& whole) {
    for (std::size_t d = 0; d < whole.rank; ++d) {
      cells_.add(whole.extents[d], 0);
      cells_.strides[d] = whole.strides[d];
    }
  }

  detail::cells<T, detail::max_view_rank> cells_;
};

template <class Range, class = std::enable_if_t<!detail::is_view<std::decay_t<Range>>>>
view(Range&&) -> view<detail::cell_of<Range>>;

template <class Range, class Member, class Struct>
view(Range&&, Member Struct::*)
    -> view<std::conditional_t<std::is_const_v<detail::cell_of<Range>>, const Member, Member>>;

/// Places an array in a global one, of which it is a rectangular piece: part{{NY, NX}, {y0, x0}}.
///
/// The piece gets the samples that one fill of the whole would put there, and the position advances by the
/// size of the whole. The fill throws std::invalid_argument, with nothing written, if the ranks differ, if
/// the piece sticks out, or if the stream does not hold the whole.
class part {
public:
  /// `start` is the global index of the piece's first element. Throws std::invalid_argument unless both have
  /// the same rank, from 1 to 7, and no negative number.
  part(const detail::per_dimension& global_extents, const detail::per_dimension& start) {
    if (start.rank != global_extents.rank)
      detail::reject("part: the rank of start", "that of the global extents",
                     static_cast<double>(start.rank));
    place_.rank = start.rank;
    for (std::size_t d = 0; d < start.rank; ++d) {
      place_.global_extents[d] = global_extents.values[d].count("part: a global extent");
      place_.start[d] = start.values[d].count("part: an index of start");
    }
  }

private:
  friend const detail::part_ref* place_of(const part& given) { return &given.place_; }

  detail::part_ref place_{};
};

}  // namespace grand
