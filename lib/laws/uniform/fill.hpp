// The fills of the uniform.
#pragma once

#include "laws/uniform/definition.hpp"
#include "samplers/real_law.hpp"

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
    return uniform_at(within_, unit_uniform<one_lane, Real>(word));
  }

private:
  interval<Real> within_;
};

/// Throws std::invalid_argument, saying that the interval holds no such number or else that it is too large.
[[noreturn]] void reject_uniform(const uniform& law, const char* type, bool empty);

template <>
struct real_law<uniform> {
  template <class Real>
  static bool is_ordinary(const uniform& law) {
    const double v[] = {law.lo(), law.hi()};
    return definition<uniform>::is_ordinary<Real>(v);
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
