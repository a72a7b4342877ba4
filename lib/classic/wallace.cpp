// Wallace's method with Brent's remedies: everything but the pool transform itself.
#include <grand/wallace.hpp>

#include "classic/wallace_kernels.hpp"
#include "fill/destination.hpp"
#include "laws/normal/fill.hpp"
#include "sources/generator_access.hpp"

#include <algorithm>
#include <cmath>

namespace grand {
namespace detail {
namespace {

constexpr int largest_factor = 64;

/// Rounding moves the sum of squares by some 1e-7 of itself per pass in float, so it is measured anew this
/// often.
constexpr std::uint64_t passes_per_measurement = 1024;

/// Each pool draws on a far stretch of the stream, which a generator with the same seed will not be using.
template <class Real>
constexpr std::uint64_t source_position = std::uint64_t{std::is_same_v<Real, double> ? 0xa : 0xb} << 60;

template <class Real>
const wallace_kernel_set<Real>& kernel_of(const wallace_pool<Real>& pool) {
  const wallace_kernels& all = built_for<wallace_kernels>(pool.source.active_isa());
  if constexpr (std::is_same_v<Real, double>) {
    return all.wide;
  } else {
    return all.narrow;
  }
}

template <class Real>
Real* ring_of(wallace_pool<Real>& pool, std::size_t which) {
  return pool.buffers[pool.passes % 2].data() + which * pool_sizes<Real>::pitch;
}

template <class Real>
void measure(wallace_pool<Real>& pool) {
  pool.squares = 0;
  for (std::size_t which = 0; which < pool_sizes<Real>::rings; ++which) {
    const Real* x = ring_of(pool, which);
    for (std::size_t i = 0; i < pool_sizes<Real>::ring; ++i) {
      pool.squares += static_cast<double>(x[i]) * static_cast<double>(x[i]);
    }
  }
}

template <class Real>
void start(wallace_pool<Real>& pool) {
  using sizes = pool_sizes<Real>;
  const auto close_ring = [](Real* ring) { std::copy_n(ring, sizes::row, ring + sizes::ring); };
  pool.source.seek(source_position<Real>);
  for (std::size_t which = 0; which < pool_sizes<Real>::rings; ++which) {
    pool.source.fill(ring_of(pool, which), sizes::ring, normal{});
    close_ring(ring_of(pool, which));
  }
  for (std::size_t i = 0; i < sizes::ring; ++i) pool.signs[i] = pool.source() >> 63 == 0 ? 1 : -1;
  close_ring(pool.signs.data());
  measure(pool);
}

/// Takes a choice among `count`, a power of two, from the low bits.
std::size_t take(std::uint64_t& bits, std::size_t count) {
  const auto choice = static_cast<std::size_t>(bits % count);
  bits /= count;
  return choice;
}

template <class Real>
ring_walk take_walk(std::uint64_t& bits) {
  using sizes = pool_sizes<Real>;
  const std::size_t start = take(bits, sizes::ring);
  return {start, (2 * take(bits, sizes::rows / 2) + 1) * sizes::row};
}

template <class Real>
wallace_plan<Real> random_plan(generator& source) {
  using sizes = pool_sizes<Real>;
  std::uint64_t first = source();   // 5 walks of at most 11 bits
  std::uint64_t second = source();  // 4 walks, and 20 bits for the angle
  wallace_plan<Real> plan;
  for (std::size_t k = 0; k < sizes::rings; ++k) plan.rings[k] = take_walk<Real>(k < 5 ? first : second);
  plan.signs = take_walk<Real>(second);

  // Loads that straddle rows are slower, and lanes mix well enough if half the walks keep to whole rows.
  for (std::size_t k = 0; k < sizes::rings; k += 2) plan.rings[k].start -= plan.rings[k].start % sizes::row;

  // The angle lies 30 to 60 degrees from an axis, where a rotation mixes best. With t the tangent of its
  // half, the cosine and sine need no libm.
  constexpr double tan_15 = 0.2679491924311227;
  constexpr double tan_30 = 0.5773502691896257;
  const double t = tan_15 + (tan_30 - tan_15) * 0x1p-18 * static_cast<double>(take(second, 1U << 18));
  const double scale = 0.5 / (1 + t * t);
  const auto take_sign = [&] { return 1 - 2 * static_cast<int>(take(second, 2)); };
  plan.cosine = static_cast<Real>(take_sign() * scale * (1 - t * t));
  plan.sine = static_cast<Real>(take_sign() * scale * (2 * t));
  return plan;
}

/// Wilson and Hilferty's cube of a normal. At these degrees its CDF is off by about 1e-5 at most.
double random_chi_square(generator& source, double degrees) {
  const double variance = 2 / (9 * degrees);
  const double root = 1 - variance + std::sqrt(variance) * source(normal{});
  return degrees * root * root * root;
}

template <class Real>
void refresh(wallace_pool<Real>& pool, int factor) {
  if (pool.squares == 0) start(pool);

  // Independent normals have a chi-square sum of squares, not the constant one that the passes keep.
  const double wanted_squares = random_chi_square(pool.source, pool_sizes<Real>::size);
  pool.correction = std::sqrt(wanted_squares / pool.squares);
  pool.unread = pool_sizes<Real>::size;

  for (int pass = 0; pass < factor; ++pass) {
    const Real* from = ring_of(pool, 0);
    ++pool.passes;
    kernel_of(pool).pass(ring_of(pool, 0), from, pool.signs.data(), random_plan<Real>(pool.source));
    if (pool.passes % passes_per_measurement == 0) measure(pool);
  }
}

template <class Real>
void hand_out(wallace_pool<Real>& pool, int factor, Real* out, std::size_t n, const normal& law) {
  using sizes = pool_sizes<Real>;
  const typed_placement<Real> with = real_law<normal>::placement_in<Real>(law, false);
  if (out == nullptr && n != 0) reject("n", "0 when out is a null pointer", static_cast<double>(n));
  while (n != 0) {
    if (pool.unread == 0) refresh(pool, factor);
    const std::size_t index = sizes::size - pool.unread;
    const std::size_t count = std::min(n, sizes::ring - index % sizes::ring);
    kernel_of(pool).place(out, ring_of(pool, index / sizes::ring) + index % sizes::ring, count, with.location,
                          static_cast<Real>(with.exact_scale * pool.correction));
    pool.unread -= count;
    out += count;
    n -= count;
  }
}

template <class Real>
void fill_from(wallace_pool<Real>& pool, int factor, Real* out, std::size_t n, const normal& law) {
  in_safe_environment<Real>(law, [&](bool /*caller_flushes*/) { hand_out(pool, factor, out, n, law); });
}

template <class Real>
void fill_from(wallace_pool<Real>& pool, int factor, const destination& out, const normal& law) {
  const auto draw = [&](std::uint64_t /*offset*/, void* samples, std::size_t n, std::size_t /*index*/) {
    fill_from(pool, factor, static_cast<Real*>(samples), n, law);
  };
  draw(0, nullptr, 0, 0);  // checks the law, even if the array is empty
  out.write(0, out.size(), 0, generator_access::kernels_of(pool.source).copy_rows, light_sampler<>::staging,
            draw);
}

}  // namespace
}  // namespace detail

wallace::wallace(std::uint64_t seed, std::uint64_t stream, int factor) : factor_(factor) {
  if (factor < 1 || factor > detail::largest_factor)
    detail::reject("wallace: factor", "from 1 to 64", factor);
  wide_.source = narrow_.source = generator{seed, stream};
}

void wallace::fill(double* out, std::size_t n, const normal& law) {
  detail::fill_from(wide_, factor_, out, n, law);
}

void wallace::fill(float* out, std::size_t n, const normal& law) {
  detail::fill_from(narrow_, factor_, out, n, law);
}

void wallace::fill_array(const detail::array_ref& out, const normal& law) {
  const detail::destination to(out, nullptr);
  if (to.type() == detail::element::f64) {
    detail::fill_from(wide_, factor_, to, law);
  } else {
    detail::fill_from(narrow_, factor_, to, law);
  }
}

double wallace::operator()(const normal& law) {
  double x = 0;
  fill(&x, 1, law);
  return x;
}

void wallace::set_isa(isa which) {
  wide_.source.set_isa(which);
  narrow_.source.set_isa(which);
}

}  // namespace grand
