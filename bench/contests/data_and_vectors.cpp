#include "contests/contests.hpp"
#include "contests/workload.hpp"
#include "rivals/data_rivals.hpp"

#include <grand/density.hpp>
#include <grand/vector_distributions.hpp>

#include <cmath>
#include <numeric>

namespace grand::bench {
namespace {

constexpr std::size_t million = 1000000;

struct table_case {
  const char* name;
  interpolation rule;
  bool rough;  // each height is random, which is the hardest for a curved rule

  [[nodiscard]] static std::vector<double> x(std::size_t points) {
    std::vector<double> grid(points);
    std::iota(grid.begin(), grid.end(), 1);
    return grid;
  }

  [[nodiscard]] std::vector<double> y(std::size_t points) const {
    std::vector<double> heights(rule == interpolation::step ? points - 1 : points);
    generator{1}.fill(heights, uniform{1e-9, 1});
    for (std::size_t i = 0; i < heights.size() && !rough; ++i)
      heights[i] = 2 + std::sin(20 * static_cast<double>(i) / static_cast<double>(points));
    return heights;
  }

  [[nodiscard]] density make(const std::vector<double>& grid, const std::vector<double>& heights) const {
    return rule == interpolation::step ? density::histogram(grid, heights)
                                       : density::tabulated(grid, heights, rule);
  }
  [[nodiscard]] density make(std::size_t points) const { return make(x(points), y(points)); }
};

constexpr table_case table_cases[] = {{"histogram", interpolation::step, true},
                                      {"linear", interpolation::linear, true},
                                      {"log-log", interpolation::log_log, false},
                                      {"rough-log-log", interpolation::log_log, true}};

template <class Real>
contest beside_normal(const std::string& name, const std::function<runner()>& ours, std::size_t d = 1) {
  using normals = workload<normal, Real>;
  const std::size_t elements = call_size / d * d;
  contest made;
  made.name = name + "/" + normals::type_name();
  made.title = d == 1 ? "4096 per call" : "up to 4096 components per call, each counted as a sample";
  made.item_bytes = sizeof(Real);
  made.contenders = {grand_fill<normals>("normal", call_size),
                     {"grand", static_cast<double>(elements), ours}};
  made.baselines = {"normal", "grand"};
  return made;
}

template <class Real>
contest table_contest(const table_case& which, std::size_t points) {
  const std::string name = which.name + std::string(points == million ? "-1e6" : "-1000");
  contest made = beside_normal<Real>(
      "data/" + name, [=] { return timed_fill(scratch<Real>(), call_size, which.make(points)); });
  made.contenders.push_back(
      {"std", call_size,
       [=] { return standard_piecewise(table_case::x(points), which.y(points), scratch<Real>()); }});
  const std::string type = workload<normal, Real>::type_name();
  made.goals = {points == million
                    ? goal{type + ": <random> / grand's table", {"std"}, "grand", bound::at_least, 10}
                    : goal{type + ": grand's table / its normal", {"grand"}, "normal", bound::at_most, 2}};
  return made;
}

contest setup_contest(const table_case& which) {
  contest made;
  made.name = std::string("data-setup/") + which.name + "-1e6/double";
  made.title = "building the table";
  made.unit = "call";
  made.calls_per_round = 1;
  made.slow = true;
  made.contenders = {
      {"grand", 1, [which] {
         const auto bytes = std::make_shared<std::size_t>();
         runner build = timed([which, bytes, x = table_case::x(million), y = which.y(million)] {
           *bytes = which.make(x, y).table_bytes();
         });
         build.facts = [bytes] {
           return std::map<std::string, double>{{"table_KiB", static_cast<double>(*bytes) / 1024}};
         };
         return build;
       }}};
  return made;
}

density lines_over_continuum() {
  return density::mixture(
      {{0.2, density::point(511)}, {0.1, normal{662, 5}}, {0.7, table_cases[2].make(1000)}});
}

template <class Real>
contest normal_contest(std::size_t d) {
  std::vector<double> covariance(d * d, 0.5);
  for (std::size_t i = 0; i < d; ++i) covariance[i * (d + 1)] = 1;
  const multivariate_normal law{std::vector<double>(d), covariance};
  contest made = beside_normal<Real>(
      "vector/normal-" + std::to_string(d),
      [=] { return timed_fill(scratch<Real>(), call_size / d * d, law); }, d);
#if defined(GRAND_BENCH_MKL)
  made.contenders.push_back({"mkl", made.contenders.back().items,
                             [=] { return mkl_multivariate_normal(law.factor(), d, scratch<Real>()); }});
#endif
  made.goals = {{workload<normal, Real>::type_name() + ": MKL's vectors / grand's",
                 {"mkl"},
                 "grand",
                 bound::at_least,
                 d == 3 ? 1.5 : 1}};
  return made;
}

template <class Real>
contest direction_contest(std::size_t d) {
  contest made = beside_normal<Real>(
      "vector/direction-" + std::to_string(d),
      [=] { return timed_fill(scratch<Real>(), call_size / d * d, direction{d}); }, d);
#if defined(GRAND_BENCH_GSL)
  made.contenders.push_back(
      {"gsl", made.contenders.back().items, [=] { return gsl_directions(d, scratch<Real>()); }});
#endif
  if (d == 3)
    made.goals = {{workload<normal, Real>::type_name() + ": GSL's directions / grand's",
                   {"gsl"},
                   "grand",
                   bound::at_least,
                   5}};
  return made;
}

template <class Real>
void add_for(std::vector<contest>& contests) {
  for (const std::size_t points : {std::size_t{1000}, million}) {
    for (const table_case& which : table_cases) contests.push_back(table_contest<Real>(which, points));
  }
  contests.push_back(beside_normal<Real>(
      "data/mixture", [] { return timed_fill(scratch<Real>(), call_size, lines_over_continuum()); }));
  for (const std::size_t d : {3U, 32U}) contests.push_back(normal_contest<Real>(d));
  for (const std::size_t d : {2U, 3U, 64U}) contests.push_back(direction_contest<Real>(d));
}

}  // namespace

void add_data_and_vector_contests(std::vector<contest>& contests) {
  add_for<double>(contests);
  add_for<float>(contests);
  for (const table_case& which : table_cases) contests.push_back(setup_contest(which));
}

}  // namespace grand::bench
