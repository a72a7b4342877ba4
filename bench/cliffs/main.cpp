// Looks for cliffs: parameters at which a law is much slower than at their neighbours.
//
//   grand-cliffs [--far] [PATH...]
//
// A path, such as "binomial(1e9, 1-x)", is a law whose parameters are numbers, x, -x or 1-x. The sweep takes
// x from 1e-18 to 1e18 in steps of half a decade, and skips what the law refuses. With --far it goes on to
// the ends of the doubles in long strides. For each form it prints the worst ratio between neighbours. With
// no path it sweeps every law.
#include "listed_laws.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <functional>
#include <memory>
#include <numeric>
#include <optional>
#include <sstream>
#include <stdexcept>

namespace grand::bench {
namespace {

// clang-format off
/// A law that has no path here is swept with x for every parameter.
const char* const usual_paths[] = {
    "uniform(0, x)", "uniform_int(1, x)", "truncated_normal(0, 1, x, inf)", "truncated_normal(0, 1, -x, x)",
    "truncated_normal(x, 1, 0, 0.01)", "gamma(x, 1)", "gamma(2, x)", "beta(x, x)", "beta(x, 2)",
    "lognormal(0, x)", "weibull(x, 1)", "von_mises(0, x)", "binomial(x, 0.5)", "binomial(1e9, x)",
    "binomial(1e12, 1-x)", "bernoulli(x)", "geometric(x)", "geometric(1-x)", "negative_binomial(x, 0.3)",
    "negative_binomial(5, x)", "negative_binomial(5, 1-x)", "pareto(x, 1)", "triangular(0, x, 1)",
    "fisher_f(x, 5)", "fisher_f(5, x)", "noncentral_chi_squared(x, 2)", "noncentral_chi_squared(0.5, x)",
    "noncentral_chi_squared(3, x)", "noncentral_f(x, 5, 2)", "noncentral_f(3, 5, x)",
    "inverse_gaussian(1, x)", "henyey_greenstein(x)", "henyey_greenstein(1-x)", "hypergeometric(x, x, x)",
    "hypergeometric(1e12, 1e12, x)", "hypergeometric(x, 1e9, 1e8)", "log_series(x)", "log_series(1-x)"};
// clang-format on

std::vector<double> values_of_x(bool goes_far) {
  std::vector<double> all;
  for (int k = -36; k < 36; ++k) all.push_back(std::pow(10.0, 0.25 + k / 2.0));
  if (!goes_far) return all;
  all.insert(all.begin(), {1e-320, 1e-300, 1e-160, 1e-100, 1e-60, 1e-42, 1e-30, 1e-20});
  all.insert(all.end(), {1e20, 1e30, 1e60, 1e100, 1e160, 1e300});
  return all;
}

class path {
public:
  path(const std::vector<swept_law>& laws, std::string text) {
    std::replace_if(text.begin(), text.end(), [](char c) { return c == '(' || c == ',' || c == ')'; }, ' ');
    std::istringstream words(text);
    std::string name;
    words >> name;
    for (std::string term; words >> term;) terms_.push_back(term);
    const auto found =
        std::find_if(laws.begin(), laws.end(), [&](const swept_law& law) { return law.name == name; });
    if (found == laws.end() || found->count != terms_.size())
      throw std::invalid_argument("there is no law " + name + " with " + std::to_string(terms_.size()) +
                                  " parameters");
    law_ = &*found;
  }

  [[nodiscard]] const swept_law& law() const { return *law_; }

  /// There are none if an integer would be out of range.
  [[nodiscard]] std::optional<parameters> at(double x) const {
    parameters values{};
    for (std::size_t k = 0; k < terms_.size(); ++k) {
      const std::string& term = terms_[k];
      values[k] = term == "x" ? x : term == "-x" ? -x : term == "1-x" ? 1 - x : std::stod(term);
      if (!law_->is_integer[k]) continue;
      values[k] = std::floor(values[k]);
      if (!(values[k] >= 1 && values[k] < 0x1p63)) return std::nullopt;
    }
    return values;
  }

private:
  const swept_law* law_;
  std::vector<std::string> terms_;
};

/// A fill of the class, each() on a generator and on keyed noise, a generator's single draw, and a member of
/// draws.
enum class form : unsigned char { fill, each, keyed, draw, draws };
constexpr std::array form_names{"fill", "each", "keyed", "draw", "draws"};

class stopwatch {
public:
  stopwatch() {
    grand_keyed_init(&noise_, 1, 0, nullptr);
    std::iota(ids_.begin(), ids_.end(), 0);
  }

  /// The ns per sample, or 0 if the parameters are refused.
  double of(form way, const swept_law& law, const parameters& values, grand_type type) {
    std::array<grand_view, 4> views;  // set as far as the law has parameters
    std::array<grand_argument, 4> arrays{};
    std::array<grand_argument, 4> numbers{};
    for (std::size_t k = 0; k < law.count; ++k) {
      if (law.is_integer[k]) {
        integers_[k].fill(static_cast<std::int64_t>(values[k]));
        views[k] = grand_array(integers_[k].data(), long_call, GRAND_I64);
        numbers[k] = grand_int(integers_[k][0]);
      } else {
        reals_[k].fill(values[k]);
        views[k] = grand_array(reals_[k].data(), long_call, GRAND_F64);
        numbers[k] = grand_real(values[k]);
      }
      arrays[k] = grand_elements(&views[k]);
    }
    const grand_view out = grand_array(out_.data(), long_call, type);
    const grand_view ids = grand_array(ids_.data(), long_call, GRAND_I32);
    const grand_law each = law.each(arrays);
    const grand_law single = law.each(numbers);
    const auto next = type == GRAND_F32 ? law.narrow : law.wide;

    const auto draw = [&] { return grand_draw(gen_.get(), out_.data(), type, single); };
    switch (way) {
      case form::fill:
        return least_of(long_call, 1, [&] { return grand_fill(gen_.get(), out, law.fixed(values)); });
      case form::each:
        return least_of(long_call, 1, [&] { return grand_fill(gen_.get(), out, each); });
      case form::keyed:
        return least_of(long_call, 1,
                        [&] { return grand_keyed_fill(&noise_, out, ++step_, ids, each, 0, nullptr); });
      case form::draw:
        return least_of(1, single_calls, draw);
      case form::draws:
        if (draw() != GRAND_OK) break;  // the member would abort
        return least_of(1, single_calls, [&] {
          out_[0] = next(rng_.get(), values);
          return GRAND_OK;
        });
    }
    return 0;
  }

private:
  static constexpr std::size_t long_call = 1024, single_calls = 256;

