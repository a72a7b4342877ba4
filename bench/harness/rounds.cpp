#include "harness/rounds.hpp"

#include <benchmark/benchmark.h>

#include <exception>
#include <memory>
#include <optional>
#include <sstream>

namespace grand::bench {
namespace {

/// One contender through all its rounds.
class entry {
public:
  entry(const contest& where, const contender& who, std::vector<std::string>& failures)
      : contest_(where), contender_(who), failures_(failures) {}

  [[nodiscard]] const contest& where() const { return contest_; }
  [[nodiscard]] std::string name() const { return contest_.name + "/" + contender_.name; }

  void run(benchmark::State& state) {
    if (!failure_) {
      try {
        measure(state);
        return;
      } catch (const std::exception& error) {
        failure_ = error.what();
        failures_.push_back(name() + ": " + *failure_);
      }
    }
    state.SkipWithError(failure_->c_str());
  }

private:
  void measure(benchmark::State& state) {
    if (!runner_) runner_ = contender_.prepare();
    double seconds = 0;
    while (state.KeepRunningBatch(state.max_iterations)) {
      seconds = runner_->time(state.max_iterations);
      state.SetIterationTime(seconds);
    }
    const double items = contender_.items * static_cast<double>(state.max_iterations);
    state.counters[time_counter(contest_)] = 1e9 * seconds / items;
    if (contest_.item_bytes > 0)
      state.SetBytesProcessed(static_cast<std::int64_t>(items * contest_.item_bytes));
    if (runner_->facts) {
      for (const auto& [fact, value] : runner_->facts()) state.counters[fact] = value;
    }
    state.SetLabel(runner_->label);
  }

  const contest& contest_;
  const contender& contender_;
  std::vector<std::string>& failures_;
  std::optional<runner> runner_;
  std::optional<std::string> failure_;
};

}  // namespace

// Google Benchmark can shuffle repetitions, but a ratio is steadier when its two times are taken
// milliseconds apart. Each round goes through every contest, so that a slow spell of the machine falls on
// all.
void register_rounds(const std::vector<contest>& contests, int rounds, std::vector<std::string>& failures) {
  std::vector<std::shared_ptr<entry>> entries;
  for (const contest& each : contests) {
    for (const contender& who : each.contenders)
      entries.push_back(std::make_shared<entry>(each, who, failures));
  }
  for (int round = 0; round < rounds; ++round) {
    for (const std::shared_ptr<entry>& who : entries) {
      const contest& where = who->where();
      if (where.slow && round % 3 != 0) continue;
      auto* registered = benchmark::RegisterBenchmark(who->name().c_str(),
                                                      [who](benchmark::State& state) { who->run(state); });
      registered->ArgName("round")->Arg(round)->UseManualTime();
      if (where.calls_per_round > 0) registered->Iterations(where.calls_per_round);
    }
  }
}

void export_goals(const std::vector<contest>& contests) {
  int count = 0;
  for (const contest& each : contests) {
    for (const goal& aim : each.goals) {
      std::ostringstream text;
      text << aim.title << '|' << each.name << '|';
      for (const std::string& numerator : aim.numerators) text << numerator << ' ';
      text << '|' << aim.denominator << '|' << (aim.sense == bound::at_least ? ">=" : "<=") << '|'
           << aim.limit;
      benchmark::AddCustomContext("goal_" + std::to_string(count++), text.str());
    }
  }
}

}  // namespace grand::bench
