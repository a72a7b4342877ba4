// The C interface to fills.
#include "bindings/c/fills.hpp"

#include "bindings/c/handles.hpp"
#include "bindings/c/views.hpp"
#include "bindings/c/visit_law.hpp"
#include "core/ieee.hpp"

namespace grand::detail {
namespace {

/// The generator's own overloads for a pointer are the quickest way to a few samples.
template <class Law>
bool fill_quickly(generator& gen, const array_ref& out, const Law& law) {
  if (!is_short_and_plain(out)) return false;
  const std::size_t n = (out.rank == 0 ? 1 : out.extents[0]) * out.components;
  if (out.type == element::f64) gen.fill(static_cast<double*>(out.first), n, law);
  if (out.type == element::f32) gen.fill(static_cast<float*>(out.first), n, law);
  return out.type == element::f64 || out.type == element::f32;
}

bool fill_quickly(generator& gen, const array_ref& out, law_ref law) {
  if (out.rank != 0 || out.components != 1 || out.first == nullptr) return false;
  draw_into(out.first, out.type, [&](void* place) { draw_one(gen, law, out.type, place); });
  return true;
}

}  // namespace

void visit_rounded(const grand_law& law, function_ref<void(law_ref)> use) {  // NOLINT(misc-no-recursion)
  grand_law plain = law;
  plain.opaque[0] = kind_of(law);
  visit_law(plain, [&](const auto& made) { use(erased_rounded(erased(made))); });
}

void fill_with_law(generator& gen, const array_ref& out, const part_ref* part, const grand_law& law) {
  visit_law(law, [&](const auto& made) {
    if (part != nullptr || !fill_quickly(gen, out, made)) fill_array(gen, out, part, erased(made));
  });
}

}  // namespace grand::detail

using grand::generator;
using grand::detail::array_of;
using grand::detail::fill_with_law;
using grand::detail::require_pointer;
using grand::detail::with_generator;

namespace {

template <class Law, class Real, class... Parameters>
grand_status fill(grand_generator* g, Real* out, size_t n, Parameters... parameters) {
  return with_generator(g, [&](generator& gen) { gen.fill(out, n, Law{parameters...}); });
}

template <class Real>
grand_status fill_density(grand_generator* g, Real* out, size_t n, const grand_density* d) {
  return with_generator(g, [&](generator& gen) {
    require_pointer(d != nullptr, "the density");
    gen.fill(out, n, d->density);
  });
}

[[gnu::noinline]] grand_status draw_any_law(grand_generator* g, void* out, grand_type type,
                                            const grand_law& law) {
  return with_generator(g, [&](generator& gen) {
    grand::detail::array_ref cell;
    describe(cell, "out", out, type, 0, grand::detail::index_order::last_fastest);
    fill_with_law(gen, cell, nullptr, law);
  });
}

}  // namespace

grand_status grand_fill(grand_generator* g, grand_view out, grand_law law) {
  return with_generator(g, [&](generator& gen) { fill_with_law(gen, array_of("out", out), nullptr, law); });
}

grand_status grand_draw(grand_generator* g, void* out, grand_type type, grand_law law) {
  const volatile std::uint64_t* const words = law.opaque;  // or two are loaded at once: see packed_law()
  const auto parameter = [&](std::size_t i) { return grand::detail::double_of(words[1 + i]); };
  const std::uint64_t number = words[0] - grand::detail::law_kind::listed;
  if (g != nullptr &&
      grand::detail::draw_basic_law(g->generator, out, type, number, parameter(0), parameter(1)))
    return GRAND_OK;
  return draw_any_law(g, out, type, law);
}

grand_status grand_fill_part(grand_generator* g, grand_view out, const uint64_t* global_extents,
                             const uint64_t* start, grand_law law) {
  return with_generator(g, [&](generator& gen) {
    const grand::detail::array_ref array = array_of("out", out);
    const grand::detail::part_ref part = grand::detail::part_of(array, global_extents, start);
    fill_with_law(gen, array, &part, law);
  });
}

grand_status grand_normal_f64(grand_generator* g, double* out, size_t n, double mean, double stddev) {
  return fill<grand::normal>(g, out, n, mean, stddev);
}

grand_status grand_normal_f32(grand_generator* g, float* out, size_t n, double mean, double stddev) {
  return fill<grand::normal>(g, out, n, mean, stddev);
}

grand_status grand_normal_each_f64(grand_generator* g, double* out, size_t n, const double* means,
                                   const double* stddevs) {
  return with_generator(g, [&](generator& gen) { gen.fill_normal(out, n, means, stddevs); });
}

grand_status grand_normal_each_f32(grand_generator* g, float* out, size_t n, const float* means,
                                   const float* stddevs) {
  return with_generator(g, [&](generator& gen) { gen.fill_normal(out, n, means, stddevs); });
}

grand_status grand_exponential_f64(grand_generator* g, double* out, size_t n, double rate) {
  return fill<grand::exponential>(g, out, n, rate);
}

grand_status grand_exponential_f32(grand_generator* g, float* out, size_t n, double rate) {
  return fill<grand::exponential>(g, out, n, rate);
}

grand_status grand_uniform_f64(grand_generator* g, double* out, size_t n, double lo, double hi) {
  return fill<grand::uniform>(g, out, n, lo, hi);
}

grand_status grand_uniform_f32(grand_generator* g, float* out, size_t n, double lo, double hi) {
  return fill<grand::uniform>(g, out, n, lo, hi);
}

grand_status grand_bits_u64(grand_generator* g, uint64_t* out, size_t n) {
  return with_generator(g, [&](generator& gen) { gen.fill_bits(out, n); });
}

grand_status grand_bits_u32(grand_generator* g, uint32_t* out, size_t n) {
  return with_generator(g, [&](generator& gen) { gen.fill_bits(out, n); });
}

grand_status grand_density_f64(grand_generator* g, double* out, size_t n, const grand_density* d) {
  return fill_density(g, out, n, d);
}

grand_status grand_density_f32(grand_generator* g, float* out, size_t n, const grand_density* d) {
  return fill_density(g, out, n, d);
}
