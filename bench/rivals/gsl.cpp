#include "rivals/rivals.hpp"

#include <gsl/gsl_randist.h>
#include <gsl/gsl_rng.h>
#include <gsl/gsl_version.h>

#include <memory>

namespace grand::bench {
namespace {

// GSL has only doubles, so floats are rounded from them.
template <class Real>
runner best_engine(shape distribution, Real* out) {
  const bool normal = distribution == shape::normal;
  const auto sample = normal ? gsl_ran_gaussian_ziggurat : gsl_ran_exponential;
  std::vector<runner> settings;
  for (const gsl_rng_type* type : {gsl_rng_taus2, gsl_rng_gfsr4, gsl_rng_mt19937}) {
    const std::shared_ptr<gsl_rng> engine(gsl_rng_alloc(type), gsl_rng_free);
    settings.push_back(timed(
        [=] {
          for (std::size_t i = 0; i < call_size; ++i) out[i] = static_cast<Real>(sample(engine.get(), 1));
        },
        std::string(GSL_VERSION) + (normal ? ", ziggurat on " : ", inversion on ") + type->name));
  }
  return fastest(settings);
}

}  // namespace

void add_gsl(const request& job, std::vector<rival>& rivals) {
  rivals.push_back(
      {"gsl", isa::scalar, origin::library,
       [job] { return std::visit([&](auto* out) { return best_engine(job.distribution, out); }, job.out); }});
}

}  // namespace grand::bench
