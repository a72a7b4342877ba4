#include "contests/contests.hpp"
#include "contests/density_cases.hpp"
#include "contests/workload.hpp"
#include "rivals/mkl.hpp"

namespace grand::bench {
namespace {

runner density_fill(const density& target) {
  runner fill = timed_fill(scratch<double>(), call_size, target);
  fill.facts = [target] {
    return std::map<std::string, double>{{"table_KiB", static_cast<double>(target.table_bytes()) / 1024},
                                         {"marked_percent", 100 * target.marked_share()}};
  };
  return fill;
}

contest fill_contest(const density_case& which) {
  contest made;
  made.name = "density/" + which.name + "/double";
  made.title = "4096 per call";
  made.item_bytes = sizeof(double);
  made.contenders = {grand_fill<workload<normal, double>>("normal", call_size),
                     {"grand", call_size, [which] { return density_fill(which.make(1)); }}};
#if defined(GRAND_BENCH_MKL)
  if (which.mkl_law != nullptr) {
    made.contenders.push_back(
        {"mkl", call_size, [law = which.mkl_law] { return mkl_fill_on_best_path(law, scratch<double>()); }});
  }
#endif
#if defined(GRAND_BENCH_UNURAN)
  made.contenders.push_back(
      {"unuran", call_size, [which] { return unuran_fill(which.rival, scratch<double>()); }});
  if (which.smooth) {
    made.contenders.push_back({"unuran-pinv", call_size, [which] {
                                 return unuran_fill(by_inversion(which.rival), scratch<double>());
                               }});
  }
#endif
  made.baselines = {"normal", "grand"};
  if (which.smooth) {
    made.goals = {
        {which.name + ": grand / grand's normal", {"grand"}, "normal", bound::at_most, 1.5},
        {which.name + ": UNU.RAN's fastest / grand", {"unuran", "unuran-pinv"}, "grand", bound::at_least, 8}};
  }
  return made;
}

contest setup_contest(const density_case& which) {
  contest made;
  made.name = "setup/" + which.name + "/double";
  made.title = "building the table";
  made.unit = "call";
  made.calls_per_round = 2;
  const auto build = [make = which.make, nudge = 1.0]() mutable {
    const density built = make(nudge += 0x1p-30);
    keep(&built);
  };
  made.contenders = {{"grand", 1, [build] { return timed(build); }}};
#if defined(GRAND_BENCH_UNURAN)
  made.contenders.push_back({"unuran", 1, [which] { return unuran_setup(which.rival); }});
  if (which.smooth)
    made.contenders.push_back(
        {"unuran-pinv", 1, [which] { return unuran_setup(by_inversion(which.rival)); }});
#endif
  made.baselines = {"grand"};
  return made;
}

}  // namespace

void add_density_contests(std::vector<contest>& contests) {
  for (const density_case& which : density_cases()) {
    contests.push_back(fill_contest(which));
    if (which.has_shape) contests.push_back(setup_contest(which));
  }
}

}  // namespace grand::bench
