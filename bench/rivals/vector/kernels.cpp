// Box-Muller and -log(u) on vector xoshiro256++. Compiled once per instruction set.
//
// One sample is a long chain of dependent operations, more than a CPU can overlap with the next. So the
// loops are either staged, as short passes over a piece of the output, or pipelined, with each step working
// on another vector.
#include "kernels.hpp"

#include "inlined_math.hpp"
#include "primitives.hpp"
#if defined(GRAND_BENCH_LIBMVEC)
#include "libmvec_math.hpp"
#endif

namespace grand::bench {
namespace {

/// Holds the caller's state in registers while it lives.
template <class Real>
class lanes {
  using vector = batch<std::uint64_t>;

public:
  explicit lanes(std::uint64_t* state)
      : state_(state),
        a_(vector::load_unaligned(state)),
        b_(vector::load_unaligned(state + vector::size)),
        c_(vector::load_unaligned(state + 2 * vector::size)),
        d_(vector::load_unaligned(state + 3 * vector::size)) {}
  lanes(const lanes&) = delete;
  lanes& operator=(const lanes&) = delete;

  [[gnu::always_inline]] ~lanes() {
    a_.store_unaligned(state_);
    b_.store_unaligned(state_ + vector::size);
    c_.store_unaligned(state_ + 2 * vector::size);
    d_.store_unaligned(state_ + 3 * vector::size);
  }

  batch<word<Real>> next() {
    const vector result = rotate_left<23>(a_ + d_) + a_;
    const vector shifted = b_ << 17;
    c_ = c_ ^ a_;
    d_ = d_ ^ b_;
    b_ = b_ ^ c_;
    a_ = a_ ^ d_;
    c_ = c_ ^ shifted;
    d_ = rotate_left<45>(d_);
    return bits_as<word<Real>>(result);
  }

  batch<Real> next_uniform() { return scaled_uniform<Real>(next()); }

private:
  std::uint64_t* state_;
  vector a_, b_, c_, d_;
};

/// The word's low bits give an angle on a half circle, and its top bit picks the half.
template <class Math, class Real>
void store_pair(batch<Real> r, batch<word<Real>> w, Real* x, Real* y) {
  const batch<Real> t = one_to_two<Real>(w) - batch<Real>(Real{1.5});
  const pair<Real> point = Math::turn(r ^ bits_as<Real>(w & bits_of(-Real{0})), t);
  point.x.store_unaligned(x);
  point.y.store_unaligned(y);
}

template <class Math, class Real>
void minus_log_in_place(Real* values, std::size_t n) {
  for (std::size_t i = 0; i < n; i += batch<Real>::size) {
    Math::minus_log(batch<Real>::load_unaligned(values + i)).store_unaligned(values + i);
  }
}

template <class Real>
[[gnu::flatten]] void words(std::uint64_t* state, Real* out) {
  lanes<Real> source(state);
  for (std::size_t i = 0; i < call_size; i += batch<Real>::size) {
    bits_as<Real>(source.next()).store_unaligned(out + i);
  }
}

template <class Math, class Real = typename Math::real>
[[gnu::flatten]] void staged_normal(std::uint64_t* state, Real* out) {
  using reals = batch<Real>;
  constexpr std::size_t half = piece_size / 2;
  lanes<Real> source(state);
  for (Real* x = out; x != out + call_size; x += piece_size) {
    Real* const y = x + half;
    for (std::size_t i = 0; i < half; i += reals::size) {
      source.next_uniform().store_unaligned(x + i);
      bits_as<Real>(source.next()).store_unaligned(y + i);
    }
    minus_log_in_place<Math>(x, half);
    for (std::size_t i = 0; i < half; i += reals::size) {
      const reals r = root(reals::load_unaligned(x + i));
      store_pair<Math>(r, bits_as<word<Real>>(reals::load_unaligned(y + i)), x + i, y + i);
    }
  }
}

template <class Math, class Real = typename Math::real>
[[gnu::flatten]] void pipelined_normal(std::uint64_t* state, Real* out) {
  using reals = batch<Real>;
  lanes<Real> source(state);
  reals r = root(Math::minus_log(source.next_uniform()));
  reals minus_log = Math::minus_log(source.next_uniform());
  reals u = source.next_uniform();
  batch<word<Real>> angle = source.next();
  for (std::size_t i = 0; i < call_size; i += 2 * reals::size) {
    store_pair<Math>(r, angle, out + i, out + i + reals::size);
    r = root(minus_log);
    minus_log = Math::minus_log(u);
    u = source.next_uniform();
    angle = source.next();
  }
}

template <class Math, class Real = typename Math::real>
[[gnu::flatten]] void staged_exponential(std::uint64_t* state, Real* out) {
  lanes<Real> source(state);
  for (Real* x = out; x != out + call_size; x += piece_size) {
    for (std::size_t i = 0; i < piece_size; i += batch<Real>::size)
      source.next_uniform().store_unaligned(x + i);
    minus_log_in_place<Math>(x, piece_size);
  }
}

template <class Math, class Real = typename Math::real>
[[gnu::flatten]] void pipelined_exponential(std::uint64_t* state, Real* out) {
  lanes<Real> source(state);
  batch<Real> u = source.next_uniform();
  for (std::size_t i = 0; i < call_size; i += batch<Real>::size) {
    Math::minus_log(u).store_unaligned(out + i);
    u = source.next_uniform();
  }
}

template <class Real>
constexpr vector_fills<Real> fills() {
  vector_fills<Real> all{};
  all.words = words<Real>;
  all.inlined_normal = {staged_normal<inlined_math<Real>>, pipelined_normal<inlined_math<Real>>};
  all.inlined_exponential = {staged_exponential<inlined_math<Real>>,
                             pipelined_exponential<inlined_math<Real>>};
#if defined(GRAND_BENCH_LIBMVEC)
  all.libmvec_normal = {staged_normal<libmvec_math<Real>>, pipelined_normal<libmvec_math<Real>>};
  all.libmvec_exponential = {staged_exponential<libmvec_math<Real>>,
                             pipelined_exponential<libmvec_math<Real>>};
#endif
  return all;
}

#if defined(GRAND_BENCH_FOR_NEON)
constexpr std::nullptr_t stream = nullptr;
#else
[[gnu::flatten]] void stream(void* out, std::size_t bytes) {
  for (std::size_t i = 0; i < bytes / sizeof(double); i += batch<double>::size) {
    store_past_caches(static_cast<double*>(out) + i, batch<double>(1.0));
  }
  _mm_sfence();
}
#endif

}  // namespace

const vector_kernels GRAND_BENCH_KERNELS = {fills<double>(), fills<float>(), stream};

}  // namespace grand::bench
