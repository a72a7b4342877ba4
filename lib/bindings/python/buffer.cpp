#include "bindings/python/buffer.hpp"

#include <optional>
#include <string_view>

namespace grand::python {
namespace {

using detail::element;

/// A format with a prefix has another byte order, or is not aligned.
std::optional<element> element_of(std::string_view format, Py_ssize_t width) {
  if (format == "d") return element::f64;
  if (format == "f") return element::f32;
  if (format == "?") return element::boolean;
  if (format == "b") return element::i8;
  if (format == "B") return element::u8;
  if (format == "i" || format == "l" || format == "q") return width == 8 ? element::i64 : element::i32;
  if (format == "I" || format == "L" || format == "Q") return width == 8 ? element::u64 : element::u32;
  return std::nullopt;
}

}  // namespace

buffer::buffer(nanobind::handle array, access wanted) {
  if (PyObject_GetBuffer(array.ptr(), &view_, wanted == access::write ? PyBUF_RECORDS : PyBUF_RECORDS_RO) !=
      0)
    throw nanobind::python_error();
  const std::optional<element> type = element_of(view_.format, view_.itemsize);
  const auto rank = static_cast<std::size_t>(view_.ndim);
  if (!type || rank > detail::max_rank) {
    PyBuffer_Release(&view_);
    throw nanobind::value_error(
        type ? "grand: an array has more than 15 dimensions"
             : "grand: an array is not aligned, or not of a native type that is supported");
  }
  array_ = {view_.buf, *type, detail::index_order::last_fastest, false, 1, rank, {}, {}};
  for (std::size_t d = 0; d < rank; ++d) {
    array_.extents[d] = static_cast<std::size_t>(view_.shape[d]);
    array_.strides[d] = view_.strides[d];
  }
}

}  // namespace grand::python
