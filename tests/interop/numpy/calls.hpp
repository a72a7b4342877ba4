// The calls that both extension modules offer, for any type of array.
#pragma once

#include <grand/grand.hpp>

#include <cstddef>
#include <cstdint>

namespace calls {

template <class Array>
void fill(Array&& out) {
  grand::generator{}.fill(out, grand::normal{});
}

template <class Array>
void fill_by_indices(Array out) {
  fill(grand::view<double>{out});
}

/// The piece starts at (2, 3) in an array of 6 by 7.
template <class Array>
void fill_part(Array out) {
  grand::generator{}.fill(out, grand::part{{6, 7}, {2, 3}}, grand::normal{});
}

/// Copies the means, since the deviation is 0.
template <class Array, class Means>
void each(Array out, const Means& means) {
  grand::generator{}.fill(out, grand::each<grand::normal>(means, 0));
}

template <class Array, class Given>
void fill_normal(Array out, const Given& means, const Given& stddevs) {
  grand::generator{}.fill_normal(out, means, stddevs);
}

template <class Array, class Ids>
void by_id(Array out, const Ids& ids) {
  grand::keyed{1}.fill(out, 0, ids, grand::normal{});
}

// What the script expects comes from single draws, which take no array.

inline double sample(std::uint64_t position) {
  grand::generator gen;
  gen.seek(position);
  return gen(grand::normal{});
}

inline double noise(std::int64_t id) { return grand::keyed{1}.draw<double>(0, id, 0, grand::normal{}); }

}  // namespace calls
