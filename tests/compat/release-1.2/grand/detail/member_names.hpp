// The names under which a caller's type may keep its extents and strides. Nothing here is for callers.
#pragma once

#include <grand/detail/detect.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <type_traits>

// Programs often make macros of these.
#pragma push_macro("ld")
#pragma push_macro("nx")
#pragma push_macro("ny")
#undef ld
#undef nx
#undef ny

namespace grand::detail::names {

template <class T>
using if_number =
    std::enable_if_t<std::is_convertible_v<T, std::int64_t> && !std::is_floating_point_v<std::decay_t<T>>,
                     std::int64_t>;

/// A list that is too short gives 0.
template <class List>
auto item_of(const List& list, std::size_t d) -> if_number<decltype(*std::begin(list))> {
  const auto place = static_cast<std::ptrdiff_t>(d);
  if (place >= std::distance(std::begin(list), std::end(list))) return 0;
  return static_cast<std::int64_t>(*std::next(std::begin(list), place));
}
template <class Pointer, class = std::enable_if_t<std::is_pointer_v<Pointer>>>
auto item_of(const Pointer& list, std::size_t d) -> if_number<decltype(*list)> {
  return static_cast<std::int64_t>(list[d]);
}

template <class List>
auto length_of(const List& list) -> decltype(std::distance(std::begin(list), std::end(list))) {
  return std::distance(std::begin(list), std::end(list));
}

/// Of several overloads that fit, choice<0> picks the one with the lowest number.
template <int n>
struct choice : choice<n + 1> {};
template <>
struct choice<2> {};

// clang-format off
// Each name is a struct, whose read() takes a number from r by the first of its forms that compiles.
#define GRAND_FORM(n, ...)                                                                                \
  template <class R>                                                                                      \
  static auto read(R& r, [[maybe_unused]] std::size_t d, choice<n>) -> if_number<decltype(__VA_ARGS__)> { \
    return static_cast<std::int64_t>(__VA_ARGS__);                                                        \
  }
#define GRAND_NUMBER(name)                        \
  struct name##_name {                            \
    GRAND_FORM(0, r.name())                       \
    GRAND_FORM(1, r.name)                         \
  }
#define GRAND_LIST(name)                                                  \
  struct name##_list {                                                    \
    GRAND_FORM(0, item_of(r.name(), d))                                   \
    GRAND_FORM(1, item_of(r.name, d))                                     \
    GRAND_FORM(2, r.name(any_index(d)))                                   \
  }
// clang-format on

template <class Name, class R, class = void>
inline constexpr bool has_name = false;
template <class Name, class R>
inline constexpr bool has_name<Name, R, std::void_t<decltype(Name::read(a<R>(), 0, choice<0>{}))>> = true;

/// Names that mean the same. In a list there is a number for each dimension d.
template <class... Names>
struct synonyms {
  template <class... More>
  using with = synonyms<Names..., More...>;

  template <class R>
  static constexpr bool in = (has_name<Names, R> || ...);

  /// Whether any of those that r has passes the test.
  template <class R, class Test>
  static bool any(R& r, const Test& test, std::size_t d = 0) {
    return (passes<Names>(r, test, d) || ...);
  }

  /// The first of those that r has, or else 0.
  template <class R>
  static std::int64_t of(R& r, std::size_t d = 0) {
    std::int64_t found = 0;
    const auto keep = [&](std::int64_t number) {
      found = number;
      return true;
    };
    any(r, keep, d);
    return found;
  }

private:
  template <class Name, class R, class Test>
  static bool passes([[maybe_unused]] R& r, [[maybe_unused]] const Test& test,
                     [[maybe_unused]] std::size_t d) {
    if constexpr (has_name<Name, R>) {
      return test(Name::read(r, d, choice<0>{}));
    } else {
      return false;
    }
  }
};

// clang-format off
GRAND_NUMBER(rank); GRAND_NUMBER(ndim);
struct shape_length { GRAND_FORM(0, length_of(r.shape())) GRAND_FORM(1, length_of(r.shape)) };
using declared_rank = synonyms<rank_name>;
using rank_names = synonyms<shape_length, ndim_name, rank_name>;

GRAND_LIST(shape); GRAND_LIST(extent); GRAND_LIST(extents); GRAND_LIST(strides); GRAND_LIST(stride);
using extent_lists = synonyms<shape_list, extent_list, extents_list>;
using stride_lists = synonyms<strides_list, stride_list>;

GRAND_NUMBER(rows); GRAND_NUMBER(nrows); GRAND_NUMBER(n_rows); GRAND_NUMBER(num_rows);
GRAND_NUMBER(cols); GRAND_NUMBER(ncols); GRAND_NUMBER(n_cols); GRAND_NUMBER(num_cols); GRAND_NUMBER(columns);
GRAND_NUMBER(height); GRAND_NUMBER(width); GRAND_NUMBER(ny); GRAND_NUMBER(nx);
using matrix_rows = synonyms<rows_name, nrows_name, n_rows_name, num_rows_name>;
using matrix_cols = synonyms<cols_name, ncols_name, n_cols_name, num_cols_name, columns_name>;
using image_width = synonyms<width_name>;
using row_counts = matrix_rows::with<height_name, ny_name>;
using col_counts = matrix_cols::with<width_name, nx_name>;

GRAND_NUMBER(stride); GRAND_NUMBER(pitch); GRAND_NUMBER(row_stride); GRAND_NUMBER(rowStride);
GRAND_NUMBER(row_pitch); GRAND_NUMBER(tda);
using row_strides = synonyms<stride_name, pitch_name, row_stride_name, rowStride_name, row_pitch_name, tda_name>;

GRAND_NUMBER(ld); GRAND_NUMBER(lda); GRAND_NUMBER(ldim); GRAND_NUMBER(leading_dimension);
GRAND_NUMBER(col_stride); GRAND_NUMBER(colStride); GRAND_NUMBER(outerStride);
using col_strides = synonyms<ld_name, lda_name, ldim_name, leading_dimension_name, col_stride_name, colStride_name,
                             outerStride_name>;

GRAND_NUMBER(pitch_bytes); GRAND_NUMBER(row_bytes); GRAND_NUMBER(bytes_per_row); GRAND_NUMBER(bytesPerLine);
using byte_strides = synonyms<pitch_bytes_name, row_bytes_name, bytes_per_row_name, bytesPerLine_name>;

GRAND_NUMBER(innerStride); GRAND_NUMBER(inner_stride); GRAND_NUMBER(incx);
using element_strides = synonyms<innerStride_name, inner_stride_name, incx_name>;

GRAND_NUMBER(is_contiguous); GRAND_NUMBER(isContinuous);
using contiguity = synonyms<is_contiguous_name, isContinuous_name>;

// A function of these names may advance a simulation, so they are read from const objects only.
GRAND_NUMBER(step); GRAND_NUMBER(inc);
using steps = synonyms<step_name, inc_name>;
// clang-format on

#undef GRAND_LIST
#undef GRAND_NUMBER
#undef GRAND_FORM

}  // namespace grand::detail::names

#pragma pop_macro("ny")
#pragma pop_macro("nx")
#pragma pop_macro("ld")
