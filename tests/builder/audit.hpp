// Checks a density's table without sampling it: every piece's probability and every piece's bounds.
#pragma once

#include "laws/density/density_factory.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace grand::test {

/// A piece that does not fork, with the probability that the table gives it.
struct leaf {
  detail::piece piece;
  long double probability;
};

/// In order of x. A symmetric table's leaves cover x >= 0 and add up to 1.
inline std::vector<leaf> leaves_of(const density& of) {
  const detail::table& table = detail::density_access::table_of(of);
  std::vector<leaf> leaves;
  std::vector<leaf> pending;
  pending.reserve(detail::slot_count);
  for (std::size_t i = 0; i < detail::slot_count; ++i)
    pending.push_back({table.pieces[i], 1.0L / detail::slot_count});
  while (!pending.empty()) {
    const leaf next = pending.back();
    pending.pop_back();
    if (next.piece.fork == 0) {
      leaves.push_back(next);
      continue;
    }
    const detail::fork& into = table.forks[next.piece.fork - 1];
    const long double first_share = static_cast<long double>(into.cut) * 0x1p-64L;
    for (std::uint32_t k = 0; k < into.count; ++k) {
      long double share = k == 0 ? first_share : 1 - first_share;
      if (into.cut == 0) share = std::ldexp(1.0L, -static_cast<int>(std::min(k + 1, into.count - 1)));
      pending.push_back({table.pieces[into.first + k], next.probability * share});
    }
  }
  std::sort(leaves.begin(), leaves.end(), [](const leaf& p, const leaf& q) {
    return p.piece.a < q.piece.a || (p.piece.a == q.piece.a && p.piece.d < q.piece.d);
  });
  return leaves;
}

/// How many of the places tried, the ends of every piece among them, would make the finish throw.
inline std::size_t bound_violations(const density& of, int parts = 16) {
  const detail::table& table = detail::density_access::table_of(of);
  std::size_t count = 0;
  for (const leaf& next : leaves_of(of)) {
    const detail::piece& in = next.piece;
    const auto t = static_cast<double>(in.t);
    if (!(t >= 0 && t < 1 && in.d >= 0 && std::isfinite(in.a + in.d))) ++count;
    for (int k = 0; k <= parts && t > 0; ++k) {
      const double g = table.g(table.context, in.a + in.d * (static_cast<double>(k) / parts)) - in.g0;
      if (!(g >= 0 && g <= t)) ++count;
    }
  }
  return count;
}

/// How far a table is from the truth, beyond what moving each edge by two doubles would explain.
struct discrepancy {
  double cdf = 0;      // the largest error of the CDF at the edge of a piece
  double tail = 0;     // the same relative to the smaller tail, down to tails of 2^-40
  double deepest = 0;  // the largest probability of a piece that is taken as flat without being narrow
};

/// `tail_of(x, upper)` is the true probability below x, or above it. It is asked at every `stride`-th edge,
/// and at all that lie in the outermost slots or next to a fork.
template <class Tail>
discrepancy discrepancy_of(const density& of, const Tail& tail_of, std::size_t stride = 1) {
  const detail::placement& where = detail::density_access::placement_of(of);
  const bool symmetric = detail::density_access::table_of(of).symmetric;
  const std::vector<leaf> leaves = leaves_of(of);
  std::vector<long double> above(leaves.size() + 1);
  for (std::size_t i = leaves.size(); i-- > 0;) above[i] = above[i + 1] + leaves[i].probability;

  discrepancy worst;
  long double below = 0;
  for (std::size_t i = 0; i < leaves.size(); ++i) {
    if (i != 0) below += leaves[i - 1].probability;
    const detail::piece& in = leaves[i].piece;
    if (in.t == 0 && in.d > 2 * detail::ulp_of(in.a)) {
      worst.deepest = std::max(worst.deepest, static_cast<double>(leaves[i].probability));
    }
    const bool ordinary = leaves[i].probability == 1.0L / detail::slot_count;
    if (i == 0 || in.d == 0 || (ordinary && i % stride != 0)) continue;

    const bool upper = symmetric || above[i] < below;
    const long double claimed = symmetric ? above[i] / 2 : std::min(above[i], below);
    const long double x = where.location + static_cast<long double>(where.scale) * in.a;
    const long double slack = 2.0L * where.scale * detail::ulp_of(in.a) + 0x1p-62L * std::abs(x) +
                              2 * detail::epsilon * std::abs(where.location);
    const long double first = tail_of(x - slack, upper);
    const long double second = tail_of(x + slack, upper);
    const long double error =
        std::max({0.0L, std::min(first, second) - claimed, claimed - std::max(first, second)});
    worst.cdf = std::isnan(first + second) ? 1 : std::max(worst.cdf, static_cast<double>(error));
    worst.tail = std::max(worst.tail, static_cast<double>(error / std::max(claimed, 0x1p-40L)));
  }
  return worst;
}

}  // namespace grand::test
