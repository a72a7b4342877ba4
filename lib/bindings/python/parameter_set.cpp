#include "bindings/python/parameter_set.hpp"

#include "bindings/python/numpy_objects.hpp"

#include <algorithm>

namespace grand::python {

namespace nb = nanobind;
using detail::element;

// The arrays are written before they are read, and to clear them would slow a single draw.
parameter_set::parameter_set() { given_.count = 0; }  // NOLINT(cppcoreguidelines-pro-type-member-init)

bool parameter_set::add(nb::handle array, arrays taken) {
  if (!is_plain_array(array)) return false;
  std::optional<held_memory>& held = memory_[given_.count];
  try {
    held.emplace(array, PyBUF_RECORDS_RO);
  } catch (const nb::python_error&) {
    return false;  // NumPy has no format for dates
  }
  const std::optional<element> type = held->type();
  if (!type || held->view().ndim == 0 ||
      (taken == arrays::readable ? detail::width_of(*type) == 1
                                 : *type != element::f64 || !held->is_dense('A'))) {
    held.reset();
    return false;
  }
  detail::array_ref& paired = paired_[given_.count];
  paired = row_of(held->view().buf, *type, 1);
  add({&paired, *type, 0});
  return has_arrays_ = true;
}

nb::object parameter_set::shape() const {
  int rank = 0;
  for (const auto& held : memory_) rank = held ? std::max(rank, held->view().ndim) : rank;
  nb::list extents;
  for (int from_end = rank; from_end > 0; --from_end) {
    Py_ssize_t extent = 1;
    for (const auto& held : memory_) {
      if (extent == 1 && held && held->view().ndim >= from_end)
        extent = held->view().shape[held->view().ndim - from_end];
    }
    if (rank == 1) return nb::int_(extent);
    extents.append(extent);
  }
  return nb::tuple(extents);
}

bool parameter_set::pair_with(const held_memory& out, element type, detail::array_ref& samples) {
  const Py_buffer& whole = out.view();
  samples = row_of(whole.buf, type, 1);
  std::array<const Py_buffer*, 5> views{&whole};
  std::array<detail::array_ref*, 5> described{&samples};
  std::size_t count = 1;
  for (std::size_t which = 0; which < given_.count; ++which) {
    const held_memory* const held = memory_of(which);
    if (held == nullptr) continue;
    if (held->view().ndim > whole.ndim) return false;
    views[count] = &held->view();
    described[count++] = &paired_[which];
  }

  for (int d = 0; d < whole.ndim; ++d) {
    const Py_ssize_t extent = whole.shape[d];
    const std::size_t last = samples.rank - 1;
    std::array<Py_ssize_t, 5> strides{};
    bool continues = true;
    for (std::size_t k = 0; k < count; ++k) {
      const int own = d - (whole.ndim - views[k]->ndim);
      if (own >= 0 && views[k]->shape[own] != 1) {
        if (views[k]->shape[own] != extent) return false;
        strides[k] = views[k]->strides[own];
      }
      continues = continues && described[k]->strides[last] == strides[k] * extent;
    }
    if (extent == 1) continue;
    const std::size_t axis = continues || samples.extents[last] == 1 ? last : last + 1;
    if (axis == detail::max_rank) return false;
    for (std::size_t k = 0; k < count; ++k) {
      detail::array_ref& array = *described[k];
      array.extents[axis] = (axis == last ? array.extents[last] : 1) * static_cast<std::size_t>(extent);
      array.strides[axis] = strides[k];
      array.rank = axis + 1;
    }
  }
  return true;
}

}  // namespace grand::python
