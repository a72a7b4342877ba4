#include "contests/contests.hpp"
#include "contests/workload.hpp"
#include "rivals/short_calls.hpp"
#include "rivals/xoshiro.hpp"

#include <random>

namespace grand::bench {
namespace {

const parameter_list& changing_parameters() {
  static const parameter_list list = [] {
    parameter_list made{};
    xoshiro engine;
    std::uniform_real_distribution<double> one_to_two(1, 2);
    for (parameters& each : made) each = {one_to_two(engine), one_to_two(engine)};
    return made;
  }();
  return list;
}

template <class Workload>
typename Workload::distribution distribution_of(const parameters& given) {
  if constexpr (Workload::is_normal) {
    return normal{given.mean, given.spread};
  } else {
    return exponential{given.spread};
  }
}

/// Times call(gen, distribution, out) for each of the changing parameters.
template <class Workload, class Call>
runner grand_short_calls(Call call, format_version format = leading_format) {
  return timed([call, gen = generator{1, format}, &list = changing_parameters()]() mutable {
    auto* const out = scratch<typename Workload::real>();
    for (const parameters& each : list) {
      call(gen, distribution_of<Workload>(each), out);
      keep(out);
    }
  });
}

template <class Workload>
contest short_contest(std::size_t length) {
  const std::string count = std::to_string(length);
  contest made = Workload::new_contest("short-" + count, count + " per call, with new parameters each call");
  const auto items = static_cast<double>(length * changing_parameters().size());
  const auto fill = [length](generator& gen, const auto& distribution, auto* out) {
    gen.fill(out, length, distribution);
  };
  made.contenders.push_back({"grand", items, [fill] { return grand_short_calls<Workload>(fill); }});
  made.contenders.push_back(
      {"grand-1", items, [fill] { return grand_short_calls<Workload>(fill, format_1); }});
  if constexpr (Workload::is_double) {
    const auto draw = [](generator& gen, const auto& distribution, double* out) { *out = gen(distribution); };
    if (length == 1)
      made.contenders.push_back({"grand-draw", items, [draw] { return grand_short_calls<Workload>(draw); }});
  }
#if defined(GRAND_BENCH_BOOST)
  made.contenders.push_back({"boost", items, [length] {
                               return boost_short_calls(Workload::job(), length, changing_parameters());
                             }});
#endif
  made.baselines = {"grand"};
  const std::string where = Workload::type_name() + ", " + count + " per call: ";
  made.goals = {{where + "Boost / grand", {"boost"}, "grand", bound::at_least, 1},
                {where + "grand / format 1", {"grand"}, "grand-1", bound::at_most, 1.1}};
  return made;
}

template <class Workload>
contest length_contest() {
  contest made = Workload::new_contest("length", "other lengths");
  const std::string type = Workload::type_name();
  made.contenders = {grand_fill<Workload>("4096", call_size), grand_fill<Workload>("100-unaligned", 100, 1),
                     grand_fill<Workload>("1000-unaligned", 1000, 1),
                     grand_fill<Workload>("40960", 10 * call_size)};
  made.baselines = {"4096"};
  made.goals = {{type + ": 100 unaligned / 4096 per call", {"100-unaligned"}, "4096", bound::at_most, 2},
                {type + ": 1000 unaligned / 4096 per call", {"1000-unaligned"}, "4096", bound::at_most, 1.2},
                {type + ": 40960 / 4096 per call", {"40960"}, "4096", bound::at_most, 1.05}};
  return made;
}

template <class Workload, class Place>
contender new_generator_at(const std::string& name, Place place) {
  return {name, 1, [place] {
            return timed([place, engine = xoshiro{}]() mutable {
              generator gen{engine(), engine(), leading_format};
              gen.seek(place(engine() >> 1));
              gen.fill(scratch<typename Workload::real>(), 16, typename Workload::distribution{});
            });
          }};
}

template <class Workload>
contest seek_contest() {
  contest made = Workload::new_contest("seek", "a new generator, a seek and 16 samples");
  made.unit = "call";
  made.item_bytes = 0;
  contender long_fill = grand_fill<Workload>("2000-samples", call_size);
  long_fill.items /= 2000;
  // Blocks are a power of two long, so just before a large one is the end of a block: the dearest place.
  const auto block_end = [](std::uint64_t random) { return (random | 0xfffff) - 15; };
  made.contenders = {long_fill,
                     new_generator_at<Workload>("anywhere", [](std::uint64_t random) { return random; }),
                     new_generator_at<Workload>("block-end", block_end)};
  made.baselines = {"2000-samples"};
  const std::string type = Workload::type_name();
  made.goals = {
      {type + ": seek anywhere and 16 / 2000 samples", {"anywhere"}, "2000-samples", bound::at_most, 1},
      {type + ": seek to a block's end and 16 / 2000 samples",
       {"block-end"},
       "2000-samples",
       bound::at_most,
       1}};
  return made;
}

template <class Real>
contest elementwise_contest() {
  using normals = workload<normal, Real>;
  contest made = normals::new_contest("elementwise", "4096 per call, each with its own mean and stddev");
  std::vector<Real> means(call_size);
  std::vector<Real> stddevs(call_size);
  for (std::size_t i = 0; i < call_size; ++i) {
    const parameters& each = changing_parameters()[i % changing_parameters().size()];
    means[i] = static_cast<Real>(each.mean);
    stddevs[i] = static_cast<Real>(each.spread);
  }
  Real* const out = scratch<Real>();
  const auto one_fill = [=, gen = generator{1, leading_format}]() mutable {
    gen.fill_normal(out, call_size, means.data(), stddevs.data());
  };
  const auto many_calls = [=, gen = generator{1, leading_format}]() mutable {
    for (std::size_t i = 0; i < call_size; ++i) out[i] = gen.draw<Real>(normal{means[i], stddevs[i]});
  };
  made.contenders = {grand_fill<normals>("plain-fill", call_size),
                     {"fill_normal", call_size, [one_fill] { return timed(one_fill); }},
                     {"call-per-element", call_size, [many_calls] { return timed(many_calls); }}};
  made.baselines = {"plain-fill"};
  return made;
}

}  // namespace

void add_call_contests(std::vector<contest>& contests) {
  for (const std::size_t length : {1U, 3U, 16U}) {
    for_each_workload([&](auto work) { contests.push_back(short_contest<decltype(work)>(length)); });
  }
  for_each_workload([&](auto work) { contests.push_back(length_contest<decltype(work)>()); });
  for_each_workload([&](auto work) { contests.push_back(seek_contest<decltype(work)>()); });
  contests.push_back(elementwise_contest<double>());
  contests.push_back(elementwise_contest<float>());
}

}  // namespace grand::bench
