// The slow paths of the laws that need no set-up, and the law of raw words.
#include "core/errors.hpp"
#include "laws/exponential.hpp"
#include "laws/normal.hpp"
#include "laws/uniform.hpp"

namespace grand::detail {
namespace {

class word_sampler final : public light_sampler<> {
public:
  explicit word_sampler(bool wide) : wide_(wide) {}

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t /*index*/) const override {
    const kernels& kernel = from.kernel();
    from.apply({wide_ ? kernel.wide.bits : kernel.narrow.bits, nullptr, nothing_to_settle}, offset, out, n);
  }

private:
  bool wide_;
};

bool words_are_wide(element type) {
  const bool wide = type == element::u64 || type == element::i64;
  if (!wide && type != element::u32 && type != element::i32)
    reject_element_type("fill_bits", "32- or 64-bit integers");
  return wide;
}

void prepare_words(const void* /*law*/, const sampler_request& request,
                   function_ref<void(const sampler&)> use) {
  use(word_sampler(words_are_wide(request.type)));
}

void draw_one_word(const void* /*law*/, single_source& from, element type, void* out) {
  if (words_are_wide(type)) {
    *static_cast<std::uint64_t*>(out) = from.wide_word();
  } else {
    *static_cast<std::uint32_t*>(out) = from.narrow_word();
  }
}

}  // namespace

template <class Real>
void check_fits(const normal& law) {
  if (law.stddev() > (largest<Real> - __builtin_fabs(law.mean())) / normal_reach) {
    reject_range("normal: mean " + text_of(law.mean()) + " with stddev " + text_of(law.stddev()),
                 type_name<Real>);
  }
}

template <class Real>
void check_fits(const exponential& law) {
  if (!holds_rate<Real>(law.rate())) {
    reject_range("exponential: rate " + text_of(law.rate()), type_name<Real>);
  }
}

template void check_fits<double>(const normal&);
template void check_fits<float>(const normal&);
template void check_fits<double>(const exponential&);
template void check_fits<float>(const exponential&);

void reject_uniform(const uniform& law, const char* type, bool empty) {
  const std::string text = "uniform: [lo, hi) = [" + text_of(law.lo()) + ", " + text_of(law.hi()) + ")";
  if (empty) reject(text + " holds no " + type);
  reject_range(text + " or its width", type);
}

law_ref erased(const normal& law) noexcept { return erased_real_law(law); }
law_ref erased(const exponential& law) noexcept { return erased_real_law(law); }
law_ref erased(const uniform& law) noexcept { return erased_real_law(law); }

law_ref erased(const raw_words& law) noexcept {
  static constexpr law_type type{prepare_words, draw_one_word};
  return {&type, &law};
}

}  // namespace grand::detail
