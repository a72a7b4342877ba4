#include "laws/bernoulli/kernels.hpp"

#include "kernel/count_passes.hpp"
#include "kernel/run_loops.hpp"

namespace grand::detail {
namespace {

/// The finish needs no word, because a marked one is the threshold.
struct bernoulli_rule {
  using word = std::uint32_t;
  using output = word;
  static constexpr marking marks = marking::by_sign;

  template <class Isa>
  class on {
    using words = typename Isa::template vector<word>;

  public:
    explicit on(const void* parameters) : threshold_(*static_cast<const word*>(parameters)) {}

    [[nodiscard]] words start(const words& given) const { return (given >> 1) - threshold_; }
    static words mark_sign(const words& excess) { return (excess - words(1)) & ~excess; }
    static words advance(const words& excess) { return excess >> 31; }
    static void store(const words& sample, word* out) { Isa::store(out, sample); }

  private:
    words threshold_;
  };
};

struct each_bernoulli_rule : word_rule<std::uint32_t> {
  template <class Isa>
  class on {
    using words = typename Isa::template vector<word>;

  public:
    explicit on(const void* parameters)
        : given_(*static_cast<const each_bernoulli_parameters*>(parameters)) {}

    static words start(const word* from) { return Isa::load(from) >> 1; }

    auto apply(const words& cell, const word* /*from*/, word* out) const {
      const words excess =
          cell - Isa::load(given_.thresholds + (out - static_cast<const word*>(given_.first_out)));
      Isa::store(out, excess >> 31);
      return is_nonzero<Isa>(excess);
    }

  private:
    each_bernoulli_parameters given_;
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
  static constexpr bernoulli_kernels list{pass_with_runs<on, bernoulli_rule, in_turn<xoshiro>, sfc>(),
                                          heavy<on, each_bernoulli_rule>(), thresholds};
  return list;
}

}  // namespace grand::detail
