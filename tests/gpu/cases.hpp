// A case is one member of keyed_draws for one type. It has
//
//   type, count          the type of its samples, and the number of its parameters
//   draw(work, i, out)   the body of its kernel, for the i-th id
//   fill(work, ids, out) the same samples by the library's keyed fill, unless it has none
//
// Each file has its own copy, since the emulation compiles the device's branch of the same functions.
#pragma once

#include <grand/draws.hpp>
#include <grand/grand.hpp>
#include <grand/openmp.hpp>

#include <cstring>

#include "device.hpp"

namespace grand::test {
namespace {

using id_list = std::vector<std::uint64_t>;

/// A negative or huge parameter gives an integer of its own sign, made from its bits.
template <class T>
GRAND_INLINE T parameter_of(const parameters& law, std::size_t i) {
  if constexpr (std::is_integral_v<T>) {
    if (!detail::is_within(law.at[i], 0, 1e18)) return detail::rank_of(law.at[i]) / 0x100000000;
  }
  return static_cast<T>(law.at[i]);
}

template <class T>
GRAND_INLINE std::uint64_t bits_of_sample(T x) {
  if constexpr (std::is_floating_point_v<T>) {
    detail::word_of<T> bits = 0;
    std::memcpy(&bits, &x, sizeof x);
    return bits;
  } else {
    return static_cast<std::uint64_t>(x);
  }
}

/// The base of a case whose next(rng, law) gives one sample.
template <class Case, class T, std::size_t Count>
struct single_case {
  using type = T;
  static constexpr std::size_t count = Count;
  static constexpr bool has_fill = true;

  static GRAND_INLINE keyed_draws start(const job& work, std::uint64_t id) {
    return work.noise.at(work.step, id);
  }

  static GRAND_INLINE void draw(const job& work, std::size_t i, std::uint64_t* out) {
    keyed_draws rng = Case::start(work, work.first_id + i);
    for (std::size_t c = 0; c < work.components; ++c)
      out[c * work.ids + i] = bits_of_sample(Case::next(rng, work.law));
  }
};

template <std::size_t D, class Real>
struct direction_case {
  using type = Real;
  static constexpr std::size_t count = 0;
  static constexpr bool has_fill = true;

  static GRAND_INLINE void draw(const job& work, std::size_t i, std::uint64_t* out) {
    keyed_draws rng = work.noise.at(work.step, work.first_id + i);
    for (std::size_t c = 0; c < work.components; c += D) {
      const auto x = rng.direction<D, Real>();
      for (std::size_t k = 0; k < D; ++k) out[(c + k) * work.ids + i] = bits_of_sample(x[k]);
    }
  }
  static void fill(const job& work, const id_list& ids, std::vector<Real>& out) {
    parallel_fill(work.noise, out, work.step, ids, direction{D});
  }
};

using circle_double = direction_case<2, double>;
using circle_float = direction_case<2, float>;
using sphere_double = direction_case<3, double>;
using sphere_float = direction_case<3, float>;

struct uniform_int_count : single_case<uniform_int_count, std::int64_t, 2> {
  static GRAND_INLINE type next(keyed_draws& rng, const parameters& law) {
    return rng.uniform_int(parameter_of<type>(law, 0), parameter_of<type>(law, 1));
  }
  static void fill(const job& work, const id_list& ids, std::vector<type>& out) {
    parallel_fill(work.noise, out, work.step, ids,
                  each<uniform_int>(parameter_of<type>(work.law, 0), parameter_of<type>(work.law, 1)));
  }
};

/// Each id is paired with its own complement, and starts at an odd component.
struct pair_normal : single_case<pair_normal, double, 0> {
  static GRAND_INLINE keyed_draws start(const job& work, std::uint64_t id) {
    return work.noise.at_pair(work.step, id, ~id, 1);
  }
  static GRAND_INLINE type next(keyed_draws& rng, const parameters& /*law*/) { return rng.normal(); }
  static void fill(const job& work, const id_list& ids, std::vector<type>& out) {
    id_list others = ids;
    for (std::uint64_t& id : others) id = ~id;
    parallel_fill_pairs(work.noise, out, work.step, others, ids, normal{}, 1);
  }
};

// No fill gives these, so they are compared with keyed_draws on the host.

struct pick_index : single_case<pick_index, std::size_t, 4> {
  static constexpr bool has_fill = false;
  static GRAND_INLINE type next(keyed_draws& rng, const parameters& law) { return rng.pick(law.at); }
};

struct spawn_normal : single_case<spawn_normal, double, 0> {
  static constexpr bool has_fill = false;
  static GRAND_INLINE type next(keyed_draws& rng, const parameters& /*law*/) {
    return rng.spawn().spawn().normal();
  }
};

struct word_bits : single_case<word_bits, std::uint64_t, 0> {
  static constexpr bool has_fill = false;
  static GRAND_INLINE type next(keyed_draws& rng, const parameters& /*law*/) { return rng(); }
};

}  // namespace
}  // namespace grand::test

#include "listed_cases.hpp"

/// X(name) for each case.
#define GRAND_GPU_CASES(X)  \
  GRAND_GPU_LISTED_CASES(X) \
  X(uniform_int_count)      \
  X(circle_double)          \
  X(circle_float) X(sphere_double) X(sphere_float) X(pair_normal) X(pick_index) X(spawn_normal) X(word_bits)
