// The keyed fill that stands for a call of a member.
#pragma once

#include <grand/grand.hpp>

#include "draws/members.hpp"

namespace grand::test {

struct keyed_place {
  keyed noise;
  std::uint64_t step, id, second_id;
  bool is_pair;
  std::uint64_t component;
};

/// Writes n components from there on. T is the type that the member gives, or std::int64_t for any count.
template <class T>
void fill_like(const call& made, T* out, std::size_t n, const keyed_place& at) {
  const double* const v = made.v;
  const auto fill = [&](const auto& law) {
    const std::array ids{at.id}, second_ids{at.second_id};
    if (at.is_pair) return at.noise.fill_pairs(view{out, {n}}, at.step, ids, second_ids, law, at.component);
    at.noise.fill(view{out, {n}}, at.step, ids, law, at.component);
  };
#define GRAND_CASE(name, ...) \
  if (made.which == member::name) fill(each<grand::name>(__VA_ARGS__));
  if constexpr (std::is_floating_point_v<T>) {
    GRAND_REAL_MEMBERS(GRAND_CASE)
    if (made.which == member::density) fill(test_density());
    if (made.which == member::direction) fill(direction{static_cast<std::size_t>(v[0])});
  } else if constexpr (std::is_signed_v<T>) {
    GRAND_COUNT_MEMBERS(GRAND_CASE)
    if (made.which == member::discrete) fill(test_discrete());
  } else {
    fill(each<uniform_int>(T{0}, ~T{0}));
  }
#undef GRAND_CASE
}

}  // namespace grand::test
