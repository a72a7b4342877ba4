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

/// The gammas of a chunk.
struct gamma_laws {
  /// at(i) gives element i's k and p.
  template <class At>
  gamma_laws(std::size_t n, const At& at) {
    for (std::size_t i = 0; i < in_whole_rows(n); ++i) {
      const auto [k, p] = at(i);
      shapes[i] = mixed_poisson::shape_for(k, p);
      scales[i] = mixed_poisson::scale_for(p);
    }
  }

  void draw(further_chunk& words, double* means) const {
    constexpr double least_mean = 0x1p-100;  // any up to this gives 0, since a Poisson's tail ends at 2^-86
    gammas_within({least_mean, infinity}, shapes.data(), scales.data(), words, means);
  }

  alignas(64) stage_array shapes, scales;
};

/// draw_means(words, means) draws the gammas.
template <class Means>
void draw_mixed_poissons(word_source& from, std::uint64_t offset, const Means& draw_means, std::size_t n,
                         element type, void* out) {
  further_chunk words(from, offset, n);
  alignas(64) stage_array means;
  draw_means(words, means.data());
  poisson_words counting(from, words);
  draw_inversions(counting, 0, nullptr, means.data(), n, type, out);
}

class negative_binomial_sampler final : public sampler {
public:
  negative_binomial_sampler(const negative_binomial& law, element type)
      : parameters_(law.k(), law.p()), type_(type) {
    const double v[] = {law.k(), law.p()};
    if (mixed_poisson::fault(v, type) == nullptr) return;
    const std::string title = "negative_binomial with k " + text_of(law.k()) + " and p " + text_of(law.p());
    if (!(mixed_poisson::greatest_mean(v) <= 9e18))
      reject(title + " can give samples above the limit of 9e18");
    reject_unheld(title, type);
  }

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t /*index*/) const override {
    const gamma_laws laws(std::min(n, stage_chunk), [same = parameters_](std::size_t /*i*/) { return same; });
    const auto draw_means = [&](further_chunk& words, double* means) { laws.draw(words, means); };
    for (std::size_t done = 0; done < n; done += stage_chunk)
      draw_mixed_poissons(from, offset + done, draw_means, std::min(n - done, stage_chunk), type_,
                          element_at(out, done, type_));
  }

private:
  std::pair<double, double> parameters_;
  element type_;
};

void draw_negative_binomials(const chunk_to_draw& chunk) {
  const parameter_chunk& p = chunk.parameters;
  // It is not inlined, so that its buffers are off the stack while the Poissons are drawn.
  const auto draw_means = [&](further_chunk& words, double* means) __attribute__((noinline)) {
    gamma_laws(p.n, [&](std::size_t i) { return std::pair{p[0][i], p[1][i]}; }).draw(words, means);
  };
  draw_mixed_poissons(chunk.from, chunk.offset, draw_means, p.n, chunk.request.type, chunk.out);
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
