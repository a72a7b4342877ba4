#include "rivals/data_rivals.hpp"
#include "rivals/mkl.hpp"

#include <mkl_vsl.h>

#include <memory>
#include <stdexcept>

namespace grand::bench {
namespace {

template <class Real, class Routine>
runner best_setting(Routine routine, const std::vector<double>& factor, std::size_t d, Real* out) {
  const std::vector<Real> mean(d);
  std::vector<Real> full;
  std::vector<Real> packed;
  for (std::size_t i = 0; i < d * d; ++i) {
    full.push_back(static_cast<Real>(factor[i]));
    if (i % d <= i / d) packed.push_back(full.back());
  }

  static_cast<void>(mkl_width());  // also keeps MKL to one thread
  std::vector<runner> settings;
  for (const MKL_INT engine : {VSL_BRNG_MCG31, VSL_BRNG_MCG59, VSL_BRNG_R250, VSL_BRNG_MT19937,
                               VSL_BRNG_MT2203, VSL_BRNG_SFMT19937, VSL_BRNG_ARS5, VSL_BRNG_PHILOX4X32X10}) {
    VSLStreamStatePtr opened = nullptr;
    if (vslNewStream(&opened, engine, 1) != VSL_STATUS_OK) continue;
    const std::shared_ptr<void> stream(opened, [](VSLStreamStatePtr open) { vslDeleteStream(&open); });
    for (const MKL_INT method : {VSL_RNG_METHOD_GAUSSIANMV_BOXMULLER2, VSL_RNG_METHOD_GAUSSIANMV_ICDF}) {
      for (const MKL_INT storage : {VSL_MATRIX_STORAGE_FULL, VSL_MATRIX_STORAGE_PACKED}) {
        const bool is_full = storage == VSL_MATRIX_STORAGE_FULL;
        const auto fill = [=, matrix = is_full ? full : packed] {
          const int status = routine(method, stream.get(), static_cast<MKL_INT>(call_size / d), out,
                                     static_cast<MKL_INT>(d), storage, mean.data(), matrix.data());
          if (status != VSL_STATUS_OK) throw std::runtime_error("MKL returned " + std::to_string(status));
        };
        settings.push_back(timed(
            fill, std::string("GaussianMV, ") +
                      (method == VSL_RNG_METHOD_GAUSSIANMV_ICDF ? "ICDF" : "BOXMULLER2") + " on engine " +
                      std::to_string(engine / VSL_BRNG_INC) + (is_full ? ", full" : ", packed")));
      }
    }
  }
  return fastest(settings);
}

}  // namespace

runner mkl_multivariate_normal(const std::vector<double>& factor, std::size_t d, output out) {
  if (double* const* doubles = std::get_if<double*>(&out))
    return best_setting(vdRngGaussianMV, factor, d, *doubles);
  return best_setting(vsRngGaussianMV, factor, d, std::get<float*>(out));
}

}  // namespace grand::bench
