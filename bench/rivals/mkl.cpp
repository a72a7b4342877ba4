#include "rivals/rivals.hpp"

#include <link.h>
#include <mkl_service.h>
#include <mkl_vsl.h>

#include <memory>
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

std::vector<choice> methods_of(shape distribution) {
  if (distribution == shape::exponential) return {{VSL_RNG_METHOD_EXPONENTIAL_ICDF, "ICDF"}};
  return {{VSL_RNG_METHOD_GAUSSIAN_BOXMULLER, "BOXMULLER"},
          {VSL_RNG_METHOD_GAUSSIAN_BOXMULLER2, "BOXMULLER2"},
          {VSL_RNG_METHOD_GAUSSIAN_ICDF, "ICDF"}};
}

/// Null if this CPU cannot run the engine.
std::shared_ptr<void> open_stream(MKL_INT engine) {
  VSLStreamStatePtr stream = nullptr;
  if (vslNewStream(&stream, engine, 1) != VSL_STATUS_OK) return nullptr;
  return {stream, [](VSLStreamStatePtr open) { vslDeleteStream(&open); }};
}

int sample(shape distribution, MKL_INT method, VSLStreamStatePtr stream, double* out) {
  return (distribution == shape::normal ? vdRngGaussian : vdRngExponential)(method, stream, call_size, out, 0,
                                                                            1);
}

int sample(shape distribution, MKL_INT method, VSLStreamStatePtr stream, float* out) {
  return (distribution == shape::normal ? vsRngGaussian : vsRngExponential)(method, stream, call_size, out, 0,
                                                                            1);
}

/// MKL loads one library of kernels, libmkl_vml_<path>, on first use. Its name tells the code path.
std::string find_code_path() {
  mkl_set_threading_layer(MKL_THREADING_SEQUENTIAL);
  std::vector<double> out(call_size);
  sample(shape::normal, VSL_RNG_METHOD_GAUSSIAN_ICDF, open_stream(VSL_BRNG_MCG59).get(), out.data());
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

isa width_of(const std::string& path) {
  if (path == "avx512" || path == "avx10") return isa::avx512;
  return path == "avx2" ? isa::avx2 : isa::sse2;
}

template <class Real>
runner best_pairing(shape distribution, Real* out, const std::string& path) {
  MKLVersion version{};
  mkl_get_version(&version);
  const std::string release =
      std::to_string(version.MajorVersion) + "." + std::to_string(version.UpdateVersion);
  std::vector<runner> pairings;
  for (const choice& engine : engines) {
    const std::shared_ptr<void> stream = open_stream(engine.id);
    if (!stream) continue;
    for (const choice& method : methods_of(distribution)) {
      const auto fill = [=] {
        const int status = sample(distribution, method.id, stream.get(), out);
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

}  // namespace

rival mkl_rival(const request& job) {
  static const std::string path = find_code_path();
  return {"mkl", width_of(path), origin::library, [job] {
            return std::visit([&](auto* out) { return best_pairing(job.distribution, out, path); }, job.out);
          }};
}

}  // namespace grand::bench
