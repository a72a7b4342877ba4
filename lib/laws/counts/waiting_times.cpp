// The geometric, as the floor of an exponential, and the negative binomial, as a Poisson whose mean is a
// gamma.
#include "core/elementary.hpp"
#include "core/errors.hpp"
#include "finish/count_inverse.hpp"
#include "laws/counts/count_output.hpp"
#include "laws/counts/poisson_sampler.hpp"
#include "laws/each/gamma_sampler.hpp"
#include "laws/exponential.hpp"
#include "laws/real_law.hpp"

namespace grand::detail {
namespace {

class geometric_sampler final : public sampler {
public:
  geometric_sampler(const geometric& law, element type) : type_(type) {
    constexpr double exponential_reach = 53;
    if (law.p() == 1) return;
    rate_ = -elementary::log1p(-law.p());
    low_bits_ = std::max(0, least_step - elementary::exponent_of(rate_));
    per_step_ = elementary::times_power_of_two(1 / rate_, -low_bits_);
    if (!range_of(type).holds_up_to(exponential_reach / rate_))
      reject_unheld("geometric with p " + detail::text_of(law.p()), type);
  }

  static bool is_ordinary(const geometric& /*law*/) { return true; }

  std::uint64_t draw_one(single_source& from) const {
    if (low_bits_ == 0) {
      double e = 0;
      with_standard(from.format(), [&](const auto& standard) {
        e = standard.from_word(from.wide_word(), [&] { return from.extra(8); });
      });
      return static_cast<std::uint64_t>(static_cast<std::int64_t>(e * per_step_));
    }
    const further_words words(from);
    return long_sample(words);
  }

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t /*index*/) const override {
    if (low_bits_ == 0) return draw_short(from, offset, out, n);
    for (std::size_t done = 0; done < n; done += shape_chunk) {
      const further_chunk words(from, offset + done, std::min(n - done, shape_chunk));
      for (std::size_t i = 0; i < words.size(); ++i)
        store_count(out, done + i, type_, long_sample(words.at(i)));
    }
  }

private:
  /// A double exponential cannot be cut into steps finer than 2^this without favouring some.
  static constexpr int least_step = -20;

  template <class Use>
  static void with_standard(int format, const Use& use) {
    real_law<exponential>::prepare_placed(no_placing<double>, format, use);
  }

  /// Without low bits, a sample is below 2^26.
  [[gnu::noinline]] void draw_short(word_source& from, std::uint64_t offset, void* out, std::size_t n) const {
    const count_kernels& kernel = count_kernels_of(from);
    alignas(64) std::array<double, 4 * count_chunk> e;
    for (std::size_t done = 0; done < n; done += e.size()) {
      const std::size_t length = std::min(n - done, e.size());
      with_standard(from.format(), [&](const sampler& standard) {
        standard.draw(from, offset + done, e.data(), length, 0);
      });
      kernel.store_floors(e.data(), length, per_step_, type_, element_at(out, done, type_));
    }
  }

  [[nodiscard]] std::uint64_t long_sample(const further_words& words) const {
    const auto steps = static_cast<std::int64_t>(words.exponential(0) * per_step_);
    return static_cast<std::uint64_t>(steps) << low_bits_ | low_part(words);
  }

  /// The low bits are independent of the rest, and uniform but for a slight tilt.
  [[nodiscard]] std::uint64_t low_part(const further_words& words) const {
    for (extra_words extra = words.extra(1);;) {
      const std::uint64_t low = extra.next() >> (64 - low_bits_);
      const double g = rate_ * static_cast<double>(static_cast<std::int64_t>(low));
      const double u = extra.uniform();
      if (u >= g || u >= -elementary::expm1(-g)) return low;
    }
  }

  element type_;
  double rate_ = 0, per_step_ = 0;
  int low_bits_ = 0;
};

/// Word 3 of a chunk's samples, as narrow words.
class poisson_words final : public word_source {
public:
  poisson_words(const word_source& from, further_chunk& words) : word_source(from), words_(words) {
    const std::uint64_t* const wide = words.words(3);
    for (std::size_t i = 0; i < words.size(); ++i) narrow_[i] = static_cast<std::uint32_t>(wide[i]);
  }

  void apply(const word_map& map, std::uint64_t offset, void* out, std::size_t n) override {
    const auto first = static_cast<std::size_t>(offset);
    apply_to_words(map, &narrow_[first], out, n,
                   [&](std::size_t i) { return words_.at(first + i).extra(3); });
  }

  void extra_states(std::uint64_t offset, std::uint64_t* out, std::size_t n) override {
    for (std::size_t i = 0; i < n; ++i)
      out[i] = words_.at(static_cast<std::size_t>(offset) + i).extra(3).state();
  }

private:
  const further_chunk& words_;
  std::array<std::uint32_t, shape_chunk> narrow_;
};

class negative_binomial_sampler final : public sampler {
public:
  negative_binomial_sampler(const negative_binomial& law, element type)
      : k_(law.k()), odds_((1 - law.p()) / law.p()), type_(type) {
    const double greatest_mean = gamma_reach(k_) * odds_;
    const auto title = [&] {
      return "negative_binomial with k " + detail::text_of(law.k()) + " and p " + detail::text_of(law.p());
    };
    if (!(greatest_mean <= 9e18)) reject(title() + " can give samples above the limit of 9e18");
    if (!range_of(type).holds_up_to(count_law::poisson(greatest_mean).reach())) reject_unheld(title(), type);
    if (odds_ == 0) k_ = 1;  // any k gives 0, but a huge one could overflow on the way
  }

  /// A gamma may be tiny.
  static bool is_ordinary(const negative_binomial& /*law*/) { return false; }

  std::uint64_t draw_one(single_source& from) const {
    const further_words words(from);
    const count_law law = count_law::poisson(gamma_sample(k_, odds_, words));
    return static_cast<std::uint64_t>(law.sample(static_cast<std::uint32_t>(words.word(3)), words.extra(3)));
  }

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t /*index*/) const override {
    for (std::size_t done = 0; done < n; done += shape_chunk) {
      further_chunk words(from, offset + done, std::min(n - done, shape_chunk));
      alignas(64) shape_array means;
      draw_means(words, means.data());
      poisson_words counting(from, words);
      draw_poissons(counting, 0, means.data(), words.size(), type_, element_at(out, done, type_));
    }
  }

private:
  /// It is not inlined, so that its buffers are off the stack while the Poissons are drawn.
  [[gnu::noinline]] void draw_means(further_chunk& words, double* means) const {
    alignas(64) shape_array shapes;
    alignas(64) shape_array scales;
    shapes.fill(k_);
    scales.fill(odds_);
    gamma_samples(shapes.data(), scales.data(), words, means);
  }

  double k_, odds_;
  element type_;
};

}  // namespace

law_ref erased(const geometric& law) noexcept { return erased_count_law<geometric_sampler>(law); }
law_ref erased(const negative_binomial& law) noexcept {
  return erased_count_law<negative_binomial_sampler>(law);
}

}  // namespace grand::detail
