// Contests as Google Benchmark sees them: one benchmark for each contender and round.
#pragma once

#include "harness/contest.hpp"

#include <string>
#include <vector>

namespace grand::bench {

/// The counter that holds a round's result: ns_per_sample or ns_per_call.
inline std::string time_counter(const contest& of) { return "ns_per_" + of.unit; }

/// Registers <contest>/<contender>/round:<n> in the order in which they are to run. The contests must
/// outlive the run. A contender that throws is skipped, and its message is added to `failures`.
void register_rounds(const std::vector<contest>& contests, int rounds, std::vector<std::string>& failures);

/// Writes the goals into the JSON output's context, so that scripts need no list of their own.
void export_goals(const std::vector<contest>& contests);

}  // namespace grand::bench
