#include "bindings/python/numpy_sample.hpp"

#include "bindings/python/fills.hpp"
#include "bindings/python/gil.hpp"
#include "bindings/python/numpy_objects.hpp"
#include "bindings/python/numpy_rules.hpp"
#include "bindings/python/parameter_set.hpp"
#include "bindings/python/sample.hpp"
#include "core/array_walker.hpp"
#include "core/errors.hpp"
#include "core/fp_environment.hpp"
#include "kernel/isa/dispatch.hpp"
#include "laws/uniform_int/each_as_class.hpp"
#include "methods/limits.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <vector>

namespace grand::python {
namespace {

namespace nb = nanobind;
using detail::each_arguments;
using detail::element;
using detail::law_ref;
using values = std::array<double, 4>;

/// It reads only bits, so that the caller's floating-point modes play no part.
bool are_plain(const parameter_kind* kind, const double* x, std::size_t n) {
  if (kind == nullptr) return true;
  const std::uint64_t mask = ~std::uint64_t{0} >> (kind->signs == allowed_signs::any ? 1 : 0);
  const std::uint64_t least = detail::bits_of(kind->least);
  const std::uint64_t most = detail::bits_of(kind->most);
  const std::uint64_t zero_is_plain = kind->signs == allowed_signs::positive ? 0 : ~std::uint64_t{0};
  std::uint64_t faults = 0;  // in the sign bit
  for (std::size_t i = 0; i < n; ++i) {
    const std::uint64_t bits = detail::bits_of(x[i]) & mask;
    faults |= bits | (most - bits) | ((bits - least) & ~((bits - 1) & zero_is_plain));
  }
  return faults >> 63 == 0;
}

/// The same for an array. Mostly its two extremes settle that, and a vector kernel finds them sooner.
bool are_all_plain(const parameter_kind* kind, const double* x, std::size_t n) {
  if (kind == nullptr || n < 256) return are_plain(kind, x, n);
  const auto found = detail::made_in_default_environment<detail::extremes>(
      [&] { return detail::kernels_of(0).rows.extremes_of(x, n); });
  const std::array ends{found.least, found.most};
  const bool has_gap = kind->signs != allowed_signs::any;  // next to 0
  return (are_plain(kind, ends.data(), ends.size()) && (!has_gap || found.least > 0)) ||
         are_plain(kind, x, n);
}

/// Adds each parameter as a double or a dense array of them, and tells whether all their values are plain.
bool read_parameters(const family& of, const nb::tuple& parameters, parameter_set& into) {
  if (parameters.size() != of.form.count) detail::reject("the number of parameters is wrong");
  bool is_plain = true;
  for (std::size_t which = 0; which < of.form.count; ++which) {
    const parameter_kind* const kind = of.rule->kinds[which];
    const bool is_whole = kind != nullptr && kind->is_whole;
    const auto add = [&](nb::handle given, bool takes_array) {
      if (detail::each_argument number{}; read_number(given, number)) {
        const double x = is_whole ? std::trunc(detail::number_of(number)) : detail::number_of(number);
        into.add(detail::argument_holding(x));
        is_plain = is_plain && are_plain(kind, &x, 1);
        return true;
      }
      if (!takes_array || !into.add(given, parameter_set::arrays::dense_doubles)) return false;
      const held_memory& held = *into.memory_of(which);
      is_plain = is_plain && are_all_plain(kind, static_cast<const double*>(held.view().buf), held.size());
      return true;
    };
    const nb::handle given = parameters[which];
    if (!add(given, !is_whole) && !add(call(helpers.numpy_parameter, given, nb::bool_(is_whole)), true))
      throw nb::type_error("grand: a parameter is neither a number nor an array of them");
  }
  return is_plain;
}

/// Calls use() with the law whose floats are its rounded doubles.
void with_numpy_law(const family& of, const each_arguments& given, element type, detail::law_user use) {
  const bool each = !of.rule->class_agrees;
  if (type != element::f32) return with_law(of, given, each, type, use);
  with_law(of, given, each, type, [&](law_ref law) { detail::with_rounded(law, use); });
}

/// Throws what NumPy does for a value that is not plain, if it does.
void check_value(const family& of, std::size_t which, double x) {
  const parameter_kind& kind = *of.rule->kinds[which];
  const auto text = [&](const char* fault) {
    return std::string(of.form.law) + ": " + of.form.names[which] + fault + " (it is " + detail::text_of(x) +
           ")";
  };
  if (kind.is_whole && std::abs(x) >= 0x1p63)
    throw std::overflow_error("grand: " + text(" does not fit an int64"));
  if (std::isnan(x)) return;
  if (kind.signs == allowed_signs::not_negative && std::signbit(x)) detail::reject(text(" < 0"));
  if (kind.signs == allowed_signs::positive && x <= 0) detail::reject(text(" <= 0"));
}

/// The sample at the generator's position, for parameters of which one is not plain.
double sample_at_edge(const family& of, const values& v, generator& gen) {
  const auto has_nan = !of.counts && std::any_of(v.begin(), v.end(), [](double x) { return std::isnan(x); });
  const auto draw = [&](const values& own) {
    double x = std::numeric_limits<double>::quiet_NaN();
    each_arguments given{of.form.count, {}};
    for (std::size_t which = 0; which < own.size(); ++which)
      given.at[which] = detail::argument_holding(own[which]);
    std::int64_t count = 0;
    const element type = of.counts ? element::i64 : element::f64;
    void* const out = of.counts ? static_cast<void*>(&count) : &x;
    if (!has_nan)
      with_law(of, given, true, type, [&](law_ref law) { detail::draw_one(gen, law, type, out); });
    return of.counts ? static_cast<double>(count) : x;
  };
  const double x = of.rule->at_edge({v, draw, gen});
  // The sign of a NaN that arithmetic makes depends on the CPU.
  return has_nan || std::isnan(x) ? std::numeric_limits<double>::quiet_NaN() : x;
}

void store(const detail::array_ref& row, std::size_t i, double x) {
  if (row.type == element::f64) {
    static_cast<double*>(row.first)[i] = x;
  } else if (row.type == element::f32) {
    static_cast<float*>(row.first)[i] = static_cast<float>(x);
  } else {
    static_cast<std::int64_t*>(row.first)[i] =
        x < 0x1p63 ? static_cast<std::int64_t>(x) : std::numeric_limits<std::int64_t>::max();
  }
}

/// A fill in which some parameters are not plain. Those elements are drawn one at a time, and have valid
/// stand-ins in the fill of the others.
class fill_with_edges {
public:
  fill_with_edges(const family& of, const each_arguments& given, std::size_t n) : of_(of), n_(n) {
    for (std::size_t which = 0; which < given.count; ++which) {
      const detail::each_argument& own = given.at[which];
      columns_[which].assign(n, own.array == nullptr ? detail::number_of(own) : 0);
      if (own.array != nullptr && n != 0)
        detail::array_walker(detail::in_order("a parameter", *own.array), 0)
            .gather(columns_[which].data(), n);
      // As in NumPy, a number is checked even if there are no samples.
      if (own.array == nullptr && of.rule->kinds[which] != nullptr)
        check_value(of, which, detail::number_of(own));
    }
  }

