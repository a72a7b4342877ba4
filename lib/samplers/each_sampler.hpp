// The fill of each(), for a law whose parameters are real numbers. It checks them all, and then draws chunk
// by chunk.
#pragma once

#include "samplers/rounded_law.hpp"
#include "samplers/single_draw.hpp"
#include "sources/further_chunk.hpp"

#include <algorithm>

namespace grand::detail {

/// The parameters of n elements. Each array goes on to the end of a row.
struct parameter_chunk {
  [[nodiscard]] const double* operator[](std::size_t which) const { return at[which]; }
  [[nodiscard]] std::size_t in_whole_rows() const { return detail::in_whole_rows(n); }
  [[nodiscard]] std::array<double, 4> values_at(std::size_t i) const;

  std::array<const double*, 4> at;  // null past the last parameter
  std::size_t n;
  bool is_uniform = false;  // if true, all elements have the same parameters
};

/// Elements whose parameters are to be checked.
struct chunk_to_check {
  [[nodiscard]] extremes extremes_of(std::size_t which) const;

  const each_method& method;
  const argument_set& arguments;
  const parameter_chunk& parameters;
  const sampler_request& request;
};

/// Elements that are to be drawn.
struct chunk_to_draw {
  word_source& from;
  std::uint64_t offset;
  const parameter_chunk& parameters;
  const sampler_request& request;
  void* out;
};

/// Whether nothing is wrong at any corner of the box that holds the parameters.
bool corners_fit(const chunk_to_check& chunk);

struct each_method {
  each_form form;
  const char* (*fault)(const double* values, element type);
  void (*draw)(const chunk_to_draw& chunk);
  std::size_t chunk = stage_chunk;

  /// A quick test that no element has a fault. If it is false, they are checked one by one.
  bool (*all_fit)(const chunk_to_check& chunk) = corners_fit;
};

/// The `prepare` of a law_type.
void prepare_each(const each_method& method, const each_arguments& given, const sampler_request& request,
                  function_ref<void(const sampler&)> use);

/// Calls draw() for the chunk's doubles, and round() to write its floats.
void draw_rounded(const chunk_to_draw& chunk, void (*draw)(const chunk_to_draw&),
                  void (*round)(const chunk_to_draw&, const double* x));

/// each<Law>. A law with a fill of its own defines this, and lib/laws/each_types.cpp.in does for any other.
template <class Law>
const law_type& each_type() noexcept;

namespace {

/// Writes element i of a chunk by the law's definition, which must ask for words of 64 bits.
template <class Law>
inline void draw_element(const chunk_to_draw& chunk, const further_chunk& words, std::size_t i) {
  const sampler_request& request = chunk.request;
  std::array<double, form_of<Law>.count> v;
  for (std::size_t which = 0; which < v.size(); ++which) v[which] = chunk.parameters[which][i];
  const lane_words own = words.at(i);
  with_sample_type<Law>(request.type, [&](auto zero) {
    store_sample(chunk.out, i, request.type,
                 any_sample<Law, decltype(zero)>(v.data(), own, request.caller_flushes));
  });
}

/// The `draw` of a law that has no vector pass.
template <class Law>
void draw_one_by_one(const chunk_to_draw& chunk) {
  const further_chunk words(chunk.from, chunk.offset, chunk.parameters.n);
  for (std::size_t i = 0; i < words.size(); ++i) draw_element<Law>(chunk, words, i);
}

template <class Law>
extremes support_of_each(const void* law) {
  return definition<Law>::support(numbers_of_each<Law>(law).data());
}

/// Rounds the doubles of a chunk, each within its own support.
template <class Law>
void round_each(const chunk_to_draw& chunk, const double* x) {
  auto* const out = static_cast<float*>(chunk.out);
  const parameter_chunk parameters = chunk.parameters;
  for (std::size_t i = 0; i < parameters.n; ++i) {
    std::array<double, form_of<Law>.count> v;
    for (std::size_t which = 0; which < v.size(); ++which) v[which] = parameters[which][i];
    const extremes support = definition<Law>::support(v.data());
    // Most laws have one support for all parameters, and the compiler can tell.
    if (__builtin_constant_p(support.least) && __builtin_constant_p(support.most))
      return round_within(x, parameters.n, support, chunk.request, out);
    const auto nearest = static_cast<float>(x[i]);
    const bool is_plain =
        nearest > support.least && nearest < support.most && std::abs(nearest) >= least_normal<float>;
    out[i] = GRAND_LIKELY(is_plain) ? nearest : rounded_within(x[i], support, chunk.request.caller_flushes);
  }
}

template <class Law, auto Draw>
void draw_or_round(const chunk_to_draw& chunk) {
  if constexpr (!definition<Law>::is_count) {
    if (chunk.request.rounds) return draw_rounded(chunk, Draw, round_each<Law>);
  }
  Draw(chunk);
}

/// The law_type of each<Law>. The arguments are members of each_method.
template <class Law, auto Draw = draw_one_by_one<Law>, std::size_t Chunk = stage_chunk,
          auto AllFit = corners_fit>
const law_type& each_type_with() {
  static constexpr each_method method{form_of<Law>, fault_of<Law>, draw_or_round<Law, Draw>, Chunk, AllFit};
  static constexpr law_type type = [] {
    law_type made{
        [](const void* law, const sampler_request& request, function_ref<void(const sampler&)> use) {
          prepare_each(method, *static_cast<const each_arguments*>(law), request, use);
        },
        draw_one_of_each<Law>, &method, check_each<Law>};
    if constexpr (!definition<Law>::is_count) made.support = support_of_each<Law>;
    made.rounds = true;
    return made;
  }();
  return type;
}

/// For a kernel that writes whole rows of doubles. Calls make(rows), and leaves the chunk's samples in its
/// output.
template <class Make>
void through_rows(const chunk_to_draw& chunk, const Make& make) {
  alignas(64) stage_array buffer;  // written before it is read
  const std::size_t n = chunk.parameters.n;
  const bool is_direct = chunk.request.type == element::f64 && n % lane_count == 0;
  make(is_direct ? static_cast<double*>(chunk.out) : buffer.data());
  if (chunk.request.type == element::f32) {
    chunk.from.kernel().rows.narrow(buffer.data(), n, static_cast<float*>(chunk.out));
  } else if (!is_direct) {
    std::copy_n(buffer.data(), n, static_cast<double*>(chunk.out));
  }
}

}  // namespace
}  // namespace grand::detail
