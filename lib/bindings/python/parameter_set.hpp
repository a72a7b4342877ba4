// The parameters of a call, broadcast as NumPy does it.
#pragma once

#include "bindings/python/buffer.hpp"

#include <grand/each.hpp>

namespace grand::python {

/// It refers to its own members, and so cannot be copied. At most four may be added.
class parameter_set {
public:
  parameter_set();

  void add(const detail::each_argument& number) { given_.at[given_.count++] = number; }

  /// Which arrays add() takes. All have at least one dimension.
  enum class arrays { readable, dense_doubles };

  /// Adds a numpy.ndarray of that kind, and returns false for anything else.
  bool add(nanobind::handle array, arrays taken);

  [[nodiscard]] bool has_arrays() const { return has_arrays_; }

  /// Null for a number.
  [[nodiscard]] const held_memory* memory_of(std::size_t which) const {
    return memory_[which] ? &*memory_[which] : nullptr;
  }

  /// The shape to which the arrays broadcast, if they do.
  [[nodiscard]] nanobind::object shape() const;

  /// Pairs the arrays with the elements of `out`, and describes that in `samples`. Axes that continue one
  /// another are merged. It is false if an array does not broadcast, or more than 15 axes are left.
  bool pair_with(const held_memory& out, detail::element type, detail::array_ref& samples);

  /// Its arrays are ready after pair_with().
  [[nodiscard]] const detail::each_arguments& given() const { return given_; }

private:
  detail::each_arguments given_;
  bool has_arrays_ = false;
  std::array<std::optional<held_memory>, 4> memory_;
  std::array<detail::array_ref, 4> paired_;
};

}  // namespace grand::python
