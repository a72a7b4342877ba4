#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>

#include <complex>

#include "calls.hpp"

namespace py = pybind11;
using array = py::array_t<double>;

PYBIND11_MODULE(pybind11_arrays, m) {
  m.def("fill", [](array out) {
    const py::gil_scoped_release without_gil;
    calls::fill(out);
  });
  m.def("fill_complex", calls::fill<py::array_t<std::complex<double>>>);
  m.def("fill_by_indices", calls::fill_by_indices<array>);
  m.def("fill_part", calls::fill_part<array>);
  m.def("each", calls::each<array, array>);
  m.def("fill_normal", calls::fill_normal<array, array>);
  m.def("by_id", calls::by_id<array, py::array_t<std::int64_t>>);
  m.def("fill_c", calls::fill<py::array_t<double, py::array::c_style>>);
  m.def("fill_f", calls::fill<py::array_t<double, py::array::f_style>>);
  m.def("fill_proxy", [](array out) { calls::fill(out.mutable_unchecked<2>()); });
  m.def("each_proxy", [](const array& out, const array& means) { calls::each(out, means.unchecked<2>()); });
  m.def("each_view", [](const array& out, array means) { calls::each(out, grand::view{means}); });
}
