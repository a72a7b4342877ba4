// Fills in the table of count_kernels.hpp for one instruction set.
#include "kernel/count_kernels.hpp"

#include "kernel/choice_rules.hpp"
#include "kernel/inversion_rules.hpp"
#include "kernel/isa/this_isa.hpp"
#include "kernel/isa/whole_rows.hpp"
#include "kernel/pass_loops.hpp"

namespace grand::detail {
namespace {

// These are plain loops, which the compiler turns into this instruction set's vectors.

/// A threshold of 2^31 is no int32, so half of it is taken off on the way.
void coin_thresholds(const double* p, std::size_t n, std::uint32_t* out) {
  for (std::size_t i = 0; i < n; ++i) {
    const double scaled = p[i] * 0x1p31;
    const auto half = static_cast<std::int32_t>(scaled * 0.5);
    const auto rest = static_cast<std::int32_t>(scaled - half);
    out[i] = static_cast<std::uint32_t>(half) + static_cast<std::uint32_t>(rest);
  }
}

/// Without branches: each choice is a product with 0 or 1.
template <bool Binomial>
void float_laws_of(const double* trials, const double* given, std::size_t n, each_count_parameters& out) {
  constexpr double most = 0x1p24;  // beyond that the error of w is a good share of a step
  auto& laws = out.laws;
  for (std::size_t i = 0; i < n; ++i) {
    const double mirrored = Binomial && given[i] > 0.5 ? 1 : 0;
    const double p = Binomial ? __builtin_fabs(mirrored - given[i]) : 0;
    const double mean = Binomial ? trials[i] * p : given[i];
    const double from = Binomial ? trials[i] * mirrored : 0;
    const double fits = mean + from * (1.0 / 64) < most ? 1 : 0;
    const auto variance = static_cast<float>(mean * (1 - p) * fits + (1 - fits) * double{beyond_floats});
    const std::int32_t expanded = variance >= static_cast<float>(least_expanded_variance) ? -1 : 0;
    const std::int32_t whole = static_cast<std::int32_t>(mean * fits) & expanded;
    const double sign = 1 - 2 * mirrored;
    laws.variance[i] = variance;
    laws.fraction[i] = static_cast<float>(mean * fits - whole);
    laws.origin[i] = Binomial ? static_cast<std::int32_t>(from * fits + sign * whole) : whole;
    if constexpr (Binomial) laws.p[i] = static_cast<float>(p * sign);
  }
}

void float_laws(const double* trials, const double* p, std::size_t n, each_count_parameters& out) {
  trials == nullptr ? float_laws_of<false>(trials, p, n, out) : float_laws_of<true>(trials, p, n, out);
}

template <class T, class Count>
void store_as(const Count& count, std::size_t n, std::uint64_t base, void* given) {
  T* __restrict const out = static_cast<T*>(given);
  if constexpr (std::is_floating_point_v<T>) {
    const auto from = static_cast<double>(static_cast<std::int64_t>(base));
    for (std::size_t i = 0; i < n; ++i) out[i] = static_cast<T>(from + count(i));
  } else {
    for (std::size_t i = 0; i < n; ++i)
      out[i] = static_cast<T>(static_cast<T>(base) + static_cast<T>(count(i)));
  }
}

/// count(i) gives the i-th as an int32.
template <class Count>
void store_each(Count count, std::size_t n, std::uint64_t base, element type, void* out) {
  if (type == element::f64) return store_as<double>(count, n, base, out);
  if (type == element::f32) return store_as<float>(count, n, base, out);
  if (type == element::u64 || type == element::i64) return store_as<std::uint64_t>(count, n, base, out);
  if (type == element::u32 || type == element::i32) return store_as<std::uint32_t>(count, n, base, out);
  store_as<unsigned char>(count, n, base, out);
}

[[gnu::flatten]] void store(const std::int32_t* counts, std::size_t n, std::uint64_t base, element type,
                            void* out) {
  store_each([=](std::size_t i) { return counts[i]; }, n, base, type, out);
}

[[gnu::flatten]] void store_floors(const double* x, std::size_t n, double scale, element type, void* out) {
  store_each([=](std::size_t i) { return static_cast<std::int32_t>(x[i] * scale); }, n, 0, type, out);
}

/// A light rule gains from a loop fused with format 2's engine.
template <class Isa, class Rule>
constexpr pass light() {
  return pass_of<Isa, Rule, in_turn<xoshiro>, sfc>();
}

template <class Isa, class Rule>
constexpr pass heavy() {
  return pass_of<Isa, Rule, in_turn<xoshiro>, in_turn<sfc>>();
}

/// A long chain of dependent steps is taken for several vectors side by side.
template <class Isa, class Rule>
constexpr pass long_rule() {
  return pass_on<Isa, four_abreast<Isa>, whole_rows<Isa>, Rule>();
}

template <class Isa>
constexpr count_kernels list_count_kernels() {
  return {light<Isa, coin_rule<false>>(),
          heavy<Isa, coin_rule<true>>(),
          light<Isa, bounded_rule<false>>(),
          light<Isa, bounded_rule<true>>(),
          pass_on<Isa, scalar, scalar, wide_bounded_rule>(),
          light<Isa, alias_rule<std::uint32_t>>(),
          pass_on<Isa, scalar, scalar, alias_rule<std::uint64_t>>(),
          long_rule<Isa, ladder_rule>(),
          long_rule<Isa, expansion_rule>(),
          long_rule<Isa, each_count_rule<false>>(),
          long_rule<Isa, each_count_rule<true>>(),
          coin_thresholds,
          float_laws,
          store,
          store_floors};
}

}  // namespace

template <>
const count_kernels& built_for<count_kernels, this_isa_id>() {
  static constexpr count_kernels list = list_count_kernels<this_isa>();
  return list;
}

}  // namespace grand::detail
