// The groups of cases. Their sources, their hashes and their report are those of release 1.1.0.
#pragma once

#include "../../release-1.1/samples/cases.hpp"

namespace samples {

void hash_new_laws();
void hash_compositions();
void hash_rounded();
void hash_members();
void hash_other_members();
void hash_points();

inline constexpr std::uint64_t the_seed = 0xfedcba9876543210;

/// Reports the hashes that add() has made, or else what it threw.
inline void report_of(const std::string& name, const std::function<void(digests&)>& add) {
  digests hashes;
  try {
    add(hashes);
    report(name, hashes);
  } catch (const std::exception& error) {
    report("FAULT in " + name + ": " + error.what(), hashes);
  }
}

}  // namespace samples
