#include "bindings/fortran/support.hpp"

#include <algorithm>
#include <array>
#include <new>
#include <string>
#include <type_traits>
#include <vector>

#include "bindings/c/handles.hpp"
#include "bindings/fortran/section.hpp"
#include "core/errors.hpp"

namespace grand::detail {
namespace {

static_assert(std::is_trivially_copyable_v<grand_generator> &&
                  alignof(grand_generator) <= alignof(std::int64_t),
              "Fortran keeps a generator in an array of integers, and copies it as one");

/// A section with gaps goes through a small buffer, so it needs no temporary of its own size.
template <class T, class Fill>
grand_status fill_section(grand_generator* g, const grand_fortran_section& given, const Fill& fill) {
  section<T> out(given);
  const std::uint64_t position = grand_position(g);
  // One whole fill also refuses to pass the end of the stream before anything is written.
  if (out.is_contiguous() || out.size() > ~position) return fill(out.data(), out.size());

  std::array<T, 2048> buffer;
  for (std::size_t left = out.size(); left > 0;) {
    const std::size_t n = std::min(left, buffer.size());
    if (const grand_status status = fill(buffer.data(), n); status != GRAND_OK) {
      grand_seek(g, position);
      return status;
    }
    out.write(buffer.data(), n);
    left -= n;
  }
  return GRAND_OK;
}

/// The calls of grand.h for one precision.
template <class Real>
struct calls;

template <>
struct calls<double> {
  using word = std::uint64_t;
  static constexpr auto normal = grand_normal_f64;
  static constexpr auto normal_each = grand_normal_each_f64;
  static constexpr auto exponential = grand_exponential_f64;
  static constexpr auto uniform = grand_uniform_f64;
  static constexpr auto density = grand_density_f64;
  static constexpr auto bits = grand_bits_u64;
};

template <>
struct calls<float> {
  using word = std::uint32_t;
  static constexpr auto normal = grand_normal_f32;
  static constexpr auto normal_each = grand_normal_each_f32;
  static constexpr auto exponential = grand_exponential_f32;
  static constexpr auto uniform = grand_uniform_f32;
  static constexpr auto density = grand_density_f32;
  static constexpr auto bits = grand_bits_u32;
};

template <class Real>
grand_status fill(grand_generator* g, const grand_fortran_section& out,
                  const grand_fortran_request& request) {
  using call = calls<Real>;
  using word = typename call::word;
  const auto kind = static_cast<fill_kind>(request.kind);
  if (kind == fill_kind::bits) {
    return fill_section<word>(g, out, [&](word* x, std::size_t n) { return call::bits(g, x, n); });
  }
  const double* p = request.parameters;
  return fill_section<Real>(g, out, [&](Real* x, std::size_t n) {
    if (kind == fill_kind::normal) return call::normal(g, x, n, p[0], p[1]);
    if (kind == fill_kind::exponential) return call::exponential(g, x, n, p[0]);
    if (kind == fill_kind::uniform) return call::uniform(g, x, n, p[0], p[1]);
    return call::density(g, x, n, request.density);
  });
}

std::string shape_of(const grand_fortran_section& array) {
  std::string text = "[";
  for (int d = 0; d < array.rank; ++d) text += (d > 0 ? ", " : "") + std::to_string(array.extent[d]);
  return text + "]";
}

/// The elements side by side: where they lie if they already are, and otherwise in `copy`.
template <class Real>
const Real* packed(const char* argument, const grand_fortran_section& given, const grand_fortran_section& out,
                   std::vector<Real>& copy) {
  if (!std::equal(given.extent, given.extent + given.rank, out.extent, out.extent + out.rank)) {
    reject(std::string("fill_normal: ") + argument + " must have the shape of x, " + shape_of(out) +
           ", but has " + shape_of(given));
  }
  section<Real> array(given);
  if (array.is_contiguous()) return array.data();
  copy.resize(array.size());
  array.read(copy.data(), copy.size());
  return copy.data();
}

/// Every parameter must be checked before any sample is written, so sections with gaps are copied whole.
template <class Real>
grand_status fill_normal(grand_generator* g, const grand_fortran_section& given,
                         const grand_fortran_section& means, const grand_fortran_section& stddevs) {
  grand_status status = GRAND_OK;
  const grand_status packing = guarded(&g->error, [&] {
    std::vector<Real> mean_copy;
    std::vector<Real> stddev_copy;
    const Real* mean = packed("means", means, given, mean_copy);
    const Real* stddev = packed("stddevs", stddevs, given, stddev_copy);
    section<Real> out(given);
    std::vector<Real> samples(out.is_contiguous() ? 0 : out.size());
    status =
        calls<Real>::normal_each(g, samples.empty() ? out.data() : samples.data(), out.size(), mean, stddev);
    if (status == GRAND_OK) out.write(samples.data(), samples.size());
  });
  return packing == GRAND_OK ? status : packing;
}

}  // namespace
}  // namespace grand::detail

std::size_t grand_fortran_generator_size() { return (sizeof(grand_generator) + 7) / 8; }

grand_status grand_fortran_create(void* storage, std::uint64_t seed, std::uint64_t stream) {
  return grand::detail::guarded(nullptr,
                                [&] { new (storage) grand_generator{grand::generator{seed, stream}, {}}; });
}

grand_status grand_fortran_adopt(grand_density* d, void* user, void (*release)(void*)) {
  return grand::detail::guarded(nullptr, [&] { d->user.reset(user, release); });
}

grand_status grand_fortran_fill(grand_generator* g, const grand_fortran_section* out,
                                const grand_fortran_request* request) {
  return out->element_bytes == sizeof(double) ? grand::detail::fill<double>(g, *out, *request)
                                              : grand::detail::fill<float>(g, *out, *request);
}

grand_status grand_fortran_fill_normal(grand_generator* g, const grand_fortran_section* out,
                                       const grand_fortran_section* means,
                                       const grand_fortran_section* stddevs) {
  return out->element_bytes == sizeof(double) ? grand::detail::fill_normal<double>(g, *out, *means, *stddevs)
                                              : grand::detail::fill_normal<float>(g, *out, *means, *stddevs);
}
