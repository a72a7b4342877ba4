#include "laws/exponential/fill.hpp"

#include "core/errors.hpp"
#include "samplers/placed_each.hpp"

namespace grand::detail {
namespace {

void draw_exponentials(const chunk_to_draw& chunk) {
  draw_and_place(
      chunk, erased(exponential{}),
      [rates = chunk.parameters[0], flushes = chunk.request.caller_flushes](auto x, std::size_t i) {
        using real = decltype(x);
        return std::max(static_cast<real>(1 / rates[i]) * x, least_positive<real>(flushes));
      });
}

}  // namespace

void check_fits(const exponential& law, element type) {
  const double rate = law.rate();
  if (fault_of<exponential>(&rate, type) != nullptr)
    reject_range("exponential: rate " + text_of(rate), real_name(type));
}

law_ref erased(const exponential& law) noexcept {
  return {&type_of_class<exponential, prepare_reals<exponential>, &exponential::rate>, &law};
}

template <>
const law_type& each_type<exponential>() noexcept {
  return each_type_with<exponential, draw_exponentials, 512>();
}

}  // namespace grand::detail
