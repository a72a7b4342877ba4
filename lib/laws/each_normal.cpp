#include "laws/each_normal.hpp"

#include "core/array_walker.hpp"
#include "core/errors.hpp"
#include "laws/normal.hpp"

#include <algorithm>
#include <array>

namespace grand::detail {
namespace {

template <class Real>
using chunk = std::array<Real, 1024>;

template <class Real>
[[noreturn]] void reject_element(const kernel_set<Real>& kernel, const Real* means, const Real* stddevs,
                                 std::size_t before) {
  std::size_t i = 0;
  while (kernel.normals_fit(means + i, stddevs + i, 1)) ++i;
  const std::string index = "[" + std::to_string(before + i) + "]";
  const auto mean = static_cast<double>(means[i]);
  const auto stddev = static_cast<double>(stddevs[i]);
  if (!is_finite(mean)) reject(("fill_normal: means" + index).c_str(), "finite", mean);
  if (!is_finite(stddev) || stddev < 0)
    reject(("fill_normal: stddevs" + index).c_str(), "finite and >= 0", stddev);
  reject("fill_normal: means" + index + " = " + text_of(mean) + " with stddevs" + index + " = " +
         text_of(stddev) + " is out of range for the samples' type");
}

template <class Real>
class each_normal final : public sampler {
public:
  each_normal(const strided_array& means, const strided_array& stddevs, const sampler& standard)
      : means_(means), stddevs_(stddevs), standard_(standard) {}

  void check(const kernels& kernel) const {
    by_chunk(0, means_.size,
             [&](std::size_t done, std::size_t count, const Real* means, const Real* stddevs) {
               check_normals(kernel, means, stddevs, count, done);
             });
  }

  /// The standard samples go through a buffer, because out may be one of the parameter arrays.
  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t index) const override {
    alignas(64) chunk<Real> z;
    by_chunk(index, n, [&](std::size_t done, std::size_t count, const Real* means, const Real* stddevs) {
      standard_.draw(from, offset + done, z.data(), count, 0);
      set_of<Real>(from.kernel()).place_each(static_cast<Real*>(out) + done, z.data(), means, stddevs, count);
    });
  }

private:
  template <class Visit>
  void by_chunk(std::size_t index, std::size_t n, const Visit& visit) const {
    if (n == 0) return;
    array_walker means(means_, index);
    array_walker stddevs(stddevs_, index);
    alignas(64) chunk<Real> mean_buffer;
    alignas(64) chunk<Real> stddev_buffer;
    for (std::size_t done = 0; done < n; done += mean_buffer.size()) {
      const std::size_t count = std::min(n - done, mean_buffer.size());
      visit(done, count, means.read(mean_buffer.data(), count), stddevs.read(stddev_buffer.data(), count));
    }
  }

  const strided_array& means_;
  const strided_array& stddevs_;
  const sampler& standard_;
};

template <class Real>
void check_and_use(const each_normal<Real>& law, const word_source& from,
                   function_ref<void(const sampler&)> use) {
  law.check(from.kernel());
  use(law);
}

}  // namespace

template <class Real>
void check_normals(const kernels& kernel, const Real* means, const Real* stddevs, std::size_t n,
                   std::size_t before) {
  const kernel_set<Real>& set = set_of<Real>(kernel);
  if (!set.normals_fit(means, stddevs, n)) reject_element(set, means, stddevs, before);
}

template void check_normals(const kernels&, const double*, const double*, std::size_t, std::size_t);
template void check_normals(const kernels&, const float*, const float*, std::size_t, std::size_t);

void with_each_normal(const strided_array& means, const strided_array& stddevs, const word_source& from,
                      element type, function_ref<void(const sampler&)> use) {
  with_sampler(erased(normal{}), from, type, [&](const sampler& standard) {
    if (type == element::f64) {
      check_and_use<double>({means, stddevs, standard}, from, use);
    } else {
      check_and_use<float>({means, stddevs, standard}, from, use);
    }
  });
}

}  // namespace grand::detail
