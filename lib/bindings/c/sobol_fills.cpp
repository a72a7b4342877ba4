// The C interface to fills with Sobol points. It is compiled by itself, so that only a program that calls it
// links the direction numbers.
#include "bindings/c/handles.hpp"
#include "bindings/c/sobol.hpp"
#include "bindings/c/views.hpp"

using grand::detail::array_of;
using grand::detail::fill_points;
using grand::detail::quantile_law_in;
using grand::detail::sobol_in;
using grand::detail::with_error;

grand_status grand_sobol_fill(grand_sobol* points, grand_view out, grand_law law, grand_error* error) {
  return with_error(
      error, [&] { fill_points(sobol_in(points), array_of("out", out), nullptr, quantile_law_in(law)); });
}

grand_status grand_sobol_fill_part(grand_sobol* points, grand_view out, const uint64_t* global_extents,
                                   const uint64_t* start, grand_law law, grand_error* error) {
  return with_error(error, [&] {
    const grand::detail::array_ref array = array_of("out", out);
    const grand::detail::part_ref part = grand::detail::part_of(array, global_extents, start);
    fill_points(sobol_in(points), array, &part, quantile_law_in(law));
  });
}
