// The Poisson and the binomial, with fixed parameters and for each element. All are the inversion of
// finish/count_inverse.hpp, so the same parameters give the same samples whichever way they come.
#include "core/errors.hpp"
#include "finish/count_inverse.hpp"
#include "laws/counts/count_output.hpp"
#include "laws/counts/poisson_sampler.hpp"
#include "laws/each/each_sampler.hpp"
#include "laws/real_law.hpp"

namespace grand::detail {
namespace {

count_law law_of(const poisson& law) { return count_law::poisson(law.mean()); }
count_law law_of(const binomial& law) {
  return count_law::binomial(static_cast<std::int64_t>(law.trials()), law.p());
}

std::string text_of(const poisson& law) { return "poisson with mean " + detail::text_of(law.mean()); }
std::string text_of(const binomial& law) {
  return "binomial with " + std::to_string(law.trials()) + " trials and p " + detail::text_of(law.p());
}

/// The first test spares most single draws a square root.
bool holds(element type, const count_law& law) {
  return (law.mean < 1e6 && !law.mirrored && width_of(type) > 1) || range_of(type).holds_up_to(law.reach());
}

std::uint64_t sample_of(const count_law& law, std::uint64_t word, const extra_words& extra) {
  return static_cast<std::uint64_t>(law.sample(static_cast<std::uint32_t>(word), extra));
}

std::uint64_t sample_of(const count_law& law, single_source& from) {
  const std::uint32_t word = from.narrow_word();
  return sample_of(law, word, from.extra(sizeof word));
}

/// The steps of the CDF, until a further one would cost more than the finish of the lanes beyond it.
ladder_parameters ladder_of(const count_law& law) {
  ladder_parameters ladder{0, law.mirrored ? -1 : 1, 0, {}};
  count_terms terms(law);
  for (double below = 0; below < 1 - 0x1p-12; terms.advance()) {
    below += terms.probability();
    const std::uint32_t threshold = std::min(static_cast<std::uint32_t>(below * 0x1p31), first_far_word >> 1);
    ladder.rungs[ladder.size] = (threshold & ~rung_mask) | static_cast<std::uint32_t>(ladder.size);
    ++ladder.size;
  }
  return ladder;
}

template <class Law>
class inverted final : public light_sampler<8192> {
public:
  inverted(const Law& given, element type) : law_(law_of(given)), type_(type) {
    if (!holds(type, law_)) reject_unheld(text_of(given), type);
  }

  static bool is_ordinary(const poisson& law) { return ordinary<float>::scale_or_zero(law.mean()); }
  static bool is_ordinary(const binomial& law) { return ordinary<float>::scale_or_zero(law.p()); }

  std::uint64_t draw_one(single_source& from) const { return sample_of(law_, from); }

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t /*index*/) const override {
    const count_kernels& kernel = count_kernels_of(from);
    const auto finish = [&](const mark& lane, std::size_t /*index*/) {
      return sample_of(law_, lane.word, lane.extra);
    };
    const std::int64_t whole = law_.is_expanded() ? law_.whole : 0;
    const auto origin = static_cast<std::uint64_t>(law_.mirrored ? law_.trials - whole : whole);
    // The passes count in 32 bits. A wider type gets the origin added afterwards.
    const std::uint64_t base = is_filled_directly(type_, 4) ? 0 : origin;
    const auto own_origin = static_cast<std::int32_t>(origin - base);
    if (law_.is_expanded()) {
      const float_count_law<float, std::int32_t> floats{
          static_cast<float>(std::min(law_.variance(), double{beyond_floats})),
          static_cast<float>(law_.fraction), static_cast<float>(law_.mirrored ? -law_.p : law_.p),
          own_origin};
      draw_counts(from, {kernel.expansion, &floats, finish, nullptr, base}, offset, type_, out, n);
    } else {
      ladder_parameters ladder = ladder_of(law_);
      ladder.origin = own_origin;
      draw_counts(from, {kernel.ladder, &ladder, finish, nullptr, base}, offset, type_, out, n);
    }
  }

private:
  count_law law_;
  element type_;
};

/// `trials` is null for the Poisson, whose means are then `given`.
[[gnu::noinline]] void draw_each(word_source& from, std::uint64_t offset, const double* trials,
                                 const double* given, std::size_t n, element type, void* out) {
  const count_kernels& kernel = count_kernels_of(from);
  alignas(64) each_count_parameters parameters;  // written before it is read
  kernel.float_laws(trials, given, n, parameters);
  const auto finish = [&](const mark& lane, std::size_t i) {
    const count_law law = trials == nullptr
                              ? count_law::poisson(given[i])
                              : count_law::binomial(static_cast<std::int64_t>(trials[i]), given[i]);
    return sample_of(law, lane.word, lane.extra);
  };
  const pass& each = trials == nullptr ? kernel.each_poisson : kernel.each_binomial;
  draw_counts(from, {each, &parameters, finish, &parameters.first_out}, offset, type, out, n);
}

struct each_poisson {
  static constexpr each_form form{"poisson", 1, {"mean"}};
  static constexpr std::size_t chunk = count_chunk;
  static constexpr bool whole_first = false;

