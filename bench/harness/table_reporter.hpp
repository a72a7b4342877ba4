// The console output: progress, then a table for each contest and, on request, the goals.
#pragma once

#include "harness/contest.hpp"
#include "harness/scores.hpp"

#include <benchmark/benchmark.h>

#include <vector>

namespace grand::bench {

class table_reporter : public benchmark::BenchmarkReporter {
public:
  table_reporter(const std::vector<contest>& contests, int rounds, bool with_goals);

  bool ReportContext(const Context& context) override;
  void ReportRuns(const std::vector<Run>& runs) override;
  void Finalize() override;

private:
  void record(const Run& run);
  void show_progress(int round, const contest& where);
  void print_goals() const;

  const std::vector<contest>& contests_;
  int rounds_;
  bool with_goals_;
  std::vector<scores> scores_;  // one for each contest
  int round_shown_ = -1;
  bool interactive_;
};

}  // namespace grand::bench
