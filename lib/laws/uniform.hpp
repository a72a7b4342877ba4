// The law grand::uniform.
#pragma once

#include "kernel/uniform_rules.hpp"
#include "laws/real_law.hpp"

namespace grand::detail {

template <class Real>
class uniform_sampler final : public sampler {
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
    const bool extreme = !is_ordinary<Real>(law);
    if (extreme && (!in_range<Real>(law.lo()) || !in_range<Real>(law.hi())))
      reject_uniform(law, type_name<Real>, false);
    Real lo = at_or_above<Real>(law.lo());
    const Real hi = at_or_above<Real>(law.hi());
    if (lo == hi || (extreme && hi / 2 - lo / 2 > std::numeric_limits<Real>::max() / 2))
      reject_uniform(law, type_name<Real>, lo == hi);
    Real top = -next_above(-hi);
    if (request.caller_flushes) avoid_subnormals(lo, top);
    use(uniform_sampler<Real>({lo, hi - lo, top}));
  }
};

}  // namespace grand::detail
