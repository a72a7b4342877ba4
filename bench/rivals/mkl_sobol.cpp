#include "rivals/mkl.hpp"
#include "rivals/sobol_rivals.hpp"

#include <grand/sobol.hpp>

#include <mkl_vml.h>
#include <mkl_vsl.h>

#include <memory>
#include <stdexcept>

namespace grand::bench {
namespace {

void require(int status) {
  if (status != VSL_STATUS_OK) throw std::runtime_error("MKL returned " + std::to_string(status));
}

std::vector<double> point_at(std::size_t dimension, std::uint64_t index) {
  std::vector<double> point(dimension);
  sobol points{dimension};
  points.seek(index);
  points.fill(point, uniform{});
  return point;
}

/// MKL has direction numbers for 40 dimensions, and asked for more it gives points of one. So beyond that it
/// gets ours, and must then give our points, from the second on.
std::shared_ptr<void> open_sobol(std::size_t dimension) {
  constexpr std::size_t digits = 32;
  static_cast<void>(mkl_width());  // the first use of MKL sets it up
  std::vector<unsigned> parameters = {static_cast<unsigned>(dimension)};
  if (dimension > 40) {
    parameters.insert(parameters.end(), {VSL_USER_QRNG_INITIAL_VALUES, VSL_USER_DIRECTION_NUMBERS});
    parameters.resize(3 + dimension * digits);
    for (std::size_t k = 0; k < digits; ++k) {
      const std::vector<double> v = point_at(dimension, (std::uint64_t{2} << k) - 1);
      for (std::size_t j = 0; j < dimension; ++j)
        parameters[3 + j * digits + k] = static_cast<unsigned>(v[j] * 0x1p32);
    }
  }
  VSLStreamStatePtr stream = nullptr;
  require(
      vslNewStreamEx(&stream, VSL_BRNG_SOBOL, static_cast<MKL_INT>(parameters.size()), parameters.data()));
  std::shared_ptr<void> owner(stream, [](VSLStreamStatePtr open) { vslDeleteStream(&open); });
  std::vector<double> point(dimension);
  for (int i = 0; i < 63; ++i)
    require(vdRngUniform(VSL_RNG_METHOD_UNIFORM_STD, stream, static_cast<MKL_INT>(dimension), point.data(), 0,
                         1));
  if (dimension > 40 && point != point_at(dimension, 63))
    throw std::runtime_error("MKL gave other Sobol points");
  return owner;
}

int sample(bool normals, VSLStreamStatePtr stream, MKL_INT n, double* out) {
  return normals ? vdRngGaussian(VSL_RNG_METHOD_GAUSSIAN_ICDF, stream, n, out, 0, 1)
                 : vdRngUniform(VSL_RNG_METHOD_UNIFORM_STD, stream, n, out, 0, 1);
}

int sample(bool normals, VSLStreamStatePtr stream, MKL_INT n, float* out) {
  return normals ? vsRngGaussian(VSL_RNG_METHOD_GAUSSIAN_ICDF, stream, n, out, 0, 1)
                 : vsRngUniform(VSL_RNG_METHOD_UNIFORM_STD, stream, n, out, 0, 1);
}

void invert(const void* u, std::size_t first, double* out) {
  vmdCdfNormInv(call_size, static_cast<const double*>(u) + first, out, VML_HA);
}

void invert(const void* u, std::size_t first, float* out) {
  vmsCdfNormInv(call_size, static_cast<const float*>(u) + first, out, VML_HA);
}

}  // namespace

runner mkl_sobol(std::size_t dimension, bool normals, std::size_t n, output out) {
  const auto fill = [=, start = open_sobol(dimension), stream = open_sobol(dimension),
                     done = std::size_t{0}]() mutable {
    if (done >= points_in_a_run) {
      require(vslCopyStreamState(stream.get(), start.get()));
      done = 0;
    }
    std::visit([&](auto* array) { require(sample(normals, stream.get(), static_cast<MKL_INT>(n), array)); },
               out);
    done += n / dimension;
  };
  return timed(fill, normals ? "ICDF on SOBOL, not scrambled" : "SOBOL");
}

runner mkl_quantile(const void* u, output out) {
  static_cast<void>(mkl_width());
  const auto fill = [=, first = std::size_t{0}]() mutable {
    std::visit([&](auto* array) { invert(u, first, array); }, out);
    first = (first + call_size) % uniforms_in_turn;
  };
  return timed(fill, "CdfNormInv, VML_HA");
}

}  // namespace grand::bench
