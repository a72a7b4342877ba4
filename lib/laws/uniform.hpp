// The law grand::uniform.
#pragma once

#include "kernel/uniform_rules.hpp"
#include "laws/real_law.hpp"

namespace grand::detail {

template <class Real>
class uniform_sampler final : public light_sampler<> {
public:
  explicit uniform_sampler(const interval<Real>& within) : within_(within) {}

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t /*index*/) const override {
    from.apply({set_of<Real>(from.kernel()).uniform, &within_, nothing_to_settle}, offset, out, n);
  }

  template <class Extra>
  Real from_word(word_of<Real> word, const Extra& /*extra*/) const {
    Real x = 0;
    const typename uniform_rule<Real>::template on<scalar> rule(&within_);
    rule.store(rule.advance(rule.start(word)), &x);
    return x;
  }

private:
  interval<Real> within_;
};

enum class interval_fault { none, empty, too_large };

/// For finite bounds in order.
template <class Real>
interval_fault uniform_fault(double given_lo, double given_hi) {
  if (!in_range<Real>(given_lo) || !in_range<Real>(given_hi)) return interval_fault::too_large;
  const Real lo = at_or_above<Real>(given_lo);
  const Real hi = at_or_above<Real>(given_hi);
  if (lo == hi) return interval_fault::empty;
  return hi / 2 - lo / 2 > std::numeric_limits<Real>::max() / 2 ? interval_fault::too_large
                                                                : interval_fault::none;
}

template <class Real>
[[gnu::always_inline]] inline interval<Real> interval_of(double given_lo, double given_hi,
                                                         bool caller_flushes) {
  Real lo = at_or_above<Real>(given_lo);
  const Real hi = at_or_above<Real>(given_hi);
  Real top = -next_above(-hi);
  if (caller_flushes) avoid_subnormals(lo, top);
  return {lo, hi - lo, top};
}

/// Throws std::invalid_argument, saying that the interval holds no such number or else that it is too large.
[[noreturn]] void reject_uniform(const uniform& law, const char* type, bool empty);

template <>
struct real_law<uniform> {
  /// The last number below a bound of 0 is subnormal.
  template <class Real>
  static bool is_ordinary(const uniform& law) {
    return ordinary<Real>::scale_or_zero(law.lo()) && ordinary<Real>::scale(law.hi());
  }

  template <class Real, class Use>
  [[gnu::always_inline]] static void prepare(const uniform& law, const sampler_request& request,
                                             const Use& use) {
    if (!is_ordinary<Real>(law)) {
      const interval_fault fault = uniform_fault<Real>(law.lo(), law.hi());
      if (fault != interval_fault::none) reject_uniform(law, type_name<Real>, fault == interval_fault::empty);
    }
    const interval<Real> within = interval_of<Real>(law.lo(), law.hi(), request.caller_flushes);
    if (within.span == 0) reject_uniform(law, type_name<Real>, true);
    use(uniform_sampler<Real>(within));
  }
};

}  // namespace grand::detail
