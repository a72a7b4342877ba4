// Where sources, laws and destinations meet. A destination asks a sampler for runs of samples, and the
// sampler has a source run its vector pass. None knows any more of the others.
#pragma once

#include <grand/law.hpp>

#include "core/function_ref.hpp"
#include "core/strided_array.hpp"
#include "kernel/kernels.hpp"

namespace grand::detail {

/// How a law turns words into samples.
struct word_map {
  const pass& vector_pass;
  const void* parameters;

  /// Follows the vector pass over each stretch of `count` samples, and completes those that it marked.
  function_ref<void(void* out, std::size_t count, const mark* marks, std::size_t marked)> settle;
};

/// A word, and a supply of extra words, for each offset from 0.
class word_source {
public:
  /// Writes the n samples of the words from `offset` on.
  virtual void apply(const word_map& map, std::uint64_t offset, void* out, std::size_t n) = 0;

  /// The states of the extra words that go with n words of 64 bits, for a law that needs them in every lane.
  virtual void extra_states(std::uint64_t offset, std::uint64_t* out, std::size_t n) = 0;

  /// The offsets fall into runs of this length that belong together, such as the components of an id. 0 is
  /// one run.
  [[nodiscard]] virtual std::uint64_t grain() const { return 0; }

  [[nodiscard]] const kernels& kernel() const { return *kernel_; }
  [[nodiscard]] int format() const { return format_; }

protected:
  word_source(const kernels& kernel, int format) : kernel_(&kernel), format_(format) {}
  word_source(const word_source&) = default;
  word_source& operator=(const word_source&) = default;
  ~word_source() = default;

private:
  const kernels* kernel_;
  int format_;
};

/// word_source::apply for words that are in memory. extra_at(i) gives the extra words of the i-th. Returns
/// the end of the output.
void* apply_to_words(const word_map& map, const void* words, void* out, std::size_t n,
                     function_ref<extra_words(std::size_t)> extra_at);

/// The word and the extra words of a single draw.
class single_source {
public:
  virtual std::uint64_t wide_word() = 0;
  virtual std::uint32_t narrow_word() = 0;
  /// Those that go with the word of that size, which has been asked for.
  virtual extra_words extra(std::size_t word_bytes) = 0;

  template <class Word>
  Word word() {
    if constexpr (sizeof(Word) == 8) {
      return wide_word();
    } else {
      return narrow_word();
    }
  }

  [[nodiscard]] int format() const { return format_; }

protected:
  explicit single_source(int format) : format_(format) {}
  single_source(const single_source&) = default;
  single_source& operator=(const single_source&) = default;
  ~single_source() = default;

private:
  int format_;
};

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

protected:
  sampler() = default;
  sampler(const sampler&) = default;
  sampler& operator=(const sampler&) = default;
  ~sampler() = default;
};

/// A sampler that has no buffers, or with `Staging` of 8192 up to that much.
template <std::size_t Staging = 16384>
class light_sampler : public sampler {
public:
  static constexpr std::size_t staging = Staging;
  [[nodiscard]] std::size_t staging_bytes() const final { return staging; }
};

/// What a law may need to know of the destination: to pair it with parameters, or to see that it holds whole
/// vectors.
struct output_shape {
  const array_ref& array;
  const strided_array& elements;

  /// It divides the length, and the first offset, of every run of elements whose offsets are consecutive.
  std::uint64_t grain;
};

struct sampler_request {
  element type;
  int format;
  bool caller_flushes;  // then a subnormal sample would pass for 0, which may lie outside the support

  // with_sampler() gives these two.
  const kernels* kernel = nullptr;
  const output_shape* out = nullptr;  // null in a fill that a law makes for itself
};

struct law_type {
  /// Throws std::invalid_argument if the type cannot hold the law's samples, and otherwise calls use().
  void (*prepare)(const void* law, const sampler_request& request, function_ref<void(const sampler&)> use);

  /// The same checks, and then the sample that a fill would give, without the set-up of a pass.
  void (*draw_one)(const void* law, single_source& from, element type, void* out);
};

/// Prepares the law, and calls use() in the default floating-point environment.
void with_sampler(law_ref law, const word_source& from, element type, function_ref<void(const sampler&)> use,
                  const output_shape* out = nullptr);

template <class Real>
inline constexpr element element_of_real = std::is_same_v<Real, double> ? element::f64 : element::f32;

/// Throws std::invalid_argument, saying that this law fills only `types`.
[[noreturn]] void reject_element_type(const char* law, const char* types);

/// The `settle` of a pass that marks nothing.
inline constexpr auto nothing_to_settle = [](void*, std::size_t, const mark*, std::size_t) {};

}  // namespace grand::detail
