// What the Fortran module needs besides grand.h. Exported for the module alone: grand_c.f90 mirrors it.
#pragma once

#include <grand/grand.h>

#include <cstddef>
#include <cstdint>

extern "C" {

/// A Fortran scalar or array of any rank, with any strides. Fortran 2008 can pass neither its descriptor nor
/// do arithmetic on addresses, so each stride is given as the address one step from the first element.
struct grand_fortran_section {
  char* address[16];  // [0] of the first element, [d] of its neighbour along dimension d
  std::int64_t extent[15];
  int rank;
  int element_bytes;
};

/// What to fill with. `kind` is a grand::detail::fill_kind.
struct grand_fortran_request {
  int kind;
  double parameters[2];
  const grand_density* density;
};

/// A Fortran generator is a value: its bytes lie in an allocatable array of this many 64-bit integers.
GRAND_API std::size_t grand_fortran_generator_size();
GRAND_API grand_status grand_fortran_create(void* storage, std::uint64_t seed, std::uint64_t stream);

/// Calls release(user) once d and the densities placed from it are all destroyed, or at once on failure.
GRAND_API grand_status grand_fortran_adopt(grand_density* d, void* user, void (*release)(void*));

/// The fills of grand.h, in array element order.
GRAND_API grand_status grand_fortran_fill(grand_generator* g, const grand_fortran_section* out,
                                          const grand_fortran_request* request);
GRAND_API grand_status grand_fortran_fill_normal(grand_generator* g, const grand_fortran_section* out,
                                                 const grand_fortran_section* means,
                                                 const grand_fortran_section* stddevs);
}

namespace grand::detail {

enum class fill_kind { normal = 1, exponential, uniform, density, bits };

}  // namespace grand::detail