  /// The first round may build a table, and the next may find the vector units asleep.
  template <class Call>
  static double least_of(std::size_t samples, std::size_t calls, const Call& call) {
    using clock = std::chrono::steady_clock;
    auto least = clock::duration::max();
    auto spent = clock::duration::zero();
    for (int round = 0; round < 3 || spent < std::chrono::microseconds(60); ++round) {
      const auto start = clock::now();
      for (std::size_t i = 0; i < calls; ++i) {
        if (call() != GRAND_OK) return 0;
      }
      const auto taken = clock::now() - start;
      least = std::min(least, taken);
      if (round != 0) spent += taken;
    }
    return std::chrono::duration<double, std::nano>(least).count() / static_cast<double>(samples * calls);
  }

  std::unique_ptr<grand_generator, decltype(&grand_destroy)> gen_{
      grand_create_with_format(1, 0, GRAND_FORMAT_2), grand_destroy};
  std::unique_ptr<grand_draws, decltype(&grand_draws_destroy)> rng_{grand_draws_create(1, 0),
                                                                    grand_draws_destroy};
  grand_keyed noise_{};
  std::uint64_t step_ = 0;
  std::array<std::array<double, long_call>, 4> reals_{};
  std::array<std::array<std::int64_t, long_call>, 4> integers_{};
  std::array<double, long_call> out_{};
  std::array<std::int32_t, long_call> ids_{};
};

struct point {
  double x, ns;
};

void report(const std::string& title, const char* way, const char* type, const std::vector<point>& points) {
  if (points.size() < 2) return;
  const auto is_quicker = [](const point& p, const point& q) { return p.ns < q.ns; };
  std::pair<point, point> worst{points[0], points[0]};
  for (std::size_t i = 1; i < points.size(); ++i) {
    const std::pair<point, point> step = std::minmax(points[i - 1], points[i], is_quicker);
    if (step.second.ns / step.first.ns > worst.second.ns / worst.first.ns) worst = step;
  }
  const auto [least, most] = std::minmax_element(points.begin(), points.end(), is_quicker);
  std::printf("%-32s %-5s %-6s %6.1f  %7.1f %-8.2g %7.1f %-8.2g %7.1f %7.1f %.2g\n", title.c_str(), way, type,
              worst.second.ns / worst.first.ns, worst.first.ns, worst.first.x, worst.second.ns,
              worst.second.x, least->ns, most->ns, most->x);
}

void sweep(const std::string& title, const path& along, const std::vector<double>& xs, stopwatch& watch) {
  const auto sweep_in = [&](grand_type type, const char* type_name) {
    for (std::size_t way = 0; way < form_names.size(); ++way) {
      std::vector<point> points;
      for (const double x : xs) {
        const std::optional<parameters> values = along.at(x);
        const double ns = values ? watch.of(static_cast<form>(way), along.law(), *values, type) : 0;
        if (ns != 0) points.push_back({x, ns});
      }
      report(title, form_names[way], type_name, points);
    }
  };
  if (along.law().narrow == nullptr) return sweep_in(GRAND_I64, "int64");
  sweep_in(GRAND_F64, "double");
  sweep_in(GRAND_F32, "float");
}

std::vector<std::string> paths_of(const std::vector<swept_law>& laws) {
  std::vector<std::string> all;
  for (const swept_law& law : laws) {
    const std::size_t before = all.size();
    std::copy_if(std::begin(usual_paths), std::end(usual_paths), std::back_inserter(all),
                 [&](const std::string& text) { return text.rfind(law.name + "(", 0) == 0; });
    if (all.size() != before) continue;
    all.push_back(law.name + "(x");
    for (std::size_t k = 1; k < law.count; ++k) all.back() += ", x";
    all.back() += ")";
  }
  return all;
}

void run(std::vector<std::string> paths) {
  const std::vector<swept_law> laws = listed_laws();
  const bool goes_far = !paths.empty() && paths[0] == "--far";
  if (goes_far) paths.erase(paths.begin());
  if (paths.empty()) paths = paths_of(laws);
  const auto watch = std::make_unique<stopwatch>();
  std::printf("%-45s %6s  %7s %-8s %7s %-8s %7s %7s %s\n", "ns per sample", "ratio", "from", "at x", "to",
              "at x", "least", "most", "at x");
  for (const std::string& text : paths) sweep(text, path(laws, text), values_of_x(goes_far), *watch);
}

}  // namespace
}  // namespace grand::bench

int main(int argc, char** argv) try {
  grand::bench::run(std::vector<std::string>(argv + 1, argv + argc));
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "grand-cliffs: %s\n", error.what());
  return 1;
}
