#include "bindings/python/families.hpp"

#include <grand/counts.hpp>
#include <grand/named_distributions.hpp>

#include "bindings/python/family_arrays.hpp"
#include "bindings/python/table_free.hpp"
#include "core/elementary.hpp"
#include "core/errors.hpp"
#include "laws/gamma/fill.hpp"
#include "samplers/each_sampler.hpp"
#include "samplers/real_law.hpp"

#include <algorithm>
#include <cmath>

namespace grand::python {
namespace {

using namespace detail;  // NOLINT(google-build-using-namespace)

using values = const double*;
using exact = const each_arguments&;

constexpr const char* scale_fault = "the scale must be finite and >= 0";

bool is_scale(double x) { return is_finite(x) && x >= 0; }
bool is_shape(double x) { return x > 0 && x <= 1e300; }

const char* unless_held(double reach, element type) {
  return reach <= (type == element::f32 ? largest<float> : largest<double>) ? nullptr : unheld_fault;
}

/// NumPy lets a scale or a shape be 0, and then every sample is the same.
void use_constant(double value, law_user use) { use(erased(normal{value, 0})); }

/// Calls visit(i, sample) for each element, with a reference to a float or a double.
template <class Visit>
void for_samples(const chunk& work, const Visit& visit) {
  with_real_type(work.request.type, [&](auto zero) {
    for (std::size_t i = 0; i < work.n; ++i) visit(i, static_cast<decltype(zero)*>(work.out)[i]);
  });
}

/// Stores x, held within the range of the type.
template <class Real>
void store(Real& sample, double x, double least = -largest<Real>) {
  sample = static_cast<Real>(std::clamp(x, least, largest<Real>));
}

/// The same for a law that never gives 0, or what the caller would take for it.
template <class Real>
void store_above_zero(const chunk& work, Real& sample, double x) {
  using limits = std::numeric_limits<Real>;
  store(sample, x, double{work.request.caller_flushes ? limits::min() : limits::denorm_min()});
}

/// It is never destroyed, since a daemon thread may be in a fill while the process exits.
template <class Law>
const density& standard_of() {
  static const Law& standard = *new Law{};
  return standard;
}

/// Gives each element location + scale * x, for x from the standard law. Without locations, x is above 0.
void draw_placed(const chunk& work, const density& standard, values locations, values scales) {
  draw_fixed(work, erased(standard));
  for_samples(work, [&](std::size_t i, auto& x) {
    using real = std::decay_t<decltype(x)>;
    const real moved =
        static_cast<real>(locations == nullptr ? 0 : locations[i]) + static_cast<real>(scales[i]) * x;
    locations == nullptr&& scales[i] != 0 ? store_above_zero(work, x, double{moved})
                                          : store(x, double{moved});
  });
}

/// Calls set(i, words, sample) for each element.
template <class Set>
void draw_from_words(const chunk& work, const Set& set) {
  const further_chunk words(work.from, work.offset, work.n);
  for_samples(work, [&](std::size_t i, auto& x) { set(i, words.at(i), x); });
}

/// For a count whose fixed law has no set-up but its checks.
const char* fault_of_fixed(fixed_law fixed, values v, element type) {
  try {
    fixed(v, {}, [&](law_ref law) { law.type->prepare(law.law, {type, 2, false}, [](const sampler&) {}); });
  } catch (const std::invalid_argument&) {
    return unheld_fault;
  }
  return nullptr;
}

any_integer integer_of(const each_argument& given) {
  if (given.type == element::f64) reject("integers: the bounds must be integers");
  return given.type == element::i64 ? any_integer(static_cast<std::int64_t>(given.bits))
                                    : any_integer(given.bits);
}

void fixed_integers(values /*v*/, exact given, law_user use) {
  use(erased(uniform_int{integer_of(given.at[0]), integer_of(given.at[1])}));
}

void fixed_binomial(values v, exact /*given*/, law_user use) {
  if (!is_within(v[0], 0, 0x1p53 - 1) || std::floor(v[0]) != v[0])
    reject("binomial: n", "a whole number, at least 0 and below 2^53", v[0]);
  use(erased(binomial{static_cast<std::uint64_t>(v[0]), v[1]}));
}

/// The C++ law takes the first N parameters as they are.
template <class Law, std::size_t... Which>
void as_given(values v, exact /*given*/, law_user use) {
  use(erased(Law{v[Which]...}));
}

struct exponential_family {
  static constexpr each_form form{"exponential", 1, {"scale"}};

