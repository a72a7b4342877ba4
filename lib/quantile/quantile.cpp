// Quantiles of the caller's own uniforms.
#include <grand/quantile.hpp>

#include "core/array_walker.hpp"
#include "core/errors.hpp"
#include "core/overlap.hpp"
#include "kernel/isa/dispatch.hpp"
#include "quantile/quantile_map.hpp"
#include "samplers/count_output.hpp"

#include <algorithm>
#include <array>
#include <string>

namespace grand::detail {
namespace {

constexpr std::size_t uniforms_chunk = 512;

/// Calls visit(the next uniforms as doubles, their number, the number before them) for n of them, from
/// `first` on.
template <class Visit>
void read_uniforms(const kernels& kernel, const strided_array& u, std::size_t first, std::size_t n,
                   const Visit& visit) {
  alignas(64) std::array<double, uniforms_chunk> wide;  // both are written before they are read
  alignas(64) std::array<float, uniforms_chunk> narrow;
  if (n == 0) return;
  array_walker from(u, first);
  for (std::size_t done = 0; done < n; done += uniforms_chunk) {
    const std::size_t count = std::min(n - done, uniforms_chunk);
    if (u.width == sizeof(double)) {
      visit(from.read(wide.data(), count), count, done);
    } else {
      built_for<quantile_kernels>(kernel.fused_id).widen(from.read(narrow.data(), count), count, wide.data());
      visit(wide.data(), count, done);
    }
  }
}

/// Throws for a u outside [0, 1], and tells whether any is 0 or 1.
bool check_uniforms(const kernels& kernel, const strided_array& u) {
  bool has_ends = false;
  read_uniforms(kernel, u, 0, u.size, [&](const double* x, std::size_t n, std::size_t done) {
    const extremes range = kernel.rows.extremes_of(x, n);
    if (range.least > 0 && range.most < 1) return;
    has_ends = true;
    const double* const bad = std::find_if(x, x + n, [](double each) { return !is_within(each, 0, 1); });
    if (bad == x + n) return;
    reject("quantile: u must be from 0 to 1, but element " +
           std::to_string(done + static_cast<std::size_t>(bad - x)) + ", counted from 0, is " +
           text_of(*bad));
  });
  return has_ends;
}

class uniforms_sampler final : public sampler {
public:
  uniforms_sampler(const kernels& kernel, const quantile_map& law, const strided_array& u, bool has_ends)
      : kernel_(kernel), law_(law), u_(u), has_ends_(has_ends) {}

  void draw(word_source& /*from*/, std::uint64_t /*offset*/, void* out, std::size_t n,
            std::size_t index) const override {
    read_uniforms(kernel_, u_, index, n, [&](const double* u, std::size_t count, std::size_t done) {
      write(u, count, element_at(out, done, law_.type()));
    });
  }

private:
  /// `out` may be where u is.
  void write(const double* u, std::size_t n, void* out) const {
    alignas(64) std::array<double, uniforms_chunk + quantile_batch>
        x;  // both are written before they are read
    std::array<double, uniforms_chunk> given;
    if (has_ends_) {
      std::copy_n(u, n, given.begin());
      std::transform(u, u + n, x.begin(), [](double each) { return std::min(each + 0.0, 1 - 0x1p-53); });
    } else {
      std::copy_n(u, n, x.begin());
    }
    law_.apply(x.data(), n);
    law_.store(x.data(), n, out);
    for (std::size_t i = 0; has_ends_ && !law_.is_count() && i < n; ++i) {
      if (given[i] == 0 || given[i] == 1) law_.store_end(given[i], element_at(out, i, law_.type()));
    }
  }

  const kernels& kernel_;
  const quantile_map& law_;
  const strided_array& u_;
  bool has_ends_;
};

}  // namespace

void fill_quantiles(const kernels& kernel, const quantile_law& law, const array_ref& u, const array_ref& out,
                    fill_runner runner) {
  if (!is_real_type(u.type)) reject("quantile: u must be float or double");
  const destination to(out, nullptr);
  const strided_array paired = paired_with("out", out, "u", u);
  check_same_or_apart("u", paired, to.elements());
  fill_by_quantile(kernel, to, law, runner,
                   [&](const quantile_map& map, function_ref<void(const sampler&)> use) {
                     use(uniforms_sampler(kernel, map, paired, check_uniforms(kernel, in_order("u", u))));
                   });
}

void fill_quantiles(const quantile_law& law, const array_ref& u, const array_ref& out) {
  fill_quantiles(kernels_for(default_isa()), law, u, out);
}

}  // namespace grand::detail
