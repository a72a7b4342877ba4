// The C interface to fills.
#include "bindings/c/handles.hpp"

using grand::generator;
using grand::detail::with_generator;

namespace {

template <class Distribution, class Real, class... Parameters>
grand_status fill(grand_generator* g, Real* out, size_t n, Parameters... parameters) {
  return with_generator(g, [&](generator& gen) { gen.fill(out, n, Distribution{parameters...}); });
}

template <class Real>
grand_status fill_density(grand_generator* g, Real* out, size_t n, const grand_density* d) {
  return with_generator(g, [&](generator& gen) {
    grand::detail::require_pointer(d != nullptr, "the density");
    gen.fill(out, n, d->density);
  });
}

}  // namespace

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
