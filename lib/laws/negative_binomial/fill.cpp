// The fills of the negative binomial.
#include "laws/gamma/fill.hpp"
#include "core/errors.hpp"
#include "laws/negative_binomial/definition.hpp"
#include "laws/poisson/fill.hpp"

namespace grand::detail {
namespace {

using mixed_poisson = definition<negative_binomial>;

/// The words of a chunk's Poissons, as narrow words.
class poisson_words final : public word_source {
public:
  poisson_words(const word_source& from, further_chunk& words) : word_source(from), words_(words) {
    const std::uint64_t* const wide = words.words(mixed_poisson::poisson_word);
    for (std::size_t i = 0; i < words.size(); ++i) narrow_[i] = static_cast<std::uint32_t>(wide[i]);
  }

  void apply(const word_map& map, std::uint64_t offset, void* out, std::size_t n) override {
    const auto first = static_cast<std::size_t>(offset);
    apply_to_words(map, &narrow_[first], out, n, [&](std::size_t i) { return extra_at(first + i); });
  }

  void extra_states(std::uint64_t offset, std::uint64_t* out, std::size_t n,
                    std::size_t /*word_bytes*/) override {
    for (std::size_t i = 0; i < n; ++i) out[i] = extra_at(static_cast<std::size_t>(offset) + i).state();
  }

private:
  [[nodiscard]] extra_words extra_at(std::size_t i) const {
    return further_words::of(words_.at(i)).extra(mixed_poisson::poisson_word);
  }

  const further_chunk& words_;
  std::array<std::uint32_t, stage_chunk> narrow_;
};

/// It is not inlined, so that its buffers are off the stack while the Poissons are drawn.
template <class Gamma>
[[gnu::noinline]] void draw_means(further_chunk& words, const Gamma& gamma_at, double* means) {
  alignas(64) stage_array shapes;
  alignas(64) stage_array scales;
  for (std::size_t i = 0; i < (words.size() + lane_count - 1) / lane_count * lane_count; ++i)
    std::tie(shapes[i], scales[i]) = gamma_at(i);
  gammas_within({0, infinity}, shapes.data(), scales.data(), words, means);
}

/// gamma_at(i) gives the shape and the scale of element i's gamma.
template <class Gamma>
void draw_mixed_poissons(word_source& from, std::uint64_t offset, const Gamma& gamma_at, std::size_t n,
                         element type, void* out) {
  further_chunk words(from, offset, n);
  alignas(64) stage_array means;
  draw_means(words, gamma_at, means.data());
  poisson_words counting(from, words);
  draw_inversions(counting, 0, nullptr, means.data(), n, type, out);
}

std::pair<double, double> gamma_for(double k, double p) {
  return {mixed_poisson::shape_for(k, p), mixed_poisson::scale_for(p)};
}

class negative_binomial_sampler final : public sampler {
public:
  negative_binomial_sampler(const negative_binomial& law, element type)
      : gamma_(gamma_for(law.k(), law.p())), type_(type) {
    const double v[] = {law.k(), law.p()};
    if (mixed_poisson::fault(v, type) == nullptr) return;
    const std::string title = "negative_binomial with k " + text_of(law.k()) + " and p " + text_of(law.p());
    if (!(mixed_poisson::greatest_mean(v) <= 9e18))
      reject(title + " can give samples above the limit of 9e18");
    reject_unheld(title, type);
  }

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t /*index*/) const override {
    for (std::size_t done = 0; done < n; done += stage_chunk) {
      draw_mixed_poissons(
          from, offset + done, [same = gamma_](std::size_t /*i*/) { return same; },
          std::min(n - done, stage_chunk), type_, element_at(out, done, type_));
    }
  }

private:
  std::pair<double, double> gamma_;
  element type_;
};

void draw_negative_binomials(const chunk_to_draw& chunk) {
  const parameter_chunk& p = chunk.parameters;
  draw_mixed_poissons(
      chunk.from, chunk.offset, [&](std::size_t i) { return gamma_for(p[0][i], p[1][i]); }, p.n,
      chunk.request.type, chunk.out);
}

}  // namespace

law_ref erased(const negative_binomial& law) noexcept {
  return {&type_of_class<negative_binomial, prepare_counts<negative_binomial_sampler, negative_binomial>,
                         &negative_binomial::k, &negative_binomial::p>,
          &law};
}

template <>
const law_type& each_type<negative_binomial>() noexcept {
  return each_type_with<negative_binomial, draw_negative_binomials>();
}

}  // namespace grand::detail
