#include "rivals/data_rivals.hpp"
#include "rivals/scalar_loop.hpp"

#include <memory>
#include <random>

namespace grand::bench {
namespace {

template <class Distribution, class Real>
runner loop_over(const std::vector<double>& x, const std::vector<double>& y, Real* out) {
  return best_build(
      [out, law = std::make_shared<Distribution>(x.begin(), x.end(), y.begin()),
       saved = xoshiro{}]() mutable {
        xoshiro engine = saved;
        for (std::size_t i = 0; i < call_size; ++i) out[i] = (*law)(engine);
        saved = engine;
      },
      "<random> on xoshiro256++");
}

}  // namespace

runner standard_piecewise(const std::vector<double>& x, const std::vector<double>& y, output out) {
  return std::visit(
      [&](auto* array) {
        using real = std::remove_pointer_t<decltype(array)>;
        return y.size() < x.size() ? loop_over<std::piecewise_constant_distribution<real>>(x, y, array)
                                   : loop_over<std::piecewise_linear_distribution<real>>(x, y, array);
      },
      out);
}

}  // namespace grand::bench
