// A law of lib/laws/list.txt, as the C interface offers it.
#pragma once

#include <grand/grand.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>

namespace grand::bench {

using parameters = std::array<double, 4>;

struct swept_law {
  std::string name;
  std::size_t count;  // of its parameters
  grand_law (*fixed)(const parameters&);
  grand_law (*each)(const std::array<grand_argument, 4>&);

  /// Members of draws. A count has no `narrow`.
  double (*wide)(grand_draws*, const parameters&);
  double (*narrow)(grand_draws*, const parameters&);

  std::array<bool, 4> is_integer;
};

template <class Result, class... Arguments, class Values, std::size_t... K, class... First>
Result call_with(Result (*function)(Arguments...), const Values& values, std::index_sequence<K...> /*k*/,
                 First... first) {
  using types = std::tuple<Arguments...>;
  return function(first..., static_cast<std::tuple_element_t<sizeof...(First) + K, types>>(values[K])...);
}

template <auto Function, std::size_t Count>
double next_of(grand_draws* rng, const parameters& values) {
  return static_cast<double>(call_with(Function, values, std::make_index_sequence<Count>(), rng));
}

template <auto Function, std::size_t Count, class Values>
grand_law law_of(const Values& values) {
  return call_with(Function, values, std::make_index_sequence<Count>());
}

template <class... Arguments>
constexpr std::array<bool, 4> integers_of(grand_law (* /*function*/)(Arguments...)) {
  return {std::is_integral_v<Arguments>...};
}

}  // namespace grand::bench
