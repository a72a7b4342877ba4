#include "rivals/mkl.hpp"

#include "rivals/composition_rivals.hpp"
#include "rivals/data_rivals.hpp"

#include <link.h>
#include <mkl_service.h>
#include <mkl_vml.h>
#include <mkl_vsl.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <sstream>
#include <stdexcept>
#include <string_view>

namespace grand::bench {
namespace {

struct choice {
  MKL_INT id;
  const char* name;
};

// Every pseudo-random engine, the statistically weak ones too.
constexpr choice engines[] = {{VSL_BRNG_MCG31, "MCG31"},   {VSL_BRNG_MCG59, "MCG59"},
                              {VSL_BRNG_R250, "R250"},     {VSL_BRNG_MRG32K3A, "MRG32K3A"},
                              {VSL_BRNG_WH, "WH"},         {VSL_BRNG_MT19937, "MT19937"},
                              {VSL_BRNG_MT2203, "MT2203"}, {VSL_BRNG_SFMT19937, "SFMT19937"},
                              {VSL_BRNG_ARS5, "ARS5"},     {VSL_BRNG_PHILOX4X32X10, "PHILOX4X32X10"}};

/// One of MKL's routines with its parameters, and the methods that it has.
template <class Real>
struct routine {
  std::function<int(MKL_INT method, VSLStreamStatePtr stream, Real* out)> sample;
  std::vector<choice> methods;
};

template <class Real, class... Parameters, class... Values>
routine<Real> routine_of_length(std::size_t n,
                                int (*call)(MKL_INT, VSLStreamStatePtr, MKL_INT, Real*, Parameters...),
                                std::vector<choice> methods, Values... values) {
  const auto sample = [=](MKL_INT method, VSLStreamStatePtr stream, Real* out) {
    return call(method, stream, static_cast<MKL_INT>(n), out, static_cast<Parameters>(values)...);
  };
  return {sample, std::move(methods)};
}

template <class Call, class... Values>
auto routine_of(Call call, std::vector<choice> methods, Values... values) {
  return routine_of_length(call_size, call, std::move(methods), values...);
}

std::vector<choice> gaussian_methods() {
  return {{VSL_RNG_METHOD_GAUSSIAN_BOXMULLER, "BOXMULLER"},
          {VSL_RNG_METHOD_GAUSSIAN_BOXMULLER2, "BOXMULLER2"},
          {VSL_RNG_METHOD_GAUSSIAN_ICDF, "ICDF"}};
}

constexpr choice exponential_method = {VSL_RNG_METHOD_EXPONENTIAL_ICDF, "ICDF"};

routine<float> routine_for(const std::string& law, float*, std::size_t n) {
  if (law == "normal") return routine_of_length(n, vsRngGaussian, gaussian_methods(), 0, 1);
  if (law == "exponential") return routine_of_length(n, vsRngExponential, {exponential_method}, 0, 1);
  throw std::runtime_error("MKL is not timed on floats of " + law);
}

// The methods marked ACCURATE are left out: they do the same work, and also keep samples inside the support.
routine<double> routine_for(std::string law, double*, std::size_t n) {
  std::replace_if(law.begin(), law.end(), [](char c) { return c == '(' || c == ',' || c == ')'; }, ' ');
  std::string name;
  double p = 0;
  double q = 0;
  std::istringstream(law) >> name >> p >> q;
  if (name == "normal") return routine_of_length(n, vdRngGaussian, gaussian_methods(), 0, 1);
  if (name == "exponential") return routine_of_length(n, vdRngExponential, {exponential_method}, 0, 1);
  if (name == "gamma") return routine_of(vdRngGamma, {{VSL_RNG_METHOD_GAMMA_GNORM, "GNORM"}}, p, 0, 1);
  if (name == "beta") return routine_of(vdRngBeta, {{VSL_RNG_METHOD_BETA_CJA, "CJA"}}, p, q, 0, 1);
  if (name == "chi-squared")
    return routine_of(vdRngChiSquare, {{VSL_RNG_METHOD_CHISQUARE_CHI2GAMMA, "CHI2GAMMA"}}, p);
  if (name == "cauchy") return routine_of(vdRngCauchy, {{VSL_RNG_METHOD_CAUCHY_ICDF, "ICDF"}}, 0, 1);
  if (name == "gumbel")
    return routine_of(vdRngGumbel, {{VSL_RNG_METHOD_GUMBEL_ICDF, "ICDF"}}, 0, 1);  // of minima
  if (name == "laplace") return routine_of(vdRngLaplace, {{VSL_RNG_METHOD_LAPLACE_ICDF, "ICDF"}}, 0, 1);
  if (name == "weibull") return routine_of(vdRngWeibull, {{VSL_RNG_METHOD_WEIBULL_ICDF, "ICDF"}}, p, 0, 1);
  if (name == "rayleigh") {  // MKL's scale is sigma sqrt(2)
    return routine_of(vdRngRayleigh, {{VSL_RNG_METHOD_RAYLEIGH_ICDF, "ICDF"}}, 0, std::sqrt(2.0));
  }
  if (name == "lognormal") {
    return routine_of(
        vdRngLognormal,
        {{VSL_RNG_METHOD_LOGNORMAL_BOXMULLER2, "BOXMULLER2"}, {VSL_RNG_METHOD_LOGNORMAL_ICDF, "ICDF"}}, 0, p,
        0, 1);
  }
  throw std::runtime_error("MKL is not timed on " + name);
}

constexpr choice poisson_by_normal = {VSL_RNG_METHOD_POISSON_POISNORM, "POISNORM"};
constexpr choice poisson_method = {VSL_RNG_METHOD_POISSON_PTPE, "PTPE"};
constexpr choice binomial_method = {VSL_RNG_METHOD_BINOMIAL_BTPE, "BTPE"};

routine<int> fixed_routine(const law_job& job, bool approximate) {
  const double a = job.first.lo;
  const double p = job.second.lo;
  switch (job.law) {
    case law_id::poisson:
      return routine_of(viRngPoisson, {approximate ? poisson_by_normal : poisson_method}, a);
    case law_id::binomial:
      return routine_of(viRngBinomial, {binomial_method}, a, p);
    case law_id::geometric:
      return routine_of(viRngGeometric, {{VSL_RNG_METHOD_GEOMETRIC_ICDF, "ICDF"}}, a);
    case law_id::negative_binomial:
      return routine_of(viRngNegbinomial, {{VSL_RNG_METHOD_NEGBINOMIAL_NBAR, "NBAR"}}, a, p);
    case law_id::bernoulli:
      return routine_of(viRngBernoulli, {{VSL_RNG_METHOD_BERNOULLI_ICDF, "ICDF"}}, a);
    case law_id::uniform_int:
      return routine_of(viRngUniform, {{VSL_RNG_METHOD_UNIFORM_STD, "STD"}}, 0, a);
    default:
      throw std::runtime_error("MKL is not timed on " + job.name);
  }
}

/// A standard normal on [lo, hi], by MKL's vector CDF and its inverse.
routine<double> truncated_by_inversion(const double* lo, const double* hi) {
  const auto sample = [lo, hi, work = std::make_shared<std::vector<double>>(2 * call_size)](
                          MKL_INT method, VSLStreamStatePtr stream, double* out) {
    double* const below = work->data();
    double* const above = below + call_size;
    const int status = vdRngUniform(method, stream, call_size, out, 0, 1);
    vmdCdfNorm(call_size, lo, below, VML_LA);
    vmdCdfNorm(call_size, hi, above, VML_LA);
    for (std::size_t i = 0; i < call_size; ++i) out[i] = below[i] + (above[i] - below[i]) * out[i];
    vmdCdfNormInv(call_size, out, out, VML_LA);
    return status;
  };
  return {sample, {{VSL_RNG_METHOD_UNIFORM_STD, "our own inversion"}}};
}

/// Each of MKL's two methods is tried with the factor stored in full, and packed.
template <class Real, class Call>
routine<Real> multivariate_routine(Call call, const std::vector<double>& factor, std::size_t d) {
  std::vector<Real> full;
  std::vector<Real> packed;
  for (std::size_t i = 0; i < d * d; ++i) {
    full.push_back(static_cast<Real>(factor[i]));
    if (i % d <= i / d) packed.push_back(full.back());
  }
  const auto sample = [=, mean = std::vector<Real>(d)](MKL_INT setting, VSLStreamStatePtr stream, Real* out) {
    const bool is_full = setting % 2 == 0;
    return call(setting < 2 ? VSL_RNG_METHOD_GAUSSIANMV_BOXMULLER2 : VSL_RNG_METHOD_GAUSSIANMV_ICDF, stream,
                static_cast<MKL_INT>(call_size / d), out, static_cast<MKL_INT>(d),
                is_full ? VSL_MATRIX_STORAGE_FULL : VSL_MATRIX_STORAGE_PACKED, mean.data(),
                (is_full ? full : packed).data());
  };
  return {sample,
          {{0, "BOXMULLER2, full"}, {1, "BOXMULLER2, packed"}, {2, "ICDF, full"}, {3, "ICDF, packed"}}};
}

/// Null if this CPU cannot run the engine.
std::shared_ptr<void> open_stream(MKL_INT engine) {
  VSLStreamStatePtr stream = nullptr;
  if (vslNewStream(&stream, engine, 1) != VSL_STATUS_OK) return nullptr;
  return {stream, [](VSLStreamStatePtr open) { vslDeleteStream(&open); }};
}

/// MKL loads one library of kernels, libmkl_vml_<path>, on first use. Its name tells the code path.
std::string find_code_path() {
  mkl_set_threading_layer(MKL_THREADING_SEQUENTIAL);
  std::vector<double> out(call_size);
  vdRngGaussian(VSL_RNG_METHOD_GAUSSIAN_ICDF, open_stream(VSL_BRNG_MCG59).get(), call_size, out.data(), 0, 1);
  std::string path = "unknown";
  dl_iterate_phdr(
      [](dl_phdr_info* library, std::size_t, void* found) {
        constexpr std::string_view prefix = "libmkl_vml_";
        const std::string_view file = library->dlpi_name;
        const std::size_t start = file.find(prefix);
        if (start == std::string_view::npos) return 0;
        const std::string_view rest = file.substr(start + prefix.size());
        *static_cast<std::string*>(found) = rest.substr(0, rest.find('.'));
        return 1;
      },
      &path);
  return path;
}

const std::string& code_path() {
  static const std::string path = find_code_path();
  return path;
}

template <class Real>
runner best_pairing(const routine<Real>& law, Real* out) {
  const std::string& path = code_path();
  MKLVersion version{};
  mkl_get_version(&version);
  const std::string release =
      std::to_string(version.MajorVersion) + "." + std::to_string(version.UpdateVersion);
  std::vector<runner> pairings;
  for (const choice& engine : engines) {
    const std::shared_ptr<void> stream = open_stream(engine.id);
    if (!stream) continue;
    for (const choice& method : law.methods) {
      const auto fill = [=] {
        const int status = law.sample(method.id, stream.get(), out);
        if (status != VSL_STATUS_OK) throw std::runtime_error("MKL returned " + std::to_string(status));
      };
      std::string label = release;
      label.append(", ")
          .append(method.name)
          .append(" on ")
          .append(engine.name)
          .append(", code path ")
          .append(path);
      pairings.push_back(timed(fill, label));
    }
  }
  return fastest(pairings);
}

bool as_shipped = false;

int counts_as_intel() { return !as_shipped || __builtin_cpu_is("intel") ? 1 : 0; }

}  // namespace

// These take the place of MKL's own check of the CPU's vendor: the first up to its 2024 releases, the second
// since. It still checks which instructions the CPU has.
extern "C" {
[[gnu::visibility("default")]] int mkl_serv_intel_cpu_true() { return counts_as_intel(); }
[[gnu::visibility("default")]] decltype(&counts_as_intel) mkl_serv_get_cpu_true() { return counts_as_intel; }
}

void use_mkl_as_shipped() { as_shipped = true; }

isa mkl_width() {
  if (code_path() == "avx512" || code_path() == "avx10") return isa::avx512;
  return code_path() == "avx2" ? isa::avx2 : isa::sse2;
}

runner mkl_fill(const std::string& law, output out, std::size_t n) {
  return std::visit([&](auto* array) { return best_pairing(routine_for(law, array, n), array); }, out);
}

runner mkl_fill(const law_job& job, bool approximate) {
  if (!job.per_element()) return best_pairing(fixed_routine(job, approximate), job.counts);
  if (job.law == law_id::truncated_normal)
    return best_pairing(truncated_by_inversion(job.firsts.data(), job.seconds.data()), job.reals);
  if (job.law != law_id::poisson || !approximate) throw std::runtime_error("MKL is not timed on " + job.name);
  return best_pairing(
      routine_of(viRngPoissonV, {{VSL_RNG_METHOD_POISSONV_POISNORM, "POISNORM"}}, job.firsts.data()),
      job.counts);
}

runner mkl_multinomials(const composition_case& which, int* out) {
  const auto sample = [which](MKL_INT method, VSLStreamStatePtr stream, int* counts) {
    return viRngMultinomial(method, stream, static_cast<MKL_INT>(which.vectors()), counts, which.total,
                            static_cast<int>(which.entries.size()), which.entries.data());
  };
  return best_pairing(routine<int>{sample, {{VSL_RNG_METHOD_MULTINOMIAL_MULTPOISSON, "MULTPOISSON"}}}, out);
}

runner mkl_hypergeometric(double good, double bad, double taken) {
  alignas(64) static int out[call_size];
  return best_pairing(routine_of(viRngHypergeometric, {{VSL_RNG_METHOD_HYPERGEOMETRIC_H2PE, "H2PE"}},
                                 good + bad, taken, good),
                      out);
}

runner mkl_multivariate_normal(const std::vector<double>& factor, std::size_t d, output out) {
  if (double* const* doubles = std::get_if<double*>(&out))
    return best_pairing(multivariate_routine<double>(vdRngGaussianMV, factor, d), *doubles);
  return best_pairing(multivariate_routine<float>(vsRngGaussianMV, factor, d), std::get<float*>(out));
}

}  // namespace grand::bench
