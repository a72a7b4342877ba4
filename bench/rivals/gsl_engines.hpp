// The choice of GSL's engine.
#pragma once

#include "harness/runner.hpp"

#include <gsl/gsl_rng.h>
#include <gsl/gsl_version.h>

#include <memory>

namespace grand::bench {

/// Times fill(engine) on the fastest engine.
template <class Fill>
runner best_engine(const std::string& method, const Fill& fill) {
  std::vector<runner> settings;
  for (const gsl_rng_type* type : {gsl_rng_taus2, gsl_rng_gfsr4, gsl_rng_mt19937}) {
    const std::shared_ptr<gsl_rng> engine(gsl_rng_alloc(type), gsl_rng_free);
    settings.push_back(timed([=] { fill(engine.get()); }, GSL_VERSION ", " + method + " on " + type->name));
  }
  return fastest(settings);
}

}  // namespace grand::bench
