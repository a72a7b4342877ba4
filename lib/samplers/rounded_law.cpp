#include "samplers/rounded_law.hpp"

#include <grand/rounded.hpp>

#include "core/fp_environment.hpp"
#include "core/stack_buffer.hpp"

#include <algorithm>
#include <vector>

namespace grand::detail {
namespace {

extremes support_of(law_ref law) {
  return law.type->support == nullptr ? law_of_reals::support(nullptr) : law.type->support(law.law);
}

/// The least and the greatest float that rounded_within() gives.
struct float_bounds {
  float_bounds(const extremes& support, bool caller_flushes)
      : lo(rounded_within(-infinity, support, caller_flushes)),
        hi(rounded_within(infinity, support, caller_flushes)) {}

  float lo, hi;
};

class rounded_sampler final : public sampler {
public:
  rounded_sampler(const sampler& doubles, const float_bounds& within) : doubles_(doubles), within_(within) {}

  /// The doubles go through the buffer that their sampler leaves room for. A vector that was cut would be
  /// made twice, so one that is longer than that goes through the heap.
  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t index) const override {
    const std::size_t d = doubles_.dimension();
    const std::size_t room = std::min(n, std::max(doubles_.staging_bytes() / sizeof(double) / d * d, d));
    const auto through = [&](void* buffer) {
      for (std::size_t done = 0, count = 0; done < n; done += count) {
        count = std::min(n - done, room - (room < d ? 0 : (index + done) % d));
        doubles_.draw(from, offset + done, buffer, count, index + done);
        from.kernel().rows.narrow_within(static_cast<double*>(buffer), count, within_.lo, within_.hi,
                                         static_cast<float*>(out) + done);
      }
    };
    if (room * sizeof(double) <= doubles_.staging_bytes())
      return with_stack_buffer(room * sizeof(double), through);
    through(std::vector<double>(room).data());
  }

  [[nodiscard]] std::size_t staging_bytes() const override { return 1024; }

private:
  const sampler& doubles_;
  float_bounds within_;
};

void prepare_rounded(const void* given, const sampler_request& request,
                     function_ref<void(const sampler&)> use) {
  const law_ref law = *static_cast<const law_ref*>(given);
  sampler_request passed = request;
  passed.rounds = request.type == element::f32 && law.type->rounds;
  if (request.type != element::f32 || passed.rounds) return law.type->prepare(law.law, passed, use);

  law.type->prepare(law.law, passed, [](const sampler& /*floats*/) {});  // it checks that floats will do
  law.type->prepare(law.law, for_doubles(request), [&](const sampler& doubles) {
    use(rounded_sampler(doubles, {support_of(law), request.caller_flushes}));
  });
}

void draw_one_rounded(const void* given, single_source& from, element type, void* out) {
  const law_ref law = *static_cast<const law_ref*>(given);
  if (type != element::f32) return law.type->draw_one(law.law, from, type, out);
  float unwanted = 0;  // a law that has no check of its own is checked by a draw
  law.type->check != nullptr ? law.type->check(law.law, type)
                             : law.type->draw_one(law.law, from, type, &unwanted);
  double x = 0;
  law.type->draw_one(law.law, from, element::f64, &x);
  act_in_default_environment([&](bool caller_flushes) {
    *static_cast<float*>(out) = rounded_within(x, support_of(law), caller_flushes);
  });
}

constexpr law_type rounded_type = [] {
  law_type type{prepare_rounded, draw_one_rounded};
  type.rounds = true;
  type.support = [](const void* law) { return support_of(*static_cast<const law_ref*>(law)); };
  return type;
}();

}  // namespace

void round_within(const double* x, std::size_t n, const extremes& support, const sampler_request& request,
                  float* out) {
  const float_bounds within(support, request.caller_flushes);
  request.kernel->rows.narrow_within(x, n, within.lo, within.hi, out);
}

law_ref erased_rounded(const law_ref& law) noexcept { return {&rounded_type, &law}; }

}  // namespace grand::detail
