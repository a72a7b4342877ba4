#include "laws/poisson/fill.hpp"

#include "core/errors.hpp"
#include "laws/poisson/definition.hpp"
#include "laws/poisson/kernels.hpp"

namespace grand::detail {
namespace {

count_law inverted_law(double trials, double given) {
  return trials < 0 ? count_law::poisson(given)
                    : count_law::binomial(static_cast<std::int64_t>(trials), given);
}

std::uint64_t finished_count(const count_law& law, const mark& lane) {
  return static_cast<std::uint64_t>(inverted_count(law, static_cast<std::uint32_t>(lane.word), lane.extra));
}

/// The steps of the CDF, until a further one would cost more than the finish of the lanes beyond it.
cdf_steps cdf_steps_of(const count_law& law) {
  cdf_steps cdf{0, law.mirrored ? -1 : 1, 0, {}};
  count_terms terms(law);
  for (double below = 0; below < 1 - 0x1p-12; terms.advance()) {
    below += terms.probability();
    const std::uint32_t threshold = std::min(static_cast<std::uint32_t>(below * 0x1p31), first_far_word >> 1);
    cdf.steps[cdf.size] = (threshold & ~step_mask) | static_cast<std::uint32_t>(cdf.size);
    ++cdf.size;
  }
  return cdf;
}

class inversion_sampler final : public light_sampler<8192> {
public:
  inversion_sampler(const count_law& law, element type) : law_(law), type_(type) {
    const std::int64_t whole = law.is_expanded() ? law.whole : 0;
    const auto origin = static_cast<std::uint64_t>(law.mirrored ? law.trials - whole : whole);
    // The passes count in 32 bits. A wider type gets the origin added afterwards.
    base_ = is_filled_directly(type, 4) ? 0 : origin;
    const auto own_origin = static_cast<std::int32_t>(origin - base_);
    if (law.is_expanded()) {
      floats_ = {static_cast<float>(law.variance()), static_cast<float>(law.fraction),
                 static_cast<float>(law.mirrored ? -law.p : law.p), own_origin};
    } else {
      cdf_ = cdf_steps_of(law);
      cdf_.origin = own_origin;
    }
  }

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t /*index*/) const override {
    const auto& kernel = fused_kernels_of<inversion_kernels>(from);
    const auto finish = [&](const mark& lane, std::size_t /*index*/) { return finished_count(law_, lane); };
    if (law_.is_expanded()) {
      draw_counts(from, {kernel.expansion, &floats_, finish, nullptr, base_}, offset, type_, out, n);
    } else {
      // The pass loads the steps for every vector, and such a load waits for a store that is a multiple of
      // 4 KiB away. With GCC on AVX2, the member lies that far from the pass's spills, and this copy does
      // not.
      const cdf_steps cdf = cdf_;
      draw_counts(from, {kernel.steps, &cdf, finish, nullptr, base_}, offset, type_, out, n);
    }
  }

private:
  count_law law_;
  element type_;
  std::uint64_t base_;

  // Only the one that the law needs is set.
  float_count_law<float, std::int32_t> floats_;
  cdf_steps cdf_;
};

void prepare_poissons(const void* law, const sampler_request& request,
                      function_ref<void(const sampler&)> use) {
  const double mean = static_cast<const poisson*>(law)->mean();
  if (!count_law::poisson(mean).fits(request.type))
    reject_unheld("poisson with mean " + text_of(mean), request.type);
  with_inversion_sampler(-1, mean, request.type, use);
}

void draw_poissons(const chunk_to_draw& chunk) {
  draw_inversions(chunk.from, chunk.offset, nullptr, chunk.parameters[0], chunk.parameters.n,
                  chunk.request.type, chunk.out);
}

}  // namespace

void with_inversion_sampler(double trials, double given, element type,
                            function_ref<void(const sampler&)> use) {
  use(inversion_sampler(inverted_law(trials, given), type));
}

// It is not inlined, so that its buffer is on the stack only while it runs.
[[gnu::noinline]] void draw_inversions(word_source& from, std::uint64_t offset, const double* trials,
                                       const double* given, std::size_t n, element type, void* out) {
  const auto& kernel = fused_kernels_of<inversion_kernels>(from);
  alignas(64) each_count_parameters parameters;  // written before it is read
  const bool fits_32_bits = kernel.float_laws(trials, given, n, parameters);
  const auto finish = [&](const mark& lane, std::size_t i) {
    return finished_count(inverted_law(trials == nullptr ? -1 : trials[i], given[i]), lane);
  };
  const pass& each = trials == nullptr ? kernel.each_poisson : kernel.each_binomial;
  // The pass gives the low 32 bits of a sample, which lies within 2^31 of its mean.
  const auto widen = [=](const std::uint32_t* outputs, std::size_t first, std::size_t count, void* to) {
    for (std::size_t k = 0, i = first; k < count; ++k, ++i) {
      const auto mean = static_cast<std::int64_t>(trials == nullptr ? given[i] : trials[i] * given[i]);
      const auto away = static_cast<std::int32_t>(outputs[k] - static_cast<std::uint32_t>(mean));
      store_count(to, k, type, static_cast<std::uint64_t>(mean + away));
    }
  };
  const count_map::widening erased_widen(widen);
  draw_counts(from,
              {each, &parameters, finish, &parameters.first_out, 0, fits_32_bits ? nullptr : &erased_widen},
              offset, type, out, n);
}

law_ref erased(const poisson& law) noexcept {
  return {&type_of_class<poisson, prepare_poissons, &poisson::mean>, &law};
}

template <>
const law_type& each_type<poisson>() noexcept {
  return each_type_with<poisson, draw_poissons, count_chunk>();
}

}  // namespace grand::detail
