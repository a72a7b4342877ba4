// The vector pass of a law that is a formula: see methods/formula.hpp.
#pragma once

#include "kernel/isa/built.hpp"
#include "kernel/stages.hpp"
#include "methods/limits.hpp"

namespace grand::detail {

/// A formula takes at most this many gammas.
inline constexpr std::size_t most_formula_gammas = 2;

/// A chunk of n samples. Every array has whole rows.
struct formula_job {
  std::size_t n;
  const std::uint64_t* words;   // word 0
  const std::uint64_t* states;  // of the extra words, which only a formula that takes several words reads
  const double* const* parameters = nullptr;
  bool is_uniform = false;  // every sample has the parameters of the first
  double* gammas[most_formula_gammas] = {};
  extremes range{};  // the samples are held within it
};

struct formula_pass {
  /// Writes the shapes of the formula's gammas in their place.
  void (*shapes)(const formula_job& job);

  /// It is null for single lanes, where a pass would only repeat the definition.
  void (*samples)(const formula_job& job, double* out, marked_list& marked);
};

template <class Law>
struct formula_kernels {
  formula_pass pass;
};

}  // namespace grand::detail
