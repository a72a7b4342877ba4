// A single draw from a law's definition.
#pragma once

#include "core/fp_environment.hpp"
#include "methods/definition.hpp"
#include "samplers/count_output.hpp"
#include "samplers/each_forms.hpp"
#include "sources/single_source.hpp"

namespace grand::detail {
namespace {

/// What is wrong with those parameters for samples of that type, or null.
template <class Law>
const char* fault_of(const double* v, element type) {
  if (!definition<Law>::is_count && !is_real_type(type)) return not_real_fault;
  return definition<Law>::fault(v, type);
}

/// Calls visit(a value of the type in which the definition gives samples for an output of that type).
template <class Law, class Visit>
[[gnu::always_inline]] inline void with_sample_type([[maybe_unused]] element type, const Visit& visit) {
  if constexpr (definition<Law>::is_count) {
    visit(std::uint64_t{0});
  } else if (type == element::f32) {
    visit(0.0F);
  } else {
    visit(0.0);
  }
}

template <class T>
void store_sample(void* out, std::size_t index, [[maybe_unused]] element type, T x) {
  if constexpr (std::is_integral_v<T>) {
    store_count(out, index, type, x);
  } else {
    static_cast<T*>(out)[index] = x;
  }
}

/// refuse(fault) must throw.
template <class Law, class Refuse>
[[gnu::always_inline]] inline void draw_by_definition(const double* v, single_source& from, element type,
                                                      void* out, const Refuse& refuse) {
  with_sample_type<Law>(type, [&](auto x) __attribute__((always_inline)) {
    using sample = decltype(x);
    const bool is_plain =
        (definition<Law>::is_count || is_real_type(type)) && is_plain_draw<Law, sample>(v, type);
    if (is_plain && ordinary_sample<Law, sample>(v, from, x)) return store_sample(out, 0, type, x);
    act_in_default_environment([&](bool caller_flushes) {
      if (const char* const fault = fault_of<Law>(v, type)) refuse(fault);
      store_sample(out, 0, type, any_sample<Law, sample>(v, from, caller_flushes));
    });
  });
}

/// The arguments of each<Law> in a single draw.
template <class Law>
[[gnu::always_inline]] inline auto numbers_of_each(const void* law) {
  constexpr const each_form& form = form_of<Law>;
  const auto& given = *static_cast<const each_arguments*>(law);
  std::array<double, form.count> v;
  for (std::size_t which = 0; which < v.size(); ++which) {
    // A copy of the argument would load at once what the caller has just stored in parts, which stalls.
    const bool is_given = which < given.count;
    if (is_given && given.at[which].array != nullptr) reject_array_in_draw(form, which);
    v[which] = is_given ? number_of(given.at[which]) : form.defaults[which];
  }
  return v;
}

/// The check of each<Law>.
template <class Law>
void check_each(const void* law, element type) {
  const auto v = numbers_of_each<Law>(law);
  with_sample_type<Law>(type, [&](auto x) {
    if (is_plain_draw<Law, decltype(x)>(v.data(), type)) return;
    act_in_default_environment([&](bool /*caller_flushes*/) {
      if (const char* const fault = fault_of<Law>(v.data(), type))
        reject_values(form_of<Law>, v.data(), fault);
    });
  });
}

/// The draw_one of each<Law>.
template <class Law>
[[gnu::flatten]] void draw_one_of_each(const void* law, single_source& from, element type, void* out) {
  const auto v = numbers_of_each<Law>(law);
  draw_by_definition<Law>(v.data(), from, type, out,
                          [&](const char* fault) { reject_values(form_of<Law>, v.data(), fault); });
}

/// The draw_one of the class Law, whose parameters `Getters` give. Its `Prepare` words an error.
template <class Law, auto Prepare, auto... Getters>
[[gnu::flatten]] void draw_one_of_class(const void* law, single_source& from, element type, void* out) {
  const double v[] = {static_cast<double>((static_cast<const Law*>(law)->*Getters)())...};
  draw_by_definition<Law>(v, from, type, out, [&](const char* fault) {
    refuse_draw(Prepare, law, type, form_of<Law>, v, fault);
  });
}

/// The law_type of that class.
template <class Law, auto Prepare, auto... Getters>
constexpr law_type type_of_class = [] {
  law_type type{Prepare, draw_one_of_class<Law, Prepare, Getters...>};
  if constexpr (!definition<Law>::is_count) {
    type.support = [](const void* law) {
      const double v[] = {(static_cast<const Law*>(law)->*Getters)()...};
      return definition<Law>::support(v);
    };
  }
  return type;
}();

}  // namespace
}  // namespace grand::detail