  void run(generator& gen, const detail::array_ref& row, progress_report report) {
    const std::uint64_t first = gen.position();
    detail::act_in_default_environment([&](bool /*caller_flushes*/) {
      for (std::size_t i = 0; i < n_; i += piece) {
        const std::size_t count = std::min(n_ - i, piece);
        for (std::size_t k = i; k < i + count; ++k) set_aside(k, gen, first + k);
        report(count);
      }
    });
    gen.seek(first);
    if (edges_.size() != n_) fill_others(gen, row, report);
    detail::act_in_default_environment([&](bool /*caller_flushes*/) {
      for (const auto& [i, x] : edges_) store(row, i, x);
    });
  }

private:
  static constexpr std::size_t piece = 1024;

  void set_aside(std::size_t i, generator& gen, std::uint64_t position) {
    values v{};
    bool is_edge = false;
    for (std::size_t which = 0; which < of_.form.count; ++which) {
      v[which] = columns_[which][i];
      if (are_plain(of_.rule->kinds[which], &v[which], 1)) continue;
      check_value(of_, which, v[which]);
      is_edge = true;
    }
    if (!is_edge) return;
    gen.seek(position);
    edges_.emplace_back(i, sample_at_edge(of_, v, gen));
    for (std::size_t which = 0; which < of_.form.count; ++which)
      columns_[which][i] = of_.rule->stand_in[which];
  }

  void fill_others(generator& gen, const detail::array_ref& row, progress_report report) {
    std::array<detail::array_ref, 4> rows{};
    each_arguments given{of_.form.count, {}};
    for (std::size_t which = 0; which < given.count; ++which) {
      rows[which] = row_of(columns_[which].data(), element::f64, n_);
      given.at[which] = {&rows[which], element::f64, 0};
    }
    with_numpy_law(of_, given, row.type, [&](law_ref law) {
      with_reports(law, report, [&](law_ref watched) { detail::fill_array(gen, row, nullptr, watched); });
    });
  }

