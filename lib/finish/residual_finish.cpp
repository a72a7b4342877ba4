#include "finish/residual_finish.hpp"

#include "finish/residual_curves.hpp"
#include "finish/trial.hpp"

namespace grand::detail {
namespace {

template <class Fit, class Real>
void draw_residuals(const placing<Real>& where, const mark* marks, std::size_t count, Real* out) {
  using curve = residual_curve<Fit>;
  const residual& from = curve::table();

  // The first extra word is split as a table's word is. All slots are asked for at once, in case they are
  // cold.
  std::array<running_lane, finish_batch> lanes;  // not initialised: that would cost more than the finish
  std::array<std::uint64_t, finish_batch> words;
  for (std::size_t i = 0; i < count; ++i) {
    lanes[i].extra = marks[i].extra;
    words[i] = lanes[i].extra.next();
    __builtin_prefetch(&from.pieces[slot_of(words[i])]);
  }
  // Each step has a loop of its own: a lane's whole chain is too long for the CPU to overlap with the next.
  for (std::size_t i = 0; i < count; ++i) {
    running_lane& at = lanes[i];
    enter(at, descend(from, &from.pieces[slot_of(words[i])], at.extra));
    at.u = static_cast<double>(static_cast<std::int64_t>(words[i] >> layout<double>::u_shift)) * 0x1p-52;
    at.x = recycled(at);
    if (__builtin_expect(at.u < at.t, 0)) {
      while (trial(at, residual_g<Fit>)) {
      }
    }
  }
  for (std::size_t i = 0; i < count; ++i) lanes[i].x = residual_x<Fit>(lanes[i].x);
  for (std::size_t i = 0; i < count; ++i) {
    const double x = with_sign(lanes[i].x, curve::symmetric ? words[i] : 0);
    out[marks[i].index] = where.placed(static_cast<Real>(x));
  }
}

}  // namespace

template <class Fit, class Real>
void finish_from_residual(const placing<Real>& where, const mark* marks, std::size_t count, Real* out) {
  by_batch(marks, count,
           [&](const mark* batch, std::size_t n) { draw_residuals<Fit>(where, batch, n, out); });
}

template void finish_from_residual<normal_fit>(const placing<double>&, const mark*, std::size_t, double*);
template void finish_from_residual<normal_fit>(const placing<float>&, const mark*, std::size_t, float*);
template void finish_from_residual<exponential_fit>(const placing<double>&, const mark*, std::size_t,
                                                    double*);
template void finish_from_residual<exponential_fit>(const placing<float>&, const mark*, std::size_t, float*);

}  // namespace grand::detail
