// The Bernoulli law: whether u < p, where u starts with the top 31 bits of the word and goes on in the extra
// words.
#include "finish/exact_choices.hpp"
#include "laws/counts/count_output.hpp"
#include "laws/each/each_sampler.hpp"
#include "laws/real_law.hpp"

namespace grand::detail {
namespace {

template <class Extra>
std::uint64_t flip(double p, std::uint64_t word, const Extra& extra) {
  const double share = p * 0x1p31 - static_cast<std::int32_t>(word >> 1);
  return (share > 0 && share < 1 ? falls_below(share, extra()) : share > 0) ? 1 : 0;
}

std::uint64_t flip(double p, const mark& lane) {
  return flip(p, lane.word, [&] { return lane.extra; });
}

std::uint64_t flip(double p, single_source& from) {
  return flip(p, from.narrow_word(), [&] { return from.extra(4); });
}

class coin final : public light_sampler<8192> {
public:
  coin(const bernoulli& law, element type) : p_(law.p()), type_(type) {}

  static bool is_ordinary(const bernoulli& law) { return ordinary<double>::scale_or_zero(law.p()); }

  std::uint64_t draw_one(single_source& from) const { return flip(p_, from); }

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t /*index*/) const override {
    const coin_parameters parameters{static_cast<std::uint32_t>(p_ * 0x1p31), nullptr, nullptr};
    const auto finish = [&](const mark& lane, std::size_t /*index*/) { return flip(p_, lane); };
    draw_counts(from, {count_kernels_of(from).coin, &parameters, finish}, offset, type_, out, n);
  }

private:
  double p_;
  element type_;
};

struct each_coin {
  static constexpr each_form form{"bernoulli", 1, {"p"}};
  static constexpr std::size_t chunk = count_chunk;
  static constexpr bool whole_first = false;

  static const char* fault(const double* v, element /*type*/) {
    return is_within(v[0], 0, 1) ? nullptr : "it must be from 0 to 1";
  }

  static bool is_ordinary(const double* v) { return ordinary<double>::scale_or_zero(v[0]); }

  static void draw(word_source& from, std::uint64_t offset, const double* const* p, std::size_t n,
                   const sampler_request& request, void* out) {
    const count_kernels& kernel = count_kernels_of(from);
    alignas(64) std::array<std::uint32_t, chunk> thresholds;
    kernel.coin_thresholds(p[0], n, thresholds.data());
    coin_parameters parameters{0, thresholds.data(), nullptr};
    const auto finish = [&](const mark& lane, std::size_t i) { return flip(p[0][i], lane); };
    draw_counts(from, {kernel.each_coin, &parameters, finish, &parameters.first_out}, offset, request.type,
                out, n);
  }

  static void draw_one(single_source& from, const double* v, const sampler_request& request, void* out) {
    store_count(out, 0, request.type, flip(v[0], from));
  }
};

}  // namespace

law_ref erased(const bernoulli& law) noexcept { return erased_count_law<coin>(law); }

template <>
const law_type& each_type<each_kind::bernoulli>() noexcept {
  return each_sampler<each_coin>::type;
}

}  // namespace grand::detail
