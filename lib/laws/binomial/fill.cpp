// The fills of the binomial.
#include "laws/poisson/fill.hpp"
#include "core/errors.hpp"
#include "laws/binomial/definition.hpp"

namespace grand::detail {
namespace {

void prepare_binomials(const void* erased_law, const sampler_request& request,
                       function_ref<void(const sampler&)> use) {
  const auto& law = *static_cast<const binomial*>(erased_law);
  if (!count_law::binomial(static_cast<std::int64_t>(law.trials()), law.p()).fits(request.type))
    reject_unheld("binomial with " + std::to_string(law.trials()) + " trials and p " + text_of(law.p()),
                  request.type);
  with_inversion_sampler(static_cast<double>(law.trials()), law.p(), request.type, use);
}

/// If trials come as reals, whole numbers at the extremes do not show that all are whole.
bool binomials_fit(const chunk_to_check& chunk) {
  if (is_real_type(chunk.arguments.type_of(0))) {
    const double* const trials = chunk.parameters[0];
    std::uint64_t fractions = 0;
    for (std::size_t i = 0; i < chunk.parameters.n; ++i) {
      const double shift = trials[i] < 0x1p52 ? 0x1p52 : 0;
      fractions |= bits_as<std::uint64_t>(((trials[i] + shift) - shift) - trials[i]);
    }
    if (fractions != 0) return false;
  }
  return corners_fit(chunk);
}

void draw_binomials(const chunk_to_draw& chunk) {
  const parameter_chunk& p = chunk.parameters;
  draw_inversions(chunk.from, chunk.offset, p[0], p[1], p.n, chunk.request.type, chunk.out);
}

}  // namespace

law_ref erased(const binomial& law) noexcept {
  return {&type_of_class<binomial, prepare_binomials, &binomial::trials, &binomial::p>, &law};
}

template <>
const law_type& each_type<binomial>() noexcept {
  return each_type_with<binomial, draw_binomials, count_chunk, binomials_fit>();
}

}  // namespace grand::detail
