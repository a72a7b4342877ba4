// The fills of the Bernoulli law.
#include "laws/bernoulli/definition.hpp"
#include "laws/bernoulli/kernels.hpp"
#include "samplers/each_sampler.hpp"

namespace grand::detail {
namespace {

class bernoulli_sampler final : public light_sampler<8192> {
public:
  bernoulli_sampler(const bernoulli& law, element type) : p_(law.p()), type_(type) {}

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t /*index*/) const override {
    const auto threshold = static_cast<std::uint32_t>(p_ * 0x1p31);
    const auto finish = [&](const mark& lane, std::size_t /*index*/) {
      return definition<bernoulli>::sample(&p_, lane_words{threshold << 1, lane.extra});
    };
    draw_counts(from, {fused_kernels_of<bernoulli_kernels>(from).fixed, &threshold, finish}, offset, type_,
                out, n);
  }

private:
  double p_;
  element type_;
};

void draw_bernoullis(const chunk_to_draw& chunk) {
  const auto& kernel = fused_kernels_of<bernoulli_kernels>(chunk.from);
  const parameter_chunk& p = chunk.parameters;
  alignas(64) std::array<std::uint32_t, count_chunk> thresholds;
  kernel.thresholds(p[0], p.n, thresholds.data());
  each_bernoulli_parameters parameters{thresholds.data(), nullptr};
  const auto finish = [&](const mark& lane, std::size_t i) {
    return definition<bernoulli>::sample(p[0] + i, words_of(lane));
  };
  draw_counts(chunk.from, {kernel.each, &parameters, finish, &parameters.first_out}, chunk.offset,
              chunk.request.type, chunk.out, p.n);
}

}  // namespace

law_ref erased(const bernoulli& law) noexcept {
  return {&type_of_class<bernoulli, prepare_counts<bernoulli_sampler, bernoulli>, &bernoulli::p>, &law};
}

template <>
const law_type& each_type<bernoulli>() noexcept {
  return each_type_with<bernoulli, draw_bernoullis, count_chunk>();
}

}  // namespace grand::detail
