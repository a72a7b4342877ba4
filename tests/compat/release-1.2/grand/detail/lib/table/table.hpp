// A density cut into slots of equal probability: all that the vector pass and the finish know of it.
#pragma once

#include <grand/platform.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace grand::detail {

inline constexpr int slot_bits = 11;
inline constexpr std::size_t slot_count = std::size_t{1} << slot_bits;

/// An interval [a, a + d] on which 0 <= G(x) - g0 <= t < 1, or a fork into smaller pieces.
///
/// The bounds must hold for G as it is computed, at every double from a to the rounded a + d, because the
/// finish throws when they do not. With t = 0 the piece is taken as flat and G is never called on it, which
/// serves for a constant density, for an atom (d = 0) and for a last piece of negligible probability.
struct piece {
  double a, d, g0;
  float t;
  std::uint32_t fork;  // 0 for an interval; otherwise forks[fork - 1] divides it, and a, d, g0, t are unused
};

/// Chooses among pieces[first], ..., pieces[first + count - 1] with one extra word e. Any may fork again.
///
/// With cut = 0 these are GRAND's halving intervals: the choice is min(leading zeros of e, count - 1), so
/// the probabilities are 1/2, 1/4, ..., with the last one repeated, and 2 <= count <= 65.
/// Otherwise count = 2, and the first piece is chosen when e < cut: for a jump or a gap inside a slot.
struct fork {
  std::uint32_t first, count;
  std::uint64_t cut;
};

/// What the vector pass loads for a slot: x = base - v * step. The low bits of step hold the threshold.
template <class Real>
struct alignas(2 * sizeof(Real)) entry {
  Real base, step;
};

/// The method's H = d / (1 - t) is step times this.
template <class Real>
inline constexpr double h_per_step = std::is_same_v<Real, double> ? 1 : 0x1p20;

/// The entries of one precision, and the least and greatest x that their unmarked lanes can give.
template <class Real>
struct entries {
  const entry<Real>* slots;
  Real lowest, highest;
};

/// A view: the arrays belong to static data or to the density that built them.
struct table {
  entries<double> wide;
  entries<float> narrow;
  const piece* pieces;  // the first slot_count are the slots
  const fork* forks;
  double (*g)(const void* context, double x);  // may throw
  const void* context;
  bool symmetric;  // the slots cover x >= 0, and a bit of the word gives the sign
};

template <class Real>
GRAND_ALWAYS_INLINE constexpr const entries<Real>& entries_of(const table& from) {
  if constexpr (std::is_same_v<Real, double>) {
    return from.wide;
  } else {
    return from.narrow;
  }
}

/// The G of the two built-in tables. They are static, as everything that the kernels' files see must be.
static inline double normal_g(const void* /*context*/, double x) { return x * x / 2; }
static inline double exponential_g(const void* /*context*/, double x) { return x; }

extern const table normal_table;
extern const table exponential_table;

/// What one of format 2's curves leaves of its density, from which the finish draws marked lanes. It has
/// slots and pieces as a table has, over a variable y: the curve's own v or u up to 1, and then the tail's x.
struct residual {
  const piece* pieces;
  const fork* forks;
};

extern const residual normal_residual;
extern const residual exponential_residual;

}  // namespace grand::detail
