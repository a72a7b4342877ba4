#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include <complex>

#include "calls.hpp"

namespace nb = nanobind;
using array = nb::ndarray<double>;
using input = nb::ndarray<const double>;
using matrix = nb::ndarray<double, nb::ndim<2>, nb::device::cpu>;

NB_MODULE(nanobind_arrays, m) {
  m.def("sample", calls::sample);
  m.def("noise", calls::noise);
  m.def("fill", calls::fill<array>);
  m.def("fill_complex", calls::fill<nb::ndarray<std::complex<double>>>);
  m.def("fill_by_indices", calls::fill_by_indices<array>);
  m.def("fill_part", calls::fill_part<array>);
  m.def("each", calls::each<array, input>);
  m.def("fill_normal", calls::fill_normal<array, input>);
  m.def("by_id", calls::by_id<array, nb::ndarray<const std::int64_t>>);
  m.def("fill_c", calls::fill<nb::ndarray<double, nb::c_contig>>);
  m.def("fill_f", calls::fill<nb::ndarray<double, nb::shape<-1, -1>, nb::f_contig>>);
  m.def("fill_matrix", calls::fill<matrix>);
  m.def("fill_proxy", [](const matrix& out) { calls::fill(out.view()); });
  m.def("each_proxy",
        [](const array& out, const input& means) { calls::each(out, means.view<nb::ndim<2>>()); });
  m.def("fill_untyped", [](const nb::ndarray<>& out) { calls::fill(array(out)); });
  m.def("fill_none", [] { calls::fill(array()); });
  m.def("fill_on_device", [](const array& out, int device) {
    calls::fill(array(out.data(), {out.size()}, {}, {}, nb::dtype<double>(), device));
  });
}
