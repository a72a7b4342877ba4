// The passes, one lane at a time: the scalar kernel, and the vector kernels' way with the last few words.
#pragma once

#include "kernel/kernels.hpp"
#include "table/entry_arithmetic.hpp"

#include <limits>

namespace grand::detail {
namespace {

// A rule writes one lane's output, and says whether the lane is marked.

template <class Real, bool Signed, bool Placed>
struct table_rule {
  using output = Real;
  static bool apply(const job<Real>& work, word_of<Real> word, Real& out) {
    const entry<Real>& slot = work.slots[slot_of(word)];
    Real x = unmarked_x(slot, word);
    if constexpr (Signed) x = with_sign(x, word);
    out = Placed ? work.location + work.scale * x : x;
    return is_marked(slot, word);
  }
};

template <class Real>
struct uniform_rule {
  using output = Real;
  static bool apply(const job<Real>& work, word_of<Real> word, Real& out) {
    out = uniform_x<Real>(word, work.location, work.scale, work.top);
    return false;
  }
};

template <class Real>
struct bits_rule {
  using output = word_of<Real>;
  static bool apply(const job<Real>& /*work*/, word_of<Real> word, word_of<Real>& out) {
    out = word;
    return false;
  }
};

template <class Rule, class Real>
void lane_part(job<Real>& work, const word_of<Real>* words, std::size_t n) {
  auto* out = static_cast<typename Rule::output*>(work.out);
  for (std::size_t i = 0; i < n; ++i) {
    if (Rule::apply(work, words[i], out[i])) work.marks[work.marked++] = {words[i], work.index + i};
  }
  work.out = out + n;
  work.index += n;
}

template <class Real>
void lane_clamp(Real* x, std::size_t n, Real lo, Real hi) {
  for (std::size_t i = 0; i < n; ++i) x[i] = clamped(x[i], lo, hi);
}

template <class Real>
bool lane_normals_fit(const Real* means, const Real* stddevs, std::size_t n) {
  constexpr Real largest = std::numeric_limits<Real>::max();
  for (std::size_t i = 0; i < n; ++i) {
    if (!normal_fits(means[i], stddevs[i], largest)) return false;
  }
  return true;
}

template <class Real>
void lane_place_each(Real* out, const Real* z, const Real* means, const Real* stddevs, std::size_t n) {
  for (std::size_t i = 0; i < n; ++i) out[i] = means[i] + stddevs[i] * z[i];
}

/// Lists a kernel's functions. Kernel::pass_for<Rule> is its pass for a rule.
template <class Kernel, class Real>
constexpr kernel_set<Real> list_kernel_set() {
  return {Kernel::make_words,
          Kernel::template pass_for<table_rule<Real, false, false>>,
          Kernel::template pass_for<table_rule<Real, true, false>>,
          Kernel::template pass_for<table_rule<Real, false, true>>,
          Kernel::template pass_for<table_rule<Real, true, true>>,
          Kernel::template pass_for<uniform_rule<Real>>,
          Kernel::template pass_for<bits_rule<Real>>,
          Kernel::clamp,
          Kernel::normals_fit,
          Kernel::place_each};
}

}  // namespace
}  // namespace grand::detail
