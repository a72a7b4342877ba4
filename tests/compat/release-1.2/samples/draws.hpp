// The cases of draws and keyed_draws. Their columns are nothing, a draws, keyed ids and keyed pairs.
#pragma once

#include "groups.hpp"

#include <grand/draws.hpp>

namespace samples {

template <class T>
void add_sample(digest& hash, const T& x) {
  hash.add(&x, sizeof x);
}

/// add(rng, hash) takes some samples from either kind of object. It is called that many times in a usual run.
/// The hashes also cover what it has taken.
struct draws_calls {
  template <class Add>
  draws_calls(const Add& add, std::size_t times = 320) : of_draws(add), of_keyed(add), usual(times) {}

  std::function<void(grand::draws&, digest&)> of_draws;
  std::function<void(grand::keyed_draws&, digest&)> of_keyed;
  std::size_t usual;
};

/// An id or a pair, with a step and a first component, all of which follow from the number.
inline grand::keyed_draws owner_of(const std::string& name, bool is_pair, std::uint64_t number) {
  const grand::keyed noise{the_seed, stream_of(name)};
  const std::uint64_t step = scrambled(number) >> number % 64, id = scrambled(step) >> number % 61;
  const std::uint64_t first = number % 2 == 0 ? number % 7 : 0x100000000 + number % 5;
  return is_pair ? noise.at_pair(step, id, scrambled(id) % 4000, first) : noise.at(step, id, first);
}

inline void draws_case(const std::string& name, const draws_calls& calls) {
  report_of(name, [&](digests& hashes) {
    const std::size_t times = rounds_for(calls.usual);
    grand::draws rng{the_seed, stream_of(name)};
    for (std::size_t i = 0; i < times; ++i) calls.of_draws(rng, hashes[1]);
    hashes[1].add(rng.save());
    for (const std::size_t column : {2U, 3U}) {
      for (std::size_t done = 0; done < times; done += 20) {
        grand::keyed_draws owner = owner_of(name, column == 3, done / 20);
        for (int i = 0; i < 10; ++i) calls.of_keyed(owner, hashes[column]);
        add_sample(hashes[column], owner.component());
      }
    }
  });
}

}  // namespace samples
