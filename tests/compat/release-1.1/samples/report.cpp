#include "report.hpp"

#include <cstdio>
#include <cstring>

namespace samples {
namespace {

std::string folded_law;
digests folded_hashes;

void print(const std::string& name, const digests& hashes) {
  for (const digest& hash : hashes) {
    if (hash.value() == 0) {
      std::printf("%8s ", "-");
    } else {
      std::printf("%08x ", static_cast<unsigned>(scrambled(hash.value()) >> 32));
    }
  }
  std::printf("%s\n", name.c_str());
}

}  // namespace

void digest::add(const void* bytes, std::size_t count) {
  std::uint64_t state = state_ + count;
  const auto take = [&](const char* from, std::size_t length) {
    std::uint64_t word = 0;
    std::memcpy(&word, from, length);
    state = (state ^ word) * 0x9e3779b97f4a7c15;
    state ^= state >> 32;
  };
  const auto* next = static_cast<const char*>(bytes);
  for (; count >= 8; count -= 8, next += 8) take(next, 8);
  if (count != 0) take(next, count);
  state_ = state;
}

void report(const std::string& name, const digests& hashes) {
  if (this_run == run_length::usual) return print(name, hashes);
  const std::string law = name.substr(0, name.find_first_of("{("));
  if (law != folded_law) end_report();
  folded_law = law;
  for (std::size_t i = 0; i < hashes.size(); ++i) {
    if (hashes[i].value() != 0) folded_hashes[i].add(std::array{hashes[i].value()});
  }
}

void end_report() {
  if (!folded_law.empty()) print(folded_law, folded_hashes);
  folded_law.clear();
  folded_hashes = {};
}

std::uint64_t scrambled(std::uint64_t x) {
  for (int turn = 0; turn < 3; ++turn) {
    x = (x + 0x632be59bd9b4e019) * 0xd1342543de82ef95;
    x ^= x >> 29;
  }
  return x;
}

}  // namespace samples
