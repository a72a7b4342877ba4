// Engines for watching and for misleading the classic methods.
#pragma once

#include <cstdint>
#include <random>

namespace grand::test {

/// A sound engine that counts its calls.
template <class Engine = std::mt19937_64>
class counting_engine {
public:
  using result_type = typename Engine::result_type;
  static constexpr result_type min() { return Engine::min(); }
  static constexpr result_type max() { return Engine::max(); }

  explicit counting_engine(result_type seed) : engine_(seed) {}

  result_type operator()() {
    ++calls_;
    return engine_();
  }

  /// The calls since this was last asked.
  double take_calls() {
    const double calls = calls_;
    calls_ = 0;
    return calls;
  }

private:
  Engine engine_;
  double calls_ = 0;
};

/// Gives first, first + step, first + 2 step, ...: with no step, an engine that is stuck.
template <std::uint64_t Min = 0, std::uint64_t Max = ~std::uint64_t{0}>
class stepping_engine {
public:
  using result_type = std::uint64_t;
  static constexpr result_type min() { return Min; }
  static constexpr result_type max() { return Max; }

  explicit stepping_engine(result_type first, result_type step = 0) : last_(first - step), step_(step) {}

  result_type operator()() { return last_ += step_; }

private:
  result_type last_, step_;
};

}  // namespace grand::test
