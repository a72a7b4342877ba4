// What the laws of integers share: the types that they fill, and the way from a vector pass to each.
#pragma once

#include <grand/counts.hpp>

#include "samplers/sampler.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <string>

namespace grand::detail {

struct count_access {
  static any_integer lo_of(const uniform_int& law) { return law.lo_; }
  static any_integer hi_of(const uniform_int& law) { return law.hi_; }
  static const choice_table& table_of(const discrete& law) { return *law.table_; }
};

/// A law's kernels, where they may use fused multiply-add.
template <class Kernels>
const Kernels& fused_kernels_of(const word_source& from) {
  return built_for<Kernels>(from.kernel().fused_id);
}

inline bool holds(element type, const any_integer& x) { return range_of(type).holds(x.value, x.negative); }

/// Throws std::invalid_argument: "<law> can give samples that <the type> cannot hold".
[[noreturn]] void reject_unheld(const std::string& law, element type);

/// Writes element `index` of an array of that type. A negative value comes as its two's complement.
inline void store_count(void* out, std::size_t index, element type, std::uint64_t value) {
  const auto store = [&](auto x) { std::memcpy(static_cast<char*>(out) + index * sizeof x, &x, sizeof x); };
  if (type == element::f64) return store(static_cast<double>(static_cast<std::int64_t>(value)));
  if (type == element::f32) return store(static_cast<float>(static_cast<std::int64_t>(value)));
  if (width_of(type) == 8) return store(value);
  if (width_of(type) == 4) return store(static_cast<std::uint32_t>(value));
  store(static_cast<std::uint8_t>(value));
}

/// The same for elements 0 to n - 1.
void store_wide_counts(const std::uint64_t* values, std::size_t n, element type, void* out);

inline void* element_at(void* out, std::size_t index, element type) {
  return static_cast<char*>(out) + index * width_of(type);
}

/// A pass whose outputs are as wide as its words, and how to make samples of them.
struct count_map {
  const pass& vector_pass;
  const void* parameters;

  /// Gives the sample of a marked lane, at `index` among those that are drawn.
  function_ref<std::uint64_t(const mark& lane, std::size_t index)> finish;

  /// If not null, it is set to where the pass's output starts, and at most count_chunk may be drawn.
  const void** first_out = nullptr;

  /// It is added to each output of 32 bits, which is read as signed. It must be 0 for a type that the pass
  /// fills itself.
  std::uint64_t base = 0;

  /// If not null, it takes the place of `base`: it writes the samples of `count` outputs, from `first` on, to
  /// `to`.
  using widening =
      function_ref<void(const std::uint32_t* outputs, std::size_t first, std::size_t count, void* to)>;
  const widening* widen = nullptr;
};

/// Whether a pass with words of that size writes the type without a copy.
constexpr bool is_filled_directly(element type, std::size_t word_bytes) {
  return width_of(type) == word_bytes && type != element::f32 && type != element::f64;
}

void draw_counts(word_source& from, const count_map& map, std::uint64_t offset, element type, void* out,
                 std::size_t n);

/// The `prepare` of a sampler whose constructor takes the law and the type, and checks them.
template <class Sampler, class Law>
void prepare_counts(const void* law, const sampler_request& request, function_ref<void(const sampler&)> use) {
  use(Sampler(*static_cast<const Law*>(law), request.type));
}

}  // namespace grand::detail
