#include "contests/contests.hpp"
#include "contests/workload.hpp"

#include <algorithm>

namespace grand::bench {
namespace {

std::string at_width(const std::string& library, isa width) { return library + "/" + name(width); }

contender entry_of(const rival& who) { return {at_width(who.name, who.width), call_size, who.prepare}; }

/// The published libraries that use vectors of this width or narrower ones.
std::vector<std::string> libraries_up_to(isa width, const std::vector<rival>& rivals) {
  std::vector<std::string> names;
  for (const rival& who : rivals) {
    const bool published = who.from == origin::library || who.from == origin::child;
    if (published && who.width <= width) names.push_back(at_width(who.name, who.width));
  }
  return names;
}

template <class Workload>
std::vector<goal> goals_at(isa width, const std::vector<rival>& rivals) {
  const std::string where = Workload::type_name() + ", " + name(width) + ": ";
  const std::string ours = at_width("grand", width);
  constexpr bool is_double = Workload::is_double;
  std::vector<goal> goals = {
      {where + "fastest library / grand", libraries_up_to(width, rivals), ours, bound::at_least,
       is_double ? 2 : 1.5},
      {where + "inlined / grand", {at_width("inlined", width)}, ours, bound::at_least, is_double ? 1.5 : 1}};
  if (is_double && Workload::is_normal) {
    const bool widest = width == available_isas().back();
    goals.push_back(
        {where + "libmvec / grand", {at_width("libmvec", width)}, ours, bound::at_least, widest ? 3.0 : 2.0});
    if (widest) goals.push_back({where + "Boost / grand", {"boost/scalar"}, ours, bound::at_least, 7});
  }
  return goals;
}

template <class Workload>
contest warm_contest(const std::vector<rival>& rivals) {
  contest warm = Workload::new_contest("fill", "4096 per call");
  std::vector<isa> widths = available_isas();
  for (auto width = widths.rbegin(); width != widths.rend(); ++width) {
    warm.contenders.push_back(grand_fill<Workload>(at_width("grand", *width), call_size, 0, *width));
    for (const rival& who : rivals) {
      if (who.width == *width) warm.contenders.push_back(entry_of(who));
    }
  }
  if (widths.size() > 1) widths.erase(std::find(widths.begin(), widths.end(), isa::scalar));
  for (const isa width : widths) {
    warm.baselines.push_back(at_width("grand", width));
    if (width == isa::scalar) continue;
    for (const goal& aim : goals_at<Workload>(width, rivals)) warm.goals.push_back(aim);
  }
  return warm;
}

/// Stands for a simulation's other work: pushes the tables and the output out of the L1 and L2 caches.
void evict_caches() {
  constexpr std::size_t cache_line = 64;
  static std::vector<unsigned char> other_data(4 * mebibyte);
  for (std::size_t i = 0; i < other_data.size(); i += cache_line) ++other_data[i];
  keep(other_data.data());
}

contender with_cold_caches(contender who) {
  who.prepare = [prepare = std::move(who.prepare)] {
    runner cold = prepare();
    cold.time = [warm_time = std::move(cold.time)](std::int64_t calls) {
      double seconds = 0;
      for (std::int64_t i = 0; i < calls; ++i) {
        evict_caches();
        seconds += warm_time(1);
      }
      return seconds;
    };
    return cold;
  };
  return who;
}

template <class Workload>
contest cold_contest(const contest& warm, const std::vector<rival>& rivals) {
  contest cold =
      Workload::new_contest("cold", "4096 per call, with 4 MiB of other data written between calls");
  cold.calls_per_round = 24;
  cold.baselines = warm.baselines;
  for (const isa width : available_isas()) {
    cold.contenders.push_back(
        with_cold_caches(grand_fill<Workload>(at_width("grand", width), call_size, 0, width)));
  }
  for (const rival& who : rivals) {
    const bool among_the_fastest = who.width != isa::scalar || who.name == "boost";
    if (among_the_fastest && (who.from == origin::library || who.from == origin::inlined)) {
      cold.contenders.push_back(with_cold_caches(entry_of(who)));
    }
  }
  return cold;
}

}  // namespace

void add_fill_contests(std::vector<contest>& contests) {
  std::vector<contest> cold;
  for_each_workload([&](auto work) {
    using workload_type = decltype(work);
    const std::vector<rival> rivals = rivals_for(workload_type::job());
    contests.push_back(warm_contest<workload_type>(rivals));
    cold.push_back(cold_contest<workload_type>(contests.back(), rivals));
  });
  contests.insert(contests.end(), cold.begin(), cold.end());
}

}  // namespace grand::bench
