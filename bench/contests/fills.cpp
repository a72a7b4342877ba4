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

/// Elsewhere format 2 emulates FMA, and format 1 is the one to use.
bool has_fma(isa width) { return width != isa::scalar && width != isa::sse2; }

template <class Workload>
std::vector<contender> both_formats(isa width) {
  return {grand_fill<Workload>(at_width("grand", width), call_size, 0, width),
          grand_fill<Workload>(at_width("grand-1", width), call_size, 0, width, format_1)};
}

template <class Workload>
std::string goal_heading(isa width) {
  return Workload::type_name() + ", " + name(width) + ": ";
}

template <class Workload>
std::vector<goal> goals_at(isa width, const std::vector<rival>& rivals) {
  constexpr bool is_double = Workload::is_double;
  const bool format_2_leads = has_fma(width);
  const std::string where = goal_heading<Workload>(width);
  const std::string ours = at_width(format_2_leads ? "grand" : "grand-1", width);
  std::vector<goal> goals;
  const auto beat = [&](const std::string& title, const std::vector<std::string>& names, double times) {
    goals.push_back(
        {where + title + (format_2_leads ? " / grand" : " / format 1"), names, ours, bound::at_least, times});
  };
  if (format_2_leads) {
    beat("fastest library", libraries_up_to(width, rivals), Workload::is_normal ? 2 : 1.5);
    beat("inlined", {at_width("inlined", width)}, is_double ? 1.2 : 1);
    goals.push_back({where + "grand / format 1", {ours}, at_width("grand-1", width), bound::at_most, 1.1});
  } else {
    beat("fastest library", libraries_up_to(width, rivals), is_double ? 2 : 1.5);
    beat("inlined", {at_width("inlined", width)}, is_double ? 1.5 : 1);
  }
  if (is_double && Workload::is_normal) {
    const bool widest = width == available_isas().back();
    beat("libmvec", {at_width("libmvec", width)}, widest ? 3 : 2);
    if (widest) beat("Boost", {"boost/scalar"}, 7);
  }
  return goals;
}

template <class Workload>
contest warm_contest(const std::vector<rival>& rivals) {
  contest warm = Workload::new_contest("fill", "4096 per call");
  std::vector<isa> widths = available_isas();
  for (auto width = widths.rbegin(); width != widths.rend(); ++width) {
    for (const contender& ours : both_formats<Workload>(*width)) warm.contenders.push_back(ours);
    for (const rival& who : rivals) {
      if (who.width == *width) warm.contenders.push_back(entry_of(who));
    }
  }
  if (widths.size() > 1) widths.erase(std::find(widths.begin(), widths.end(), isa::scalar));
  for (const isa width : widths) {
    warm.baselines.push_back(at_width(has_fma(width) ? "grand" : "grand-1", width));
    if (width == isa::scalar) continue;
    for (const goal& aim : goals_at<Workload>(width, rivals)) warm.goals.push_back(aim);
  }
  return warm;
}

template <class Workload>
contest long_contest() {
  contest made = Workload::new_contest("long", "65,536 per call");
  made.contenders = {grand_fill<Workload>("grand", long_call_size)};
  for (const rival& who : long_rivals_for(Workload::job()))
    made.contenders.push_back({who.name, long_call_size, who.prepare});
  made.baselines = {"grand"};
  const std::string where = Workload::type_name() + ", 65,536 per call: ";
  const double over_mkl =
      Workload::is_normal ? (Workload::is_double ? 2.6 : 2.1) : (Workload::is_double ? 1.35 : 1.3);
  made.goals = {{where + "MKL / grand", {"mkl"}, "grand", bound::at_least, over_mkl},
                {where + "inlined / grand", {"inlined"}, "grand", bound::at_least, 1}};
  return made;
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
    for (const contender& ours : both_formats<Workload>(width))
      cold.contenders.push_back(with_cold_caches(ours));
    if (!has_fma(width)) continue;
    cold.goals.push_back({"cold, " + goal_heading<Workload>(width) + "grand / format 1",
                          {at_width("grand", width)},
                          at_width("grand-1", width),
                          bound::at_most,
                          1});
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
  for_each_workload([&](auto work) { contests.push_back(long_contest<decltype(work)>()); });
  contests.insert(contests.end(), cold.begin(), cold.end());
}

}  // namespace grand::bench
