// Normal samples with a mean and a standard deviation each.
#include "fill/fill.hpp"
#include "fill/generator_access.hpp"

#include <functional>

namespace grand {
namespace detail {
namespace {

template <class Real>
void check_parameters(const char* name, const Real* values, const Real* out, std::size_t n) {
  if (values == nullptr) reject(std::string("fill_normal: ") + name + " is a null pointer, but n is not 0");
  const std::less<const Real*> before;
  if (values != out && before(values, out + n) && before(out, values + n)) {
    reject(std::string("fill_normal: ") + name + " overlaps out without being the same array");
  }
}

template <class Real>
[[noreturn]] void reject_element(const Real* means, const Real* stddevs) {
  std::size_t i = 0;
  while (normal_fits(means[i], stddevs[i], std::numeric_limits<Real>::max())) ++i;
  const std::string index = "[" + std::to_string(i) + "]";
  const auto mean = static_cast<double>(means[i]);
  const auto stddev = static_cast<double>(stddevs[i]);
  if (!is_finite(mean)) reject(("fill_normal: means" + index).c_str(), "finite", mean);
  if (!is_finite(stddev) || stddev < 0)
    reject(("fill_normal: stddevs" + index).c_str(), "finite and >= 0", stddev);
  reject("fill_normal: means" + index + " = " + text_of(mean) + " with stddevs" + index + " = " +
         text_of(stddev) + " is out of range for the samples' type");
}

/// The standard samples go through a small buffer, because out may be one of the parameter arrays.
template <class Real>
void fill_each(generator& gen, Real* out, std::size_t n, const Real* means, const Real* stddevs) {
  check_fill(gen, out, n);
  if (n == 0) return;
  check_parameters("means", means, out, n);
  check_parameters("stddevs", stddevs, out, n);
  const kernel_set<Real>& kernel = set_of<Real>(generator_access::kernels_of(gen));
  if (!kernel.normals_fit(means, stddevs, n)) reject_element(means, stddevs);

  alignas(64) std::array<Real, 1024> z;
  for (std::size_t done = 0; done < n;) {
    const std::size_t count =
        std::min(n - done, z.size() - static_cast<std::size_t>(gen.position() % z.size()));
    gen.fill(z.data(), count, normal{});
    kernel.place_each(out + done, z.data(), means + done, stddevs + done, count);
    done += count;
  }
}

}  // namespace
}  // namespace detail

void generator::fill_normal(double* out, std::size_t n, const double* means, const double* stddevs) {
  detail::fill_each(*this, out, n, means, stddevs);
}

void generator::fill_normal(float* out, std::size_t n, const float* means, const float* stddevs) {
  detail::fill_each(*this, out, n, means, stddevs);
}

}  // namespace grand
