// What the figures were taken on.
#pragma once

#include <cstddef>
#include <string>

namespace grand::bench {

std::string cpu_name();
std::string compiler_name();

/// The available instruction sets, separated by blanks.
std::string isa_names();

std::size_t physical_memory_bytes();

/// The most memory that the process has had resident so far.
double peak_resident_kib();

}  // namespace grand::bench