  static const char* fault(values v, element type) {
    if (!is_scale(v[0])) return scale_fault;
    return v[0] != 0 && v[0] < 0x1p-1022 ? "the scale must not be subnormal" : unless_held(64 * v[0], type);
  }
  static void fixed(values v, exact /*given*/, law_user use) {
    v[0] == 0 ? use_constant(0, use) : use(erased(exponential{1 / v[0]}));
  }
  static void draw(const chunk& work) {
    values scales = work.parameters[0];
    stage_array rates;
    for (std::size_t i = 0; i < work.n; ++i) rates[i] = 1 / (scales[i] == 0 ? 1 : scales[i]);
    draw_each(work, each_kind::exponential, rates.data());
    for_samples(work, [&](std::size_t i, auto& x) { x = scales[i] == 0 ? 0 : x; });
  }
};

struct uniform_family {
  static constexpr each_form form{"uniform", 2, {"low", "high"}};

  static const char* fault(values v, element type) {
    if (!is_finite(v[0]) || !is_finite(v[1]) || v[0] > v[1]) return "both must be finite, and low <= high";
    return unless_held(std::max({-v[0], v[1], v[1] - v[0]}), type);
  }
  static void fixed(values v, exact /*given*/, law_user use) {
    v[0] == v[1] ? use_constant(v[0], use) : use(erased(uniform{v[0], v[1]}));
  }
  static void draw(const chunk& work) {
    values lows = work.parameters[0];
    values highs = work.parameters[1];
    stage_array los;
    stage_array his;
    for (std::size_t i = 0; i < work.n; ++i) {
      los[i] = lows[i] == highs[i] ? 0 : lows[i];
      his[i] = lows[i] == highs[i] ? 1 : highs[i];
    }
    draw_each(work, each_kind::uniform, los.data(), his.data());
    for_samples(work, [&](std::size_t i, auto& x) {
      if (lows[i] == highs[i]) store(x, lows[i]);
    });
  }
};

struct gamma_family {
  static constexpr each_form form{"gamma", 2, {"shape", "scale"}};

  static const char* fault(values v, element type) {
    if (v[0] != 0 && !is_shape(v[0])) return "the shape must be from 0 to 1e300";
    if (!is_scale(v[1])) return scale_fault;
    return v[0] < 1e9 && v[1] < 1e20 ? nullptr : unless_held(gamma_reach(v[0]) * v[1], type);
  }
  static void fixed(values v, exact /*given*/, law_user use) {
    v[0] == 0 || v[1] == 0 ? use_constant(0, use) : use(erased(grand::gamma{v[0], v[1]}));
  }
  static void draw(const chunk& work) {
    const auto is_zero_at = [&](std::size_t i) {
      return work.parameters[0][i] == 0 || work.parameters[1][i] == 0;
    };
    stage_array shapes;
    stage_array scales;
    for (std::size_t i = 0; i < work.n; ++i) {
      shapes[i] = is_zero_at(i) ? 1 : work.parameters[0][i];
      scales[i] = is_zero_at(i) ? 1 : work.parameters[1][i];
    }
    draw_each(work, each_kind::gamma, shapes.data(), scales.data());
    for_samples(work, [&](std::size_t i, auto& x) { x = is_zero_at(i) ? 0 : x; });
  }
};

constexpr const char* degrees_fault = "it must be above 0 and at most 1e300";

struct chisquare_family {
  static constexpr each_form form{"chisquare", 1, {"df"}};
  static constexpr fixed_law fixed = as_given<chi_squared, 0>;

  static const char* fault(values v, element type) {
    return is_shape(v[0]) ? unless_held(2 * gamma_reach(v[0] / 2), type) : degrees_fault;
  }
  static void draw(const chunk& work) {
    stage_array shapes;
    stage_array scales;
    for (std::size_t i = 0; i < work.n; ++i) {
      shapes[i] = std::max(work.parameters[0][i] / 2, std::numeric_limits<double>::denorm_min());
      scales[i] = 2;
    }
    draw_each(work, each_kind::gamma, shapes.data(), scales.data());
  }
};

struct student_t_family {
  static constexpr each_form form{"standard_t", 1, {"df"}};
  static constexpr fixed_law fixed = as_given<student_t, 0>;

