// The fills of the geometric.
#include "laws/exponential/fill.hpp"
#include "core/errors.hpp"
#include "laws/geometric/definition.hpp"
#include "laws/geometric/kernels.hpp"
#include "samplers/each_sampler.hpp"

namespace grand::detail {
namespace {

/// Without low bits, a sample comes from the format's own exponential.
void draw_short_exponentials(word_source& from, std::uint64_t offset, double* out, std::size_t n) {
  real_law<exponential>::prepare_placed(no_placement<double>, from.format(), [&](const sampler& standard) {
    standard.draw(from, offset, out, n, 0);
  });
}

/// With them, it comes from further_words::exponential(0).
void draw_long_exponentials(word_source& from, std::uint64_t offset, double* out, std::size_t n) {
  const table_parameters<double> slots{exponential_table.wide.slots, 0, 1};
  const auto settle = [](void* stretch, std::size_t /*count*/, const mark* marks, std::size_t marked) {
    for (std::size_t i = 0; i < marked; ++i)
      static_cast<double*>(stretch)[marks[i].index] = further_words::of(words_of(marks[i])).exponential(0);
  };
  from.apply({from.kernel().wide.table.placed, &slots, settle}, offset, out, n);
}

/// For a chunk in which some law has low bits. p_at(i) gives the p of an element.
void draw_with_low_bits(word_source& from, std::uint64_t offset, const geometric_laws& laws,
                        function_ref<double(std::size_t)> p_at, std::size_t n, element type, void* out) {
  alignas(64) stage_array e;
  draw_long_exponentials(from, offset, e.data(), n);
  if (laws.any_short) {
    alignas(64) stage_array others;
    draw_short_exponentials(from, offset, others.data(), n);
    for (std::size_t i = 0; i < n; ++i) e[i] = (laws.low_bits[i] == 0 ? others : e)[i];
  }
  alignas(64) std::array<std::uint64_t, stage_chunk> states;
  from.extra_states(offset, states.data(), n, sizeof(std::uint64_t));
  alignas(64) std::array<std::uint64_t, stage_chunk> samples;
  const auto& kernel = built_for<geometric_kernels>(from.kernel().id);
  if (!kernel.with_low_bits(laws, e.data(), states.data(), n, samples.data())) {
    for (std::size_t i = 0; i < n; ++i) {
      const geometric_steps steps(p_at(i));
      if (steps.low_bits != 0) samples[i] = steps.with_low_bits(e[i], further_words(0, {states[i], 0}));
    }
  }
  store_wide_counts(samples.data(), n, type, out);
}

void draw_geometrics(const chunk_to_draw& chunk) {
  const parameter_chunk& p = chunk.parameters;
  const kernels& kernel = chunk.from.kernel();
  geometric_laws laws;
  built_for<geometric_kernels>(kernel.id).laws_of(p[0], p.n, laws);
  if (laws.any_long) {
    return draw_with_low_bits(
        chunk.from, chunk.offset, laws, [&](std::size_t i) { return p[0][i]; }, p.n, chunk.request.type,
        chunk.out);
  }
  alignas(64) stage_array e;
  draw_short_exponentials(chunk.from, chunk.offset, e.data(), p.n);
  for (std::size_t i = 0; i < p.n; ++i) e[i] *= laws.per_step[i];
  kernel.rows.store_floors(e.data(), p.n, 1, chunk.request.type, chunk.out);
}

class geometric_sampler final : public sampler {
public:
  geometric_sampler(const geometric& law, element type) : p_(law.p()), steps_(p_), type_(type) {
    if (!steps_.fits(type)) reject_unheld("geometric with p " + text_of(law.p()), type);
  }

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t /*index*/) const override {
    steps_.low_bits == 0 ? draw_short(from, offset, out, n) : draw_long(from, offset, out, n);
  }

private:
  // These are not inlined, so that only one has its buffers on the stack.

  /// Without low bits, a sample is below 2^26.
  [[gnu::noinline]] void draw_short(word_source& from, std::uint64_t offset, void* out, std::size_t n) const {
    alignas(64) std::array<double, 2048> e;
    for (std::size_t done = 0; done < n; done += e.size()) {
      const std::size_t length = std::min(n - done, e.size());
      draw_short_exponentials(from, offset + done, e.data(), length);
      from.kernel().rows.store_floors(e.data(), length, steps_.per_step, type_, element_at(out, done, type_));
    }
  }

  [[gnu::noinline]] void draw_long(word_source& from, std::uint64_t offset, void* out, std::size_t n) const {
    geometric_laws laws;
    std::fill_n(laws.per_step, std::min(n, stage_chunk), steps_.per_step);
    std::fill_n(laws.low_bits, std::min(n, stage_chunk), steps_.low_bits);
    laws.any_short = false;
    for (std::size_t done = 0; done < n; done += stage_chunk) {
      draw_with_low_bits(
          from, offset + done, laws, [&](std::size_t /*i*/) { return p_; }, std::min(n - done, stage_chunk),
          type_, element_at(out, done, type_));
    }
  }

  double p_;
  geometric_steps steps_;
  element type_;
};

}  // namespace

law_ref erased(const geometric& law) noexcept {
  return {&type_of_class<geometric, prepare_counts<geometric_sampler, geometric>, &geometric::p>, &law};
}

template <>
const law_type& each_type<geometric>() noexcept {
  return each_type_with<geometric, draw_geometrics>();
}

}  // namespace grand::detail
