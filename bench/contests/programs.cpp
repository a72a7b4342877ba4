#include "contests/contests.hpp"

#include <cstdlib>
#include <stdexcept>

namespace grand::bench {
namespace {

struct program {
  const char* name;
  const char* language;
  const char* contender;
  const char* path;
};

/// One run from start to end, which must pass its check against theory.
runner timed_run(const std::string& path) {
  return timed([path] {
    if (std::system(("'" + path + "' > /dev/null").c_str()) != 0) throw std::runtime_error(path + " failed");
  });
}

}  // namespace

void add_program_contests(std::vector<contest>& contests) {
  const std::vector<program> programs = {
#include "built_programs.inc"
  };
  for (const program& each : programs) {
    const std::string name = std::string("program/") + each.name + "/" + each.language;
    if (contests.empty() || contests.back().name != name) {
      contest& made = contests.emplace_back();
      made.name = name;
      made.title = "a whole run, with only the drawing lines changed";
      made.unit = "call";
      made.calls_per_round = 1;
      made.baselines = {"grand"};
      made.goals = {{"a program: its usual library / grand", {"usual"}, "grand", bound::at_least, 2}};
    }
    contests.back().contenders.push_back({each.contender, 1, [each] { return timed_run(each.path); }});
  }
}

}  // namespace grand::bench
