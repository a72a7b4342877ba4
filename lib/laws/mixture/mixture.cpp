// density::mixture and density::point, and the components that are no densities.
#include <grand/density.hpp>

#include "core/elementary.hpp"
#include "core/errors.hpp"
#include "laws/density/density_factory.hpp"
#include "laws/exponential/fill.hpp"
#include "laws/mixture/mixture_table.hpp"
#include "laws/normal/fill.hpp"
#include "laws/tabulated/data_points.hpp"
#include "laws/uniform/fill.hpp"

#include <algorithm>
#include <string>
#include <utility>

namespace grand {
namespace detail {
namespace {

/// The most components that a mixture may have, counting all those of nested mixtures.
constexpr std::size_t leaf_limit = std::size_t{1} << 24;

/// A density that serves only as a leaf of a mixture. It must never reach a caller.
density leaf_law(const table* built_in, const placement& where) {
  return density_access::make({std::shared_ptr<const table>(), built_in}, where, 0);
}

density point_law(double value) { return leaf_law(nullptr, {value, 0, value, value}); }

void add_leaves(std::vector<leaf>& leaves, double probability, const density& law) {
  const mixture_table* const nested = as_mixture(law);
  if (nested == nullptr) return leaves.push_back({probability, law});
  for (const leaf& inner : nested->leaves()) leaves.push_back({probability * inner.probability, inner.law});
}

density mixture_of(std::vector<leaf> leaves, double log_normalizer) {
  auto made = std::make_shared<const mixture_table>(std::move(leaves));
  const placement support = made->support();
  return density_access::make(std::move(made), support, log_normalizer);
}

}  // namespace

const mixture_table* as_mixture(const density& law) {
  const composite* parts = as_composite(density_access::any_table_of(law).get());
  // NOLINTNEXTLINE(cppcoreguidelines-pro-type-static-cast-downcast)
  return parts != nullptr && parts->is_mixture() ? static_cast<const mixture_table*>(parts) : nullptr;
}

density placed_mixture(const density& mixture, double location, double scale) {
  if (!moves({location, scale, 0, 0})) return mixture;
  std::vector<leaf> leaves = as_mixture(mixture)->leaves();
  for (leaf& each : leaves) each.law = each.law.placed(location, scale);
  return mixture_of(std::move(leaves), mixture.log_normalizer() + elementary::log(scale));
}

}  // namespace detail

density::component::component(double weight, const normal& law)
    : component(weight, detail::in_default_environment([&] {
                  if (law.stddev() == 0) return detail::point_law(law.mean());
                  detail::check_fits(law, detail::element::f64);
                  return detail::leaf_law(
                      &detail::normal_table,
                      {law.mean(), law.stddev(), -detail::largest_double, detail::largest_double});
                })) {}

density::component::component(double weight, const exponential& law)
    : component(weight, detail::in_default_environment([&] {
                  detail::check_fits(law, detail::element::f64);
                  return detail::leaf_law(&detail::exponential_table,
                                          {0, 1 / law.rate(), detail::least_double, detail::largest_double});
                })) {}

density::component::component(double weight, const uniform& law)
    : component(weight, detail::in_default_environment([&] {
                  const double span = law.hi() - law.lo();
                  if (!detail::is_finite(span)) detail::reject_uniform(law, "double", false);
                  return detail::leaf_law(
                      nullptr, {law.lo(), span, law.lo(), detail::step_toward(law.hi(), law.lo())});
                })) {}

density density::point(double value) {
  if (!detail::is_finite(value)) detail::reject("point: the value", "finite", value);
  return detail::in_default_environment(
      [&] { return detail::mixture_of({{1, detail::point_law(value)}}, 0); });
}

density density::mixture(const std::vector<component>& components) {
  return detail::in_default_environment([&] {
    if (components.empty()) detail::reject("mixture: there must be at least 1 component");
    std::vector<double> weights;
    std::size_t count = 0;
    for (const component& each : components) {
      if (!detail::is_finite(each.weight_) || each.weight_ < 0) {
        detail::reject(("mixture: the weight of components[" + std::to_string(weights.size()) + "]").c_str(),
                       "finite and >= 0", each.weight_);
      }
      weights.push_back(each.weight_);
      const detail::mixture_table* const nested = detail::as_mixture(each.law_);
      if (each.weight_ > 0) count += nested != nullptr ? nested->leaves().size() : 1;
      if (count > detail::leaf_limit)
        detail::reject("mixture: there are more than 2^24 components, counting those of nested mixtures");
    }
    if (count == 0) detail::reject("mixture: every weight is 0");

    const int exponent = detail::elementary::exponent_of(*std::max_element(weights.begin(), weights.end()));
    for (double& weight : weights) weight = detail::elementary::times_power_of_two(weight, -exponent);
    const double total = detail::sum_of(weights);
    std::vector<detail::leaf> leaves;
    leaves.reserve(count);
    for (std::size_t i = 0; i < components.size(); ++i) {
      if (components[i].weight_ > 0) detail::add_leaves(leaves, weights[i] / total, components[i].law_);
    }
    return detail::mixture_of(std::move(leaves),
                              detail::elementary::log(total) + exponent * detail::elementary::ln2);
  });
}

}  // namespace grand
