// The fills of the Poisson and the binomial, with fixed parameters and for each element.
#pragma once

#include "samplers/each_sampler.hpp"

namespace grand::detail {

/// The sampler of a binomial, or if `trials` is negative of the Poisson whose mean is `given`.
class inversion_sampler : public light_sampler<8192> {
public:
  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n, std::size_t index) const final;

protected:
  inversion_sampler(double trials, double given, element type)
      : trials_(trials), given_(given), type_(type) {}
  ~inversion_sampler() = default;

private:
  double trials_, given_;
  element type_;
};

/// For n <= count_chunk elements whose samples the type holds. `trials` is null for the Poisson, whose means
/// are then `given`.
void draw_inversions(word_source& from, std::uint64_t offset, const double* trials, const double* given,
                     std::size_t n, element type, void* out);

}  // namespace grand::detail
