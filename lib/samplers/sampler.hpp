// Where sources, laws and destinations meet. A destination asks a sampler for runs of samples, and the
// sampler has a source run its vector pass. None knows any more of the others.
#pragma once

#include <grand/law.hpp>

#include "core/strided_array.hpp"
#include "methods/limits.hpp"
#include "sources/word_source.hpp"

namespace grand::detail {

/// A law made ready for one type of element. Threads may share it.
class sampler {
public:
  /// Writes n samples side by side, from the words at `offset` on. `index` counts the destination's elements
  /// before them, for a law that has parameters for each.
  virtual void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
                    std::size_t index) const = 0;

  /// Samples for elements with gaps pass through a buffer of this size on the stack, a power of two. A
  /// sampler with few buffers of its own has room for a larger one, and so is called less often.
  [[nodiscard]] virtual std::size_t staging_bytes() const { return 4096; }

  /// The number of components of a law of vectors.
  [[nodiscard]] virtual std::size_t dimension() const { return 1; }

protected:
  sampler() = default;
  sampler(const sampler&) = default;
  sampler& operator=(const sampler&) = default;
  ~sampler() = default;
};

/// A sampler that leaves room for a large staging buffer: 16 KiB if it has no buffers of its own, and 8 KiB
/// if it has up to 8 KiB of them.
template <std::size_t Staging = 16384>
class light_sampler : public sampler {
public:
  static constexpr std::size_t staging = Staging;
  [[nodiscard]] std::size_t staging_bytes() const final { return staging; }

protected:
  ~light_sampler() = default;
};

/// What a law may need to know of the destination: to pair it with parameters, or to see that it holds whole
/// vectors.
struct output_layout {
  const array_ref& array;
  const strided_array& elements;

  /// Elements fall into runs whose offsets are consecutive. The length and the first offset of every run are
  /// multiples of this.
  std::uint64_t grain;
};

struct sampler_request {
  element type;
  int format;
  bool caller_flushes;  // then a subnormal sample would pass for 0, which may lie outside the support

  // with_sampler() gives these two.
  const kernels* kernel = nullptr;
  const output_layout* out = nullptr;  // null in a fill that a law makes for itself

  /// Whether floats are to be those of rounded(). Only a law_type that says `rounds` is asked for that.
  bool rounds = false;
};

/// The least sample of a law that never gives 0.
inline double least_sample(const sampler_request& request) {
  return request.type == element::f64 ? least_positive<double>(request.caller_flushes)
                                      : double{least_positive<float>(request.caller_flushes)};
}

class single_source;
struct each_method;

struct law_type {
  /// Throws std::invalid_argument if the type cannot hold the law's samples, and otherwise calls use().
  void (*prepare)(const void* law, const sampler_request& request, function_ref<void(const sampler&)> use);

  /// The same checks, and then the law's definition on one position's words. See single_draw.hpp.
  void (*draw_one)(const void* law, single_source& from, element type, void* out);

  /// For most forms of each(), the steps of its fill, which the Python module wraps in NumPy's conventions.
  const each_method* each = nullptr;

  /// The checks of draw_one alone, for a type that suits the law's kind. Those forms of each() and densities
  /// have it.
  void (*check)(const void* law, element type) = nullptr;

  /// For rounded(): the least and the greatest double sample, if the parameters are numbers. Null stands for
  /// the whole line.
  extremes (*support)(const void* law) = nullptr;

  /// Whether `prepare` can make the floats of rounded() itself.
  bool rounds = false;
};

/// Fills some array with that law, on that team or, if it is null, on this thread.
using team_fill = function_ref<void(law_ref, team_function)>;

/// Prepares the law, and calls use() in the default floating-point environment.
void with_sampler(law_ref law, const word_source& from, element type, function_ref<void(const sampler&)> use,
                  const output_layout* out = nullptr);

/// Throws std::invalid_argument, saying that this law fills only `types`.
[[noreturn]] void reject_element_type(const char* law, const char* types);

}  // namespace grand::detail
