// Something that can be timed.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace grand::bench {

struct runner {
  /// Makes that many calls, and returns the seconds they took.
  std::function<double(std::int64_t calls)> time;

  /// The settings in use.
  std::string label;

  /// Figures other than time, read after each round.
  std::function<std::map<std::string, double>()> facts;
};

/// Makes the compiler assume that all memory, and whatever `pointer` leads to, is read here.
inline void keep(const void* pointer) { __asm__ volatile("" : : "r"(pointer) : "memory"); }

template <class Call>
runner timed(Call call, std::string label = {}) {
  auto time = [call = std::move(call)](std::int64_t calls) mutable {
    const auto start = std::chrono::steady_clock::now();
    for (std::int64_t i = 0; i < calls; ++i) {
      call();
      keep(&call);
    }
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  };
  return {std::move(time), std::move(label), {}};
}

/// Tries each setting of one rival, in turns, and returns the fastest. Throws if there is none.
runner fastest(std::vector<runner> settings);

}  // namespace grand::bench
