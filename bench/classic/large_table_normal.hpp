// GRAND on a larger table: the paper's way to bring the count of uniforms down to 1 + epsilon.
#pragma once

#include <grand/comparison_run.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace grand::bench {

/// Cuts x >= 0 into 2^slot_bits slots of equal probability, and halves the last again and again as GRAND
/// halves the whole. With slot_bits = 1 the intervals are GRAND's own.
class large_table_normal {
public:
  /// 1 <= slot_bits <= 16.
  explicit large_table_normal(int slot_bits)
      : slot_bits_(slot_bits), last_slot_((std::size_t{1} << slot_bits) - 1) {
    for (std::size_t slot = 0; slot < last_slot_; ++slot) {
      edges_.push_back(edge_of(1 - std::ldexp(static_cast<double>(slot), -slot_bits)));
    }
    edges_.insert(edges_.end(), detail::halving_edges.begin() + slot_bits, detail::halving_edges.end());
  }

  template <class Engine>
  double operator()(Engine& engine) {
    const std::uint64_t word = spare_ != 0 ? spare_ : detail::next_word(engine);
    const std::uint64_t rest = word << 1 << slot_bits_;
    auto k = static_cast<std::size_t>(word << 1 >> (64 - slot_bits_));
    double u = detail::uniform_of(rest);
    if (k == last_slot_) {
      // The bit set here keeps the choice inside the table.
      const auto choice = detail::choose_by_leading_zeros(rest | std::uint64_t{1} << slot_bits_);
      k += choice.k;
      u = choice.u;
    }
    const auto [x, spare] =
        detail::normal_between<detail::recycling::on>(edges_[k], edges_[k + 1], u, engine);
    spare_ = detail::digits_of(spare);
    return detail::sign_of(word) * x;
  }

  /// A trial takes exp(G) uniforms on average and succeeds with probability exp(-G), so an interval takes
  /// the ratio of their integrals. Simpson's rule gives those.
  [[nodiscard]] double expected_uniforms() const {
    constexpr int steps = 64;
    double total = 0;
    for (std::size_t k = 0; k + 1 < edges_.size(); ++k) {
      const double a = edges_[k];
      const double b = edges_[k + 1];
      double uniforms = 0;
      double successes = 0;
      for (int i = 0; i <= steps; ++i) {
        const double weight = i == 0 || i == steps ? 1 : 2 + 2 * (i % 2);
        const double x = a + (b - a) * i / steps;
        uniforms += weight * std::exp((x * x - a * a) / 2);
        successes += weight * std::exp((a * a - x * x) / 2);
      }
      total += (tail_of(a) - tail_of(b)) * uniforms / successes;
    }
    return total;
  }

private:
  static double tail_of(double a) { return std::erfc(a / std::sqrt(2.0)); }

  /// The inverse of tail_of, by bisection.
  static double edge_of(double tail) {
    double edge = 0;
    for (int power = 3; power > -60; --power) {
      if (tail_of(edge + std::ldexp(1, power)) > tail) edge += std::ldexp(1, power);
    }
    return edge;
  }

  int slot_bits_;
  std::size_t last_slot_;
  std::vector<double> edges_;
  std::uint64_t spare_ = 0;  // 0 until the first run ends
};

}  // namespace grand::bench
