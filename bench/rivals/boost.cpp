#include "rivals/scalar_loop.hpp"
#include "rivals/short_calls.hpp"

#include <boost/random/exponential_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/version.hpp>

namespace grand::bench {
namespace {

std::string label() {
  return std::to_string(BOOST_VERSION / 100000) + "." + std::to_string(BOOST_VERSION / 100 % 1000) +
         ", ziggurat on xoshiro256++";
}

template <class Real, class Make>
runner short_calls(Real* out, std::size_t length, const parameter_list& list, Make make) {
  return best_build(
      [out, length, &list, make, saved = xoshiro{}]() mutable {
        xoshiro engine = saved;
        for (const parameters& each : list) {
          auto distribution = make(static_cast<Real>(each.mean), static_cast<Real>(each.spread));
          for (std::size_t i = 0; i < length; ++i) out[i] = distribution(engine);
          keep(out);
        }
        saved = engine;
      },
      label());
}

}  // namespace

void add_boost(const request& job, std::vector<rival>& rivals) {
  rivals.push_back(scalar_rival<boost::random::normal_distribution, boost::random::exponential_distribution>(
      "boost", job, label()));
}

runner boost_short_calls(const request& job, std::size_t length, const parameter_list& list) {
  const auto normal = [](auto mean, auto stddev) {
    return boost::random::normal_distribution<decltype(mean)>(mean, stddev);
  };
  const auto exponential = [](auto, auto rate) {
    return boost::random::exponential_distribution<decltype(rate)>(rate);
  };
  return std::visit(
      [&](auto* out) {
        return job.distribution == shape::normal ? short_calls(out, length, list, normal)
                                                 : short_calls(out, length, list, exponential);
      },
      job.out);
}

}  // namespace grand::bench
