#include "rivals/data_rivals.hpp"

#include <gsl/gsl_randist.h>
#include <gsl/gsl_rng.h>
#include <gsl/gsl_version.h>

#include <algorithm>
#include <memory>

namespace grand::bench {
namespace {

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
runner on_best_engine(std::size_t d, Real* out) {
  std::vector<runner> settings;
  for (const gsl_rng_type* type : {gsl_rng_taus2, gsl_rng_gfsr4, gsl_rng_mt19937}) {
    const auto fill = [d, out, engine = std::shared_ptr<gsl_rng>(gsl_rng_alloc(type), gsl_rng_free),
                       wide = std::make_shared<std::vector<double>>(call_size)] {
      double* to = wide->data();
      if constexpr (std::is_same_v<Real, double>) to = out;
      for (std::size_t i = 0; i + d <= call_size; i += d) one_direction(engine.get(), d, to + i);
      if constexpr (std::is_same_v<Real, float>)
        std::transform(to, to + call_size, out, [](double x) { return static_cast<float>(x); });
    };
    settings.push_back(timed(fill, std::string(GSL_VERSION ", dir on ") + type->name));
  }
  return fastest(settings);
}

}  // namespace

runner gsl_directions(std::size_t d, output out) {
  return std::visit([&](auto* array) { return on_best_engine(d, array); }, out);
}

}  // namespace grand::bench
