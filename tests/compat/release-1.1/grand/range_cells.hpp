// Finds the cells of a caller's range. Having data() and size() does not make a range contiguous, so the
// array libraries are recognised by their members, and any other range is checked as far as it allows.
// Nothing here is for callers: docs/views.md lists what is accepted.
#pragma once

#include <grand/cells.hpp>

#include <iterator>
#include <vector>

namespace grand {

template <class T>
class view;

namespace detail {

template <template <class> class Expression, class R, class = void>
inline constexpr bool has = false;
template <template <class> class Expression, class R>
inline constexpr bool has<Expression, R, std::void_t<Expression<R>>> = true;

/// For use in decltype.
template <class R>
R& a();

template <class T>
using if_integer = std::enable_if_t<std::is_integral_v<std::decay_t<T>>>;
template <class T>
using if_pointer = std::enable_if_t<std::is_pointer_v<std::decay_t<T>>, std::decay_t<T>>;

template <class R>
using data_pointer = if_pointer<decltype(std::data(a<R>()))>;

inline std::ptrdiff_t bytes_between(const void* from, const void* to) {
  return static_cast<std::ptrdiff_t>(reinterpret_cast<std::uintptr_t>(to) -
                                     reinterpret_cast<std::uintptr_t>(from));
}

/// A dimension's number, in a type that converts to any library's without a warning.
inline unsigned char any_index(std::size_t d) { return static_cast<unsigned char>(d); }

/// Takes the first cell and the strides from address_at(indices).
template <class Cell, std::size_t capacity, class Address>
void probe_strides(cells<Cell, capacity>& found, const Address& address_at) {
  for (std::size_t d = 0; d < found.rank; ++d) {
    if (found.extents[d] == 0) return;
  }
  std::array<std::size_t, capacity> index{};
  found.first = address_at(index);
  std::ptrdiff_t to_last = 0;
  for (std::size_t d = 0; d < found.rank; ++d) {
    if (found.extents[d] == 1) continue;
    index[d] = 1;
    found.strides[d] = bytes_between(found.first, address_at(index));
    index[d] = 0;
    to_last += found.strides[d] * static_cast<std::ptrdiff_t>(found.extents[d] - 1);
  }
  for (std::size_t d = 0; d < found.rank; ++d) index[d] = found.extents[d] - 1;
  if (bytes_between(found.first, address_at(index)) != to_last)
    reject_layout("its elements are not evenly spaced");
}

// Eigen

template <class R>
using eigen_expression = decltype(R::IsRowMajor, R::IsVectorAtCompileTime, void());
template <class R>
using eigen_in_memory = std::void_t<data_pointer<R>, if_integer<decltype(a<R>().rowStride())>>;

template <class R>
auto eigen_cells(R& r) {
  cells<std::remove_pointer_t<data_pointer<R>>, 2> found;
  found.first = r.size() == 0 ? nullptr : r.data();
  found.order = R::IsRowMajor ? index_order::last_fastest : index_order::first_fastest;
  if constexpr (R::IsVectorAtCompileTime != 0) {
    found.add(r.size(), r.innerStride());
  } else {
    found.add(r.rows(), r.rowStride());
    found.add(r.cols(), r.colStride());
  }
  return found;
}

template <class R>
using eigen_tensor = std::void_t<decltype(R::Layout, R::NumIndices, a<R>().dimension(0)), data_pointer<R>>;

template <class R>
auto eigen_tensor_cells(R& r) {
  cells<std::remove_pointer_t<data_pointer<R>>, max_rank> found;
  found.first = r.data();
  found.order = static_cast<int>(R::Layout) == 0 ? index_order::first_fastest : index_order::last_fastest;
  for (std::size_t d = 0; d != static_cast<std::size_t>(R::NumIndices); ++d)
    found.add(r.dimensions()[any_index(d)], 0);
  found.set_dense_strides();
  return found;
}

// Armadillo. Its const subviews give values, not references, so they are probed as if they were not const.

template <class R>
using armadillo_matrix = std::enable_if_t<
    std::is_same_v<decltype(R::is_col, a<R>().n_rows, a<R>().at(0U, 0U)), typename R::elem_type&>>;
template <class R>
using armadillo_cube = std::enable_if_t<
    std::is_same_v<decltype(a<R>().n_slices, a<R>().at(0U, 0U, 0U)), typename R::elem_type&>>;

template <class R>
auto armadillo_cells(R& given) {
  using plain = std::remove_const_t<R>;
  using number = typename R::elem_type;
  auto& r = const_cast<plain&>(given);
  cells<std::conditional_t<std::is_const_v<R>, const number, number>, 3> found;
  found.order = index_order::first_fastest;
  const auto word = [](std::size_t i) { return static_cast<std::remove_const_t<decltype(R::n_rows)>>(i); };
  if constexpr (has<armadillo_cube, plain>) {
    for (const auto extent : {r.n_rows, r.n_cols, r.n_slices}) found.add(extent, 0);
    probe_strides(found, [&](const auto& i) { return &r.at(word(i[0]), word(i[1]), word(i[2])); });
  } else if constexpr (R::is_col || R::is_row) {
    found.add(r.n_elem, 0);
    probe_strides(found, [&](const auto& i) { return &r[word(i[0])]; });
  } else {
    for (const auto extent : {r.n_rows, r.n_cols}) found.add(extent, 0);
    probe_strides(found, [&](const auto& i) { return &r.at(word(i[0]), word(i[1])); });
  }
  return found;
}

// xtensor. A view's data() is that of the array under it.

template <class R>
using xtensor_expression = decltype(R::static_layout, a<R>().shape(), void());
template <class R>
using xtensor_reference = decltype(a<R>().element(a<const std::size_t*>(), a<const std::size_t*>()));
template <class R>
using xtensor_in_memory = std::enable_if_t<std::is_lvalue_reference_v<xtensor_reference<R>>, data_pointer<R>>;

template <class R>
auto xtensor_cells(R& r) {
  using layout = decltype(r.layout());
  cells<std::remove_reference_t<xtensor_reference<R>>, max_rank> found;
  found.order = r.layout() == layout::row_major      ? index_order::last_fastest
                : r.layout() == layout::column_major ? index_order::first_fastest
                                                     : index_order::unknown;
  for (const auto extent : r.shape()) found.add(extent, 0);
  probe_strides(found, [&](const auto& i) { return &r.element(i.data(), i.data() + found.rank); });
  return found;
}

// Boost.MultiArray

template <class R>
using boost_array =
    decltype(a<R>().origin(), a<R>().index_bases(), a<R>().num_dimensions(), a<R>().strides());

template <class R>
auto boost_cells(R& r) {
  cells<std::remove_pointer_t<decltype(r.origin())>, max_rank> found;
  found.order = index_order::unknown;
  std::ptrdiff_t to_first = 0;
  for (std::size_t d = 0; d < r.num_dimensions(); ++d) {
    found.add(r.shape()[d], r.strides()[d]);
    to_first += r.index_bases()[d] * r.strides()[d];
  }
  if (r.num_elements() != 0) found.first = r.origin() + to_first;
  return found;
}

// Kokkos, mdspan, and whatever else has a rank, extent(d) and stride(d)

template <class R>
using rank_call = decltype(static_cast<std::size_t>(a<R>().rank()));
template <class R>
using rank_constant = decltype(static_cast<std::size_t>(R::rank));
template <class R>
using extent_call = if_integer<decltype(a<R>().extent(0))>;
template <class R>
using stride_call = if_integer<decltype(a<R>().stride(0))>;
template <class R>
using strides_call = decltype(a<R>().stride(a<std::size_t*>()));
template <class R>
using data_handle = if_pointer<decltype(a<R>().data_handle())>;
template <class R>
using never_strided = std::enable_if_t<!R::is_always_strided()>;
template <class R>
using mdspan_reference = decltype(a<R>()[a<const std::array<typename R::size_type, R::rank()>>()]);
template <class R>
using device_memory =
    std::enable_if_t<!std::is_same_v<typename R::memory_space, typename R::host_mirror_space::memory_space>>;

template <class R>
constexpr bool has_extents_and_strides() {
  return (has<rank_call, R> || has<rank_constant, R>) && has<extent_call, R> &&
         (has<stride_call, R> || has<strides_call, R>) && (has<data_pointer, R> || has<data_handle, R>);
}

template <class R>
auto* first_cell(R& r) {
  if constexpr (has<data_pointer, R>) {
    return r.data();
  } else {
    return r.data_handle();
  }
}

template <class R>
auto extent_and_stride_cells(R& r) {
  static_assert(!has<device_memory, R>, "grand: the host cannot reach this memory; fill a host mirror of it");
  static_assert(!has<never_strided, R>, "grand: the layout of this mdspan is not strided");
  cells<std::remove_pointer_t<decltype(first_cell(r))>, max_rank> found;
  found.first = first_cell(r);
  found.order = index_order::unknown;
  std::size_t rank = 0;
  if constexpr (has<rank_call, R>) {
    rank = static_cast<std::size_t>(r.rank());
  } else {
    rank = static_cast<std::size_t>(R::rank);
  }
  for (std::size_t d = 0; d < rank; ++d) {
    if constexpr (has<stride_call, R>) {
      found.add(r.extent(any_index(d)), r.stride(any_index(d)));
    } else {
      std::array<std::size_t, max_rank + 1> strides{};
      r.stride(strides.data());
      found.add(r.extent(any_index(d)), strides[d]);
    }
  }
  // An accessor may put the elements elsewhere.
  if constexpr (has<mdspan_reference, R> && !has<data_pointer, R>) {
    static_assert(std::is_lvalue_reference_v<mdspan_reference<R>>,
                  "grand: the accessor of this mdspan gives no references to memory");
    probe_strides(found, [&](const auto& i) {
      std::array<typename R::size_type, R::rank()> index{};
      for (std::size_t d = 0; d != index.size(); ++d) index[d] = static_cast<typename R::size_type>(i[d]);
      return &r[index];
    });
  }
  return found;
}

// Any other range with data() and size()

template <class R, class Reference>
using if_cell = std::enable_if_t<
    std::is_lvalue_reference_v<Reference> &&
    std::is_same_v<const std::remove_reference_t<Reference>, const std::remove_pointer_t<data_pointer<R>>>>;
template <class R>
using size_call = decltype(static_cast<std::size_t>(std::size(a<R>())));
template <class R>
using cell_iterators = if_cell<R, decltype(void(a<R>().begin() != a<R>().end()), *a<R>().begin())>;
template <class R>
using iterator_distance = decltype(a<R>().begin() + (a<R>().end() - a<R>().begin()));
template <class R>
using cell_subscript = if_cell<R, decltype(a<R>()[std::size_t{1}])>;

/// Learns from the addresses of a range's elements whether they are those that data() and size() claim.
template <class Cell>
class address_survey {
public:
  explicit address_survey(const cells<Cell, 1>& claimed) : claimed_(claimed) {}