  static const char* fault(const double* v, element type) {
    if (!is_within(v[0], 0, 9e18)) return "it must be from 0 to 9e18";
    return holds(type, count_law::poisson(v[0])) ? nullptr : unheld_fault;
  }

  static bool is_ordinary(const double* v) { return ordinary<float>::scale_or_zero(v[0]); }

  static void draw(word_source& from, std::uint64_t offset, const double* const* p, std::size_t n,
                   const sampler_request& request, void* out) {
    draw_poissons(from, offset, p[0], n, request.type, out);
  }

  static void draw_one(single_source& from, const double* v, const sampler_request& request, void* out) {
    store_count(out, 0, request.type, sample_of(count_law::poisson(v[0]), from));
  }
};

struct each_binomial {
  static constexpr each_form form{"binomial", 2, {"trials", "p"}};
  static constexpr std::size_t chunk = count_chunk;
  static constexpr bool whole_first = true;

  static const char* fault(const double* v, element type) {
    if (!is_within(v[0], 0, 0x1p53 - 1) || static_cast<double>(static_cast<std::int64_t>(v[0])) != v[0])
      return "trials must be a whole number, at least 0 and below 2^53";
    if (!is_within(v[1], 0, 1)) return "p must be from 0 to 1";
    return range_of(type).holds_up_to(v[0]) || holds(type, law_of(v)) ? nullptr : unheld_fault;
  }

  static bool is_ordinary(const double* v) {
    return ordinary<float>::scale_or_zero(v[0]) && ordinary<float>::scale_or_zero(v[1]);
  }

  static void draw(word_source& from, std::uint64_t offset, const double* const* p, std::size_t n,
                   const sampler_request& request, void* out) {
    draw_each(from, offset, p[0], p[1], n, request.type, out);
  }

  static void draw_one(single_source& from, const double* v, const sampler_request& request, void* out) {
    store_count(out, 0, request.type, sample_of(law_of(v), from));
  }

  static count_law law_of(const double* v) {
    return count_law::binomial(static_cast<std::int64_t>(v[0]), v[1]);
  }
};

}  // namespace

void draw_poissons(word_source& from, std::uint64_t offset, const double* means, std::size_t n, element type,
                   void* out) {
  draw_each(from, offset, nullptr, means, n, type, out);
}

law_ref erased(const poisson& law) noexcept { return erased_count_law<inverted<poisson>>(law); }
law_ref erased(const binomial& law) noexcept { return erased_count_law<inverted<binomial>>(law); }

template <>
const law_type& each_type<each_kind::poisson>() noexcept {
  return each_sampler<each_poisson>::type;
}

template <>
const law_type& each_type<each_kind::binomial>() noexcept {
  return each_sampler<each_binomial>::type;
}

}  // namespace grand::detail