  const family& of_;
  std::size_t n_;
  std::array<std::vector<double>, 4> columns_;
  std::vector<std::pair<std::size_t, double>> edges_;
};

/// `row` is dense.
[[gnu::noinline]] void fill_edges(stream& from, const family& of, const each_arguments& given,
                                  const detail::array_ref& row) {
  const std::size_t n = row.extents[0];
  fill_with_edges work(of, given, n);
  run_interruptibly(from, n, [&](generator& gen, progress_report report) { work.run(gen, row, report); });
}

[[noreturn]] void reject_shapes(const parameter_set& set, nb::handle result, bool has_size) {
  const auto text_of = [](nb::handle x) { return std::string(nb::str(nb::getattr(x, "shape")).c_str()); };
  std::string shapes;
  for (std::size_t which = 0; which < set.given().count; ++which) {
    if (const held_memory* const held = set.memory_of(which))
      shapes += (shapes.empty() ? "" : " and ") + text_of(held->view().obj);
  }
  // NumPy's own tests look for the first words.
  throw std::invalid_argument(
      (has_size
           ? "Output size " + text_of(result) + " is no shape to which parameters of " + shapes + " broadcast"
           : "shape mismatch: parameters of " + shapes + " do not broadcast together") +
      (nb::len(nb::getattr(result, "shape")) > detail::max_rank ? ", or they need more than 15 dimensions"
                                                                : ""));
}

/// `out` may be null.
nb::object sample_into(stream& from, const family& of, nb::handle size, const nb::tuple& parameters,
                       element type, nb::handle out) {
  parameter_set set;
  const bool is_plain = read_parameters(of, parameters, set);
  if (!out.is_valid() && size.is_none() && !set.has_arrays()) {
    if (is_plain) {
      nb::object result;
      with_numpy_law(of, set.given(), type, [&](law_ref law) { result = single_sample(from, law, type); });
      return result;
    }
    double cell = 0;
    fill_edges(from, of, set.given(), row_of(&cell, type, 1));
    return number_at(&cell, type);
  }

  nb::object result = out.is_valid() ? nb::borrow(out) : new_array(size.is_none() ? set.shape() : size, type);
  const held_memory memory(result, out.is_valid() ? PyBUF_RECORDS : PyBUF_STRIDED);
  if (out.is_valid() && (memory.type() != type || !memory.is_dense(set.has_arrays() ? 'C' : 'A')))
    throw nb::value_error("grand: out must be dense, and of the type of the samples");
  // As in NumPy, an array in Fortran's order is filled in the order of its memory.
  const detail::array_ref row = row_of(memory.view().buf, type, memory.size());
  detail::array_ref paired;
  if (set.has_arrays() && !set.pair_with(memory, type, paired))
    reject_shapes(set, result, out.is_valid() || !size.is_none());
  if (is_plain) {
    with_numpy_law(of, set.given(), type, [&](law_ref law) {
      fill(from, {set.has_arrays() ? paired : row, memory.size(), 1, false}, nullptr, law);
    });
  } else {
    fill_edges(from, of, set.given(), row);
  }
  return result;
}

/// Whether this is an array that NumPy would take for `out`, with parameters that are numbers.
bool is_usual_out(nb::handle out, element type) {
  if (!is_plain_array(out)) return false;
  try {
    return held_memory(out, PyBUF_ANY_CONTIGUOUS | PyBUF_WRITABLE | PyBUF_FORMAT).type() == type;
  } catch (const nb::python_error&) {
    return false;
  }
}

}  // namespace

nb::object numpy_sample(stream& from, const family& of, nb::handle size, const nb::tuple& parameters) {
  return sample_into(from, of, size, parameters, of.counts ? element::i64 : element::f64, {});
}

nb::object numpy_sample_as(stream& from, const family& of, nb::handle size, const nb::tuple& parameters,
                           nb::handle dtype, nb::handle out) {
  const std::optional<element> type = element_named(dtype);
  if (of.counts || !type || !detail::is_real_type(*type))
    throw nb::type_error(
        (std::string("Unsupported dtype ") + nb::repr(dtype).c_str() + ": use float32 or float64").c_str());
  if (out.is_none()) return sample_into(from, of, size, parameters, *type, {});
  bool is_usual = size.is_none();
  for (const nb::handle x : parameters)
    is_usual = is_usual && (nb::isinstance<nb::float_>(x) || nb::isinstance<nb::int_>(x));
  if (is_usual && is_usual_out(out, *type)) return sample_into(from, of, size, parameters, *type, out);
  const nb::tuple apart(call(helpers.check_numpy_out, out, dtype, size, parameters));
  return sample_into(from, of, size, apart, *type, out);
}

const family& ranges() {
  const auto make = [](const each_arguments& given, bool /*each*/, element type, detail::law_user use) {
    if (given.at[0].array != nullptr || given.at[1].array != nullptr)
      return use(detail::erased_each_as_class(given));
    static const family& integers = *std::find_if(families().begin(), families().end(), [](const family& of) {
      return std::string_view(of.form.law) == "integers";
    });
    integers.make(given, false, type, use);
  };
  static const family own{{"integers", 2, {"low", "high"}}, true, make, numpy_rule_for("integers")};
  return own;
}

}  // namespace grand::python
