// Von Neumann's comparison run and what the methods of classic.hpp share around it. Not for users.
// The templates are declared inline so that GCC does inline them, and keeps a small engine in registers.
#pragma once

#include <grand/export.h>
#include <grand/engine_bits.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace grand::detail {

/// A uniform on (0, 1): the middle of the cell that the top 52 bits pick.
inline double uniform_of(std::uint64_t word) noexcept {
  return static_cast<double>(static_cast<std::int64_t>(word >> 11 | 1)) * 0x1p-53;
}

/// The leading binary digits of a uniform on [0, 1).
inline std::uint64_t digits_of(double u) noexcept {
  return static_cast<std::uint64_t>(static_cast<std::int64_t>(u * 0x1p63)) << 1;
}

template <class Engine>
inline double next_uniform(Engine& engine) {
  return uniform_of(next_word(engine));
}

/// -1 if the word's top bit is set, and otherwise 1. A branch here would be mispredicted half the time.
inline double sign_of(std::uint64_t word) noexcept { return 1 - 2 * static_cast<int>(word >> 63); }

/// G = u_1 > u_2 > ... > u_n <= u_{n+1}. Its length n is odd with probability exp(-G).
struct comparison_run {
  int length;
  double last, next;  // u_n and u_{n+1}
};

// A sound engine passes either limit with probability below 2^-160. A stuck one would loop for ever.
inline constexpr int longest_run = 64;
inline constexpr int most_trials = 256;

template <class Engine>
inline comparison_run run_from(double g, Engine& engine) {
  comparison_run run{1, g, next_uniform(engine)};
  while (run.next < run.last) {
    if (run.length == longest_run) reject_engine();
    run = {run.length + 1, run.next, next_uniform(engine)};
  }
  return run;
}

/// All that the run has shown of u_{n+1} is that it lies above u_n, so this is a fresh uniform on [0, 1).
inline double recycled(const comparison_run& run) noexcept {
  return (std::min)((run.next - run.last) / (1 - run.last), 1 - 0x1p-53);  // the quotient can round to 1
}

enum class recycling { off, on };

struct accepted_trial {
  double u;
  int failures;  // the trials before this one
  double spare;  // with recycling on, the uniform that its run leaves
};

/// The paper's four steps: gives u the density exp(-g(u)) on [0, 1], starting from the candidate passed in.
template <recycling Recycling, class G, class Engine>
inline accepted_trial first_odd_run(const G& g, double u, Engine& engine) {
  for (int failures = 0; failures < most_trials; ++failures) {
    const comparison_run run = run_from(g(u), engine);
    const double spare = Recycling == recycling::on ? recycled(run) : 0;
    if (run.length % 2 == 1) return {u, failures, spare};
    u = Recycling == recycling::on ? spare : next_uniform(engine);
  }
  reject_engine();
}

struct normal_sample {
  double x, spare;
};

/// A normal sample on [a, b), where 0 <= a and b^2 - a^2 <= 2, by way of G = (x^2 - a^2) / 2.
template <recycling Recycling, class Engine>
inline normal_sample normal_between(double a, double b, double u, Engine& engine) {
  const double d = b - a;
  const auto g = [a, d](double v) { return d * v * (a + d * v / 2); };
  const accepted_trial trial = first_odd_run<Recycling>(g, u, engine);
  return {a + d * trial.u, trial.spare};
}

/// Interval k = 0, 1, ..., 63, with probability 2^-(k + 1), and the uniform that the bits left over make.
struct halving_choice {
  std::size_t k;
  double u;
};

inline halving_choice choose_by_leading_zeros(std::uint64_t word) noexcept {
#if defined(__GNUC__)
  const auto k = static_cast<std::size_t>(__builtin_clzll(word | 1));
#else
  std::size_t k = 0;
  while ((word | 1) >> (63 - k) == 0) ++k;
#endif
  return {k, uniform_of(word << k << 1)};
}

/// GRAND's a_k: a normal lies beyond -a_k or a_k with probability 2^-k.
GRAND_API extern const std::array<double, 65> halving_edges;

/// Forsythe's a_k: 0, then sqrt(2k - 1).
GRAND_API extern const std::array<double, 44> forsythe_edges;

/// 2^63 times the probability that a normal lies beyond -a_k or a_k, for Forsythe's a_k. The last is 0.
GRAND_API extern const std::array<std::uint64_t, 44> forsythe_tails;

/// The normal sample whose sign, halving interval and first candidate come from one word, in that order.
template <recycling Recycling, class Engine>
inline normal_sample normal_by_halving(std::uint64_t word, Engine& engine) {
  const auto [k, u] = choose_by_leading_zeros(word << 1);
  const auto [x, spare] = normal_between<Recycling>(halving_edges[k], halving_edges[k + 1], u, engine);
  return {sign_of(word) * x, spare};
}

}  // namespace grand::detail
