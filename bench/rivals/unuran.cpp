#include "rivals/unuran.hpp"

#include "rivals/vector/kernels.hpp"
#include "rivals/xoshiro.hpp"

extern "C" {
#include <unuran.h>
}

#include <cmath>
#include <map>
#include <memory>
#include <stdexcept>

namespace grand::bench {
namespace {

double next_uniform(void* engine) {
  const auto odd = static_cast<std::int64_t>((*static_cast<xoshiro*>(engine))() >> 11 | 1);
  return static_cast<double>(odd) * 0x1p-53;
}

const unuran_density& target_of(const UNUR_DISTR* distribution) {
  return *static_cast<const unuran_density*>(unur_distr_get_extobj(distribution));
}

double pdf(double x, const UNUR_DISTR* distribution) { return std::exp(-target_of(distribution).g(x)); }

double pdf_slope(double x, const UNUR_DISTR* distribution) {
  const double height = pdf(x, distribution);
  return height > 0 ? -target_of(distribution).g_slope(x) * height : 0;
}

/// The density and the engine, which every generator made from them refers to.
class factory {
public:
  using generator = std::unique_ptr<UNUR_GEN, void (*)(UNUR_GEN*)>;

  explicit factory(unuran_density target)
      : target_(std::move(target)),
        source_(unur_urng_new(next_uniform, &engine_), unur_urng_free),
        distribution_(unur_str2distr(target_.description.c_str()), unur_distr_free) {
    unur_set_error_handler_off();  // or it writes a log file into the working directory
    unur_set_default_debug(UNUR_DEBUG_OFF);
    if (!distribution_) throw std::runtime_error("UNU.RAN refuses " + target_.description);
    if (target_.g == nullptr) return;
    unur_distr_set_extobj(distribution_.get(), &target_);
    unur_distr_cont_set_pdf(distribution_.get(), pdf);
    unur_distr_cont_set_dpdf(distribution_.get(), pdf_slope);
  }
  factory(const factory&) = delete;
  factory& operator=(const factory&) = delete;

  [[nodiscard]] generator make(const std::string& method) const {
    generator made(unur_makegen_dsu(distribution_.get(), method.c_str(), source_.get()), unur_free);
    if (!made) throw std::runtime_error("UNU.RAN cannot set up " + method + " for " + target_.description);
    return made;
  }

private:
  unuran_density target_;
  xoshiro engine_;
  std::unique_ptr<UNUR_URNG, void (*)(UNUR_URNG*)> source_;
  std::unique_ptr<UNUR_DISTR, void (*)(UNUR_DISTR*)> distribution_;
};

runner fill_by(const unuran_density& target, const std::string& method, double* out) {
  const auto maker = std::make_shared<factory>(target);
  const std::shared_ptr<UNUR_GEN> sampler = maker->make(method);
  return timed(
      [maker, sampler, out] {
        for (std::size_t i = 0; i < call_size; ++i) out[i] = unur_sample_cont(sampler.get());
      },
      method);
}

/// Remembered, so that the fill and the set-up are of one method even when two are nearly level.
const std::string& fastest_method(const unuran_density& target) {
  static std::map<std::pair<std::string, std::vector<std::string>>, std::string> known;
  std::string& method = known[{target.description, target.methods}];
  if (method.empty()) {
    std::vector<double> out(call_size);
    std::vector<runner> fills;
    fills.reserve(target.methods.size());
    for (const std::string& each : target.methods) fills.push_back(fill_by(target, each, out.data()));
    method = fastest(fills).label;
  }
  return method;
}

std::string short_name(const std::string& method) {
  const std::size_t start = method.find('=') + 1;
  return method.substr(start, method.find(';') - start);
}

}  // namespace

runner unuran_fill(const unuran_density& target, double* out) {
  runner fill = fill_by(target, fastest_method(target), out);
  fill.label = short_name(fill.label);
  return fill;
}

runner unuran_setup(const unuran_density& target) {
  const std::string& method = fastest_method(target);
  return timed([maker = std::make_shared<factory>(target), method] { keep(maker->make(method).get()); },
               short_name(method));
}

}  // namespace grand::bench
