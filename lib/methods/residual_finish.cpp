#include "methods/residual_finish.hpp"

#include "methods/residual.hpp"

#include <array>

namespace grand::detail {
namespace {

/// The steps of residual_sample(), for several lanes.
template <class Fit, class Real>
void draw_residuals(const typed_placement<Real>& where, const mark* marks, std::size_t count, Real* out) {
  const residual& from = std::is_same_v<Fit, normal_fit> ? normal_residual : exponential_residual;

  // All slots are asked for at once, in case they are cold.
  std::array<running_lane, finish_batch> lanes;  // not initialised: that would cost more than the finish
  std::array<std::uint64_t, finish_batch> words;
  for (std::size_t i = 0; i < count; ++i) {
    lanes[i].extra = marks[i].extra;
    words[i] = lanes[i].extra.next();
    __builtin_prefetch(&from.pieces[slot_of(words[i])]);
  }
  // Each step has a loop of its own: a lane's whole chain is too long for the CPU to overlap with the next.
  for (std::size_t i = 0; i < count; ++i) run_in_residual<Fit>(lanes[i], from, words[i]);
  for (std::size_t i = 0; i < count; ++i) lanes[i].x = residual_x<Fit>(lanes[i].x);
  for (std::size_t i = 0; i < count; ++i) {
    const double x = signed_residual<Fit>(lanes[i].x, words[i]);
    out[marks[i].index] = where.placed(static_cast<Real>(x));
  }
}

}  // namespace

template <class Fit, class Real>
void finish_from_residual(const typed_placement<Real>& where, const mark* marks, std::size_t count,
                          Real* out) {
  by_batch(marks, count,
           [&](const mark* batch, std::size_t n) { draw_residuals<Fit>(where, batch, n, out); });
}

template void finish_from_residual<normal_fit>(const typed_placement<double>&, const mark*, std::size_t,
                                               double*);
template void finish_from_residual<normal_fit>(const typed_placement<float>&, const mark*, std::size_t,
                                               float*);
template void finish_from_residual<exponential_fit>(const typed_placement<double>&, const mark*, std::size_t,
                                                    double*);
template void finish_from_residual<exponential_fit>(const typed_placement<float>&, const mark*, std::size_t,
                                                    float*);

}  // namespace grand::detail
