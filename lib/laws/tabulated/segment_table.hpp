// The sampler of tabulated data.
//
// Tiles are laid under the graph of the density: a box on each segment of a histogram, and otherwise two
// triangles. The possible words are split into cells of equal probability, and each tile gets a whole number
// of cells. The cells that are left over mark their lanes, and the finish draws those from what lies between
// the tiles and the graph. So neither the graph's bends nor the length of a word cost any accuracy.
#pragma once

#include "builder/alias.hpp"
#include "laws/density/composite.hpp"
#include "laws/tabulated/data_points.hpp"
#include "laws/tabulated/kernels.hpp"

#include <vector>

namespace grand::detail {

class segment_table final : public composite {
public:
  /// Call it in the default floating-point environment.
  explicit segment_table(data_points data);

  void check(const composite_request& request) const override;
  void draw(const composite_request& request, word_source& from, std::uint64_t offset, void* out,
            std::size_t n) const override;
  [[nodiscard]] table_report report() const override;

  [[nodiscard]] const placement& support() const { return support_; }
  [[nodiscard]] double log_mass() const { return log_mass_; }

private:
  /// As in direct_parameters. There are no parts if the segments are too narrow for this Real.
  template <class Real>
  struct direct_parts {
    std::vector<entry<Real>> parts;
    Real lowest = 0, highest = 0;
  };

  [[nodiscard]] std::size_t tiles_per_segment() const { return points_.is_flat() ? 1 : 2; }
  void find_support();
  std::uint64_t share_out_cells(std::vector<double>& masses, std::vector<float> heights);

  template <class Real>
  [[nodiscard]] direct_parts<Real> make_parts(double all_cells) const;
  template <class Real>
  void draw_as(const direct_parts<Real>& direct, const composite_request& request, word_source& from,
               std::uint64_t offset, Real* out, std::size_t n) const;
  template <class Real>
  void finish(const segment_kernels& kernel, const segment_placement& where, const mark* marks,
              std::size_t count, Real* out) const;

  data_points points_;
  placement support_{};
  double log_mass_ = 0;
  double cell_mass_ = 0;
  double marked_lanes_ = 0;
  std::vector<float> cells_;            // of each tile
  std::vector<std::uint64_t> columns_;  // as in indexed_parameters
  alias_table remainders_;              // picks a marked lane's segment
  std::vector<std::uint32_t> cuts_;
  direct_parts<double> wide_;
  direct_parts<float> narrow_;
};

}  // namespace grand::detail
