#include "quantile/quantile_map.hpp"

#include "core/errors.hpp"
#include "core/wide_product.hpp"
#include "fill/fill_destination.hpp"
#include "laws/normal/definition.hpp"
#include "laws/pareto/lomax_type.hpp"
#include "samplers/count_output.hpp"
#include "samplers/each_sampler.hpp"
#include "sources/words_in_memory.hpp"

#include <algorithm>

namespace grand::detail {
namespace {

void check_bounds_fit(const each_arguments& given, element type) {
  const auto bound = [&](std::size_t which) {
    const each_argument& number = given.at[which];
    if (number.type == element::f64) reject("uniform_int: the bounds must be integers");
    return integer_of(number.type, number.bits);
  };
  [[maybe_unused]] const uniform_int in_order{bound(0), bound(1)};
  if (!holds(type, bound(0)) || !holds(type, bound(1))) reject_unheld("uniform_int with these bounds", type);
}

/// The limits are those of the law's definition.
void check_parameters(const quantile_law& law, const double* v, element type) {
  if (law.kind == each_kind::uniform_int) return check_bounds_fit(law.arguments, type);
  const each_method* const method =
      law.kind == lomax_kind ? each_type<lomax>().each : erased_each(law.kind, law.arguments).type->each;
  const bool is_normal = law.kind == each_kind::normal;
  if (const char* const fault = is_normal ? fault_of<normal>(v, type) : method->fault(v, type))
    reject_values(is_normal ? form_of<normal> : method->form, v, fault);
}

/// floor((span + 1) * u) for 0 <= u < 1, with no rounding.
std::uint64_t cell_of_uniform(double u, std::uint64_t span) {
  const std::uint64_t digits = (bits_of(u) & fraction_mask<double>) | (fraction_mask<double> + 1);
  const std::uint64_t shift = 1075 - (bits_of(u) << 1 >> 53);
  const wide_product product = times(digits, span);
  const std::uint64_t low = product.low + digits;
  const std::uint64_t high = product.high + (low < digits ? 1 : 0);
  return shift >= 128 ? 0 : shift >= 64 ? high >> (shift - 64) : high << (64 - shift) | low >> shift;
}

}  // namespace

quantile_map::quantile_map(const quantile_law& law, const sampler_request& request)
    : kind_(law.kind),
      type_(request.type),
      is_count_(kind_ == each_kind::bernoulli || kind_ == each_kind::geometric ||
                kind_ == each_kind::uniform_int),
      kernels_(built_for<quantile_kernels>(request.kernel->fused_id)) {
  for (std::size_t which = 0; which < law.arguments.count; ++which)
    v_[which] = number_of(law.arguments.at[which]);
  plan_ = plan_of(kind_, v_, kernels_);
  check_parameters(law, v_.data(), type_);
  if (kind_ == each_kind::uniform_int) {
    lo_ = law.arguments.at[0].bits;
    span_ = law.arguments.at[1].bits - lo_;
  } else if (kind_ == each_kind::geometric) {
    std::array<double, 1 + quantile_batch> p{v_[0] == 1 ? 0 : v_[0]};
    apply(p.data(), 1);
    rate_ = v_[0] == 1 ? infinity : p[0];
  } else if (!is_count_) {
    type_ == element::f64 ? place_for<double>(request.caller_flushes)
                          : place_for<float>(request.caller_flushes);
  }
}

/// The bounds are numbers of the type, so a sample that is held within them stays there when it is rounded.
template <class Real>
void quantile_map::place_for(bool caller_flushes) {
  const auto inward = [](double end, bool is_open) {
    return at_or_above<Real>(clamped(is_open ? next_above(end) : end, -largest<Real>, largest<Real>));
  };
  Real least = inward(plan_.ends.least, plan_.is_open_below);
  Real most = -inward(-plan_.ends.most, plan_.is_open_above);
  if (caller_flushes) avoid_subnormals(least, most);
  if (least > most) least = most = held<Real>(plan_.ends.least);  // no float lies in the support
  where_ = {plan_.location, plan_.scale, double{least}, double{most}};
}

void quantile_map::apply(double* u, std::size_t n) const {
  if (plan_.formula == nullptr) return;
  const std::size_t whole = (n + quantile_batch - 1) / quantile_batch * quantile_batch;
  std::fill(u + n, u + whole, 0.5);
  plan_.formula(v_.data(), u, whole);
}

void quantile_map::write_points(double* u, std::size_t runs, std::size_t n, void* out,
                                std::size_t step) const {
  // A point's normal is below 9, and the limits of the parameters keep it finite when it is placed.
  if (kind_ == each_kind::normal && type_ == element::f64 && where_.scale != 0 && n % quantile_batch == 0) {
    for (std::size_t k = 0; k < runs; ++k)
      kernels_.placed_normal(where_, u + k * n, n, static_cast<double*>(out) + k * step);
    return;
  }
  if (kind_ == each_kind::uniform && type_ == element::f32) {
    // To round up would move a point into the next one's cell.
    for (std::size_t i = 0; i < runs * n; ++i) u[i] = static_cast<std::int32_t>(u[i] * 0x1p24) * 0x1p-24;
  }
  apply(u, runs * n);
  for (std::size_t k = 0; k < runs; ++k) store(u + k * n, n, element_at(out, k * step, type_));
}

void quantile_map::store(const double* x, std::size_t n, void* out) const {
  const auto store_each = [&, type = type_](const auto& count_of) {
    for (std::size_t i = 0; i < n; ++i) store_count(out, i, type, count_of(x[i]));
  };
  if (kind_ == each_kind::uniform_int) {
    store_each([lo = lo_, span = span_](double u) { return lo + cell_of_uniform(u, span); });
  } else if (kind_ == each_kind::bernoulli) {
    // u >= 1 - p. Where 1 - p is not exact, 1 - u is, or both tests fail.
    store_each([p = v_[0]](double u) { return std::uint64_t{p >= 0.5 ? u >= 1 - p : 1 - u <= p}; });
  } else if (kind_ == each_kind::geometric) {
    store_each([rate = rate_](double e) { return whole_number(e / rate); });
  } else if (type_ == element::f64) {
    kernels_.place_wide(where_, x, n, static_cast<double*>(out));
  } else {
    kernels_.place_narrow(where_, x, n, static_cast<float*>(out));
  }
}

void quantile_map::store_end(double u, void* out) const {
  const double end = u == 0 ? plan_.ends.least : plan_.ends.most;
  if (type_ == element::f64) {
    *static_cast<double*>(out) = end;
  } else {
    *static_cast<float*>(out) = static_cast<float>(end);
  }
}

void fill_by_quantile(const kernels& kernel, const destination& out, const quantile_law& law,
                      fill_runner runner, quantile_sampler_maker make) {
  struct inversion {
    const quantile_law& law;
    quantile_sampler_maker make;
  };
  static constexpr law_type type{
      [](const void* given, const sampler_request& request, function_ref<void(const sampler&)> use) {
        const auto& own = *static_cast<const inversion*>(given);
        own.make(quantile_map(own.law, request), use);
      },
      nullptr};
  const inversion own{law, make};
  seeded_words unused(kernel, nullptr);  // only its kernels are asked for
  runner({&type, &own}, [&](law_ref chosen, team_function team) {
    fill_destination(out, unused, 0, chosen, team,
                     [&](function_ref<void(word_source&)> use) { use(unused); });
  });
}

}  // namespace grand::detail
