// The module's fill with Sobol points. It is compiled by itself, so that only a program that calls it links
// the direction numbers.
#include "bindings/c/handles.hpp"
#include "bindings/c/sobol.hpp"
#include "bindings/fortran/arrays.hpp"

using namespace grand::detail;  // NOLINT(google-build-using-namespace): the export must be global

void grand_fortran_sobol_fill(grand_sobol* points, const grand_fortran_array* x,
                              const grand_fortran_part* part, const grand_law* law,
                              grand_fortran_outcome* outcome) {
  outcome->status = guarded(&outcome->error, [&] {
    with_part(part, *x, [&](const part_ref* where) {
      fill_points(sobol_in(points), array_of(*x), where, quantile_law_in(*law));
    });
  });
}
