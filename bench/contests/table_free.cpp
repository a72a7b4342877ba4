#include "contests/contests.hpp"
#include "contests/grand_table_free.hpp"
#include "contests/workload.hpp"

namespace grand::bench {
namespace {

contest table_free_contest(const table_free_case& which, bool is_fresh) {
  const auto job =
      std::make_shared<const table_free_job>(which, is_fresh, scratch<std::int64_t>(), scratch<double>());
  contest made;
  made.name = (is_fresh ? "fresh/" : "law/") + which.name + (which.counts() ? "/int64" : "/double");
  made.title = is_fresh ? "one draw at a time, with new parameters" : "4096 per call";
  made.baselines = {"grand"};
  const auto fill = [job] { return grand_table_free_fill(*job); };
  if (is_fresh) {
    made.contenders = {{"grand", call_size, [job] { return grand_table_free_draws(*job); }},
                       {"grand-each", call_size, fill}};
  } else {
    made.contenders = {{"grand", call_size, fill}};
  }
  std::vector<std::string> libraries;
  for (const rival& who : table_free_rivals_for(job)) {
    made.contenders.push_back({who.name, call_size, who.prepare});
    if (who.name != "mkl" && who.from != origin::inlined) libraries.push_back(who.name);
    if (who.name == "mkl" && which.counts())
      made.goals.push_back({"hypergeometric: MKL / grand", {who.name}, "grand", bound::at_least, 1});
  }
  if (libraries.empty()) return made;
  if (is_fresh) {
    made.goals.push_back({"fresh: fastest rival / grand", libraries, "grand", bound::at_least, 1});
  } else if (which.counts()) {
    made.goals.push_back(
        {"counts without a table: fastest rival / grand", libraries, "grand", bound::at_least, 2});
  } else {
    made.goals.push_back(
        {"reals without a table: fastest rival / grand", libraries, "grand", bound::at_least, 5});
  }
  return made;
}

}  // namespace

void add_table_free_contests(std::vector<contest>& contests) {
  for (const bool is_fresh : {false, true}) {
    for (const table_free_case& which : table_free_cases())
      contests.push_back(table_free_contest(which, is_fresh));
  }
}

}  // namespace grand::bench
