#include "laws/each_normal.hpp"

#include "core/errors.hpp"
#include "laws/normal.hpp"

#include <algorithm>
#include <array>
#include <functional>

namespace grand::detail {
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
[[noreturn]] void reject_element(const kernel_set<Real>& kernel, const Real* means, const Real* stddevs) {
  std::size_t i = 0;
  while (kernel.normals_fit(means + i, stddevs + i, 1)) ++i;
  const std::string index = "[" + std::to_string(i) + "]";
  const auto mean = static_cast<double>(means[i]);
  const auto stddev = static_cast<double>(stddevs[i]);
  if (!is_finite(mean)) reject(("fill_normal: means" + index).c_str(), "finite", mean);
  if (!is_finite(stddev) || stddev < 0)
    reject(("fill_normal: stddevs" + index).c_str(), "finite and >= 0", stddev);
  reject("fill_normal: means" + index + " = " + text_of(mean) + " with stddevs" + index + " = " +
         text_of(stddev) + " is out of range for the samples' type");
}

}  // namespace

/// The standard samples go through a small buffer, because out may be one of the parameter arrays.
template <class Real>
void fill_each_normal(word_source& from, Real* out, std::size_t n, const Real* means, const Real* stddevs) {
  if (n == 0) return;
  check_parameters("means", means, out, n);
  check_parameters("stddevs", stddevs, out, n);
  const kernel_set<Real>& kernel = set_of<Real>(from.kernel());
  const normal standard;
  with_sampler(erased(standard), from, element_of_real<Real>, [&](const sampler& normals) {
    if (!kernel.normals_fit(means, stddevs, n)) reject_element(kernel, means, stddevs);
    alignas(64) std::array<Real, 1024> z;
    for (std::size_t done = 0; done < n; done += z.size()) {
      const std::size_t count = std::min(n - done, z.size());
      normals.draw(from, done, z.data(), count, 0);
      kernel.place_each(out + done, z.data(), means + done, stddevs + done, count);
    }
  });
}

template void fill_each_normal(word_source&, double*, std::size_t, const double*, const double*);
template void fill_each_normal(word_source&, float*, std::size_t, const float*, const float*);

}  // namespace grand::detail
