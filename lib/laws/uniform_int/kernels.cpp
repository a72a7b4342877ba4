#include "laws/uniform_int/kernels.hpp"

#include "core/wide_product.hpp"
#include "kernel/count_passes.hpp"

namespace grand::detail {
namespace {

enum class count_kind { fixed, ramp, listed };

template <count_kind Counts>
struct bounded_rule : word_rule<std::uint32_t> {
  template <class Isa>
  class on {
    using words = typename Isa::template vector<word>;
    using integers = typename Isa::integers;

  public:
    explicit on(const void* parameters) : given_(*static_cast<const bounded_parameters*>(parameters)) {}

    static words start(const word* from) { return Isa::load(from); }

    /// Later digits of u add less than the count to the product's low half, so only if that can carry is the
    /// lane marked.
    auto apply(const words& u, const word* /*from*/, word* out) const {
      words count(given_.count);
      if constexpr (Counts == count_kind::listed) {
        count = Isa::load(given_.counts + (out - static_cast<const word*>(given_.first_out)));
      } else if constexpr (Counts == count_kind::ramp) {
        static constexpr word rising[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
        count = count + words(static_cast<word>(out - static_cast<const word*>(given_.first_out))) +
                Isa::load(rising);
      }
      const halves<words> product = product_of(u, count);
      Isa::store(out, product.high + words(given_.lo));
      return Isa::is_below(product.low ^ words(0x80000000), words(0x80000000) - count);
    }

  private:
    static halves<words> product_of(const words& x, const words& y) {
      if constexpr (Isa::template width<word> == 1) {
        return {x * y, static_cast<word>(std::uint64_t{x} * y >> 32)};
      } else {
        const integers even = Isa::multiply_low(bits_as<integers>(x), bits_as<integers>(y));
        const integers odd = Isa::multiply_low(bits_as<integers>(x) >> 32, bits_as<integers>(y) >> 32);
        constexpr std::uint64_t low_half = 0xffffffff;
        return {bits_as<words>((even & integers(low_half)) | Isa::template shift_left<32>(odd)),
                bits_as<words>((even >> 32) | (odd & integers(~low_half)))};
      }
    }

    bounded_parameters given_;
  };
};

/// For single lanes alone: no vector unit here has the high half of a 64-bit product.
struct wide_bounded_rule : word_rule<std::uint64_t> {
  template <class Isa>
  class on {
  public:
    explicit on(const void* parameters) : given_(*static_cast<const wide_bounded_parameters*>(parameters)) {}

    static word start(const word* from) { return *from; }

    bool apply(word u, const word* /*from*/, word* out) const {
      const std::ptrdiff_t index = out - static_cast<const word*>(given_.first_out);
      const word count = given_.spans[index] + 1;
      const wide_product product = times(u, count);
      *out = given_.los[index] + (count == 0 ? u : product.high);
      return product.low <= 0 - count;
    }

  private:
    wide_bounded_parameters given_;
  };
};

}  // namespace

template <>
const uniform_int_kernels& built_for<uniform_int_kernels, this_isa_id>() {
  using on = this_isa;
  static constexpr uniform_int_kernels list{
      light<on, bounded_rule<count_kind::fixed>>(), light<on, bounded_rule<count_kind::ramp>>(),
      light<on, bounded_rule<count_kind::listed>>(), pass_on<on, scalar, scalar, wide_bounded_rule>()};
  return list;
}

}  // namespace grand::detail
