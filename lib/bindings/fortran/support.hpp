// What the Fortran module needs besides grand.h. Exported for the module alone: c_interface.f90.in mirrors
// it. Programs carry the module that they were built with, so none of this may change once it is released.
#pragma once

#include <grand/grand.h>

#include <cstddef>
#include <cstdint>

extern "C" {

/// Pure procedures must call subroutines, so a status comes back in an argument.
struct grand_fortran_outcome {
  grand_status status;
  grand_error error;  // set on failure
};

/// A Fortran scalar or array of any rank, with any strides. Fortran 2008 can pass neither its descriptor nor
/// do arithmetic on addresses, so each stride is given as the address one step from the first element.
struct grand_fortran_array {
  char* address[16];  // [0] of the first element, [d] of the next along dimension d; unset if it is empty
  std::int64_t extent[15];
  int rank;
  int type;  // a grand_type; for a logical, minus that of the integer of its size
};

/// An argument of a law with parameters for each element: an array, as above, or a number's bits in
/// extent[0]. A draw copies it twice, which compilers do much more slowly for a law of over 256 bytes.
struct grand_fortran_argument {
  enum : int { none, real, integer, elements, misplaced };

  std::int64_t extent[7];
  char* address[8];
  std::int16_t rank, type;
  int form;
};

/// A law, with copies of the arguments that it referred to.
struct grand_fortran_rounded_law {
  grand_law law;
  grand_fortran_argument arguments[4];
};

/// The arguments of grand_part, unchecked. Subscripts count from 1.
struct grand_fortran_part {
  std::int64_t global_shape[15], first[15];
  std::int64_t shape_size, first_size;
};

/// Prints the message to the standard error, and calls halt(), which does not return.
GRAND_API void grand_fortran_stop(const char* message, std::size_t length, void (*halt)());

/// A Fortran generator is a value: its bytes lie in an allocatable array of this many 64-bit integers.
GRAND_API std::size_t grand_fortran_generator_size();
GRAND_API void grand_fortran_start(void* storage, std::uint64_t seed, std::uint64_t stream,
                                   std::int64_t format, grand_fortran_outcome* outcome);

/// The calls of grand.h, with text that has a length and is padded with blanks.
GRAND_API void grand_fortran_seek(grand_generator* g, std::uint64_t position);
GRAND_API void grand_fortran_save(const grand_generator* g, char* text, std::size_t length,
                                  grand_fortran_outcome* outcome);
GRAND_API void grand_fortran_restore(grand_generator* g, const char* text, std::size_t length,
                                     grand_fortran_outcome* outcome);
GRAND_API void grand_fortran_set_isa(grand_generator* g, const char* name, std::size_t length,
                                     grand_fortran_outcome* outcome);

/// Calls release(user) once d and the densities made from it are all destroyed, or at once on failure.
GRAND_API grand_status grand_fortran_adopt(grand_density* d, void* user, void (*release)(void*));

/// The law with this number in lib/laws/list.txt, for each element. It refers to the arguments that are
/// not numbers.
GRAND_API void grand_fortran_each(grand_law* law, int number, int n,
                                  const grand_fortran_argument* const* arguments);

/// The Dirichlet, the multinomial or the multivariate hypergeometric, for `which` from 0 to 2. It refers to
/// the entries.
GRAND_API grand_law grand_fortran_composition(int which, const double* entries, std::size_t d,
                                              std::int64_t total);

/// The first keeps a law, and the second gives grand_law_rounded of it, which refers to `kept`.
GRAND_API void grand_fortran_keep_rounded(grand_fortran_rounded_law* kept, const grand_law* law);
GRAND_API void grand_fortran_rounded(grand_law* law, const grand_fortran_rounded_law* kept);

/// grand_law_discrete, with indices that count from `first`.
GRAND_API grand_law grand_fortran_discrete(const grand_discrete* d, std::int64_t first);

/// x has rank 1.
GRAND_API void grand_fortran_shuffle(grand_generator* g, const grand_fortran_array* x,
                                     grand_fortran_outcome* outcome);

/// draw_basic_law() of bindings/c/fills.hpp.
GRAND_API void grand_fortran_draw_basic(grand_generator* g, void* x, int type, int number, double a, double b,
                                        int* done);

/// Fills in array element order. `part` may be null.
GRAND_API void grand_fortran_fill_array(grand_generator* g, const grand_fortran_array* x,
                                        const grand_fortran_part* part, const grand_law* law,
                                        grand_fortran_outcome* outcome);
GRAND_API void grand_fortran_fill_normal_array(grand_generator* g, const grand_fortran_array* x,
                                               const grand_fortran_part* part,
                                               const grand_fortran_array* means,
                                               const grand_fortran_array* stddevs,
                                               grand_fortran_outcome* outcome);

/// grand_quantile and grand_sobol_fill_part, in array element order. `part` may be null.
GRAND_API void grand_fortran_quantile(const grand_law* law, const grand_fortran_array* u,
                                      const grand_fortran_array* x, grand_fortran_outcome* outcome);
GRAND_API void grand_fortran_sobol_fill(grand_sobol* points, const grand_fortran_array* x,
                                        const grand_fortran_part* part, const grand_law* law,
                                        grand_fortran_outcome* outcome);

/// A Fortran grand_draws is a value too. Errors of its samples, and of a grand_keyed_draws', stop the
/// program.
GRAND_API std::size_t grand_fortran_draws_size();
GRAND_API void grand_fortran_draws_start(void* storage, std::uint64_t seed, std::uint64_t stream,
                                         grand_fortran_outcome* outcome);

/// grand_keyed_at, or if `pairs` is not 0 grand_keyed_at_pair, with components that count from 1.
GRAND_API void grand_fortran_keyed_at(grand_keyed_draws* rng, const grand_keyed* noise, std::uint64_t step,
                                      std::uint64_t id, std::uint64_t second_id, std::int8_t pairs,
                                      std::int64_t first_component);

/// The keyed calls of grand.h, with components that count from 1. If `pairs` is 0, the second ids are unused.
/// It is no bool, since the module of 1.1.0 passes a logical, and some compilers store .true. as -1.
GRAND_API void grand_fortran_keyed_init(grand_keyed* noise, std::uint64_t seed, std::uint64_t stream,
                                        grand_fortran_outcome* outcome);
GRAND_API void grand_fortran_keyed_fill(const grand_keyed* noise, const grand_fortran_array* x,
                                        std::uint64_t step, const grand_fortran_array* ids,
                                        const grand_fortran_array* second_ids, std::int8_t pairs,
                                        const grand_law* law, std::int64_t first_component,
                                        grand_fortran_outcome* outcome);
GRAND_API void grand_fortran_keyed_draw(const grand_keyed* noise, void* x, int type, std::uint64_t step,
                                        std::uint64_t id, std::uint64_t second_id, std::int8_t pairs,
                                        std::int64_t component, const grand_law* law,
                                        grand_fortran_outcome* outcome);
}