  static const char* fault(values v, element /*type*/) { return is_shape(v[0]) ? nullptr : degrees_fault; }
  static void draw(const chunk& work) {
    draw_from_words(work, [&](std::size_t i, const further_words& words, auto& x) {
      store(x, table_free::student_t(work.parameters[0][i], words));
    });
  }
};

struct lognormal_family {
  static constexpr each_form form{"lognormal", 2, {"mean", "sigma"}};

  static const char* fault(values v, element type) {
    if (!(std::abs(v[0]) <= 708) || !is_scale(v[1]))
      return "the mean must be within [-708, 708], and sigma finite and >= 0";
    return type == element::f32 && v[0] > 88 ? unheld_fault : nullptr;
  }
  static void fixed(values v, exact /*given*/, law_user use) {
    v[1] == 0 ? use_constant(elementary::exp(v[0]), use) : use(erased(lognormal{v[0], v[1]}));
  }
  static void draw(const chunk& work) {
    draw_from_words(work, [&](std::size_t i, const further_words& words, auto& x) {
      store_above_zero(work, x, table_free::lognormal(work.parameters[0][i], work.parameters[1][i], words));
    });
  }
};

struct weibull_family {
  static constexpr each_form form{"weibull", 1, {"a"}};

  static const char* fault(values v, element /*type*/) {
    return is_scale(v[0]) ? nullptr : "it must be finite and >= 0";
  }
  static void fixed(values v, exact /*given*/, law_user use) {
    v[0] == 0 ? use_constant(0, use) : use(erased(weibull{v[0]}));
  }
  static void draw(const chunk& work) {
    draw_from_words(work, [&](std::size_t i, const further_words& words, auto& x) {
      const double shape = work.parameters[0][i];
      x = 0;
      if (shape != 0) store_above_zero(work, x, table_free::weibull(shape, words));
    });
  }
};

struct von_mises_family {
  static constexpr each_form form{"vonmises", 2, {"mu", "kappa"}};

  /// IEEE's remainder is exact, and so the same in every libm.
  static double reduced(double mu) { return std::remainder(mu, 2 * elementary::pi); }

  static const char* fault(values v, element /*type*/) {
    return is_finite(v[0]) && is_scale(v[1]) ? nullptr : "both must be finite, and kappa >= 0";
  }
  static void fixed(values v, exact /*given*/, law_user use) {
    with_adjusted(erased(von_mises{reduced(v[0]), v[1]}), wrap_angles, use);
  }
  static void draw(const chunk& work) {
    draw_from_words(work, [&](std::size_t i, const further_words& words, auto& x) {
      store(x, reduced(work.parameters[0][i]) + table_free::von_mises(work.parameters[1][i], words));
    });
    wrap_angles(work.out, work.n, work.request.type);
  }
};

struct maxwell_juttner_family {
  static constexpr each_form form{"maxwell_juttner", 1, {"theta"}};
  static constexpr fixed_law fixed = as_given<maxwell_juttner, 0>;

  static const char* fault(values v, element type) {
    return v[0] > 0 && v[0] <= 1e100 ? unless_held(200 * v[0], type) : "it must be above 0 and at most 1e100";
  }
  static void draw(const chunk& work) {
    draw_from_words(work, [&](std::size_t i, const further_words& words, auto& x) {
      store_above_zero(work, x, table_free::maxwell_juttner(work.parameters[0][i], words));
    });
  }
};

/// A law on the whole line, with a location and a scale.
template <class Law>
struct located_family {
  static const char* fault(values v, element type) {
    if (!is_finite(v[0]) || !is_scale(v[1])) return "both must be finite, and the scale >= 0";
    return unless_held(std::abs(v[0]) + v[1], type);
  }
  static void fixed(values v, exact /*given*/, law_user use) {
    v[1] == 0 ? use_constant(v[0], use) : use(erased(Law{v[0], v[1]}));
  }
  static void draw(const chunk& work) {
    draw_placed(work, standard_of<Law>(), work.parameters[0], work.parameters[1]);
  }
};

/// A law above 0, with a scale.
template <class Law>
struct scaled_family {
  static const char* fault(values v, element type) {
    return is_scale(v[0]) ? unless_held(v[0], type) : scale_fault;
  }
  static void fixed(values v, exact /*given*/, law_user use) {
    v[0] == 0 ? use_constant(0, use) : use(erased(Law{v[0]}));
  }
  static void draw(const chunk& work) { draw_placed(work, standard_of<Law>(), nullptr, work.parameters[0]); }
};

struct geometric_family {
  static constexpr each_form form{"geometric", 1, {"p"}};

