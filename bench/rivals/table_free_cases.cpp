#include "rivals/table_free_cases.hpp"

#include "rivals/law_loops.hpp"

#if defined(GRAND_BENCH_BOOST)
#include <boost/random/extreme_value_distribution.hpp>
#include <boost/random/fisher_f_distribution.hpp>
#include <boost/random/non_central_chi_squared_distribution.hpp>
#include <boost/random/triangle_distribution.hpp>
#endif
#if defined(GRAND_BENCH_GSL)
#include "rivals/gsl_engines.hpp"

#include <gsl/gsl_randist.h>
#endif
#if defined(GRAND_BENCH_MKL)
#include "rivals/mkl.hpp"
#endif

#include <random>
#include <sstream>

namespace grand::bench {
namespace {

constexpr double freshest = 1.1;

struct rival_list {
  std::shared_ptr<const table_free_job> job;
  std::vector<rival> rivals;

  template <class Prepare>
  void add(const char* name, origin from, Prepare prepare) {
    rivals.push_back({name, isa::scalar, from, [own = job, prepare] { return prepare(*own); }});
  }

  /// A distribution in the style of <random>, which takes the first few parameters.
  template <class Distribution, std::size_t... Which>
  void add_distribution(const char* name, const char* law) {
    if (!job->is(law)) return;
    add(name, origin::library, [](const table_free_job& own) {
      const std::array<const double*, 3> v{own.values[0].data(), own.values[1].data(), own.values[2].data()};
      const auto fixed = [made = Distribution(*v[Which]...)](xoshiro& e, std::size_t) mutable {
        return made(e);
      };
      // It is made anew, since libstdc++'s F law scales a sample by its own parameters, and not by those of
      // the call.
      const auto fresh = [v](xoshiro& e, std::size_t i) { return Distribution(v[Which][i]...)(e); };
      return own.is_fresh ? element_loop<builds::as_compiled>(own.reals, fresh, "on xoshiro256++")
                          : element_loop<builds::best>(own.reals, fixed, "on xoshiro256++");
    });
  }

#if defined(GRAND_BENCH_GSL)
  /// sample(engine, a, b, c)
  template <class Sample>
  void add_gsl(const char* law, Sample sample) {
    if (!job->is(law)) return;
    add("gsl", origin::library, [law, sample](const table_free_job& own) {
      return best_engine(law, [&own, sample](gsl_rng* engine) {
        for (std::size_t i = 0; i < call_size; ++i) {
          const auto x = sample(engine, own.values[0][i], own.values[1][i], own.values[2][i]);
          if constexpr (std::is_integral_v<decltype(x)>) {
            own.integers[i] = x;
          } else {
            own.reals[i] = x;
          }
        }
      });
    });
  }
#endif
};

/// No library has this law, so it is the formula that photon codes use.
runner cosines_by_hand(const table_free_job& job) {
  const auto cosine = [all = job.values[0].data()](xoshiro& engine, std::size_t i) {
    const double g = all[i];
    const double ratio = (1 - g * g) / (1 - g + 2 * g * 0x1p-53 * static_cast<double>(engine() >> 11));
    return (1 + g * g - ratio * ratio) / (2 * g);
  };
  return element_loop<builds::as_compiled>(job.reals, cosine, "on xoshiro256++");
}

#if defined(GRAND_BENCH_PYTHON)
runner numpy_fill(const table_free_job& job) {
  std::ostringstream text;
  text << "Generator." << job.numpy;
  for (const double x : job.parameters) text << ',' << x << ':' << (job.is_fresh ? freshest * x : x) << ":0";
  return child_fill({GRAND_BENCH_PYTHON, GRAND_BENCH_PYTHON_SCRIPT}, "numpy", text.str(), job.reals);
}
#endif

}  // namespace

const std::vector<table_free_case>& table_free_cases() {
  static const std::vector<table_free_case> cases = {
      {"gumbel", "gumbel", {0, 1}},
      {"logistic", "logistic", {0, 1}},
      {"pareto-3", "pareto", {3}},
      {"power-3", "power", {3}},
      {"triangular", "triangular", {0, 0.3, 1}},
      {"fisher_f-5-10", "f", {5, 10}},
      {"fisher_f-1-10", "f", {1, 10}},
      {"noncentral_chi_squared-4-3", "noncentral_chisquare", {4, 3}},
      {"noncentral_chi_squared-0.5-3", "noncentral_chisquare", {0.5, 3}},
      {"noncentral_f-5-10-3", "noncentral_f", {5, 10, 3}},
      {"inverse_gaussian-1-2", "wald", {1, 2}},
      {"henyey_greenstein-0.9", nullptr, {0.9}},
      {"hypergeometric-7-13-5", "hypergeometric", {7, 13, 5}},
      {"hypergeometric-100-900-100", "hypergeometric", {100, 900, 100}},
      {"hypergeometric-200-1800-200", "hypergeometric", {200, 1800, 200}},
      {"hypergeometric-500-500-100", "hypergeometric", {500, 500, 100}},
      {"hypergeometric-1e6-1e6-1e5", "hypergeometric", {1e6, 1e6, 1e5}},
      {"zipf-2", "zipf", {2}},
      {"zipf-1.001", "zipf", {1.001}},
      {"log_series-0.3", "logseries", {0.3}},
      {"log_series-0.9", "logseries", {0.9}}};
  return cases;
}

table_free_job::table_free_job(const table_free_case& which, bool fresh, std::int64_t* count_array,
                               double* real_array)
    : table_free_case(which), is_fresh(fresh), integers(count_array), reals(real_array) {
  xoshiro engine{2};  // the rivals' own engines start from 1
  for (std::size_t k = 0; k < values.size(); ++k) {
    const double least = k < parameters.size() ? parameters[k] : 0;
    values[k] = values_of({least, fresh ? freshest * least : least}, call_size, engine);
    for (double& x : values[k]) x = is("hypergeometric") ? std::floor(x) : x;
  }
}

std::vector<rival> table_free_rivals_for(const std::shared_ptr<const table_free_job>& job) {
  rival_list list{job, {}};
#if defined(GRAND_BENCH_MKL)
  if (!job->is_fresh && job->is("gumbel"))
    list.add("mkl", origin::child,
             [](const table_free_job& own) { return mkl_fill_on_best_path("gumbel", own.reals); });
  if (!job->is_fresh && job->is("hypergeometric")) {
    list.add("mkl", origin::child, [](const table_free_job& own) {
      return mkl_hypergeometric(own.parameters[0], own.parameters[1], own.parameters[2]);
    });
  }
#endif
#if defined(GRAND_BENCH_PYTHON)
  if (job->numpy != nullptr) list.add("numpy", origin::child, numpy_fill);
#endif
#if defined(GRAND_BENCH_BOOST)
  namespace random = boost::random;
  list.add_distribution<random::extreme_value_distribution<>, 0, 1>("boost", "gumbel");
  list.add_distribution<random::triangle_distribution<>, 0, 1, 2>("boost", "triangular");
  list.add_distribution<random::fisher_f_distribution<>, 0, 1>("boost", "fisher_f");
  list.add_distribution<random::non_central_chi_squared_distribution<>, 0, 1>("boost",
                                                                              "noncentral_chi_squared");
#endif
#if defined(GRAND_BENCH_GSL)
  list.add_gsl("gumbel",
               [](gsl_rng* r, double a, double b, double) { return a + b * gsl_ran_gumbel1(r, 1, 1); });
  list.add_gsl("logistic", [](gsl_rng* r, double a, double b, double) { return a + gsl_ran_logistic(r, b); });
  list.add_gsl("pareto", [](gsl_rng* r, double a, double, double) { return gsl_ran_pareto(r, a, 1); });
  list.add_gsl("fisher_f", [](gsl_rng* r, double m, double n, double) { return gsl_ran_fdist(r, m, n); });
  list.add_gsl("log_series", [](gsl_rng* r, double p, double, double) { return gsl_ran_logarithmic(r, p); });
  if (job->parameters.back() < 100) {  // it takes the items one by one
    list.add_gsl("hypergeometric", [](gsl_rng* r, double good, double bad, double taken) {
      return gsl_ran_hypergeometric(r, static_cast<unsigned>(good), static_cast<unsigned>(bad),
                                    static_cast<unsigned>(taken));
    });
  }
#endif
  list.add_distribution<std::extreme_value_distribution<>, 0, 1>("std", "gumbel");
  list.add_distribution<std::fisher_f_distribution<>, 0, 1>("std", "fisher_f");
  if (job->is("henyey_greenstein")) list.add("by-hand", origin::inlined, cosines_by_hand);
  return list.rivals;
}

}  // namespace grand::bench
