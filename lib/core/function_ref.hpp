// A callable that is passed down the stack. Unlike std::function it never allocates.
#pragma once

#include <type_traits>

namespace grand::detail {

template <class Signature>
class function_ref;

/// Refers to the callable, which must outlive it.
template <class Result, class... Arguments>
class function_ref<Result(Arguments...)> {
public:
  template <class Callable, class = std::enable_if_t<!std::is_same_v<Callable, function_ref>>>
  function_ref(const Callable& callable)
      : callable_(&callable), call_([](const void* erased, Arguments... arguments) -> Result {
          return (*static_cast<const Callable*>(erased))(arguments...);
        }) {}

  Result operator()(Arguments... arguments) const { return call_(callable_, arguments...); }

private:
  const void* callable_;
  Result (*call_)(const void*, Arguments...);
};

}  // namespace grand::detail