  static const char* fault(values v, element type) {
    if (!is_within(v[0], 1e-17, 1)) return "it must be from 1e-17 to 1";
    return type == element::i64 ? nullptr : fault_of_fixed(fixed, v, type);
  }
  static void fixed(values v, exact /*given*/, law_user use) {
    with_adjusted(erased(geometric{v[0]}), add_one, use);
  }
  static void draw(const chunk& work) { draw_one_by_one(work, fixed); }
};

struct negative_binomial_family {
  static constexpr each_form form{"negative_binomial", 2, {"n", "p"}};
  static constexpr fixed_law fixed = as_given<negative_binomial, 0, 1>;

  static const char* fault(values v, element type) {
    if (!is_finite_positive(v[0]) || !(v[1] > 0 && v[1] <= 1))
      return "n must be finite and > 0, and p above 0 and at most 1";
    return fault_of_fixed(fixed, v, type);
  }
  static void draw(const chunk& work) { draw_one_by_one(work, fixed); }
};

template <class Own>
family reals(const each_form& form = Own::form) {
  return {form, false, Own::fixed, std::nullopt, Own::fault, Own::draw};
}

template <class Own>
family counts() {
  return {Own::form, true, Own::fixed, std::nullopt, Own::fault, Own::draw};
}

}  // namespace

const std::vector<family>& families() {
  // Never destroyed, like the laws of standard_of().
  static const auto& all = *new std::vector<family>{
      {{"normal", 2, {"loc", "scale"}}, false, as_given<normal, 0, 1>, each_kind::normal},
      {{"beta", 2, {"a", "b"}}, false, as_given<grand::beta, 0, 1>, each_kind::beta},
      {{"truncated_normal", 4, {"loc", "scale", "low", "high"}},
       false,
       as_given<truncated_normal, 0, 1, 2, 3>,
       each_kind::truncated_normal},
      {{"poisson", 1, {"lam"}}, true, as_given<poisson, 0>, each_kind::poisson},
      {{"binomial", 2, {"n", "p"}}, true, fixed_binomial, each_kind::binomial},
      {{"bernoulli", 1, {"p"}}, true, as_given<bernoulli, 0>, each_kind::bernoulli},
      {{"integers", 2, {"least", "most"}}, true, fixed_integers, each_kind::uniform_int},
      reals<exponential_family>(),
      reals<uniform_family>(),
      reals<gamma_family>(),
      reals<chisquare_family>(),
      reals<student_t_family>(),
      reals<lognormal_family>(),
      reals<weibull_family>(),
      reals<von_mises_family>(),
      reals<maxwell_juttner_family>(),
      reals<located_family<laplace>>({"laplace", 2, {"loc", "scale"}}),
      reals<located_family<cauchy>>({"cauchy", 2, {"loc", "scale"}}),
      reals<scaled_family<rayleigh>>({"rayleigh", 1, {"scale"}}),
      reals<scaled_family<maxwell>>({"maxwell", 1, {"scale"}}),
      counts<geometric_family>(),
      counts<negative_binomial_family>()};
  return all;
}

void with_law(const family& of, const each_arguments& given, bool each, element type, law_user use) {
  if (given.count != of.form.count)
    reject(std::string(of.form.law) + " takes " + std::to_string(of.form.count) + " parameters");
  if (!of.counts && !is_real_type(type)) reject_element_type(of.form.law, "float32 and float64");

  std::array<double, 4> numbers{};
  for (std::size_t which = 0; which < given.count; ++which) {
    each = each || given.at[which].array != nullptr;
    numbers[which] = number_of(given.at[which]);
  }
  if (each) return of.own_each ? use(erased_each(*of.own_each, given)) : with_array_law(of, given, use);

  if (const char* const fault = of.fault == nullptr ? nullptr : of.fault(numbers.data(), type))
    reject(std::string(of.form.law) + " has " + text_of(of.form, numbers.data()) + ", but " + fault);
  of.fixed(numbers.data(), given, use);
}

}  // namespace grand::python
