// Hashes, and the lines that print them.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>

namespace samples {

/// A hash of all the bytes that it has been given.
class digest {
public:
  void add(const void* bytes, std::size_t count);

  template <class Range>
  void add(const Range& values) {
    add(values.data(), values.size() * sizeof *values.data());
  }

  [[nodiscard]] std::uint64_t value() const { return state_; }

private:
  std::uint64_t state_ = 0;
};

/// One hash for each source: format 1, format 2, keyed ids and keyed pairs.
using digests = std::array<digest, 4>;

/// A light run suits an emulator, and a long one has 30 times the samples.
enum class run_length { light, usual, long_ };

inline run_length this_run = run_length::usual;

/// A usual run prints a line for each case. The others fold the cases of a law into one line, where the law
/// is the name up to its first brace or parenthesis.
void report(const std::string& name, const digests& hashes);

/// Prints the last of the folded lines.
void end_report();

/// A number that looks random, and depends on x alone.
std::uint64_t scrambled(std::uint64_t x);

}  // namespace samples
