// The fills of uniform integers, and the partners of a shuffle.
#include "core/errors.hpp"
#include "laws/uniform_int/definition.hpp"
#include "laws/uniform_int/each_as_class.hpp"
#include "laws/uniform_int/kernels.hpp"
#include "laws/uniform_int/shuffle_partners.hpp"
#include "samplers/count_output.hpp"
#include "samplers/each_sampler.hpp"

#include <numeric>

namespace grand::detail {
namespace {

/// A word of 32 bits leaves count / 2^32 of the lanes marked. From this count up, words have 64.
constexpr std::uint64_t least_wide_count = std::uint64_t{1} << 27;

using integer_chunk = std::array<std::uint64_t, count_chunk>;

std::string text_of(const any_integer& x) {
  return x.negative ? "-" + std::to_string(0 - x.value) : std::to_string(x.value);
}

/// It is not inlined, so that a single draw needs no stack for the strings.
[[noreturn, gnu::noinline]] void reject_range_of(any_integer lo, any_integer hi, element type) {
  reject_unheld("uniform_int from " + text_of(lo) + " to " + text_of(hi), type);
}

void draw_wide(word_source& from, std::uint64_t offset, const std::uint64_t* los, const std::uint64_t* spans,
               std::size_t n, element type, void* out) {
  wide_bounded_parameters parameters{los, spans, nullptr};
  const auto finish = [&](const mark& lane, std::size_t i) {
    return los[i] + bounded<std::uint64_t>(spans[i], words_of(lane));
  };
  draw_counts(
      from,
      {fused_kernels_of<uniform_int_kernels>(from).wide_bounded, &parameters, finish, &parameters.first_out},
      offset, type, out, n);
}

constexpr bool takes_wide_words(std::uint64_t span) { return span >= least_wide_count - 1; }

/// As draw_wide(), but each element takes the size of word that the class would for its bounds.
void draw_as_class(word_source& from, std::uint64_t offset, const std::uint64_t* los,
                   const std::uint64_t* spans, std::size_t n, element type, void* out) {
  std::array<std::uint32_t, count_chunk> counts;
  std::size_t wide = 0;
  for (std::size_t i = 0; i < n; ++i) {
    wide += takes_wide_words(spans[i]) ? 1U : 0U;
    counts[i] = takes_wide_words(spans[i]) ? 1 : static_cast<std::uint32_t>(spans[i] + 1);
  }
  if (wide != 0) draw_wide(from, offset, los, spans, n, type, out);
  if (wide == n) return;

  std::array<std::uint32_t, count_chunk> steps;
  bounded_parameters parameters{0, 0, nullptr, counts.data()};
  const auto finish = [&](const mark& lane, std::size_t i) {
    return bounded<std::uint32_t>(counts[i] - 1, words_of(lane));
  };
  draw_counts(
      from, {fused_kernels_of<uniform_int_kernels>(from).listed, &parameters, finish, &parameters.first_out},
      offset, element::u32, steps.data(), n);
  for (std::size_t i = 0; i < n; ++i) {
    if (wide == 0 || !takes_wide_words(spans[i])) store_count(out, i, type, los[i] + steps[i]);
  }
}

class fixed_range final : public light_sampler<8192> {
public:
  fixed_range(const uniform_int& law, element type)
      : lo_(law.lo<std::uint64_t>()), span_(law.hi<std::uint64_t>() - lo_), type_(type) {
    const any_integer lo = count_access::lo_of(law);
    const any_integer hi = count_access::hi_of(law);
    if (!holds(type, lo) || !holds(type, hi)) reject_range_of(lo, hi, type);
  }

  static void draw_one(const void* law, single_source& from, element type, void* out) {
    const fixed_range own(*static_cast<const uniform_int*>(law), type);
    store_count(out, 0, type,
                own.lo_ + (own.is_wide() ? bounded<std::uint64_t>(own.span_, from)
                                         : bounded<std::uint32_t>(own.span_, from)));
  }

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t /*index*/) const override {
    if (is_wide()) {
      integer_chunk los;
      integer_chunk spans;
      std::fill_n(los.begin(), std::min(n, count_chunk), lo_);
      std::fill_n(spans.begin(), std::min(n, count_chunk), span_);
      for (std::size_t done = 0; done < n; done += count_chunk)
        draw_wide(from, offset + done, los.data(), spans.data(), std::min(n - done, count_chunk), type_,
                  element_at(out, done, type_));
      return;
    }
    const std::uint64_t base = is_filled_directly(type_, 4) ? 0 : lo_;
    const bounded_parameters parameters{static_cast<std::uint32_t>(lo_ - base),
                                        static_cast<std::uint32_t>(span_ + 1), nullptr};
    const auto finish = [&](const mark& lane, std::size_t /*index*/) {
      return lo_ + bounded<std::uint32_t>(span_, words_of(lane));
    };
    draw_counts(from,
                {fused_kernels_of<uniform_int_kernels>(from).bounded, &parameters, finish, nullptr, base},
                offset, type_, out, n);
  }

private:
  [[nodiscard]] bool is_wide() const { return takes_wide_words(span_); }

