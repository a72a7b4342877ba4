// The Dirichlet, the multinomial and the multivariate hypergeometric, as Python objects.
#include "bindings/python/bindings.hpp"

#include "bindings/python/buffer.hpp"
#include "core/double_double.hpp"
#include "core/errors.hpp"
#include "core/fp_environment.hpp"
#include "laws/composition/kinds.hpp"

#include <optional>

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

}  // namespace

void bind_compositions(nb::module_& module) {
  module.def("dirichlet", hold_composition<composition_kind::dirichlet>);
  module.def("multinomial", hold_composition<composition_kind::multinomial>);
  module.def("multivariate_hypergeometric", hold_composition<composition_kind::multivariate_hypergeometric>);
  module.def("complete_probabilities", complete_probabilities);
}

}  // namespace grand::python
