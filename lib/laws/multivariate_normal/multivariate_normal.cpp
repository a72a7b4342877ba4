// The law grand::multivariate_normal.
#include <grand/vector_distributions.hpp>

#include "core/errors.hpp"
#include "core/fp_environment.hpp"
#include "core/function_ref.hpp"
#include "core/large_arrays.hpp"
#include "laws/multivariate_normal/covariance.hpp"
#include "laws/multivariate_normal/wide_factor.hpp"
#include "laws/normal/vector_sampler.hpp"
#include "samplers/real_law.hpp"

#include <algorithm>
#include <string>

namespace grand {
namespace detail {

/// As in vector_parameters, for both precisions.
struct normal_factor {
  template <class Real>
  struct rounded {
    std::vector<Real> mean, panels;
    std::string refusal;  // empty if Real can hold the samples
  };

  std::size_t dimension = 0;
  std::vector<column_range> ranges;
  rounded<double> wide;
  rounded<float> narrow;
};

using shared_factor = std::shared_ptr<const normal_factor>;

namespace {

std::size_t place_in_panels(std::size_t d, std::size_t i, std::size_t j) {
  return (i / panel_rows * d + j) * panel_rows + i % panel_rows;
}

std::size_t checked_dimension(const std::vector<double>& mean) {
  if (mean.empty() || mean.size() > most_variables)
    reject("multivariate_normal: the size of mean", "from 1 to 4096", static_cast<double>(mean.size()));
  for (std::size_t i = 0; i < mean.size(); ++i) {
    if (!is_finite(mean[i]))
      reject(("multivariate_normal: mean[" + std::to_string(i) + "]").c_str(), "finite", mean[i]);
  }
  return mean.size();
}

void check_finite(const char* name, const std::vector<double>& matrix, std::size_t columns) {
  for (std::size_t i = 0; i < matrix.size(); ++i) {
    if (is_finite(matrix[i])) continue;
    const std::string entry = "(" + std::to_string(i / columns) + ", " + std::to_string(i % columns) + ")";
    reject(("multivariate_normal: entry " + entry + " of " + name).c_str(), "finite", matrix[i]);
  }
}

template <class Real>
normal_factor::rounded<Real> rounded_to(const std::vector<double>& mean, const std::vector<double>& factor,
                                        std::size_t rows) {
  const std::size_t d = mean.size();
  const std::size_t columns = factor.size() / d;
  normal_factor::rounded<Real> made{std::vector<Real>(rows), array_of_zeros<Real>(rows * d), {}};
  for (std::size_t i = 0; i < d; ++i) {
    double reach = __builtin_fabs(mean[i]);
    for (std::size_t j = 0; j < columns; ++j) reach += normal_reach * __builtin_fabs(factor[i * columns + j]);
    if (reach > largest<Real>) return {{}, {}, "multivariate_normal: component " + std::to_string(i)};
    made.mean[i] = static_cast<Real>(mean[i]) + 0;  // never -0
    for (std::size_t j = 0; j < columns; ++j)
      made.panels[place_in_panels(d, i, j)] = static_cast<Real>(factor[i * columns + j]);
  }
  return made;
}

/// The factor has up to d columns.
shared_factor laid_out(const std::vector<double>& mean, const std::vector<double>& factor) {
  const std::size_t d = mean.size();
  const std::size_t columns = factor.size() / d;
  const std::size_t rows = (d + panel_rows - 1) / panel_rows * panel_rows;
  auto made = std::make_shared<normal_factor>();
  made->dimension = d;
  made->wide = rounded_to<double>(mean, factor, rows);
  if (!made->wide.refusal.empty()) reject_range(made->wide.refusal, "double");
  made->narrow = rounded_to<float>(mean, factor, rows);
  made->ranges.assign(rows, {d, 0});
  for (std::size_t i = 0; i < d; ++i) {
    for (std::size_t j = 0; j < columns; ++j) {
      if (factor[i * columns + j] != 0) made->ranges[i] = {std::min(made->ranges[i].first, j), j + 1};
    }
  }
  return made;
}

template <class Real>
void prepare_rounded(const normal_factor& law, const normal_factor::rounded<Real>& own,
                     const sampler_request& request, function_ref<void(const sampler&)> use) {
  if (!own.refusal.empty()) reject_range(own.refusal, type_name<Real>);
  prepare_vectors<Real>({"multivariate_normal",
                         vector_input::normals,
                         &vector_kernel_set<Real>::correlate,
                         {law.dimension, own.mean.data(), own.panels.data(), law.ranges.data()}},
                        request, use);
}

void prepare_normals(const void* erased_law, const sampler_request& request,
                     function_ref<void(const sampler&)> use) {
  const auto& law = *static_cast<const normal_factor*>(erased_law);
  with_real_type(request.type, [&](auto zero) {
    if constexpr (std::is_same_v<decltype(zero), double>) {
      prepare_rounded(law, law.wide, request, use);
    } else {
      prepare_rounded(law, law.narrow, request, use);
    }
  });
}

}  // namespace

law_ref erased(const multivariate_normal& law) noexcept {
  static constexpr law_type type{prepare_normals, reject_single_draw};
  return {&type, law.factor_.get()};
}

}  // namespace detail

multivariate_normal::multivariate_normal(const std::vector<double>& mean,
                                         const std::vector<double>& covariance)
    : multivariate_normal(mean, covariance, 0) {}

multivariate_normal::multivariate_normal(const std::vector<double>& mean,
                                         const std::vector<double>& covariance, double tolerance)
    : factor_(detail::made_in_default_environment<detail::shared_factor>([&] {
        if (!(tolerance >= 0 && tolerance <= 1))
          detail::reject("multivariate_normal: the tolerance", "from 0 to 1", tolerance);
        const std::size_t d = detail::checked_dimension(mean);
        if (covariance.size() != d * d) {
          detail::reject("multivariate_normal: for a mean of " + std::to_string(d) +
                         " the covariance must have " + std::to_string(d * d) + " entries, but it has " +
                         std::to_string(covariance.size()));
        }
        detail::check_finite("the covariance", covariance, d);
        return detail::laid_out(
            mean, detail::factor_of({covariance, d}, std::max(tolerance, detail::least_tolerance)));
      })) {}

multivariate_normal multivariate_normal::from_factor(const std::vector<double>& mean,
                                                     const std::vector<double>& factor) {
  multivariate_normal result;
  result.factor_ = detail::made_in_default_environment<detail::shared_factor>([&] {
    const std::size_t d = detail::checked_dimension(mean);
    if (factor.empty() || factor.size() % d != 0) {
      detail::reject("multivariate_normal: for a mean of " + std::to_string(d) +
                     " the factor must have as many whole rows, but it has " + std::to_string(factor.size()) +
                     " entries");
    }
    detail::check_finite("the factor", factor, factor.size() / d);
    if (factor.size() <= d * d) return detail::laid_out(mean, factor);
    return detail::laid_out(mean, detail::narrowed(factor, d));
  });
  return result;
}

std::size_t multivariate_normal::dimension() const noexcept { return factor_->dimension; }

std::vector<double> multivariate_normal::mean() const {
  const double* const first = factor_->wide.mean.data();
  return {first, first + dimension()};
}

std::vector<double> multivariate_normal::factor() const {
  const std::size_t d = dimension();
  std::vector<double> rows(d * d);
  for (std::size_t i = 0; i < d * d; ++i)
    rows[i] = factor_->wide.panels[detail::place_in_panels(d, i / d, i % d)];
  return rows;
}

}  // namespace grand
