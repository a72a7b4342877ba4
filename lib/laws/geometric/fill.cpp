// The fills of the geometric.
#include "laws/exponential/fill.hpp"
#include "core/errors.hpp"
#include "laws/geometric/definition.hpp"
#include "samplers/each_sampler.hpp"

namespace grand::detail {
namespace {

class geometric_sampler final : public sampler {
public:
  geometric_sampler(const geometric& law, element type) : steps_(law.p()), type_(type) {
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
      real_law<exponential>::prepare_placed(
          no_placement<double>, from.format(),
          [&](const sampler& standard) { standard.draw(from, offset + done, e.data(), length, 0); });
      from.kernel().rows.store_floors(e.data(), length, steps_.per_step, type_, element_at(out, done, type_));
    }
  }

  [[gnu::noinline]] void draw_long(word_source& from, std::uint64_t offset, void* out, std::size_t n) const {
    for (std::size_t done = 0; done < n; done += stage_chunk) {
      const further_chunk words(from, offset + done, std::min(n - done, stage_chunk));
      for (std::size_t i = 0; i < words.size(); ++i)
        store_count(out, done + i, type_, steps_.sample(words.at(i)));
    }
  }

  geometric_steps steps_;
  element type_;
};

}  // namespace

law_ref erased(const geometric& law) noexcept {
  return {&type_of_class<geometric, prepare_counts<geometric_sampler, geometric>, &geometric::p>, &law};
}

template <>
const law_type& each_type<geometric>() noexcept {
  return each_type_with<geometric>();
}

}  // namespace grand::detail
