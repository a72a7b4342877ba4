// A law's quantile, made ready for one type of element. It serves Sobol points and the caller's own uniforms.
#pragma once

#include "fill/destination.hpp"
#include "quantile/plans.hpp"
#include "samplers/sampler.hpp"

namespace grand::detail {

/// Threads may share it.
class quantile_map {
public:
  /// Throws std::invalid_argument if the law has no quantile, or its parameters do not suit the type.
  quantile_map(const quantile_law& law, const sampler_request& request);

  [[nodiscard]] element type() const { return type_; }
  [[nodiscard]] bool is_count() const { return is_count_; }

  /// Whether a point's samples are its uniforms.
  [[nodiscard]] bool is_identity() const {
    return kind_ == each_kind::uniform && plan_.location == 0 && plan_.ends.most == 1;
  }

  /// Replaces n uniforms of [0, 1) by what store() takes. They need room for quantile_batch more.
  void apply(double* u, std::size_t n) const;

  /// Writes the samples of `runs` runs of n coordinates of points. In `out` the runs start `step` elements
  /// apart. It may change u as apply() does.
  void write_points(double* u, std::size_t runs, std::size_t n, void* out, std::size_t step) const;

  /// Writes n samples side by side.
  void store(const double* x, std::size_t n, void* out) const;

  /// Writes what a law of reals gives for a u of 0 or of 1.
  void store_end(double u, void* out) const;

private:
  template <class Real>
  void place_for(bool caller_flushes);

  each_kind kind_;
  element type_;
  bool is_count_;
  const quantile_kernels& kernels_;
  std::array<double, 4> v_{};
  quantile_plan plan_{};
  quantile_placement where_{};
  std::uint64_t lo_ = 0, span_ = 0;  // of uniform_int
  double rate_ = 0;                  // of the geometric
};

/// Calls use() with a sampler that takes its uniforms from elsewhere than the source that it is given.
using quantile_sampler_maker =
    function_ref<void(const quantile_map&, function_ref<void(const sampler&)> use)>;

/// It is given a law and a fill. It calls the fill with that law or an adjusted one.
using fill_runner = function_ref<void(law_ref, team_fill fill)>;

/// The runner that leaves the law as it is.
struct on_team {
  void operator()(law_ref law, team_fill fill) const { fill(law, team); }

  team_function team = nullptr;
};

/// As fill_destination().
void fill_by_quantile(const kernels& kernel, const destination& out, const quantile_law& law,
                      fill_runner runner, quantile_sampler_maker make);

/// grand::quantile on a chosen instruction set.
void fill_quantiles(const kernels& kernel, const quantile_law& law, const array_ref& u, const array_ref& out,
                    fill_runner runner = on_team{});

}  // namespace grand::detail
