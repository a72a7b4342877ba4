#include "bindings/python/buffer.hpp"

#include <cstdint>
#include <string_view>

namespace grand::python {
namespace {

using detail::element;

/// NumPy spells out the machine's own byte order for an array from ctypes, or one whose bytes were swapped.
std::optional<element> element_of(std::string_view format, Py_ssize_t width) {
  constexpr char own_order = PY_LITTLE_ENDIAN ? '<' : '>';
  if (format.size() == 2 && (format[0] == own_order || format[0] == '=')) format.remove_prefix(1);
  if (format == "d") return element::f64;
  if (format == "f") return element::f32;
  if (format == "?") return element::boolean;
  if (format == "b") return element::i8;
  if (format == "B") return element::u8;
  if (format == "i" || format == "l" || format == "q") return width == 8 ? element::i64 : element::i32;
  if (format == "I" || format == "L" || format == "Q") return width == 8 ? element::u64 : element::u32;
  return std::nullopt;
}

bool is_aligned(const Py_buffer& view) {
  auto steps = reinterpret_cast<std::uintptr_t>(view.buf);
  for (int d = 0; d < view.ndim; ++d) {
    if (view.shape[d] > 1) steps |= static_cast<std::uintptr_t>(view.strides[d]);
  }
  return view.len == 0 || steps % static_cast<std::uintptr_t>(view.itemsize) == 0;
}

}  // namespace

held_memory::held_memory(nanobind::handle array, int flags) {
  if (PyObject_GetBuffer(array.ptr(), &view_, flags) != 0) throw nanobind::python_error();
}

std::optional<element> held_memory::type() const {
  const std::optional<element> named = element_of(view_.format, view_.itemsize);
  return named && is_aligned(view_) ? named : std::nullopt;
}

buffer::buffer(nanobind::handle array, access wanted)
    : held_memory(array, wanted == access::write ? PyBUF_RECORDS : PyBUF_RECORDS_RO) {
  const Py_buffer& own = view();
  const std::optional<element> own_type = type();
  const auto rank = static_cast<std::size_t>(own.ndim);
  if (!own_type)
    throw nanobind::value_error("grand: an array is not aligned, or not of a native type that is supported");
  if (rank > detail::max_rank) throw nanobind::value_error("grand: an array has more than 15 dimensions");
  array_ = {own.buf, *own_type, detail::index_order::last_fastest, false, 1, rank, {}, {}};
  for (std::size_t d = 0; d < rank; ++d) {
    array_.extents[d] = static_cast<std::size_t>(own.shape[d]);
    array_.strides[d] = own.shape[d] > 1 ? own.strides[d] : own.itemsize;
  }
}

const double* buffer::doubles() const {
  if (array_.type != element::f64 || array_.rank != 1 || array_.strides[0] != sizeof(double))
    throw nanobind::type_error("grand: expected a dense row of float64");
  return static_cast<const double*>(array_.first);
}

detail::array_ref row_of(void* first, element type, std::size_t n) {
  const auto width = static_cast<std::ptrdiff_t>(detail::width_of(type));
  return {first, type, detail::index_order::last_fastest, false, 1, 1, {n}, {width}};
}

}  // namespace grand::python
