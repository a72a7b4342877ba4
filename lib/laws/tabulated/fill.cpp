// The fills of a segment_table, and their finish.
#include "laws/density/fill.hpp"
#include "core/wide_product.hpp"
#include "laws/tabulated/segment_placement.hpp"
#include "laws/tabulated/segment_table.hpp"

#include <algorithm>
#include <array>

namespace grand::detail {
namespace {

/// Whether steep_lanes can take a segment with those heights. It is then steep, since log(6.7) is over 1.9.
bool is_plainly_steep(double first, double last) {
  const double ratio = std::max(first, last) / std::min(first, last);
  return ratio > 6.7 && ratio < 1e280;
}

}  // namespace

void segment_table::check(const composite_request& request) const {
  with_real_type(request.type,
                 [&](auto real) { placement_in<decltype(real)>(request.where, request.caller_flushes); });
}

// For up to a group of marks. Each step has a loop of its own, so that the cache misses of a large table
// overlap.
template <class Real>
void segment_table::finish(const segment_kernels& kernel, const segment_placement& where, const mark* marks,
                           std::size_t count, Real* out) const {
  struct lane {
    extra_words extra;
    std::size_t segment;
  };
  std::array<lane, group_size> lanes;  // written before it is read
  const std::uint64_t segments = points_.segments();
  for (std::size_t i = 0; i < count; ++i) {
    lanes[i].extra = marks[i].extra;
    lanes[i].segment = static_cast<std::size_t>(times(lanes[i].extra.next(), segments).high);
    __builtin_prefetch(&remainders_.keep[lanes[i].segment]);
    __builtin_prefetch(&remainders_.other[lanes[i].segment]);
  }
  for (std::size_t i = 0; i < count; ++i) {
    std::size_t& at = lanes[i].segment;
    const std::size_t choices[] = {at, remainders_.other[at]};  // a branch could not be predicted
    at = choices[lanes[i].extra.uniform() >= remainders_.keep[at] ? 1 : 0];
    __builtin_prefetch(&points_.x()[at]);
    __builtin_prefetch(&points_.y()[at]);
    __builtin_prefetch(&cells_[at * tiles_per_segment()]);
  }
  const double* const x = points_.x().data();
  const auto place = [&](std::size_t i, double s) {
    const std::size_t at = lanes[i].segment;
    out[marks[i].index] = static_cast<Real>(
        segment_rounding<scalar, Real>::placed(where, points_.is_flat(), s, x[at], x[at + 1]));
  };
  steep_lanes steep;                              // written before it is read
  std::array<std::uint8_t, group_size> of_steep;  // the same
  std::size_t steep_count = 0;
  for (std::size_t i = 0; i < count; ++i) {
    extra_words& extra = lanes[i].extra;
    const std::size_t at = lanes[i].segment;
    const double* const y = &points_.y()[at];
    if (points_.is_flat()) {
      place(i, extra.uniform());
    } else if (has_log_y(points_.rule()) && is_plainly_steep(y[0], y[1])) {
      steep.ratios[steep_count] = y[1] / y[0];
      steep.growths[steep_count] = (x[at + 1] - x[at]) / x[at];
      steep.shares[steep_count] = segment::uniform_to_invert(extra);
      of_steep[steep_count++] = static_cast<std::uint8_t>(i);
    } else {
      const double triangle = points_.box(at) / 2;
      const auto height = [&](float cells) {
        return cells == 0 ? 0 : static_cast<double>(cells) * cell_mass_ / triangle;
      };
      place(i,
            points_.segment_at(at).draw_above({height(cells_[2 * at]), height(cells_[2 * at + 1])}, extra));
    }
  }
  if (steep_count != 0) kernel.invert(steep, steep_count, has_log_x(points_.rule()));
  for (std::size_t k = 0; k < steep_count; ++k) place(of_steep[k], std::clamp(steep.shares[k], 0.0, 1.0));
}

template <class Real>
void segment_table::draw_as(const direct_parts<Real>& direct, const composite_request& request,
                            word_source& from, std::uint64_t offset, Real* out, std::size_t n) const {
  constexpr bool is_double = std::is_same_v<Real, double>;
  const auto& all = built_for<segment_kernels>(from.kernel().id);
  const segment_kernels::of_tiles& of_tiles = points_.is_flat() ? all.boxes : all.triangles;
  const segment_passes& passes = is_double ? of_tiles.wide : of_tiles.narrow;

  const typed_placement<Real> bounds = placement_in<Real>(request.where, request.caller_flushes);
  const segment_placement where{request.where.location, request.where.scale, bounds.lo, bounds.hi};
  const bool is_direct = !direct.parts.empty() && !moves(request.where);
  const bool must_clamp = is_direct && (direct.lowest < bounds.lo || direct.highest > bounds.hi);
  const auto settle = [&](void* stretch, std::size_t count, const mark* marks, std::size_t marked) {
    if (must_clamp)
      set_of<Real>(from.kernel()).clamp(static_cast<Real*>(stretch), count, bounds.lo, bounds.hi);
    for (std::size_t done = 0; done < marked; done += group_size)
      finish(all, where, marks + done, std::min(marked - done, group_size), static_cast<Real*>(stretch));
  };

  const auto columns = static_cast<std::uint32_t>(columns_.size());
  if (is_direct) {
    const direct_parameters<Real> parameters{cuts_.data(), direct.parts.data(), columns - 1};
    return from.apply({passes.direct, &parameters, settle}, offset, out, n);
  }
  const indexed_parameters parameters{columns_.data(), columns, static_cast<std::uint32_t>(cells_.size()),
                                      points_.x().data(), where};
  const word_map map{passes.indexed, &parameters, settle};
  if (is_double) return from.apply(map, offset, out, n);
  // It is written before it is read. A longer one would take a mixture past the stack's limit.
  std::array<std::uint64_t, most_wide_words / 2> words;
  for (std::size_t done = 0; done < n; done += words.size()) {
    const std::size_t count = std::min(n - done, words.size());
    draw_wide_words(from, offset + done, element::f32, words.data(), count);
    apply_to_words(map, words.data(), out + done, count,
                   [&](std::size_t i) { return extra_words(words[i], 0); });
  }
}

void segment_table::draw(const composite_request& request, word_source& from, std::uint64_t offset, void* out,
                         std::size_t n) const {
  if (request.type == element::f64) {
    draw_as(wide_, request, from, offset, static_cast<double*>(out), n);
  } else {
    draw_as(narrow_, request, from, offset, static_cast<float*>(out), n);
  }
}

}  // namespace grand::detail
