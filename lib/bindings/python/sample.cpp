#include "bindings/python/sample.hpp"

#include "bindings/python/fills.hpp"
#include "bindings/python/gil.hpp"
#include "bindings/python/numpy_objects.hpp"
#include "bindings/python/parameter_set.hpp"
#include "methods/limits.hpp"

namespace grand::python {
namespace {

namespace nb = nanobind;
using detail::element;

struct usual_options {
  /// False if there is one that only Python handles.
  bool read(const family& of, const nb::dict& options) {
    for (const auto [key, value] : options) {
      const auto is_named = [key = key](const char* name) {
        return PyUnicode_CompareWithASCIIString(key.ptr(), name) == 0;
      };
      if (is_named("dtype") && !value.is_none()) {
        type = element_named(value);
        if (!type || !(of.counts || detail::is_real_type(*type))) return false;
      } else if (is_named("each") && PyBool_Check(value.ptr())) {
        each = value.is(Py_True);
      } else if (is_named("rounded") && PyBool_Check(value.ptr())) {
        rounded = value.is(Py_True);
      } else if (is_named("out") && is_plain_array(value)) {
        out = value;
      } else {
        return false;
      }
    }
    return true;
  }

  void with_chosen_law(const family& of, const parameter_set& set, element own, detail::law_user use) const {
    if (!rounded) return with_law(of, set.given(), each, own, use);
    with_law(of, set.given(), each, own, [&](detail::law_ref law) { detail::with_rounded(law, use); });
  }

  std::optional<element> type;
  bool each = false, rounded = false;
  nb::handle out;
};

bool read_parameters(const nb::tuple& parameters, parameter_set& into) {
  if (parameters.size() > into.given().at.size()) return false;
  for (const nb::handle given : parameters) {
    constexpr auto readable = parameter_set::arrays::readable;
    if (detail::each_argument number{}; read_number(given, number)) {
      into.add(number);
    } else if (!into.add(given, readable) && !into.add(call(helpers.numeric, given), readable)) {
      return false;
    }
  }
  return true;
}

/// The result, or nothing if the call is for Python to check. Nothing has changed then.
nb::object usual_sample(stream& from, const family& of, nb::handle size, const nb::dict& options,
                        const nb::tuple& parameters) {
  usual_options chosen;
  parameter_set set;
  if (!(options.empty() || chosen.read(of, options)) || !read_parameters(parameters, set)) return {};
  element type = chosen.type.value_or(of.counts ? element::i64 : element::f64);

  nb::object result;
  std::optional<held_memory> memory;
  if (chosen.out.is_valid()) {
    if (!size.is_none() || set.has_arrays()) return {};  // which may overlap it
    result = nb::borrow(chosen.out);
    try {
      memory.emplace(result, PyBUF_RECORDS);
    } catch (const nb::python_error&) {
      return {};
    }
    const std::optional<element> own = memory->type();
    if (!own || !detail::is_real_type(*own) || chosen.type.value_or(*own) != *own) return {};
    type = *own;
  } else if (size.is_none() && !set.has_arrays()) {
    chosen.with_chosen_law(of, set, type,
                           [&](detail::law_ref law) { result = single_sample(from, law, type); });
    return result;
  } else {
    result = new_array(size.is_none() ? set.shape() : size, type);
    memory.emplace(result, PyBUF_STRIDED);
  }

  detail::array_ref samples;
  if (!set.pair_with(*memory, type, samples)) return {};
  chosen.with_chosen_law(of, set, type, [&](detail::law_ref law) {
    fill(from, {samples, memory->size(), from.threads, false}, nullptr, law);
  });
  return result;
}

}  // namespace

nb::object single_sample(stream& from, detail::law_ref law, element type) {
  alignas(8) std::array<unsigned char, 8> bytes{};
  from.take(1, [&](generator& shared) { detail::draw_one(shared, law, type, bytes.data()); });
  return number_at(bytes.data(), type);
}

nb::object sample(nb::pointer_and_handle<stream> self, const family& of, nb::handle size,
                  const nb::dict& options, const nb::tuple& parameters) {
  nb::object result = usual_sample(*self.p, of, size, options, parameters);
  if (result.is_valid()) return result;
  return call(helpers.sample_any, self.h, nb::cast(&of, nb::rv_policy::reference), size, options, parameters);
}

nb::object sample_held(stream& from, const held_law& held, nb::handle size, nb::handle dtype) {
  const std::optional<element> type = element_named(dtype);
  if (!type || held.calls_python) throw nb::type_error("grand: this law or this type needs a fill");
  if (size.is_none()) return single_sample(from, held.law, *type);
  nb::object result = new_array(size, *type);
  const held_memory memory(result, PyBUF_WRITABLE);
  const std::size_t n = memory.size();
  fill(from, {row_of(memory.view().buf, *type, n), n, from.threads, false}, nullptr, held.law);
  return result;
}

}  // namespace grand::python