  void add(const void* address) {
    const std::ptrdiff_t offset = bytes_between(claimed_.first, address);
    inside_ = inside_ && static_cast<std::size_t>(offset) < claimed_.extents[0] * sizeof(Cell);
    if (count_ == 0) start_ = offset;
    if (count_ == 1) step_ = offset - last_;
    even_ = even_ && (count_ == 0 || offset - last_ == step_);
    last_ = offset;
    ++count_;
  }

  [[nodiscard]] cells<Cell, 1> result() const {
    cells<Cell, 1> found = claimed_;
    if (even_ && count_ == found.extents[0] && (start_ == 0 || inside_)) {
      found.first += static_cast<std::size_t>(start_) / bytes_of<Cell>;
      found.strides[0] = step_;
    } else if (!inside_) {
      reject_layout("its elements are not the size() that follow data(); describe them with a grand::view");
    }
    return found;
  }

private:
  cells<Cell, 1> claimed_;
  std::size_t count_ = 0;
  std::ptrdiff_t start_ = 0, step_ = 0, last_ = 0;
  bool inside_ = true, even_ = true;
};

template <class R, class Cell>
cells<Cell, 1> checked_by_iterators(R& r, const cells<Cell, 1>& claimed) {
  if constexpr (has<iterator_distance, R>) {
    const auto n = r.end() - r.begin();
    if (static_cast<std::size_t>(n) == claimed.extents[0] && &*r.begin() == claimed.first &&
        &*(r.begin() + (n - 1)) == claimed.first + (n - 1)) {
      return claimed;
    }
  }
  address_survey<Cell> survey(claimed);
  for (const auto& cell : r) survey.add(&cell);
  return survey.result();
}

/// Indices may start at 1, or below 0 for ghost cells. So a range that looks dense is asked only for the
/// middle.
template <class R, class Cell>
cells<Cell, 1> checked_by_subscripts(R& r, const cells<Cell, 1>& claimed) {
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
  const auto at = [&](std::size_t i) { return &r[i]; };
#pragma GCC diagnostic pop
  const std::size_t n = claimed.extents[0];
  if (n == 1) return claimed;
  if (n == 2 ? at(1) == claimed.first || at(1) == claimed.first + 1 : at(n / 2 + 1) == at(1) + n / 2)
    return claimed;
  address_survey<Cell> survey(claimed);
  for (std::size_t i = 0; i < n; ++i) survey.add(at(i));
  return survey.result();
}

template <class R>
using contiguous_call = decltype(!a<R>().is_contiguous());
template <class R>
using shape_and_strides = std::void_t<if_integer<decltype(*std::begin(a<R>().shape()))>,
                                      if_integer<decltype(*std::begin(a<R>().strides()))>>;
template <class R>
using single_stride_call = if_integer<decltype(a<R>().stride())>;
template <class R>
using stride_member = if_integer<decltype(a<R>().stride)>;
template <class R>
using inner_stride_call = if_integer<decltype(a<R>().innerStride())>;
template <class R>
using rows_and_cols = std::void_t<if_integer<decltype(a<R>().rows())>, if_integer<decltype(a<R>().cols())>>;
template <class R>
using width_call = if_integer<decltype(a<R>().width())>;

/// The unit of an unknown type's strides is not known, so they can show gaps but not say where they are.
[[noreturn]] inline void reject_unknown_strides() {
  reject_layout("it has strides of a kind that is not known; describe its elements with a grand::view");
}

/// A lone stride leaves no gaps if it is 1, or the length of a row.
template <class R, class Stride>
bool leaves_no_gaps(R& r, Stride stride) {
  const auto is = [&](auto length) {
    return static_cast<std::int64_t>(stride) == static_cast<std::int64_t>(length);
  };
  if constexpr (has<rows_and_cols, R>) {
    return is(1) || is(r.rows()) || is(r.cols());
  } else if constexpr (has<width_call, R>) {
    return is(1) || is(r.width());
  } else {
    return is(1);
  }
}

template <class R>
bool shows_no_gaps(R& r) {
  if constexpr (has<contiguous_call, R>) {
    return r.is_contiguous();
  } else if constexpr (has<single_stride_call, R>) {
    return leaves_no_gaps(r, r.stride());
  } else if constexpr (has<stride_member, R>) {
    return leaves_no_gaps(r, r.stride);
  } else if constexpr (has<stride_call, R>) {
    return leaves_no_gaps(r, r.stride(0));
  } else if constexpr (has<inner_stride_call, R>) {
    return r.innerStride() == 1;
  } else {
    return true;
  }
}

template <class R>
auto data_and_size_cells(R& r) {
  const auto n = static_cast<std::size_t>(std::size(r));
  const auto claimed = cells_in_a_row(std::data(r), n);
  if (n == 0 || claimed.first == nullptr) return claimed;
  if constexpr (has<cell_iterators, R>) {
    return checked_by_iterators(r, claimed);
  } else if constexpr (has<cell_subscript, R>) {
    return checked_by_subscripts(r, claimed);
  } else {
    if (n > 1 && !shows_no_gaps(r)) reject_unknown_strides();
    return claimed;
  }
}

/// If the array is dense its strides show their unit, elements or bytes, and fill_normal can use its shape.
template <class R>
auto shape_and_stride_cells(R& r) {
  using cell = std::remove_pointer_t<data_pointer<R>>;
  const auto n = static_cast<std::size_t>(std::size(r));
  cells<cell, max_rank> found{std::data(r), index_order::unknown};
  const auto& strides = r.strides();
  auto stride = std::begin(strides);
  std::size_t reach = 0;
  for (const auto extent : r.shape()) {
    if (stride == std::end(strides)) reject_unknown_strides();
    found.add(extent, *stride);
    reach += (static_cast<std::size_t>(extent) - 1) * static_cast<std::size_t>(*stride++);
  }
  if (found.size() != n * components_of<cell>) reject_unknown_strides();
  if (n == 0 || reach == n - 1) return found;
  if (reach != (n - 1) * sizeof(cell)) reject_unknown_strides();
  for (std::ptrdiff_t& bytes : found.strides) bytes /= static_cast<std::ptrdiff_t>(sizeof(cell));
  return found;
}

// The arrays of the language and of the standard library

template <class R>
auto c_array_cells(R& r) {
  using cell = std::remove_all_extents_t<R>;
  cells<cell, std::rank_v<R>> found;
  found.first = reinterpret_cast<cell*>(&r);
  add_c_extents(found, &r);
  found.set_dense_strides();
  return found;
}

template <class Cells, class T>
void add_c_extents([[maybe_unused]] Cells& found, T* /*array*/) {
  if constexpr (std::is_array_v<T>) {
    found.add(std::extent_v<T>, 0);
    add_c_extents(found, static_cast<std::remove_extent_t<T>*>(nullptr));
  }
}

template <class R>
using valarray = decltype(a<R>().cshift(1), a<R>().size(), &a<R>()[0]);
template <class R>
using pointer_pair =
    std::enable_if_t<std::is_same_v<if_pointer<decltype(a<R>().begin())>, decltype(a<R>().end())>>;

/// The commonest ranges skip the checks, which a short fill would notice.
template <class R>
inline constexpr bool is_vector_or_array = false;
template <class T, class Allocator>
inline constexpr bool is_vector_or_array<std::vector<T, Allocator>> = !std::is_same_v<T, bool>;
template <class T, std::size_t n>
inline constexpr bool is_vector_or_array<std::array<T, n>> = true;

template <class R>
inline constexpr bool is_view = false;
template <class T>
inline constexpr bool is_view<view<T>> = true;

struct view_access {
  template <class View>
  static const auto& cells_of(const View& given) {
    return given.cells_;
  }
};

template <class R>
auto cells_of(R& r) {
  using plain = std::remove_const_t<R>;
  constexpr bool expression = has<eigen_expression, R> || has<xtensor_expression, R>;
  if constexpr (is_view<plain>) {
    return view_access::cells_of(r);
  } else if constexpr (is_vector_or_array<plain>) {
    return cells_in_a_row(r.data(), r.size());
  } else if constexpr (std::is_array_v<R>) {
    return c_array_cells(r);
  } else if constexpr (has<eigen_expression, R> && has<eigen_in_memory, R>) {
    return eigen_cells(r);
  } else if constexpr (has<eigen_tensor, R>) {
    return eigen_tensor_cells(r);
  } else if constexpr (has<armadillo_matrix, plain> || has<armadillo_cube, plain>) {
    return armadillo_cells(r);
  } else if constexpr (has<xtensor_expression, R> && has<xtensor_in_memory, R>) {
    return xtensor_cells(r);
  } else if constexpr (has<boost_array, R>) {
    return boost_cells(r);
  } else if constexpr (has_extents_and_strides<R>()) {
    return extent_and_stride_cells(r);
  } else if constexpr (!expression && has<data_pointer, R> && has<size_call, R>) {
    if constexpr (has<shape_and_strides, R>) {
      return shape_and_stride_cells(r);
    } else {
      return data_and_size_cells(r);
    }
  } else if constexpr (has<valarray, R>) {
    return cells_in_a_row(r.size() == 0 ? nullptr : &r[0], r.size());
  } else if constexpr (!expression && has<pointer_pair, R>) {
    return cells_in_a_row(r.begin(), static_cast<std::size_t>(r.end() - r.begin()));
  } else {
    static_assert(
        is_view<plain>,
        "grand: this is not an array with strides in memory; pass a grand::view, or a pointer and a length");
    return cells<double, 1>{};
  }
}

template <class R>
using cell_of = typename decltype(cells_of(a<std::remove_reference_t<R>>()))::cell;

/// The cells of a range that is to hold samples.
template <class R>
auto output_cells(R& r) {
  static_assert(!std::is_const_v<cell_of<R>>, "grand: the output is read-only");
  return cells_of(r);
}

template <class R>
auto real_output_cells(R& r) {
  static_assert(is_real<scalar_of<cell_of<R>>>,
                "grand: samples are float or double, or complex numbers of them");
  return output_cells(r);
}

template <class R>
auto word_output_cells(R& r) {
  static_assert(is_word<scalar_of<cell_of<R>>>, "grand: raw words are unsigned integers of 32 or 64 bits");
  return output_cells(r);
}

}  // namespace detail
}  // namespace grand
