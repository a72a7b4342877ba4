// The sampler of a mixture.
//
// 64 random bits pick a component from an alias table, and seed the words of its sample. The lanes are then
// sifted by the table that they need, so that each table runs its own vector pass and finish. Components may
// share a table: a thousand normals need only one.
#pragma once

#include "laws/density/composite.hpp"
#include "laws/mixture/kernels.hpp"

#include <array>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

namespace grand::detail {

/// A component that is no mixture. Without a table, it is uniform on [0, 1) before it is placed, and a point
/// has the scale 0.
struct leaf {
  double probability;
  density law;
};

/// Its density is never placed: placed_mixture() places the leaves, so that each rounds as it would alone.
class mixture_table final : public composite {
public:
  /// Call it in the default floating-point environment.
  explicit mixture_table(std::vector<leaf> leaves);

  void check(const composite_request& request) const override;
  void draw(const composite_request& request, word_source& from, std::uint64_t offset, void* out,
            std::size_t n) const override;
  [[nodiscard]] table_report report() const override { return report_; }
  [[nodiscard]] bool is_mixture() const override { return true; }

  [[nodiscard]] const std::vector<leaf>& leaves() const { return leaves_; }
  [[nodiscard]] const placement& support() const { return support_; }

private:
  /// A table that supplies samples to one or more leaves. Tabulated data is placed by its own sampler, which
  /// keeps samples in their bins.
  struct supplier {
    const table* from;
    placement where;
    double probability;
    bool has_points;  // they all share one supplier, which draws nothing
    std::optional<std::size_t> only_leaf;
  };

  /// The bounds of each leaf, and then the same for a caller that flushes.
  template <class Real>
  using bound_lists = std::array<std::vector<entry<Real>>, 2>;

  template <class Real>
  class chunk;

  /// Lists the suppliers, and returns the index of each leaf's.
  std::vector<std::uint32_t> find_suppliers();
  void find_targets();
  template <class Real>
  void add_bounds(Real lo, Real hi);
  void make_report();

  std::vector<leaf> leaves_;
  std::vector<std::uint64_t> cuts_;  // as in alias_choices, with a power of two of columns
  std::vector<std::uint32_t> leaf_choices_, supplier_choices_;
  std::vector<entry<double>> places_;  // as in leaf_targets
  std::tuple<bound_lists<double>, bound_lists<float>> bounds_;
  std::vector<supplier> suppliers_;
  placement support_{};
  std::string float_refusal_;  // empty if float can hold every leaf
  table_report report_{};
};

/// The density's mixture_table, or null if it is no mixture.
const mixture_table* as_mixture(const density& law);

/// density::placed for a mixture. Call it in the default floating-point environment.
density placed_mixture(const density& mixture, double location, double scale);

}  // namespace grand::detail
