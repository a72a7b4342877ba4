#include "samplers/table_sampler.hpp"

namespace grand::detail {

template <class Real>
void table_sampler<Real>::draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
                               std::size_t /*index*/) const {
  const kernel_set<Real>& kernel = set_of<Real>(from.kernel());
  const table_passes& passes = kernel.table;
  const entries<Real>& slots = entries_of<Real>(with_.from);
  const bool placed = with_.moves() || from.format() != 1;
  const pass& chosen = with_.from.symmetric ? (placed ? passes.placed_with_sign : passes.with_sign)
                                            : (placed ? passes.placed : passes.plain);
  const bool must_clamp = with_.must_clamp(slots.lowest, slots.highest);
  const auto settle = [&](void* stretch, std::size_t count, const mark* marks, std::size_t marked) {
    if (must_clamp) kernel.clamp(static_cast<Real*>(stretch), count, with_.lo, with_.hi);
    if (marked != 0) finish(with_, marks, marked, static_cast<Real*>(stretch));
  };
  const table_parameters<Real> parameters{slots.slots, with_.location, with_.scale};
  from.apply({chosen, &parameters, settle}, offset, out, n);
}

template class table_sampler<double>;
template class table_sampler<float>;

}  // namespace grand::detail
