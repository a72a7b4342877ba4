// The cases of law_cases.hpp, by a library in the style of <random>.
#pragma once

#include "rivals/law_rivals.hpp"
#include "rivals/scalar_loop.hpp"

#include <cmath>
#include <stdexcept>

namespace grand::bench {

/// Whether a loop is the best of best_build()'s, or has only the flags of its translation unit.
enum class builds { best, as_compiled };

/// Times turn(engine, i) for each i below `turns`. What `turn` holds is made once.
template <builds Which, class Turn>
runner engine_loop(std::size_t turns, Turn turn, const std::string& label) {
  auto body = [turns, turn, saved = xoshiro{}]() mutable {
    xoshiro engine = saved;
    for (std::size_t i = 0, n = turns; i < n; ++i) turn(engine, i);
    saved = engine;
  };
  if constexpr (Which == builds::best) {
    return best_build(body, label);
  } else {
    return timed([body]() mutable { run_inlined(body); }, label);
  }
}

/// Times out[i] = sample(engine, i).
template <builds Which, class T, class Sample>
runner element_loop(T* out, Sample sample, const std::string& label) {
  return engine_loop<Which>(
      call_size, [out, sample](xoshiro& engine, std::size_t i) mutable { out[i] = sample(engine, i); },
      label);
}

/// Robert's rejection for a standard normal on [lo, hi], from a uniform, a normal or an exponential.
template <class Library>
class truncated_by_rejection {
public:
  double operator()(xoshiro& engine, double lo, double hi) {
    return hi < 0 ? -not_below_zero(engine, -hi, -lo) : not_below_zero(engine, lo, hi);
  }

private:
  double not_below_zero(xoshiro& engine, double lo, double hi) {
    const double peak = lo > 0 ? lo : 0;
    const double rate = (peak + std::sqrt(peak * peak + 4)) / 2;
    const bool narrow = lo > 0 ? (hi - lo) * rate < 1.5 : hi - lo < 2.5;
    for (;;) {
      if (narrow) {
        const double x = lo + (hi - lo) * 0x1p-53 * static_cast<double>(engine() >> 11);
        if (2 * exponential_(engine) >= x * x - peak * peak) return x;
      } else if (lo > 0) {
        const double x = lo + exponential_(engine) / rate;
        if (x <= hi && 2 * exponential_(engine) >= (x - rate) * (x - rate)) return x;
      } else if (const double x = normal_(engine); lo <= x && x <= hi) {
        return x;
      }
    }
  }

  typename Library::normal normal_;
  typename Library::exponential exponential_;
};

template <class Library>
runner fixed_law_loop(const law_job& job, const std::string& label) {
  const auto loop = [&](const auto& made) {
    return element_loop<builds::best>(
        job.counts, [law = made](xoshiro& engine, std::size_t) mutable { return law(engine); }, label);
  };
  const double first = job.first.lo;
  const auto whole = static_cast<std::int32_t>(first);
  switch (job.law) {
    case law_id::poisson:
      return loop(typename Library::poisson(first));
    case law_id::binomial:
      return loop(typename Library::binomial(whole, job.second.lo));
    case law_id::geometric:
      return loop(typename Library::geometric(first));
    case law_id::negative_binomial:
      return loop(typename Library::negative_binomial(whole, job.second.lo));
    case law_id::bernoulli:
      return loop(typename Library::bernoulli(first));
    case law_id::uniform_int:
      return loop(typename Library::uniform_int(0, whole - 1));
    case law_id::discrete:
      return loop(typename Library::discrete(job.firsts.begin(), job.firsts.end()));
    default:
      throw std::runtime_error("no loop for " + job.name);
  }
}

/// One distribution that takes new parameters with each draw, and so keeps any spare normal.
template <class Distribution>
struct with_new_parameters {
  Distribution law;

  template <class... Values>
  auto operator()(xoshiro& engine, Values... values) {
    return law(engine, typename Distribution::param_type(values...));
  }
};

/// The job must outlive the result.
template <class Library, builds Which = builds::best>
runner per_element_loop(const law_job& job, const std::string& label) {
  const double* const a = job.firsts.data();
  const double* const b = job.seconds.data();
  const std::int32_t* const trials = job.trials.data();
  with_new_parameters<typename Library::poisson> poissons;
  with_new_parameters<typename Library::binomial> binomials;
  with_new_parameters<typename Library::gamma> gammas;
  truncated_by_rejection<Library> truncated;
  switch (job.law) {
    case law_id::poisson:
      return element_loop<Which>(
          job.counts, [=](xoshiro& e, std::size_t i) mutable { return poissons(e, a[i]); }, label);
    case law_id::binomial:
      return element_loop<Which>(
          job.counts, [=](xoshiro& e, std::size_t i) mutable { return binomials(e, trials[i], b[i]); },
          label);
    case law_id::gamma:
      return element_loop<Which>(
          job.reals, [=](xoshiro& e, std::size_t i) mutable { return gammas(e, a[i]); }, label);
    case law_id::beta:  // as Boost does it; <random> has none
      return element_loop<Which>(
          job.reals,
          [=](xoshiro& e, std::size_t i) mutable {
            const double x = gammas(e, a[i]);
            return x / (x + gammas(e, b[i]));
          },
          label);
    case law_id::truncated_normal:
      return element_loop<Which>(
          job.reals, [=](xoshiro& e, std::size_t i) mutable { return truncated(e, a[i], b[i]); },
          label + ", in our own rejection loop");
    default:
      throw std::runtime_error("no loop for " + job.name);
  }
}

template <class Library>
rival law_rival(const std::string& name, const shared_job& job, const std::string& label) {
  return {name, isa::scalar, origin::library, [job, label] {
            return job->per_element() ? per_element_loop<Library>(*job, label)
                                      : fixed_law_loop<Library>(*job, label);
          }};
}

}  // namespace grand::bench
