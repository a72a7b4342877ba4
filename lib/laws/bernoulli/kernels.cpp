#include "laws/bernoulli/kernels.hpp"

#include "kernel/count_passes.hpp"

namespace grand::detail {
namespace {

template <bool Each>
struct bernoulli_rule : word_rule<std::uint32_t> {
  template <class Isa>
  class on {
    using words = typename Isa::template vector<word>;

  public:
    explicit on(const void* parameters) : given_(*static_cast<const bernoulli_parameters*>(parameters)) {}

    static words start(const word* from) { return Isa::load(from) >> 1; }

    auto apply(const words& cell, const word* /*from*/, word* out) const {
      const words excess =
          cell - (Each ? Isa::load(given_.each + (out - static_cast<const word*>(given_.first_out)))
                       : words(given_.threshold));
      Isa::store(out, excess >> 31);
      return is_nonzero<Isa>(excess);
    }

  private:
    bernoulli_parameters given_;
  };
};

/// A threshold of 2^31 is no int32, so half of it is taken off on the way.
void thresholds(const double* p, std::size_t n, std::uint32_t* out) {
  for (std::size_t i = 0; i < n; ++i) {
    const double scaled = p[i] * 0x1p31;
    const auto half = static_cast<std::int32_t>(scaled * 0.5);
    const auto rest = static_cast<std::int32_t>(scaled - half);
    out[i] = static_cast<std::uint32_t>(half) + static_cast<std::uint32_t>(rest);
  }
}

}  // namespace

template <>
const bernoulli_kernels& built_for<bernoulli_kernels, this_isa_id>() {
  using on = this_isa;
  static constexpr bernoulli_kernels list{light<on, bernoulli_rule<false>>(),
                                          heavy<on, bernoulli_rule<true>>(), thresholds};
  return list;
}

}  // namespace grand::detail
