// The model knows each law's range of parameters and where its samples lie. A fill must be refused exactly if
// one of its single draws is, and otherwise equal them.
#include "properties/parameter_model.hpp"

#include "properties/fill_call.hpp"
#include "properties/models.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>

namespace grand::test {
namespace {

using kind = detail::each_kind;
using precise = long double;
using row = std::vector<precise>;

constexpr precise inf = std::numeric_limits<precise>::infinity();

/// A sample lies outside with a probability under 1e-13, rounding apart.
struct reach {
  precise lo, hi;
  precise least = -inf, most = inf;  // the support, which no rounding may leave
};

bool is_share(precise p) { return p >= 0 && p <= 1; }
bool is_positive(precise x) { return x > 0 && x < inf; }

reach of_counts(precise mean, precise variance, precise most) {
  const precise spread = 8 * std::sqrt(variance) + 22;
  return {mean - spread, mean + spread, 0, most};
}

reach of_gamma(precise shape, precise scale) {
  const precise spread = 8 * std::sqrt(shape);
  return {(shape - spread) * scale, (shape + spread + 32) * scale, 0x1p-1074L};
}

reach of_waits(precise successes, precise p) {
  const reach mean = of_gamma(successes, (1 - p) / p);
  const precise least = std::max(mean.lo, 0.0L);
  return {of_counts(least, least, inf).lo, of_counts(mean.hi, mean.hi, inf).hi, 0};
}

reach of_noncentral(precise degrees, precise noncentrality) {
  const precise mean = degrees + noncentrality;
  const precise spread = 12 * std::sqrt(degrees + 2 * noncentrality);
  return {mean - spread, mean + spread + 64, 0x1p-1074L};
}

/// An F law, whose first chi-squared has that reach.
reach of_ratio(const reach& above, precise m, precise n) {
  const reach below = of_gamma(n / 2, 2 / n);
  return {std::min(above.lo / m / below.hi, 1e308L), below.lo > 0 ? above.hi / m / below.lo : 1e309L,
          0x1p-1074L};
}

/// For a sample whose log lies between those bounds, give or take their rounding.
reach of_logs(precise lo, precise hi) {
  return {std::exp(std::min(lo, 800.0L) - 1e-12L), std::exp(std::min(hi, 800.0L) + 1e-12L), 0x1p-1074L};
}

/// Nothing for parameters that the law does not have.
std::optional<reach> reach_of(kind law, const row& v) {
  const auto only_if = [](bool is_good, const reach& samples) {
    return is_good ? std::optional(samples) : std::nullopt;
  };
  const precise a = v[0];
  const precise b = v.back();
  switch (law) {
    case kind::normal:
      return only_if(std::isfinite(a + b) && b >= 0, {a - 8 * b, a + 8 * b});
    case kind::exponential:
      return only_if(is_positive(a), {0, 32 / a, 0x1p-1074L});
    case kind::uniform:
      return only_if(std::isfinite(a + b) && a < b,
                     {a, b, a, std::nextafter(static_cast<double>(b), -HUGE_VAL)});
    case kind::uniform_int:
      return only_if(a <= b, {a, b, a, b});
    case kind::bernoulli:
      return only_if(is_share(a), {0, 1, a > 1 - 1e-14L ? 1.0L : 0, a < 1e-14L ? 0 : 1.0L});
    case kind::poisson:
      return only_if(a >= 0 && a <= 9e18L, of_counts(a, a, a < 1e-14L ? 0 : inf));
    case kind::binomial:
      return only_if(a >= 0 && a < 0x1p53L && a == std::floor(a) && is_share(b),
                     of_counts(a * b, a * b * (1 - b), a));
    case kind::gamma:
      return only_if(is_positive(a) && is_positive(b), of_gamma(a, b));
    case kind::beta: {
      const reach x = of_gamma(a, 1);
      const reach y = of_gamma(b, 1);
      const precise lo = x.lo > 0 ? x.lo / (x.lo + y.hi) : 0;
      return only_if(is_positive(a) && is_positive(b),
                     {lo, y.lo > 0 ? x.hi / (x.hi + y.lo) : 1, 0x1p-1074L, 1 - 0x1p-53L});
    }
    case kind::chi_squared:
      return only_if(is_positive(a), of_gamma(a / 2, 2));
    case kind::student_t: {
      const precise spread = std::sqrt(a * std::expm1(std::min(64 / a, 4000.0L)));
      return only_if(is_positive(a), {-spread, spread});
    }
    case kind::lognormal:
      return only_if(std::abs(a) <= 708 && is_positive(b), of_logs(a - 8 * b, a + 8 * b));
    case kind::laplace:
      return only_if(std::isfinite(a) && is_positive(b), {a - 32 * b, a + 32 * b});
    case kind::cauchy:
      return only_if(std::isfinite(a) && is_positive(b), {a - 1e13L * b, a + 1e13L * b});
    case kind::weibull:
      return only_if(is_positive(a) && is_positive(b), of_logs(std::log(b) - 32 / a, std::log(b) + 3.5L / a));
    case kind::rayleigh:
    case kind::maxwell:
      return only_if(is_positive(a), {0, 9 * a, 0x1p-1074L});
    case kind::von_mises: {
      const precise spread = std::min(std::acos(-1.0L), 13 / std::sqrt(std::abs(b)));
      return only_if(std::isfinite(a + b) && b >= 0, {a - spread, a + spread});
    }
    case kind::maxwell_juttner:
      return only_if(is_positive(a), {0, std::sqrt(40 * a * (2 + 40 * a)), 0x1p-1074L});
    case kind::geometric:
      return only_if(a >= 1e-17 && a <= 1, of_waits(1, a));
    case kind::negative_binomial:
      return only_if(is_positive(a) && b > 0 && b <= 1, of_waits(a, b));
    case kind::gumbel:
    case kind::logistic:
      return only_if(std::isfinite(a) && is_positive(b),
                     {a - (law == kind::gumbel ? 3.5L : 32) * b, a + 32 * b});
    case kind::pareto:
      return only_if(is_positive(a) && is_positive(b), {b, of_logs(0, std::log(b) + 32 / a).hi, b});
    case kind::power:
      return only_if(is_positive(a), {std::exp(-32 / a), std::exp(-1e-14L / a), 0x1p-1074L, 1 - 0x1p-53L});
    case kind::triangular:
      return only_if(std::isfinite(a + b) && a <= v[1] && v[1] <= b && a < b, {a, b});
    case kind::fisher_f:
      return only_if(is_positive(a) && is_positive(b), of_ratio(of_gamma(a / 2, 2), a, b));
    case kind::noncentral_chi_squared:
      return only_if(is_positive(a) && b >= 0 && b < inf, of_noncentral(a, b));
    case kind::noncentral_f:
      return only_if(is_positive(a) && is_positive(v[1]) && b >= 0 && b < inf,
                     of_ratio(of_noncentral(a, b), a, v[1]));
    case kind::inverse_gaussian: {
      const precise ratio = std::exp(2 * std::asinh(4 * std::sqrt(a / b)));
      return only_if(is_positive(a) && is_positive(b), {a / ratio, a * ratio, 0x1p-1074L});
    }
    case kind::henyey_greenstein:
      return only_if(std::abs(a) <= 1, {a == 1 ? 1.0L : -1, a == -1 ? -1 : 1.0L, -1, 1});
    case kind::hypergeometric: {
      const precise mean = a * b / std::max(a + v[1], 1.0L);
      const bool are_whole =
          std::all_of(v.begin(), v.end(), [](precise x) { return x >= 0 && x == std::floor(x); });
      return only_if(are_whole && a + v[1] < 0x1p53L && b <= a + v[1], of_counts(mean, mean, std::min(a, b)));
    }
    case kind::zipf:
      return only_if(is_positive(a - 1), {1, std::exp(std::min(32 / (a - 1), 50.0L)), 1, 0x1p63L - 1});
    case kind::log_series:
      return only_if(a >= 0 && a < 1, {1, 1 - 32 / std::log(a), 1});
    case kind::truncated_normal:
      break;
  }
  const precise mode = std::max(v[2], std::min(a, v[3]));
  const precise spread = v[1] * std::min(9.0L, 32 * v[1] / std::abs(mode - a));
  return only_if(std::isfinite(a) && is_positive(v[1]) && v[2] < v[3],
                 {mode - spread, mode + spread, v[2], v[3]});
}

void check_within(const reach& within, bool is_count, element type, precise x, choices& in) {
  const bool is_narrow = type == element::f32;
  const precise size = std::max(std::abs(within.lo), std::abs(within.hi));
  const precise slack = is_count ? 0 : is_narrow ? size * 0x1p-21L + 0x1p-147L : size * 0x1p-50L + 0x1p-1072L;
  if (std::isfinite(x) && x >= within.least && x <= within.most && x >= within.lo - slack &&
      x <= within.hi + slack && (!is_count || x == std::floor(x))) {
    return;
  }
  in.note("sample", {static_cast<double>(x)});
  in.fail("a sample lies where its law has mass");
}

/// Calls use() with the law that each() must agree with, if there is one.
void with_fixed_law(kind law, const row& v, const std::function<void(detail::law_ref)>& use) {
  const auto a = static_cast<double>(v[0]);
  const auto b = static_cast<double>(v.back());
  if (law == kind::normal) use(detail::erased(normal{a, b}));
  if (law == kind::exponential) use(detail::erased(exponential{a}));
  if (law == kind::uniform) use(detail::erased(uniform{a, b}));
  if (law == kind::bernoulli) use(detail::erased(bernoulli{a}));
  if (law == kind::poisson) use(detail::erased(poisson{a}));
  if (law == kind::binomial) use(detail::erased(binomial{static_cast<std::int64_t>(a), b}));
  if (law == kind::geometric) use(detail::erased(geometric{a}));
  if (law == kind::negative_binomial) use(detail::erased(negative_binomial{a, b}));
}

fill_call some_call(bool is_count, choices& in) {
  const std::size_t n = 1 + in.below(in.one_in(8) ? 700 : 40);
  const std::size_t type = in.below(is_count || in.one_in(32) ? all_elements.size() : 2);
  fill_call call(test_array(n, all_elements[type]));
  call.gen = generator{in.below(256), in.one_in(2) ? format_1 : format_2};
  call.gen.set_isa(in.among(available_isas()));
  in.note("type " + std::to_string(type) + ", length " + std::to_string(n));
  return call;
}

/// A few values, which the elements take in turn. An integer type gets the nearest that it has.
argument some_argument(kind law, std::size_t which, std::size_t n, choices& in) {
  const bool is_whole = is_whole_parameter(law, which);
  const element type = all_elements[in.one_in(is_whole ? 8 : 2) ? 0
                                    : is_whole                  ? 2 + in.below(4)
                                                                : in.below(6)];
  std::vector<double> values(1 + in.below(3));
  for (double& x : values) {
    x = some_parameter(law, which, in);
    if (type == element::f32) x = static_cast<float>(x);
    if (!is_real(type)) x = std::round(x);
  }
  const bool is_number = in.one_in(4);
  argument made{test_array(is_number ? 1 : n, type), is_number};
  for (std::size_t i = 0; i < made.values.size(); ++i) {
    double& x = values[i % values.size()];
    while (!store(type, made.values.at(i), x)) x = std::isfinite(x) && x > 0 ? std::floor(x / 2) : 0;
  }
  in.note((is_number ? "number of type " : "array of type ") + std::to_string(static_cast<int>(type)),
          values);
  return made;
}

struct each_form {
  kind law;
  std::size_t count;
  bool is_count;
};

template <class... Laws>
std::vector<each_form> forms_of() {
  return {{detail::each_traits<Laws>::kind, detail::each_traits<Laws>::most,
           std::is_integral_v<typename detail::natural_sample<Laws>::type>}...};
}

const std::vector<each_form>& every_form() {
  static const std::vector<each_form> forms =
      forms_of<normal, exponential, uniform, uniform_int, bernoulli, poisson, binomial, gamma, beta,
               truncated_normal, chi_squared, student_t, lognormal, laplace, cauchy, weibull, rayleigh,
               von_mises, maxwell, maxwell_juttner, geometric, negative_binomial, gumbel, logistic, pareto,
               power, triangular, fisher_f, noncentral_chi_squared, noncentral_f, inverse_gaussian,
               henyey_greenstein, hypergeometric, zipf, log_series>();
  return forms;
}

/// A rounded float is a neighbour of the double from the same place, or the end of the floats.
void check_rounding(const fill_call& before, const test_array& floats, const choices& in) {
  fill_call doubles = before;
  doubles.out = test_array(floats.size(), element::f64);
  doubles.is_rounded = false;
  doubles.run();
  for (std::size_t i = 0; i < floats.size(); ++i) {
    const auto x = static_cast<float>(load(element::f32, floats.at(i)));
    const precise exact = load(element::f64, doubles.out.at(i));
    in.require(exact >= std::nextafter(x, -HUGE_VALF) && exact <= std::nextafter(x, HUGE_VALF),
               "a rounded float lies beside its double");
  }
}

outcome check_each(choices& in) {
  const each_form form = in.among(every_form());
  const kind law = form.law;
  const bool is_count = form.is_count;
  in.note("each of kind " + std::to_string(static_cast<int>(law)));
  fill_call call = some_call(is_count, in);
  const std::size_t n = call.out.size();
  call.kind = law;
  for (std::size_t k = 0; k < form.count; ++k) call.arguments.push_back(some_argument(law, k, n, in));

  fill_call plain = call;
  call.is_rounded = !is_count && in.one_in(3);
  const fill_call before = call;
  const std::optional<std::string> refusal = refusal_in([&] { call.run(); });
  if (call.is_rounded) {
    in.note("rounded");
    in.require(refusal == refusal_in([&] { plain.run(); }), "rounded() refuses what its law does");
    if (!refusal && call.out.type() == element::f32) check_rounding(before, call.out, in);
  }
  if (refusal)
    in.require(call.out.has_bytes_of(before.out) && call.gen == before.gen, "a refused fill changes nothing");

  fill_call singles = before;
  for (std::size_t i = 0; i < n; ++i) {
    row v;
    for (const argument& given : call.arguments) {
      const precise x = load(given.values.type(), given.values.at(given.is_number ? 0 : i));
      v.push_back(law == kind::uniform_int ? x : static_cast<double>(x));
    }
    if (refusal_in([&] { singles.draw(i); })) {
      in.require(refusal.has_value(), "a fill is refused if a single draw is");
      const std::size_t named = refusal->find("element ");
      in.require(named == std::string::npos || std::stoul(refusal->substr(named + 8)) == i,
                 "a refusal names the first bad element");
      return outcome::refused;
    }
    check_sample(law, v, call.out.type(), load(call.out.type(), singles.out.at(i)), in);
    if (i >= 6) continue;
    with_fixed_law(law, v, [&](detail::law_ref same) {
      fill_call fixed = before;
      fixed.arguments.clear();
      fixed.fixed = same;
      in.require(!refusal_in([&] { fixed.run(); }), "the fixed law takes what each() takes");
      in.require(std::memcmp(fixed.out.at(i), singles.out.at(i), detail::width_of(call.out.type())) == 0,
                 "an element gets the sample of its fixed law");
    });
  }
  if (refusal) in.fail("a fill is accepted if every single draw is, but " + *refusal);
  in.require(call.out.has_bytes_of(singles.out), "a fill equals single draws");
  return outcome::filled;
}

void check_count(detail::law_ref law, const reach& within, choices& in) {
  fill_call call = some_call(true, in);
  call.fixed = law;
  fill_call singles = call;
  const bool draw_is_refused = refusal_in([&] { fill_call(call).draw(0); }).has_value();
  if (refusal_in([&] { call.run(); })) {
    in.require(draw_is_refused, "a single draw is refused if a fill is");
    in.require(call.out.has_bytes_of(singles.out) && call.gen == singles.gen,
               "a refused fill changes nothing");
    const precise far = std::min(within.most, 8 * within.hi + 200);
    in.require(!holds_integers(call.out.type(), within.least, far) || far > 9e18L,
               "a roomy type is accepted");
    return;
  }
  for (std::size_t i = 0; i < call.out.size(); ++i) {
    singles.draw(i);
    check_within(within, true, call.out.type(), load(call.out.type(), call.out.at(i)), in);
  }
  in.require(call.out.has_bytes_of(singles.out), "a fill equals single draws");
}

/// The counts whose classes check more than each() does, or take other arguments.
outcome check_fixed_count(choices& in) {
  const std::size_t law = in.below(3);
  const double k = in.number();
  const double p = in.one_in(2) ? in.number() : 1 / (1 + in.number());
  const auto lo = static_cast<std::int64_t>(in.word()) >> in.below(64);
  const std::uint64_t hi = in.word() >> in.below(64);
  in.note("count " + std::to_string(law) + ", lo " + std::to_string(lo) + ", hi " + std::to_string(hi) +
              ", k and p",
          {k, p});
  const bool is_good = law == 0   ? p >= 1e-17 && p <= 1
                       : law == 1 ? is_positive(k) && p > 0 && p <= 1
                                  : static_cast<precise>(lo) <= static_cast<precise>(hi);
  const bool is_refused = refusal_in([&] {
                            const auto a = static_cast<precise>(lo);
                            const auto b = static_cast<precise>(hi);
                            if (law == 0) check_count(detail::erased(geometric{p}), of_waits(1, p), in);
                            if (law == 1)
                              check_count(detail::erased(negative_binomial{k, p}), of_waits(k, p), in);
                            if (law == 2) check_count(detail::erased(uniform_int{lo, hi}), {a, b, a, b}, in);
                          }).has_value();
  in.require(is_refused != is_good, "a law is refused exactly if its parameters are out of range");
  return is_refused ? outcome::refused : outcome::filled;
}

}  // namespace

bool is_whole_parameter(kind law, std::size_t which) {
  return law == kind::uniform_int || law == kind::hypergeometric || (law == kind::binomial && which == 0);
}

double some_parameter(kind law, std::size_t which, choices& in) {
  const bool is_p = law == kind::bernoulli || law == kind::geometric || law == kind::log_series ||
                    law == kind::henyey_greenstein ||
                    ((law == kind::binomial || law == kind::negative_binomial) && which == 1);
  const bool is_lo = law == kind::uniform || law == kind::uniform_int || law == kind::triangular
                         ? which == 0
                         : law == kind::truncated_normal && which == 2;
  const double x = in.number();
  if (is_p && !in.one_in(4)) return x < 1 ? x : 1 - 1 / x;
  return is_lo && in.one_in(2) ? -x : x;
}

void check_sample(kind law, const row& parameters, element type, precise x, choices& in) {
  const std::optional<reach> within = reach_of(law, parameters);
  if (!within) in.fail("parameters that the law does not have are refused");
  const auto is_it = [law](const each_form& form) { return form.law == law; };
  check_within(*within, std::find_if(every_form().begin(), every_form().end(), is_it)->is_count, type, x, in);
}

outcome check_parameters(choices& in) { return in.one_in(5) ? check_fixed_count(in) : check_each(in); }

}  // namespace grand::test
