// The stages of the gamma and the beta.
#pragma once

#include "kernel/isa/built.hpp"
#include "kernel/stages.hpp"
#include "methods/limits.hpp"

namespace grand::detail {

struct gamma_kernels {
  bool (*any_below_one)(const double* x, std::size_t n);

  /// The `root` of each shape's gamma_law, in whole rows.
  void (*roots)(const double* shapes, std::size_t n, double* out);

  /// The first tries of gammas at the raised shapes, from `words`. The roots may be null.
  void (*tries)(const double* shapes, const double* roots, const std::uint64_t* words, std::size_t n,
                double* out, marked_list& marked);

  /// Settles most of the marked lanes, and lists the rest. `words` are word j. Only the states of those
  /// lanes are read.
  void (*retries)(const double* shapes, const std::uint64_t* words, const std::uint64_t* states,
                  std::uint64_t j, double* out, marked_list& marked);

  /// Each makes samples of raised gammas, and holds them within `range`. `words` are those of the drops,
  /// or null if no shape was raised.
  void (*gammas)(const double* shapes, const double* scales, const double* x, const std::uint64_t* words,
                 extremes range, std::size_t n, double* out, marked_list& marked);
  void (*betas)(const double* a, const double* b, const double* x, const double* y,
                const std::uint64_t* words, extremes range, std::size_t n, double* out, marked_list& marked);
};

}  // namespace grand::detail