  std::uint64_t lo_, span_;
  element type_;
};

/// In each<uniform_int> its words always have 64 bits.
class each_range final : public sampler {
public:
  static constexpr each_form form = form_of<uniform_int>;

  each_range(const each_arguments& given, const sampler_request& request,
             decltype(&draw_wide) draw_chunk = draw_wide)
      : arguments_(form, given, request.out), type_(request.type), draw_chunk_(draw_chunk) {
    if (is_real_type(arguments_.type_of(0)) || is_real_type(arguments_.type_of(1)))
      reject("each<uniform_int>: lo and hi must be integers");
    by_chunk(0, arguments_.size(),
             [&](std::size_t done, std::size_t n, const std::uint64_t* los, const std::uint64_t* his) {
               if (are_plainly_valid(los, his, n)) return;
               for (std::size_t i = 0; i < n; ++i) {
                 const any_integer lo = integer_of(arguments_.type_of(0), los[i]);
                 const any_integer hi = integer_of(arguments_.type_of(1), his[i]);
                 const bool in_order = lo.negative == hi.negative ? lo.value <= hi.value : lo.negative;
                 if (in_order && holds(type_, lo) && holds(type_, hi)) continue;
                 arguments_.reject_element(done + i, "lo = " + text_of(lo) + " and hi = " + text_of(hi),
                                           in_order ? unheld_fault : "lo must be at most hi");
               }
             });
  }

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t index) const override {
    by_chunk(index, n,
             [&](std::size_t done, std::size_t count, const std::uint64_t* los, const std::uint64_t* his) {
               integer_chunk spans;
               for (std::size_t i = 0; i < count; ++i) spans[i] = his[i] - los[i];
               draw_chunk_(from, offset + done, los, spans.data(), count, type_,
                           element_at(out, done, type_));
             });
  }

  static void draw_one(const void* law, single_source& from, element type, void* out) {
    const auto& given = *static_cast<const each_arguments*>(law);
    const each_range checked(given, {type, from.format(), false});
    store_count(out, 0, type,
                given.at[0].bits + bounded<std::uint64_t>(given.at[1].bits - given.at[0].bits, from));
  }

private:
  /// A quick test that holds for most bounds: all are in order, from 0 to 2^63 - 1, and held by the type.
  [[nodiscard]] bool are_plainly_valid(const std::uint64_t* los, const std::uint64_t* his,
                                       std::size_t n) const {
    const std::uint64_t most = std::min(range_of(type_).above, ~std::uint64_t{0} >> 1);
    std::uint64_t signs = 0;
    for (std::size_t i = 0; i < n; ++i) signs |= los[i] | his[i] | (his[i] - los[i]) | (most - his[i]);
    return signs >> 63 == 0;
  }

  /// It is not inlined, or the buffers of the checks would stay on the stack for the whole fill.
  template <class Visit>
  [[gnu::noinline]] void by_chunk(std::size_t index, std::size_t n, const Visit& visit) const {
    integer_chunk los;
    integer_chunk his;
    for (std::size_t done = 0; done < n; done += count_chunk) {
      const std::size_t count = std::min(n - done, count_chunk);
      visit(done, count, arguments_.read(0, index + done, count, los.data()),
            arguments_.read(1, index + done, count, his.data()));
    }
  }

  argument_set arguments_;
  element type_;
  decltype(&draw_wide) draw_chunk_;
};

}  // namespace

law_ref erased(const uniform_int& law) noexcept {
  static constexpr law_type type{prepare_counts<fixed_range, uniform_int>, fixed_range::draw_one};
  return {&type, &law};
}

template <>
const law_type& each_type<uniform_int>() noexcept {
  static constexpr law_type type{
      [](const void* law, const sampler_request& request, function_ref<void(const sampler&)> use) {
        use(each_range(*static_cast<const each_arguments*>(law), request));
      },
      each_range::draw_one};
  return type;
}

law_ref erased_each_as_class(const each_arguments& bounds) noexcept {
  static constexpr law_type type{
      [](const void* law, const sampler_request& request, function_ref<void(const sampler&)> use) {
        use(each_range(*static_cast<const each_arguments*>(law), request, draw_as_class));
      },
      each_range::draw_one};  // which refuses arrays
  return {&type, &bounds};
}

void draw_shuffle_partners(word_source& from, std::uint64_t total, std::uint64_t first, std::size_t n,
                           std::uint64_t* out) {
  static_assert(shuffle_chunk <= count_chunk);
  if (total >= least_wide_count) {
    static constexpr integer_chunk zeros{};
    integer_chunk spans;
    std::iota(spans.begin(), spans.end(), first);
    return draw_wide(from, 0, zeros.data(), spans.data(), n, element::u64, out);
  }
  bounded_parameters parameters{0, static_cast<std::uint32_t>(first + 1), nullptr};
  const auto finish = [&](const mark& lane, std::size_t i) {
    return bounded<std::uint32_t>(first + i, words_of(lane));
  };
  draw_counts(from,
              {fused_kernels_of<uniform_int_kernels>(from).ramp, &parameters, finish, &parameters.first_out},
              0, element::u64, out, n);
}

}  // namespace grand::detail
