// Tells <grand/random.hpp> whether parameters that it has read are good, without an exception.
#include <grand/random.hpp>

#include <stdexcept>

namespace grand::detail {
namespace {

template <class Law, class... Real>
bool is_accepted(Real... parameters) {
  try {
    static_cast<void>(Law(parameters...));
    return true;
  } catch (const std::invalid_argument&) {
    return false;
  }
}

}  // namespace

template <class Real>
bool engine_parameters<Real>::fit_normal(Real mean, Real stddev) {
  return is_accepted<normal_distribution<Real>>(mean, stddev);
}

template <class Real>
bool engine_parameters<Real>::fit_exponential(Real lambda) {
  return is_accepted<exponential_distribution<Real>>(lambda);
}

template struct engine_parameters<float>;
template struct engine_parameters<double>;

}  // namespace grand::detail
