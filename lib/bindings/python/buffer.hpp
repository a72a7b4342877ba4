// Python's arrays as the library takes them.
#pragma once

#include <nanobind/nanobind.h>

#include <grand/array_ref.hpp>

#include <optional>

namespace grand::python {

/// Holds an array's memory in place. Making and destroying one need the GIL.
class held_memory {
public:
  /// The flags are those of PyObject_GetBuffer.
  held_memory(nanobind::handle array, int flags);
  held_memory(const held_memory&) = delete;
  held_memory& operator=(const held_memory&) = delete;
  ~held_memory() { PyBuffer_Release(&view_); }

  [[nodiscard]] const Py_buffer& view() const { return view_; }
  [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(view_.len / view_.itemsize); }
  [[nodiscard]] bool is_dense(char order) const { return PyBuffer_IsContiguous(&view_, order) != 0; }

  /// The type of the elements, if they are aligned, in the machine's byte order and of a type that the
  /// library has. The flags must have asked for the format.
  [[nodiscard]] std::optional<detail::element> type() const;

private:
  Py_buffer view_{};
};

class buffer : public held_memory {
public:
  enum class access { read, write };

  /// Throws unless the array has a type() and at most 15 dimensions.
  buffer(nanobind::handle array, access wanted);

  /// Its last index is the fastest, whatever its strides.
  [[nodiscard]] const detail::array_ref& array() const { return array_; }

  /// Throws unless it is a dense row of doubles.
  [[nodiscard]] const double* doubles() const;

private:
  detail::array_ref array_{};
};

/// n elements side by side.
detail::array_ref row_of(void* first, detail::element type, std::size_t n);

}  // namespace grand::python
