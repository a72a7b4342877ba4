#include "harness/table_reporter.hpp"

#include "harness/machine.hpp"
#include "harness/rounds.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdio>

namespace grand::bench {
namespace {

bool starts_with(const std::string& text, const std::string& start) { return text.rfind(start, 0) == 0; }

std::string notes_of(const score& result) {
  std::string notes = result.label;
  for (const auto& [fact, value] : result.facts) {
    char number[32];
    std::snprintf(number, sizeof number, "%.3g", value);
    notes += (notes.empty() ? "" : ", ") + fact + " " + number;
  }
  return notes.empty() ? notes : "  " + notes;
}

void print_table(const contest& shown, const scores& all) {
  if (all.empty()) return;
  std::vector<std::string> baselines;
  for (const std::string& name : shown.baselines) {
    if (all.count(name) != 0) baselines.push_back(name);
  }

  std::printf("\n%s: %s\n", shown.name.c_str(), shown.title.c_str());
  std::printf("  %-22s %10s %8s %6s", "", ("ns/" + shown.unit).c_str(), "spread",
              shown.item_bytes > 0 ? "GB/s" : "");
  for (const std::string& name : baselines) std::printf("  / %s", name.c_str());
  std::printf("\n");
  for (const contender& who : shown.contenders) {
    if (all.count(who.name) == 0) continue;
    const score& result = all.at(who.name);
    const double ns = result.ns();
    const int decimals = ns < 100 ? 3 : 0;
    std::printf("  %-22s %10.*f %7.0f%%", who.name.c_str(), decimals, ns, 100 * result.spread());
    if (shown.item_bytes > 0) {
      std::printf(" %6.1f", shown.item_bytes / ns);
    } else {
      std::printf(" %6s", "");
    }
    for (const std::string& name : baselines) {
      const int width = static_cast<int>(name.size()) + 4;
      if (const std::optional<double> value = ratio(all, who.name, name)) {
        std::printf("%*.2f", width, *value);
      } else {
        std::printf("%*s", width, "-");
      }
    }
    std::printf("%s\n", notes_of(result).c_str());
  }
}

}  // namespace

table_reporter::table_reporter(const std::vector<contest>& contests, int rounds, bool with_goals)
    : contests_(contests),
      rounds_(rounds),
      with_goals_(with_goals),
      scores_(contests.size()),
      interactive_(isatty(STDERR_FILENO) != 0) {}

bool table_reporter::ReportContext(const Context& context) {
  std::printf("CPU:      %s, %d cores\n", cpu_name().c_str(), context.cpu_info.num_cpus);
  std::printf("Compiler: %s\n", compiler_name().c_str());
  std::printf("ISAs:     %s\n", isa_names().c_str());
  std::printf(
      "Figures are medians of %d interleaved rounds. Half of the rounds lie within the spread of the "
      "median.\n"
      "grand is stream format 2, and grand-1 is format 1.\n"
      "A column \"/ name\" holds each row's time over name's.\n",
      rounds_);
#if !defined(__OPTIMIZE__)
  std::printf("WARNING: this build is not optimised, so its figures mean nothing.\n");
#endif
  std::fflush(stdout);
  return true;
}

void table_reporter::ReportRuns(const std::vector<Run>& runs) {
  for (const Run& run : runs) {
    if (run.run_type == Run::RT_Iteration) record(run);
  }
}

void table_reporter::record(const Run& run) {
  const std::string& name = run.run_name.function_name;
  const auto where = std::find_if(contests_.begin(), contests_.end(),
                                  [&](const contest& each) { return starts_with(name, each.name + "/"); });
  const auto index = static_cast<std::size_t>(where - contests_.begin());

  const auto time = run.counters.find(time_counter(*where));
  if (time == run.counters.end()) return;  // it failed
  const int round = std::stoi(run.run_name.args.substr(run.run_name.args.find(':') + 1));
  score& result = scores_[index][name.substr(where->name.size() + 1)];
  result.ns_by_round[round] = time->second.value;
  result.label = run.report_label;
  for (const auto& [fact, counter] : run.counters) {
    if (fact == time->first || fact == "bytes_per_second") continue;
    result.facts[fact] = std::max(result.facts[fact], counter.value);
  }
  show_progress(round, *where);
}

void table_reporter::show_progress(int round, const contest& where) {
  if (interactive_) {
    std::fprintf(stderr, "\rround %d of %d: %s\033[K", round + 1, rounds_, where.name.c_str());
  } else if (round != round_shown_) {
    std::fprintf(stderr, "round %d of %d\n", round + 1, rounds_);
  }
  round_shown_ = round;
}

// Goals of one title and limit share a line, with a cell for each distribution.
void table_reporter::print_goals() const {
  std::vector<std::string> headings;
  std::map<std::string, std::string> cells;
  for (std::size_t i = 0; i < contests_.size(); ++i) {
    const std::string& name = contests_[i].name;
    const std::string distribution = name.substr(name.find('/') + 1, name.rfind('/') - name.find('/') - 1);
    for (const goal& aim : contests_[i].goals) {
      const std::optional<verdict> result = judge(scores_[i], aim);
      if (!result) continue;
      char heading[160];
      std::snprintf(heading, sizeof heading, "%-56s %s %-4g", aim.title.c_str(),
                    aim.sense == bound::at_least ? ">=" : "<=", aim.limit);
      if (cells.count(heading) == 0) headings.emplace_back(heading);
      char cell[80];
      std::snprintf(cell, sizeof cell, "  %s %5.2f%c", distribution.c_str(), result->ratio,
                    result->met ? ' ' : '!');
      cells[heading] += cell;
    }
  }
  if (!headings.empty()) std::printf("\nGoals, as ratios of times (! marks a miss)\n");
  for (const std::string& heading : headings)
    std::printf("  %s%s\n", heading.c_str(), cells[heading].c_str());
}

void table_reporter::Finalize() {
  if (interactive_) std::fputs("\r\033[K", stderr);
  for (std::size_t i = 0; i < contests_.size(); ++i) print_table(contests_[i], scores_[i]);
  if (with_goals_) print_goals();
}

}  // namespace grand::bench
