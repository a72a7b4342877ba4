#include "bindings/python/choice.hpp"

#include "bindings/python/buffer.hpp"
#include "bindings/python/fills.hpp"
#include "bindings/python/numpy_objects.hpp"
#include "core/errors.hpp"
#include "laws/uniform_int/choose_distinct.hpp"

#include <limits>

namespace grand::python {
namespace {

namespace nb = nanobind;

nb::object indices(stream& from, std::size_t n, std::uint64_t positions,
                   detail::function_ref<void(generator&, std::int64_t*, progress_report)> choose) {
  nb::object out = new_array(nb::int_(n), detail::element::i64);
  const held_memory memory(out, PyBUF_WRITABLE);
  run_interruptibly(from, positions, [&](generator& gen, progress_report report) {
    choose(gen, static_cast<std::int64_t*>(memory.view().buf), report);
  });
  return out;
}

}  // namespace

double total_weight(nb::handle weights) {
  const buffer row(weights, buffer::access::read);
  const double* const w = row.doubles();
  double total = 0;
  for (std::size_t i = 0, n = row.size(); i < n; ++i) {
    if (w[i] < 0) return std::numeric_limits<double>::quiet_NaN();
    total += w[i];
  }
  return total;
}

nb::object distinct(stream& from, std::int64_t population, std::size_t n) {
  if (population < 0 || n > static_cast<std::uint64_t>(population))
    detail::reject("choice: without replacement, the sample cannot be larger than the population");
  return indices(from, n, n, [&](generator& gen, std::int64_t* out, progress_report report) {
    detail::choose_distinct(gen, population, out, n, report);
  });
}

nb::object weighted(stream& from, nb::handle weights, std::size_t n) {
  const buffer row(weights, buffer::access::read);
  const double* const w = row.doubles();
  return indices(from, n, row.size(), [&](generator& gen, std::int64_t* out, progress_report /*report*/) {
    detail::choose_weighted(gen, w, row.size(), out, n);
  });
}

nb::object picked(stream& from, nb::handle weights, std::size_t n) {
  const buffer row(weights, buffer::access::read);
  const double* const w = row.doubles();
  return indices(from, n, n, [&](generator& gen, std::int64_t* out, progress_report report) {
    detail::choose_by_sums(gen, w, row.size(), out, n, report);
  });
}

}  // namespace grand::python
