// The Dirichlet, the multinomial and the multivariate hypergeometric, as Python objects.
#include "bindings/python/bindings.hpp"

#include "bindings/python/buffer.hpp"
#include "bindings/python/fills.hpp"
#include "bindings/python/numpy_objects.hpp"
#include "bindings/python/parameter_set.hpp"
#include "core/double_double.hpp"
#include "core/errors.hpp"
#include "core/fp_environment.hpp"
#include "laws/composition/kinds.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <vector>

namespace grand::python {
namespace {

namespace nb = nanobind;
using detail::composition_kind;

/// The arguments of each(), with the arrays that they refer to held in place.
struct held_arguments {
  held_arguments(composition_kind kind, nb::handle given_entries, nb::handle given_total)
      : entries(given_entries, buffer::access::read) {
    detail::each_argument total{};
    if (!read_number(given_total, total)) {
      const detail::array_ref& array = totals.emplace(given_total, buffer::access::read).array();
      total = {&array, array.type, 0};
    }
    arguments = arguments_for(kind, entries.array(), total);
  }

  buffer entries;
  std::optional<buffer> totals;
  detail::each_arguments arguments{};
};

template <composition_kind Kind>
held_law hold_composition(nb::handle entries, nb::handle total) {
  const auto owner = std::make_shared<const held_arguments>(Kind, entries, total);
  return {owner, erased_each(Kind, owner->arguments), false};
}

/// NumPy ignores the last probability, and takes what the others leave. That would give a last 0 the rounding
/// of the others, so probabilities whose sum is 1 to within the tolerance are left as they are.
void complete_row(double* p, std::size_t d, double tolerance) {
  detail::double_double rest{1};
  for (std::size_t i = 0; i < d; ++i) {
    if (!(p[i] >= 0 && p[i] <= 1 + tolerance))
      detail::reject("multinomial: each of pvals", "from 0 to 1", p[i]);
    if (i + 1 < d) rest = rest + detail::double_double{-p[i]};
  }
  if (rest.high < -tolerance) detail::reject("multinomial: sum(pvals[:-1])", "at most 1", 1 - rest.high);
  if (std::abs(rest.high - p[d - 1]) > tolerance) p[d - 1] = std::max(rest.high, 0.0);
}

void complete_probabilities(nb::handle rows, std::size_t d, double tolerance) {
  const buffer held(rows, buffer::access::write);
  const detail::array_ref& flat = held.array();
  if (flat.type != detail::element::f64 || flat.rank != 1 || flat.strides[0] != 8 || d == 0 ||
      held.size() % d != 0)
    throw nb::type_error("grand: expected whole vectors in a dense row of float64");
  const detail::default_environment scope;
  for (std::size_t i = 0; i < held.size(); i += d)
    complete_row(static_cast<double*>(flat.first) + i, d, tolerance);
}

/// A copy of a list of floats, or of a dense row or matrix of doubles. For anything else it is empty.
struct usual_rows {
  explicit usual_rows(nb::handle given) {
    if (PyList_CheckExact(given.ptr())) {
      d = nb::len(given);
      values.reserve(d);
      for (const nb::handle item : nb::borrow<nb::list>(given)) {
        if (PyFloat_Check(item.ptr())) values.push_back(PyFloat_AsDouble(item.ptr()));
      }
      if (values.size() != d) values.clear();
    } else if (parameter_set set; set.add(given, parameter_set::arrays::dense_doubles)) {
      const held_memory& held = *set.memory_of(0);
      const auto* const first = static_cast<const double*>(held.view().buf);
      is_matrix = held.view().ndim == 2;
      d = static_cast<std::size_t>(held.view().shape[is_matrix ? 1 : 0]);
      if (held.view().ndim <= 2 && held.is_dense('C')) values.assign(first, first + held.size());
    }
  }

  /// False if NumPy might refuse a row.
  bool complete(double tolerance) {
    const detail::default_environment scope;
    for (double* p = values.data(); p != values.data() + values.size(); p += d) {
      if (*std::max_element(p, p + d) > 1 || std::accumulate(p, p + d - 1, 0.0) > 1 + 1e-13) return false;
      complete_row(p, d, tolerance);
    }
    return true;
  }

  std::vector<double> values;
  std::size_t d = 0;
  bool is_matrix = false;
};

/// The usual calls of multinomial(), whose checks in Python would take longer than NumPy's whole call. They
/// have at most one axis of vectors. For any other it is None, with nothing done.
nb::object usual_multinomial(stream& from, nb::handle n, nb::handle pvals, nb::handle size,
                             double tolerance) {
  using detail::element;
  usual_rows p(pvals);
  if (p.values.empty() || !(size.is_none() || PyLong_Check(size.ptr())) || !p.complete(tolerance))
    return nb::none();
  nb::object vectors = nb::borrow(size);
  const auto takes_count = [&](std::size_t count) {
    if (vectors.is_none()) vectors = nb::int_(count);
    return vectors.equal(nb::int_(count));
  };

  detail::array_ref entries = row_of(p.values.data(), element::f64, p.d);
  if (p.is_matrix) {
    if (!takes_count(p.values.size() / p.d)) return nb::none();
    entries.rank = 2;
    entries.extents = {p.values.size() / p.d, p.d};
    entries.strides = {static_cast<std::ptrdiff_t>(p.d * sizeof(double)), sizeof(double)};
  }
  detail::each_argument total{};
  std::optional<buffer> totals;
  if (parameter_set set; !read_number(n, total)) {
    if (!set.add(n, parameter_set::arrays::readable) || set.memory_of(0)->view().ndim != 1) return nb::none();
    const detail::array_ref& array = totals.emplace(n, buffer::access::read).array();
    total = {&array, array.type, 0};
    if (!takes_count(totals->size())) return nb::none();
  }
  if (total.type != element::i64) return nb::none();

  const nb::int_ d(p.d);
  nb::object result = new_array(vectors.is_none() ? nb::object(d) : nb::make_tuple(vectors, d), element::i64);
  const held_memory memory(result, PyBUF_WRITABLE);
  const detail::each_arguments arguments = arguments_for(composition_kind::multinomial, entries, total);
  fill(from, {row_of(memory.view().buf, element::i64, memory.size()), memory.size(), from.threads, false},
       nullptr, erased_each(composition_kind::multinomial, arguments));
  return result;
}

}  // namespace

void bind_compositions(nb::module_& module) {
  module.def("dirichlet", hold_composition<composition_kind::dirichlet>);
  module.def("multinomial", hold_composition<composition_kind::multinomial>);
  module.def("multivariate_hypergeometric", hold_composition<composition_kind::multivariate_hypergeometric>);
  module.def("complete_probabilities", complete_probabilities);
  module.def("usual_multinomial", usual_multinomial, nb::arg("stream"), nb::arg("n").none(),
             nb::arg("pvals").none(), nb::arg("size").none(), nb::arg("tolerance"));
}

}  // namespace grand::python
