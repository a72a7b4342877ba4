#include "bindings/python/numpy_objects.hpp"

#include "bindings/python/gil.hpp"
#include "samplers/each_arguments.hpp"

#include <array>
#include <cstring>

namespace grand::python {

python_helpers helpers;

namespace {

namespace nb = nanobind;
using detail::element;

constexpr std::array element_names{"float64", "float32", "uint64", "uint32", "int64",
                                   "int32",   "uint8",   "int8",   "bool"};

/// They are never released, since the module outlives the interpreter.
struct {
  nb::handle empty, ndarray, dtype, integer, floating;
  std::array<nb::handle, element_names.size()> scalar_types, dtypes;  // in the order of `element`
} numpy;

bool is_instance(nb::handle given, nb::handle type) {
  return PyType_IsSubtype(Py_TYPE(given.ptr()), reinterpret_cast<PyTypeObject*>(type.ptr())) != 0;
}

bool read_integer(PyObject* integer, detail::each_argument& number) {
  int overflow = 0;
  number = {nullptr, element::i64,
            static_cast<std::uint64_t>(PyLong_AsLongLongAndOverflow(integer, &overflow))};
  if (overflow == 0) return true;
  number = {nullptr, element::u64, PyLong_AsUnsignedLongLong(integer)};
  const bool fits = PyErr_Occurred() == nullptr;
  PyErr_Clear();
  return fits;
}

template <class T>
nb::object number_as(const void* sample) {
  T x;
  std::memcpy(&x, sample, sizeof x);
  return nb::cast(x);
}

}  // namespace

void bind_numpy_objects(nb::module_& module) {
  const nb::module_ names = nb::module_::import_("numpy");
  const auto kept = [&](const char* name) { return nb::object(names.attr(name)).release(); };
  numpy = {kept("empty"), kept("ndarray"), kept("dtype"), kept("integer"), kept("floating"), {}, {}};
  for (std::size_t i = 0; i < element_names.size(); ++i) {
    numpy.scalar_types[i] = kept(element_names[i]);
    numpy.dtypes[i] = numpy.dtype(numpy.scalar_types[i]).release();
  }
  module.def("set_helpers", [](nb::handle sample_any, nb::handle numeric) {
    helpers.sample_any = sample_any.inc_ref();
    helpers.numeric = numeric.inc_ref();
  });
  module.def("set_numpy_helpers", [](nb::handle parameter, nb::handle check_out) {
    helpers.numpy_parameter = parameter.inc_ref();
    helpers.check_numpy_out = check_out.inc_ref();
  });
}

bool is_plain_array(nb::handle given) { return given.type().is(numpy.ndarray); }

bool read_number(nb::handle given, detail::each_argument& number) {
  PyObject* const object = given.ptr();
  // Under the stable ABI, to find that an object is no int takes a call, which a plain float is spared.
  const bool is_float = PyFloat_CheckExact(object);
  if (!is_float && nb::isinstance<nb::int_>(given)) return read_integer(object, number);
  if (is_float || PyFloat_Check(object) || is_instance(given, numpy.floating)) {
    const double x = PyFloat_AsDouble(object);
    if (x == -1 && PyErr_Occurred() != nullptr) throw nb::python_error();
    number = detail::argument_holding(x);
    return true;
  }
  if (is_plain_array(given) && !nb::bool_(nb::getattr(given, "ndim"))) {
    const nb::object item = given[nb::tuple()];
    return !is_plain_array(item) && read_number(item, number);
  }
  // NumPy counts a timedelta64 among its integers, but gives it no index.
  if (!is_instance(given, numpy.integer) || PyIndex_Check(object) == 0) return false;
  const nb::object integer = nb::steal(PyNumber_Index(object));
  if (!integer.is_valid()) throw nb::python_error();
  return read_integer(integer.ptr(), number);
}

std::optional<element> element_named(nb::handle dtype) {
  const auto find = [](const auto& matches) -> std::optional<element> {
    for (std::size_t i = 0; i < element_names.size(); ++i) {
      if (matches(i)) return static_cast<element>(i);
    }
    return std::nullopt;
  };
  if (const auto found =
          find([&](std::size_t i) { return dtype.is(numpy.scalar_types[i]) || dtype.is(numpy.dtypes[i]); }))
    return found;
  const nb::object made = call(numpy.dtype, dtype);
  // The dtype of an array that came through a pickle is equal to NumPy's own, but is another object.
  return find([&](std::size_t i) { return made.is(numpy.dtypes[i]) || made.equal(numpy.dtypes[i]); });
}

nb::object new_array(nb::handle size, element type) {
  return call(numpy.empty, size, numpy.dtypes[static_cast<std::size_t>(type)]);
}

nb::object number_at(const void* sample, element type) {
  static constexpr std::array in_order_of_element{
      number_as<double>,        number_as<float>,        number_as<std::uint64_t>,
      number_as<std::uint32_t>, number_as<std::int64_t>, number_as<std::int32_t>,
      number_as<std::uint8_t>,  number_as<std::int8_t>,  number_as<bool>};
  return in_order_of_element[static_cast<std::size_t>(type)](sample);
}

}  // namespace grand::python
