// Compares a device's samples with the library's, and its speed with cuRAND's.
#pragma once

#include <iosfwd>

#include "device.hpp"

namespace grand::test {

struct known_case {
  std::string name;

  /// What the device must give, in its layout.
  std::vector<std::uint64_t> (*expected)(const job& work);

  /// Parameters from the ordinary to the extreme, parted by whether the library takes them.
  std::vector<parameters> good, bad;
};

const std::vector<known_case>& known_cases();

/// A job of 6 components for each id.
job job_for(const parameters& law, std::uint64_t step, std::uint64_t first_id, std::size_t ids);

/// Compares at least that many samples of each case, shared among its good parameters. It prints a line for
/// each, and returns whether all bits agree.
bool compare_cases(const device& run, std::uint64_t samples, std::ostream& report);

void time_contests(const std::vector<contest>& contests, std::ostream& report);

}  // namespace grand::test
