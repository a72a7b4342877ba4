// These are plain loops, which the compiler turns into this instruction set's vectors.
#include "laws/geometric/kernels.hpp"

#include "kernel/isa/this_isa.hpp"
#include "laws/geometric/definition.hpp"

namespace grand::detail {
namespace {

[[gnu::flatten]] void laws_of(const double* __restrict p, std::size_t n, geometric_laws& out) {
  std::int32_t least = 1;
  std::int32_t most = 0;
  for (std::size_t i = 0; i < n; ++i) {
    const geometric_steps steps(p[i]);
    out.per_step[i] = steps.per_step;
    out.low_bits[i] = steps.low_bits;
    least = scalar::min(least, steps.low_bits);
    most = scalar::max(most, steps.low_bits);
  }
  out.any_short = least == 0;
  out.any_long = most != 0;
}

[[gnu::flatten]] bool with_low_bits(const geometric_laws& laws, const double* exponentials,
                                    const std::uint64_t* states, std::size_t n,
                                    std::uint64_t* __restrict out) {
  // The low bits span a rate below 2^(least_step + 1), so a uniform from there up keeps them.
  constexpr int unsure_bits = 64 + geometric_steps::least_step + 1;
  std::uint64_t unsure = 0;
  for (std::size_t i = 0; i < n; ++i) {
    const auto low_bits = static_cast<std::uint64_t>(laws.low_bits[i]);
    extra_words extra = further_words(0, {states[i], 0}).extra(geometric_steps::low_word);
    const auto steps =
        static_cast<std::uint32_t>(static_cast<std::int32_t>(exponentials[i] * laws.per_step[i]));
    out[i] = std::uint64_t{steps} << low_bits | extra.next() >> 1 >> (63 - low_bits);
    unsure |= (extra.next() >> unsure_bits) - 1;
  }
  return unsure >> 63 == 0;
}

}  // namespace

template <>
const geometric_kernels& built_for<geometric_kernels, this_isa_id>() {
  static constexpr geometric_kernels list{laws_of, with_low_bits};
  return list;
}

}  // namespace grand::detail
