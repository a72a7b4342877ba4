// Python's arrays as the library takes them.
#pragma once

#include <nanobind/nanobind.h>

#include <grand/array_ref.hpp>

namespace grand::python {

/// Holds an array's memory in place. Making and destroying one need the GIL.
class buffer {
public:
  enum class access { read, write };

  /// Throws unless the elements are aligned, in the machine's byte order and of a type that the library has.
  buffer(nanobind::handle array, access wanted);
  buffer(const buffer&) = delete;
  buffer& operator=(const buffer&) = delete;
  ~buffer() { PyBuffer_Release(&view_); }

  /// Its last index is the fastest, whatever its strides.
  [[nodiscard]] const detail::array_ref& array() const { return array_; }
  [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(view_.len / view_.itemsize); }

private:
  Py_buffer view_{};
  detail::array_ref array_{};
};

}  // namespace grand::python
