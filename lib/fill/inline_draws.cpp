// The library's part of <grand/detail/inline_draws.hpp>: the draws that do not run inline.
#include <grand/detail/inline_draws.hpp>

#include "core/errors.hpp"
#include "core/fp_environment.hpp"
#include "samplers/each_arguments.hpp"
#include "sources/single_source.hpp"

namespace grand::detail {
namespace {

/// The law reads no more arguments than it has.
each_arguments arguments_of(const draw_parameters& v) {
  return arguments_holding(v.at[0], v.at[1], v.at[2], v.at[3]);
}

template <class Words>
sample_bytes draw_from(const Words& words, law_ref law, element type) {
  single_source from(words);
  sample_bytes x{};
  law.type->draw_one(law.law, from, type, x.at);
  return x;
}

template <class Real>
void write_direction_of(std::size_t dimension, std::uint64_t turn, std::uint64_t second, void* out) {
  const auto write = dimension == 2 ? write_direction<2, Real> : write_direction<3, Real>;
  write(static_cast<word_of<Real>>(turn), static_cast<word_of<Real>>(second), static_cast<Real*>(out));
}

}  // namespace

sample_bytes draw_component(each_kind kind, const draw_parameters& v, element type, keyed_step step,
                            const keyed_owner& owner, std::uint64_t component) {
  const each_arguments given = arguments_of(v);
  return draw_component(erased_each(kind, given), type, step, owner, component);
}

sample_bytes draw_component(law_ref law, element type, keyed_step step, const keyed_owner& owner,
                            std::uint64_t component) {
  return draw_from(single_source::key{step, owner, component}, law, type);
}

sample_bytes draw_from_word(each_kind kind, const draw_parameters& v, element type, std::uint64_t word,
                            std::uint64_t extra) {
  const each_arguments given = arguments_of(v);
  return draw_from_word(erased_each(kind, given), type, word, extra);
}

sample_bytes draw_from_word(law_ref law, element type, std::uint64_t word, std::uint64_t extra) {
  const auto further = [extra] { return extra_words(extra, 0); };
  const single_source::given words{word, further};
  if (type == element::f32) law.type->check(law.law, type);
  return draw_from(words, law, type == element::f32 ? element::f64 : type);
}

float float_from_word(law_ref law, std::uint64_t word, std::uint64_t extra) {
  const auto further = [extra] { return extra_words(extra, 0); };
  return sample_in<float>(draw_from(single_source::given{word, further}, law, element::f32));
}

float round_in_library(double x, double least, double most) noexcept {
  float rounded = 0;
  act_in_default_environment(
      [&](bool caller_flushes) { rounded = rounded_within(x, {least, most}, caller_flushes); });
  return rounded;
}

std::size_t pick_in_library(const weights_ref& weights, std::uint64_t word) {
  std::size_t index = 0;
  act_in_default_environment([&](bool /*caller_flushes*/) {
    const auto weight_at = [&](std::size_t i) { return weights.at(weights.weights, i); };
    index = any_pick(weight_at, weights.n, word, [&](std::size_t i) {
      if (i == weights.n) reject(i == 0 ? "pick: there are no weights" : "pick: the weights are all 0");
      reject(("pick: weights[" + std::to_string(i) + "]").c_str(), "finite and >= 0", weight_at(i));
    });
  });
  return index;
}

void direction_in_library(std::size_t dimension, element type, std::uint64_t turn, std::uint64_t second,
                          void* out) noexcept {
  in_default_environment_unless(true, [&](bool /*caller_flushes*/) {
    (type == element::f64 ? write_direction_of<double> : write_direction_of<float>)(dimension, turn, second,
                                                                                    out);
  });
}

void reject_bounds(std::int64_t lo, std::int64_t hi) {
  reject("uniform_int has lo = " + std::to_string(lo) + " and hi = " + std::to_string(hi) +
         ", but lo must be at most hi");
}

}  // namespace grand::detail
