#include "contests/contests.hpp"
#include "contests/workload.hpp"
#include "rivals/composition_rivals.hpp"

#include <grand/draws.hpp>
#include <grand/grand.hpp>

namespace grand::bench {
namespace {

using values = std::vector<double>;

/// 1, 2, ..., d, times a factor.
values rising(std::size_t d, double factor) {
  values made(d);
  for (std::size_t i = 0; i < d; ++i) made[i] = static_cast<double>(i + 1) * factor;
  return made;
}

values probabilities(std::size_t d) { return rising(d, 2 / static_cast<double>(d * (d + 1))); }

/// member(rng, out) draws one vector of the law into a view.
template <class T, class Law, class Member>
contest composition_contest(const composition_case& which, const Law& law, const Member& member) {
  const std::size_t d = law.dimension();
  const std::size_t n = which.vectors() * d;
  const auto items = static_cast<double>(n);
  contest made;
  made.name =
      "composition/" + which.law + "(" + which.name + ")/" + (std::is_same_v<T, double> ? "double" : "int32");
  made.title = "up to 4096 components per call, each counted as a sample";
  made.item_bytes = sizeof(T);
  made.baselines = {"grand"};
  made.contenders = {{"grand", items, [=] { return timed_fill(scratch<T>(), n, law); }},
                     {"grand-draw", items, [=] {
                        return timed([=, rng = draws{1}]() mutable {
                          for (std::size_t i = 0; i < n; i += d) member(rng, view{scratch<T>() + i, {d}});
                        });
                      }}};
  for (const rival& who : composition_rivals_for(which, scratch<int>(), scratch<double>()))
    made.contenders.push_back({who.name, items, who.prepare});
  made.goals = {{which.law + ": fastest rival / grand",
                 {"numpy", "gsl"},
                 "grand",
                 bound::at_least,
                 std::is_same_v<T, double> ? 5.0 : 2.0},
                {"one " + which.law + ": GSL / grand", {"gsl"}, "grand-draw", bound::at_least, 1}};
  return made;
}

contest dirichlet_contest(const std::string& name, const values& alphas) {
  return composition_contest<double>({"dirichlet", name, alphas, 1}, dirichlet{alphas},
                                     [=](draws& rng, view<double> out) { rng.dirichlet(out, alphas); });
}

contest multinomial_contest(int trials, std::size_t d) {
  const composition_case which{"multinomial", std::to_string(trials) + "-in-" + std::to_string(d),
                               probabilities(d), trials};
  contest made = composition_contest<int>(
      which, multinomial{trials, which.entries},
      [=](draws& rng, view<int> out) { rng.multinomial(out, trials, which.entries); });
  made.goals.push_back({"multinomial: MKL / grand", {"mkl"}, "grand", bound::at_least, 1});
  return made;
}

contest urn_contest(int taken, std::size_t d, double least) {
  const values counts = rising(d, least);
  return composition_contest<int>(
      {"multivariate_hypergeometric", std::to_string(taken) + "-in-" + std::to_string(d), counts, taken},
      multivariate_hypergeometric{counts, taken},
      [=](draws& rng, view<int> out) { rng.multivariate_hypergeometric(out, counts, taken); });
}

template <class Law>
contest rounded_contest(const std::string& name, const Law& law) {
  contest made;
  made.name = "rounded/" + name + "/float";
  made.title = "4096 per call";
  made.baselines = {"doubles"};
  made.contenders = {
      {"doubles", call_size, [=] { return timed_fill(scratch<double>(), call_size, law); }},
      {"rounded", call_size, [=] { return timed_fill(scratch<float>(), call_size, rounded(law)); }},
      {"floats", call_size, [=] { return timed_fill(scratch<float>(), call_size, law); }}};
  made.goals = {{"rounded floats / doubles", {"rounded"}, "doubles", bound::at_most, 1.2}};
  return made;
}

}  // namespace

void add_composition_contests(std::vector<contest>& contests) {
  contests.insert(
      contests.end(),
      {dirichlet_contest("3-from-1.5", rising(3, 1.5)), dirichlet_contest("64-from-1.5", rising(64, 1.5)),
       dirichlet_contest("8-of-1", values(8, 1)), dirichlet_contest("16-of-0.1", values(16, 0.1)),
       dirichlet_contest("3-of-0.001", values(3, 1e-3)), multinomial_contest(1, 8),
       multinomial_contest(20, 4), multinomial_contest(1000, 10), multinomial_contest(100, 128),
       multinomial_contest(1000000, 128), urn_contest(10, 4, 5), urn_contest(1000, 10, 100)});
}

void add_rounded_contests(std::vector<contest>& contests) {
  static const values spread = rising(call_size, 0.01);
  contests.insert(contests.end(),
                  {rounded_contest("normal", normal{}), rounded_contest("exponential", exponential{}),
                   rounded_contest("uniform", uniform{}), rounded_contest("gamma", gamma{2.5}),
                   rounded_contest("direction-4", direction{4}),
                   rounded_contest("each-normal", each<normal>(spread, spread)),
                   rounded_contest("each-exponential", each<exponential>(spread)),
                   rounded_contest("each-uniform", each<uniform>(0, spread)),
                   rounded_contest("each-gamma", each<gamma>(spread))});
}

}  // namespace grand::bench
