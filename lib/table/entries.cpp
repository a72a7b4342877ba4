#include "table/entries.hpp"

#include "table/entry_arithmetic.hpp"

#include <algorithm>
#include <limits>
#include <optional>

namespace grand::detail {
namespace {

/// The entry that marks the lanes with u < cells * 2^-threshold_bits, with the least step >= at_least.
template <class Real>
Real step_holding(word_of<Real> cells, double at_least) {
  using word = word_of<Real>;
  constexpr word span = word{1} << layout<Real>::threshold_bits;
  const word low = (span / 2 - cells) & (span - 1);
  const word bits = (bits_as<word>(static_cast<Real>(at_least)) & ~(span - 1)) | low;
  return bits_as<Real>(bits +
                       span * word{static_cast<double>(bits_as<Real>(bits)) < at_least});  // without a branch
}

/// H can be rounded up freely, because t = 1 - d / H follows from it. So this looks for the lowest threshold
/// that still lies at or above t once the low bits of H hold it.
template <class Real>
std::optional<entry<Real>> entry_for(const piece& slot) {
  using limits = std::numeric_limits<Real>;
  constexpr word_of<Real> span = word_of<Real>{1} << layout<Real>::threshold_bits;
  constexpr double roomy = static_cast<double>(limits::max()) / 8;
  const double p = 1 - static_cast<double>(slot.t);
  if (slot.fork != 0 || slot.a < -roomy || slot.a > roomy || slot.d > roomy * p) return std::nullopt;
  const double least_step = slot.d / p / h_per_step<Real>;
  if (least_step < static_cast<double>(limits::min())) return std::nullopt;

  for (auto cells = static_cast<word_of<Real>>(static_cast<double>(slot.t) * span) + 1; cells < span;
       ++cells) {
    const Real step = step_holding<Real>(cells, least_step);
    const double h = static_cast<double>(step) * h_per_step<Real>;
    if ((1 - slot.d / h) * span > static_cast<double>(cells)) continue;
    // x = a + (u - t) H = a + d - (1 - u) H, and this is -(1 - u) at v = 0.
    constexpr double at_zero = std::is_same_v<Real, double> ? 1 - 0x1p-53 : -(0.5 + 0x1p-21);
    return entry<Real>{static_cast<Real>(slot.a + (slot.d + at_zero * h)), step};
  }
  return std::nullopt;
}

}  // namespace

float round_up_to_float(double bound) {
  const auto nearest = static_cast<float>(bound);
  return bits_as<float>(bits_as<std::uint32_t>(nearest) +
                        std::uint32_t{static_cast<double>(nearest) < bound});
}

template <class Real>
entries<Real> make_entries(const piece* slots, bool symmetric, entry<Real>* out) {
  using word = word_of<Real>;
  // The finish overwrites every lane of such a slot, so its x need only be small and ordinary.
  const entry<Real> marking_all{0, step_holding<Real>(word{1} << layout<Real>::threshold_bits, 0x1p-30)};
  Real lowest = std::numeric_limits<Real>::max();
  Real highest = std::numeric_limits<Real>::lowest();
  for (std::size_t i = 0; i < slot_count; ++i) {
    const std::optional<entry<Real>> made = entry_for<Real>(slots[i]);
    out[i] = made.value_or(marking_all);
    if (!made) continue;
    lowest = std::min(lowest, unmarked_x(*made, static_cast<word>(first_marked(*made) - 1)));
    highest = std::max(highest, unmarked_x(*made, layout<Real>::sign_bit));
  }
  if (lowest > highest) return {out, 0, 0};
  return {out, symmetric ? -highest : lowest, highest};
}

template <class Real>
double marked_share(const entries<Real>& of) {
  constexpr double words = 2 * static_cast<double>(layout<Real>::sign_bit);
  double sum = 0;
  for (std::size_t i = 0; i < slot_count; ++i)
    sum += 0.5 - static_cast<double>(first_marked(of.slots[i])) / words;
  return sum / slot_count;
}

template entries<double> make_entries(const piece*, bool, entry<double>*);
template entries<float> make_entries(const piece*, bool, entry<float>*);
template double marked_share(const entries<double>&);
template double marked_share(const entries<float>&);

}  // namespace grand::detail
