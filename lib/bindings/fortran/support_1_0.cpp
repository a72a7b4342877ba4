// What only programs that carry the module of release 1.0.0 call. Their names and layouts are fixed.
#include <algorithm>

#include "bindings/c/handles.hpp"
#include "bindings/fortran/support.hpp"

extern "C" {

/// As grand_fortran_array, but for the last member.
struct grand_fortran_section {
  char* address[16];
  std::int64_t extent[15];
  int rank;
  int element_bytes;
};

struct grand_fortran_request {
  enum : int { normal = 1, exponential, uniform, any_density, bits };

  int kind;
  double parameters[2];
  const grand_density* density;
};

GRAND_API grand_status grand_fortran_create(void* storage, std::uint64_t seed, std::uint64_t stream);
GRAND_API grand_status grand_fortran_fill(grand_generator* g, const grand_fortran_section* out,
                                          const grand_fortran_request* request);
GRAND_API grand_status grand_fortran_fill_normal(grand_generator* g, const grand_fortran_section* out,
                                                 const grand_fortran_section* means,
                                                 const grand_fortran_section* stddevs);
}

namespace {

grand_fortran_array array_of(const grand_fortran_section& section, grand_type wide = GRAND_F64,
                             grand_type narrow = GRAND_F32) {
  grand_fortran_array array;
  std::copy_n(section.address, section.rank + 1, array.address);
  std::copy_n(section.extent, section.rank, array.extent);
  array.rank = section.rank;
  array.type = section.element_bytes == 8 ? wide : narrow;
  return array;
}

grand_law law_of(const grand_fortran_request& request) {
  const double* p = request.parameters;
  switch (request.kind) {
    case grand_fortran_request::normal:
      return grand_law_normal(p[0], p[1]);
    case grand_fortran_request::exponential:
      return grand_law_exponential(p[0]);
    case grand_fortran_request::uniform:
      return grand_law_uniform(p[0], p[1]);
    case grand_fortran_request::bits:
      return grand_law_bits();
    default:
      return grand_law_density(request.density);
  }
}

/// That module reads a message from the generator.
grand_status kept_in(grand_generator* g, const grand_fortran_outcome& outcome) {
  if (outcome.status != GRAND_OK) g->error = outcome.error;
  return outcome.status;
}

}  // namespace

grand_status grand_fortran_create(void* storage, std::uint64_t seed, std::uint64_t stream) {
  grand_fortran_outcome outcome;
  grand_fortran_start(storage, seed, stream, GRAND_FORMAT_1, &outcome);
  return outcome.status;
}

grand_status grand_fortran_fill(grand_generator* g, const grand_fortran_section* out,
                                const grand_fortran_request* request) {
  const grand_fortran_array x =
      request->kind == grand_fortran_request::bits ? array_of(*out, GRAND_U64, GRAND_U32) : array_of(*out);
  const grand_law law = law_of(*request);
  grand_fortran_outcome outcome;
  grand_fortran_fill_array(g, &x, nullptr, &law, &outcome);
  return kept_in(g, outcome);
}

grand_status grand_fortran_fill_normal(grand_generator* g, const grand_fortran_section* out,
                                       const grand_fortran_section* means,
                                       const grand_fortran_section* stddevs) {
  const grand_fortran_array x = array_of(*out);
  const grand_fortran_array each_mean = array_of(*means);
  const grand_fortran_array each_stddev = array_of(*stddevs);
  grand_fortran_outcome outcome;
  grand_fortran_fill_normal_array(g, &x, nullptr, &each_mean, &each_stddev, &outcome);
  return kept_in(g, outcome);
}
