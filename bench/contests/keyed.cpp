#include "contests/contests.hpp"
#include "contests/workload.hpp"
#include "rivals/law_cases.hpp"
#include "rivals/random123.hpp"

#include <grand/keyed.hpp>

namespace grand::bench {
namespace {

/// Times call(noise, step) beside Random123 on the same job.
template <class Real, class Call>
contest keyed_contest(const std::string& name, const std::string& title, const keyed_request& job, double aim,
                      Call call) {
  const std::string type = workload<normal, Real>::type_name();
  const auto items = static_cast<double>(job.count * job.components);
  contest made;
  made.name = "keyed/" + name + "/" + type;
  made.title = title;
  made.item_bytes = sizeof(Real);
  made.contenders = {
      {"grand", items, [call] {
         return timed([call, noise = keyed{1}, step = std::uint64_t{0}]() mutable { call(noise, ++step); });
       }}};
#if defined(GRAND_BENCH_RANDOM123)
  made.contenders.push_back({"random123", items, [job] { return random123_usual(job); }});
  made.contenders.push_back({"random123-7", items, [job] { return random123_fastest(job); }});
#endif
  made.baselines = {"grand"};
  made.goals = {{"keyed, " + type + ": Random123 / grand", {"random123"}, "grand", bound::at_least, aim},
                {"keyed, " + type + ": Random123 with 7 rounds / grand",
                 {"random123-7"},
                 "grand",
                 bound::at_least,
                 aim}};
  return made;
}

template <class Real>
void add_for_type(std::vector<contest>& contests) {
  constexpr std::size_t particles = call_size / 3;
  const double aim = default_isa() == isa::avx512 ? 12 : 8;
  const std::int32_t* const ids = shuffled_ids();
  const std::int32_t* const partners = ids + call_size;
  Real* const out = scratch<Real>();
  contests.push_back(keyed_contest<Real>(
      "3-per-id", "3 normals for each of 1365 shuffled ids", {ids, nullptr, particles, 3, out}, aim,
      [=](const keyed& noise, std::uint64_t step) {
        noise.fill(view{out, {3 * particles}}, step, view{ids, {particles}}, normal{});
      }));
  contests.push_back(
      keyed_contest<Real>("pairs", "a normal for each of 4096 pairs", {ids, partners, call_size, 1, out}, aim,
                          [=](const keyed& noise, std::uint64_t step) {
                            noise.fill_pairs(view{out, {call_size}}, step, view{ids, {call_size}},
                                             view{partners, {call_size}}, normal{});
                          }));
  contests.push_back(keyed_contest<Real>("one-draw", "a call for each normal",
                                         {ids, nullptr, call_size, 1, out}, 2,
                                         [=](const keyed& noise, std::uint64_t step) {
                                           for (std::size_t i = 0; i < call_size; ++i)
                                             out[i] = noise.draw<Real>(step, ids[i], 0, normal{});
                                         }));
}

}  // namespace

void add_keyed_contests(std::vector<contest>& contests) {
  add_for_type<double>(contests);
  add_for_type<float>(contests);
}

}  // namespace grand::bench
