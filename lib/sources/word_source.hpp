// A source gives each position its words, and runs a law's vector pass on them.
#pragma once

#include "core/function_ref.hpp"
#include "kernel/kernels.hpp"

namespace grand::detail {

/// How a law turns words into samples.
struct word_map {
  const pass& vector_pass;
  const void* parameters;

  /// Follows the vector pass over each stretch of `count` samples, and completes those that it marked.
  function_ref<void(void* out, std::size_t count, const mark* marks, std::size_t marked)> settle;
};

/// The `settle` of a pass that marks nothing.
inline constexpr auto nothing_to_settle = [](void*, std::size_t, const mark*, std::size_t) {};

/// A word, and a supply of extra words, for each offset from 0.
class word_source {
public:
  /// Writes the n samples of the words from `offset` on.
  virtual void apply(const word_map& map, std::uint64_t offset, void* out, std::size_t n) = 0;

  /// Writes the n words themselves.
  template <class Word>
  void write_words(std::uint64_t offset, void* out, std::size_t n) {
    apply({set_of<real_of<Word>>(kernel()).bits, nullptr, nothing_to_settle}, offset, out, n);
  }

  /// The states of the extra words that go with n words of that size, for a law that needs them in every
  /// lane.
  virtual void extra_states(std::uint64_t offset, std::uint64_t* out, std::size_t n,
                            std::size_t word_bytes) = 0;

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

}  // namespace grand::detail
