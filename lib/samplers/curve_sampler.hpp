// Samples from a curve and its residual: format 2's normal and exponential.
#pragma once

#include "methods/residual_finish.hpp"
#include "methods/standard_samples.hpp"
#include "samplers/sampler.hpp"

namespace grand::detail {

template <class Fit, class Real>
class curve_sampler final : public light_sampler<> {
public:
  explicit curve_sampler(const typed_placement<Real>& where) : where_(where) {}

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t index) const override;

  template <class Extra>
  Real from_word(word_of<Real> word, const Extra& extra) const {
    const curve_sample<Real> standard = from_curve<Fit, Real>(word);
    return where_.placed(GRAND_LIKELY(!standard.marked) ? standard.x
                                                        : static_cast<Real>(from_residual<Fit>(extra())));
  }

  [[nodiscard]] const typed_placement<Real>& where() const { return where_; }

  static const curve_kernels<Real>& kernels_in(const kernels& all) {
    return std::is_same_v<Fit, normal_fit> ? set_of<Real>(all).fused.normal
                                           : set_of<Real>(all).fused.exponential;
  }

private:
  typed_placement<Real> where_;
};

}  // namespace grand::detail
