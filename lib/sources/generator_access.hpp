// The library's way into the private parts of a generator.
#pragma once

#include <grand/generator.hpp>

#include "kernel/isa/dispatch.hpp"

namespace grand::detail {

struct generator_access {
  template <class Real>
  static caches<Real, word_of<Real>>& caches_of(generator& gen) {
    if constexpr (std::is_same_v<Real, double>) {
      return gen.wide_;
    } else {
      return gen.narrow_;
    }
  }

  /// Nonzero once a draw has needed the words that the last one had just left behind, as with laws in turn.
  static std::uint8_t& takes_turns(generator& gen) { return gen.takes_turns_; }

  static const kernels& kernels_of(const generator& gen) { return detail::kernels_of(gen.isa_choice_); }
  static int format_of(const generator& gen) { return static_cast<int>(gen.format()); }

  /// gen keeps its choice of instruction set.
  static void take_state(generator& gen, const generator& from) {
    const isa_choice own = gen.isa_choice_;
    gen = from;
    gen.isa_choice_ = own;
  }
};

}  // namespace grand::detail
