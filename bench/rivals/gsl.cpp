#include "rivals/composition_rivals.hpp"
#include "rivals/data_rivals.hpp"
#include "rivals/gsl_engines.hpp"
#include "rivals/law_rivals.hpp"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>

#include <algorithm>
#include <memory>
#include <numeric>
#include <stdexcept>

namespace grand::bench {
namespace {

/// Times out[i] = sample(engine, i). GSL has only doubles, so floats are rounded from them.
template <class T, class Sample>
runner best_loop(const std::string& method, T* out, const Sample& sample) {
  return best_engine(method, [=](gsl_rng* engine) {
    for (std::size_t i = 0; i < call_size; ++i) out[i] = static_cast<T>(sample(engine, i));
  });
}

template <class Real>
runner best_fill(shape distribution, Real* out) {
  const bool normal = distribution == shape::normal;
  const auto sample = normal ? gsl_ran_gaussian_ziggurat : gsl_ran_exponential;
  return best_loop(normal ? "ziggurat" : "inversion", out,
                   [=](gsl_rng* r, std::size_t) { return sample(r, 1); });
}

runner fixed_law(const law_job& job) {
  const double a = job.first.lo;
  const double p = job.second.lo;
  const auto whole = static_cast<unsigned>(a);
  const auto loop = [&](const char* method, const auto& sample) {
    return best_loop(method, job.counts, [sample](gsl_rng* r, std::size_t) { return sample(r); });
  };
  switch (job.law) {
    case law_id::poisson:
      return loop("poisson", [=](gsl_rng* r) { return gsl_ran_poisson(r, a); });
    case law_id::binomial:
      return loop("binomial", [=](gsl_rng* r) { return gsl_ran_binomial(r, p, whole); });
    case law_id::geometric:
      return loop("geometric", [=](gsl_rng* r) { return gsl_ran_geometric(r, a) - 1; });
    case law_id::negative_binomial:
      return loop("negative_binomial", [=](gsl_rng* r) { return gsl_ran_negative_binomial(r, p, a); });
    case law_id::bernoulli:
      return loop("bernoulli", [=](gsl_rng* r) { return gsl_ran_bernoulli(r, a); });
    case law_id::uniform_int:
      return loop("uniform_int", [=](gsl_rng* r) { return gsl_rng_uniform_int(r, whole); });
    case law_id::discrete: {
      const std::shared_ptr<gsl_ran_discrete_t> table(gsl_ran_discrete_preproc(whole, job.firsts.data()),
                                                      gsl_ran_discrete_free);
      return loop("discrete", [=](gsl_rng* r) { return gsl_ran_discrete(r, table.get()); });
    }
    case law_id::shuffle:
      return best_engine("shuffle", [items = job.counts](gsl_rng* r) {
        gsl_ran_shuffle(r, items, call_size, sizeof *items);
      });
    default:
      throw std::runtime_error("GSL is not timed on " + job.name);
  }
}

runner per_element_law(const law_job& job) {
  const double* const a = job.firsts.data();
  const double* const b = job.seconds.data();
  switch (job.law) {
    case law_id::poisson:
      return best_loop("poisson", job.counts,
                       [=](gsl_rng* r, std::size_t i) { return gsl_ran_poisson(r, a[i]); });
    case law_id::binomial:
      return best_loop("binomial", job.counts, [b, trials = job.trials.data()](gsl_rng* r, std::size_t i) {
        return gsl_ran_binomial(r, b[i], static_cast<unsigned>(trials[i]));
      });
    case law_id::gamma:
      return best_loop("gamma", job.reals,
                       [=](gsl_rng* r, std::size_t i) { return gsl_ran_gamma(r, a[i], 1); });
    case law_id::beta:
      return best_loop("beta", job.reals,
                       [=](gsl_rng* r, std::size_t i) { return gsl_ran_beta(r, a[i], b[i]); });
    case law_id::truncated_normal:
      return best_loop("our own inversion", job.reals, [=](gsl_rng* r, std::size_t i) {
        return gsl_cdf_ugaussian_Pinv(gsl_ran_flat(r, gsl_cdf_ugaussian_P(a[i]), gsl_cdf_ugaussian_P(b[i])));
      });
    default:
      throw std::runtime_error("GSL is not timed on " + job.name);
  }
}

void one_direction(gsl_rng* engine, std::size_t d, double* x) {
  if (d == 2) {
    gsl_ran_dir_2d(engine, x, x + 1);
  } else if (d == 3) {
    gsl_ran_dir_3d(engine, x, x + 1, x + 2);
  } else {
    gsl_ran_dir_nd(engine, d, x);
  }
}

template <class Real>
runner best_directions(std::size_t d, Real* out) {
  return best_engine(
      "dir", [d, out, wide = std::make_shared<std::vector<double>>(call_size)](gsl_rng* engine) {
        double* to = wide->data();
        if constexpr (std::is_same_v<Real, double>) to = out;
        for (std::size_t i = 0; i + d <= call_size; i += d) one_direction(engine, d, to + i);
        if constexpr (std::is_same_v<Real, float>)
          std::transform(to, to + call_size, out, [](double x) { return static_cast<float>(x); });
      });
}

}  // namespace

runner gsl_directions(std::size_t d, output out) {
  return std::visit([&](auto* array) { return best_directions(d, array); }, out);
}

runner gsl_compositions(const composition_case& which) {
  const std::size_t d = which.entries.size();
  const auto total = static_cast<unsigned>(which.total);
  const auto for_vectors = [&](auto zero, const auto& draw) {
    const auto out = std::make_shared<std::vector<decltype(zero)>>(call_size);
    return best_engine(which.law, [=, entries = which.entries](gsl_rng* r) {
      for (std::size_t i = 0; i + d <= call_size; i += d) draw(r, entries.data(), out->data() + i);
    });
  };
  if (which.law == "dirichlet")
    return for_vectors(
        0.0, [=](gsl_rng* r, const double* alphas, double* x) { gsl_ran_dirichlet(r, d, alphas, x); });
  if (which.law == "multinomial")
    return for_vectors(
        0U, [=](gsl_rng* r, const double* p, unsigned* k) { gsl_ran_multinomial(r, d, total, p, k); });
  return for_vectors(0U, [=](gsl_rng* r, const double* counts, unsigned* k) {
    auto others = static_cast<unsigned>(std::accumulate(counts, counts + d, 0.0));
    unsigned left = total;
    for (std::size_t i = 0; i + 1 < d; left -= k[i++]) {
      others -= static_cast<unsigned>(counts[i]);
      k[i] = gsl_ran_hypergeometric(r, static_cast<unsigned>(counts[i]), others, left);
    }
    k[d - 1] = left;
  });
}

void add_gsl(const request& job, std::vector<rival>& rivals) {
  rivals.push_back({"gsl", isa::scalar, origin::library, [job] {
                      return std::visit([&](auto* out) { return best_fill(job.distribution, out); }, job.out);
                    }});
}

void add_gsl_law(const shared_job& job, std::vector<rival>& rivals) {
  rivals.push_back({"gsl", isa::scalar, origin::library,
                    [job] { return job->per_element() ? per_element_law(*job) : fixed_law(*job); }});
}

}  // namespace grand::bench
