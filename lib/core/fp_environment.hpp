// Keeps the caller's rounding mode, traps and flush-to-zero away from the library's arithmetic.
#pragma once

#include "core/function_ref.hpp"
#include "core/strict.hpp"

#include <cfenv>
#include <cstdint>

namespace grand::detail {

/// While it lives, arithmetic rounds to nearest, keeps subnormals and traps nothing. Afterwards the caller
/// has its modes back, and its exception flags too, but for "inexact".
///
/// Compilers do not know of the environment, but they keep loads and stores on their side of this scope. So
/// arithmetic stays inside if it starts from memory and ends in memory, or is behind a call.
class default_environment {
public:
  /// With `whole`, it takes the time to keep x86's flags of long double arithmetic too.
  explicit default_environment(bool whole = false);
  ~default_environment();
  default_environment(const default_environment&) = delete;
  default_environment(default_environment&&) = delete;
  default_environment& operator=(const default_environment&) = delete;
  default_environment& operator=(default_environment&&) = delete;

  /// Whether the caller's own arithmetic takes subnormal numbers for 0.
  [[nodiscard]] bool caller_flushes() const { return flushes_; }

private:
  std::fenv_t whole_;  // only if `saved_whole_`
  std::uint64_t control_ = 0, status_ = 0;
  bool saved_whole_ = false;
  bool flushes_ = false;
};

template <class Act>
[[gnu::noinline]] void act_in_default_environment(const Act& act) {
  const default_environment scope;
  act(scope.caller_flushes());
}

/// For set-up that runs only the library's own arithmetic, which has no long double. The work is behind a
/// call, so that none of it can move out of the scope.
template <class Made>
[[gnu::noinline]] Made made_in_default_environment(function_ref<Made()> make) {
  const default_environment scope;
  return make();
}

/// Calls act(caller_flushes) where arithmetic gives the bits of the default environment, and traps nothing
/// but "inexact". `is_ordinary` promises that it can neither underflow nor overflow. act() must leave its
/// result in memory.
template <class Act>
[[gnu::always_inline]] inline void in_default_environment_unless(bool is_ordinary, const Act& act) {
  if (is_ordinary && rounds_to_nearest()) {
    act(false);
  } else {
    act_in_default_environment(act);
  }
}

}  // namespace grand::detail
