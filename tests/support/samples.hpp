// Samples for the core tests.
#pragma once

#include <grand/grand.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

namespace grand::test {

inline constexpr std::array<format_version, 2> both_formats{format_1, format_2};

template <class Real, class Distribution>
std::vector<Real> samples(generator gen, std::size_t n, const Distribution& distribution) {
  std::vector<Real> out(n);
  gen.fill(out, distribution);
  return out;
}

/// Calls visit(x) on n samples without holding them all.
template <class Real, class Distribution, class Visit>
void visit_samples(generator gen, std::uint64_t n, const Distribution& distribution, const Visit& visit) {
  std::vector<Real> out(8192);
  for (; n != 0; n -= out.size()) {
    out.resize(static_cast<std::size_t>(std::min<std::uint64_t>(n, out.size())));
    gen.fill(out, distribution);
    for (const Real x : out) visit(static_cast<double>(x));
  }
}

inline generator at(generator gen, std::uint64_t position) {
  gen.seek(position);
  return gen;
}

}  // namespace grand::test
