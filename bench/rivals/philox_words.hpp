// The words that Random123's Philox gives a particle or a pair.
#pragma once

#include <Random123/philox.h>

#include <array>
#include <cstdint>
#include <cstring>

namespace grand::bench {

/// At least Count words for that owner and step, from as few counters as will give them.
template <class Philox, class Word, std::size_t Count>
auto words_of(std::uint32_t id, std::uint32_t partner, std::uint32_t step) {
  using counter = typename Philox::ctr_type;
  constexpr std::size_t per_counter = sizeof(counter) / sizeof(Word);
  constexpr std::size_t counters = (Count + per_counter - 1) / per_counter;
  std::array<Word, counters * per_counter> words;
  for (std::uint32_t block = 0; block < counters; ++block) {
    counter place{};
    if constexpr (counter::static_size == 4) {
      place = {{id, partner, step, block}};
    } else {
      place = {{std::uint64_t{partner} << 32 | id, std::uint64_t{block} << 32 | step}};
    }
    const counter result = Philox{}(place, typename Philox::key_type{{1}});
    std::memcpy(&words[block * per_counter], &result, sizeof result);
  }
  return words;
}

}  // namespace grand::bench
