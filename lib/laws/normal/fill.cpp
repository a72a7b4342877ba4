// each<normal> and fill_normal read their parameters in the type of the samples, since converting floats
// would take most of the time.
#include "laws/normal/fill.hpp"

#include "core/errors.hpp"
#include "samplers/each_sampler.hpp"
#include "samplers/real_law.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace grand::detail {
namespace {

/// How each<normal> names its arguments and their faults.
struct as_each_normal {
  static constexpr each_form form = form_of<normal>;

  [[noreturn]] static void refuse(const argument_set& arguments, std::size_t index, const double* values) {
    // Parameters that would suit doubles are refused only because the samples are floats.
    const char* const fault = fault_of<normal>(values, element::f64);
    arguments.reject_element(index, text_of(form, values), fault != nullptr ? fault : unheld_fault);
  }
};

struct as_fill_normal {
  static constexpr each_form form{"normal", 2, {"means", "stddevs"}};

  [[noreturn]] static void refuse(const argument_set& /*arguments*/, std::size_t index,
                                  const double* values) {
    refuse(index, values[0], values[1]);
  }

  [[noreturn]] static void refuse(std::size_t index, double mean, double stddev) {
    const std::string at = "[" + std::to_string(index) + "]";
    if (!is_finite(mean)) reject(("fill_normal: means" + at).c_str(), "finite", mean);
    if (!is_finite(stddev) || stddev < 0)
      reject(("fill_normal: stddevs" + at).c_str(), "finite and >= 0", stddev);
    reject("fill_normal: means" + at + " = " + text_of(mean) + " with stddevs" + at + " = " +
           text_of(stddev) + " is out of range for the samples' type");
  }
};

/// The index of the first pair that no normal of this type can have, or n.
template <class Real>
std::size_t first_misfit(const kernels& kernel, const Real* means, const Real* stddevs, std::size_t n) {
  const auto fit = set_of<Real>(kernel).normals_fit;
  if (fit(means, stddevs, n)) return n;
  std::size_t i = 0;
  while (fit(means + i, stddevs + i, 1)) ++i;
  return i;
}

/// The same for doubles that are to become floats, whose rounding could hide a fault.
std::size_t first_misfit_for_floats(const kernels& kernel, const double* means, const double* stddevs,
                                    std::size_t n) {
  const auto fits = [](double mean, double stddev) {
    return stddev >= 0 && stddev <= (largest<float> - std::abs(mean)) / normal_reach;
  };
  const extremes mean = kernel.rows.extremes_of(means, n);
  const extremes stddev = kernel.rows.extremes_of(stddevs, n);
  if (stddev.least >= 0 && fits(mean.least, stddev.most) && fits(mean.most, stddev.most)) return n;
  std::size_t i = 0;
  while (i < n && fits(means[i], stddevs[i])) ++i;
  return i;
}

template <class Real>
using normal_chunk = std::array<Real, 1024>;

template <class Real, class Visit>
[[gnu::noinline]] void by_normal_chunk(const argument_set& arguments, std::size_t index, std::size_t n,
                                       const Visit& visit) {
  alignas(64) std::array<normal_chunk<Real>, 2> buffers;  // written before they are read
  std::array<const Real*, 2> at{};
  for (std::size_t done = 0; done < n; done += buffers[0].size()) {
    const std::size_t count = std::min(n - done, buffers[0].size());
    for (std::size_t which = 0; which < 2; ++which) {
      if (done == 0 || arguments.is_array(which))
        at[which] = arguments.read(which, index + done, count, buffers[which].data());
    }
    visit(done, count, at[0], at[1]);
  }
}

template <class Names, class Real>
void check_each_normal(const kernels& kernel, const argument_set& arguments,
                       std::size_t (*find)(const kernels&, const Real*, const Real*, std::size_t)) {
  by_normal_chunk<Real>(arguments, 0, arguments.size(),
                        [&](std::size_t done, std::size_t count, const Real* means, const Real* stddevs) {
                          const std::size_t i = find(kernel, means, stddevs, count);
                          if (i != count)
                            Names::refuse(arguments, done + i,
                                          std::array<double, 2>{means[i], stddevs[i]}.data());
                        });
}

/// Whether an argument passes its checks as a float exactly if it does as a double.
bool is_as_good_as_float(const argument_set& arguments, std::size_t which) {
  if (arguments.is_array(which)) return arguments.type_of(which) == element::f32;
  std::array<double, lane_count> buffer;  // written before it is read
  return ordinary<float>::scale_or_zero(*arguments.read(which, 0, 1, buffer.data()));
}

template <class Real>
class normal_sampler final : public sampler {
public:
  normal_sampler(const argument_set& arguments, const sampler& standard)
      : arguments_(arguments), standard_(standard) {}

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t index) const override {
    const auto place = set_of<Real>(from.kernel()).place_each;
    by_normal_chunk<Real>(arguments_, index, n,
                          [&](std::size_t done, std::size_t count, const Real* means, const Real* stddevs) {
                            Real* const z =
                                static_cast<Real*>(out) + done;  // a parameter here has been copied
                            standard_.draw(from, offset + done, z, count, 0);
                            place(z, z, means, stddevs, count);
                          });
  }

private:
  const argument_set& arguments_;
  const sampler& standard_;
};

template <class Names>
void prepare_normals(const void* law, const sampler_request& request,
                     function_ref<void(const sampler&)> use) {
  const argument_set arguments(Names::form, *static_cast<const each_arguments*>(law), request.out);
  const normal standard_law;
  erased(standard_law).type->prepare(&standard_law, request, [&](const sampler& standard) {
    const kernels& kernel = *request.kernel;
    if (request.type == element::f64) {
      check_each_normal<Names>(kernel, arguments, first_misfit<double>);
      return use(normal_sampler<double>(arguments, standard));
    }
    if (is_as_good_as_float(arguments, 0) && is_as_good_as_float(arguments, 1)) {
      check_each_normal<Names>(kernel, arguments, first_misfit<float>);
    } else {
      check_each_normal<Names>(kernel, arguments, first_misfit_for_floats);
    }
    use(normal_sampler<float>(arguments, standard));
  });
}

}  // namespace

void check_fits(const normal& law, element type) {
  const double v[] = {law.mean(), law.stddev()};
  if (fault_of<normal>(v, type) != nullptr)
    reject_range("normal: mean " + text_of(law.mean()) + " with stddev " + text_of(law.stddev()),
                 real_name(type));
}

law_ref erased(const normal& law) noexcept {
  return {&type_of_class<normal, prepare_reals<normal>, &normal::mean, &normal::stddev>, &law};
}

template <>
const law_type& each_type<normal>() noexcept {
  static constexpr law_type type{prepare_normals<as_each_normal>, draw_one_of_each<normal>, nullptr,
                                 check_each<normal>};
  return type;
}

law_ref erased_fill_normal(const each_arguments& means_and_stddevs) noexcept {
  static constexpr law_type type{prepare_normals<as_fill_normal>, draw_one_of_each<normal>};
  return {&type, &means_and_stddevs};
}

template <class Real>
void check_normals(const kernels& kernel, const Real* means, const Real* stddevs, std::size_t n) {
  const std::size_t i = first_misfit(kernel, means, stddevs, n);
  if (i != n) as_fill_normal::refuse(i, means[i], stddevs[i]);
}

template void check_normals(const kernels&, const double*, const double*, std::size_t);
template void check_normals(const kernels&, const float*, const float*, std::size_t);

}  // namespace grand::detail
