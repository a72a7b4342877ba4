// Samples from a curve and its residual: format 2's normal and exponential.
#pragma once

#include "finish/residual_finish.hpp"
#include "kernel/isa/dispatch.hpp"
#include "laws/sampler.hpp"
#include "table/generated/curve_fits.hpp"

namespace grand::detail {

template <class Fit, class Real>
class curve_sampler final : public light_sampler<> {
public:
  explicit curve_sampler(const placing<Real>& where) : where_(where) {}

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t index) const override;

  template <class Extra>
  Real from_word(word_of<Real> word, const Extra& extra) const {
    const curve_sample<Real> standard = kernels_in(kernels_of(0)).of_word(word);
    if (__builtin_expect(standard.marked, 0)) return finish_one({word, 0, extra()});
    return where_.placed(standard.x);
  }

  [[nodiscard]] const placing<Real>& where() const { return where_; }

  static const curve_kernels<Real>& kernels_in(const kernels& all) {
    return std::is_same_v<Fit, normal_fit> ? set_of<Real>(all).fused.normal
                                           : set_of<Real>(all).fused.exponential;
  }

private:
  [[nodiscard]] Real finish_one(const mark& lane) const {
    Real x = 0;
    finish_from_residual<Fit>(where_, &lane, 1, &x);
    return x;
  }

  placing<Real> where_;
};

}  // namespace grand::detail
