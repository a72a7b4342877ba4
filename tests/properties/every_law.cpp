#include "properties/every_law.hpp"

#include <cmath>
#include <limits>
#include <numeric>

namespace grand::test {
namespace {

using values = std::vector<double>;
using elements = std::vector<element>;

constexpr double inf = std::numeric_limits<double>::infinity();

elements reals() { return {element::f64, element::f32}; }

elements holding(long double lo, long double hi) {
  elements types;
  for (const element type : all_elements) {
    if (holds_integers(type, lo, hi)) types.push_back(type);
  }
  return types;
}

template <class Law>
law_case fixed(const std::string& name, const Law& law, const elements& types = reals()) {
  const auto kept = std::make_shared<const Law>(law);
  law_case made{name, types, 1, false, kept, detail::erased(*kept), {}, {}, {}};
  if constexpr (detail::is_std_vector<typename detail::natural_sample<Law>::type>) {
    made.dimension = law.dimension();
    made.is_vector = true;
  }
  if constexpr (detail::has_plain_fill<Law>) {
    made.plain_fill = [kept](generator& gen, element type, void* out, std::size_t n) {
      type == element::f64 ? gen.fill(static_cast<double*>(out), n, *kept)
                           : gen.fill(static_cast<float*>(out), n, *kept);
    };
  }
  return made;
}

values rough(std::size_t n) {
  choices in(n);
  values y(n);
  for (double& height : y) height = static_cast<double>(1 + in.below(1000)) / 1000;
  return y;
}

values counting(std::size_t n) {
  values x(n);
  std::iota(x.begin(), x.end(), 1.0);
  return x;
}

void add_densities(std::vector<law_case>& all) {
  const auto add = [&](const char* name, const density& law) { all.push_back(fixed(name, law)); };
  add("truncated_normal", truncated_normal{0, 1, 0.5, 4});
  add("gamma", gamma{2.5});
  add("gamma that marks most lanes", gamma{1e-3});
  add("chi_squared", chi_squared{5});
  add("beta", beta{0.5, 3});
  add("student_t", student_t{3});
  add("lognormal", lognormal{});
  add("laplace", laplace{1, 2});
  add("cauchy", cauchy{});
  add("weibull", weibull{1.5});
  add("rayleigh", rayleigh{});
  add("von_mises", von_mises{1, 2});
  add("maxwell", maxwell{});
  add("maxwell_juttner", maxwell_juttner{0.5});
  add("G", density{[](double x) { return x * x * (x * x - 2); }, -inf, inf});
  add("pdf", density::from_pdf([](double x) { return 1 + x; }, 0, 1));
  add("polynomial", density::polynomial({0, 1, 1}, -1, inf));
  add("piecewise_linear", density::piecewise_linear({0, 1, 1, 3}, {0, 2, 1, 3}));

  const density bins = density::histogram(counting(301), rough(300));
  const density curve = density::tabulated(counting(300), rough(300), interpolation::log_log);
  add("histogram", bins);
  add("placed histogram", bins.placed(-1, 3));
  add("tabulated", curve);
  add("placed tabulated", curve.placed(1, 2));
  add("large tabulated", density::tabulated(counting(20000), rough(20000), interpolation::log_linear));
  add("point", density::point(511));
  const density inner = density::mixture({{1, exponential{2}}, {1, uniform{-1, 0}}, {1, density::point(7)}});
  const density mixed =
      density::mixture({{2, normal{1, 0.5}}, {1, cauchy{}}, {4, inner.placed(3, 2)}, {1, curve}, {2, bins}});
  add("mixture", mixed);
  add("placed mixture", mixed.placed(10, 3));
  std::vector<density::component> many;
  for (const double x : counting(40)) many.emplace_back(x, density::histogram({x, x + 1}, {1}));
  add("mixture of many tables", density::mixture(many));
}

void add_counts(std::vector<law_case>& all) {
  all.push_back(fixed("small poisson", poisson{3.5}, holding(0, 64)));
  all.push_back(fixed("poisson", poisson{1000}, holding(0, 1387)));
  all.push_back(fixed("huge poisson", poisson{1e14}, holding(0, 1.1e14L)));
  all.push_back(fixed("small binomial", binomial{1, 0.3}, holding(0, 1)));
  all.push_back(fixed("mirrored binomial", binomial{200, 0.7}, holding(0, 200)));
  all.push_back(fixed("bernoulli", bernoulli{0.3}, holding(0, 1)));
  all.push_back(fixed("geometric", geometric{0.4}, holding(0, 103)));
  all.push_back(fixed("long geometric", geometric{1e-7}, holding(0, 5.3e8L)));
  all.push_back(fixed("negative_binomial", negative_binomial{0.7, 0.6}, holding(0, 208)));
  all.push_back(fixed("uniform_int", uniform_int{-5, 100}, holding(-5, 100)));
  all.push_back(fixed("uniform_int that marks lanes", uniform_int{0, 100'000'000}, holding(0, 1e8L)));
  all.push_back(fixed("wide uniform_int", uniform_int{1, 3U << 30}, holding(1, 3U << 30)));
  all.push_back(fixed("discrete", discrete{0.2, 0.8}, holding(0, 1)));
  all.push_back(fixed("large discrete", discrete{rough(70000)}, holding(0, 69999)));
}

void add_each(std::vector<law_case>& all) {
  using kind = detail::each_kind;
  const auto add = [&](const char* name, kind which, const elements& types,
                       const std::vector<values>& given) {
    all.push_back({std::string("each ") + name, types, 1, false, {}, {}, {}, which, given});
  };
  const values shapes{1, 0.03125, 0.75, 2.5, 1e4};
  const values shares{1, 0, 1e-3, 0.25, 0.5, 0.93};
  add("normal", kind::normal, reals(), {{0, -3, 0.1}, {1, 0, 2.5, 1e-3}});
  add("exponential", kind::exponential, reals(), {{1, 0.3, 1e4}});
  add("uniform", kind::uniform, reals(), {{0, -3, 0.1}, {1, 2.5, 1e4}});
  add("uniform_int", kind::uniform_int, holding(-3, 100), {{0, -3, 1}, {1, 6, 100}});
  add("bernoulli", kind::bernoulli, holding(0, 1), {shares});
  add("small poisson", kind::poisson, holding(0, 99), {{3, 0, 1e-6, 9.99, 10.01, 15}});
  add("poisson", kind::poisson, holding(0, 1.1e9L), {{30, 0.5, 1e3, 1e6, 1e9}});
  add("binomial", kind::binomial, holding(0, 120), {{7, 0, 1, 40, 120}, shares});
  add("gamma", kind::gamma, reals(), {shapes, {1, 0.25, 7}});
  add("beta", kind::beta, reals(), {shapes, shapes});
  add("truncated_normal", kind::truncated_normal, reals(),
      {{0, -40, 2.5}, {1, 0.25, 30}, {0, -inf, -2, 0.5}, {1, inf, 0.625, 9}});
  const values locations{0, -3, 0.1};
  const values scales{1, 0.25, 7};
  add("chi_squared", kind::chi_squared, reals(), {shapes});
  add("student_t", kind::student_t, reals(), {shapes});
  add("lognormal", kind::lognormal, reals(), {locations, scales});
  add("laplace", kind::laplace, reals(), {locations, scales});
  add("cauchy", kind::cauchy, reals(), {locations, scales});
  add("weibull", kind::weibull, reals(), {shapes, scales});
  add("rayleigh", kind::rayleigh, reals(), {scales});
  add("von_mises", kind::von_mises, reals(), {locations, {1, 0, 0.25, 1e4}});
  add("maxwell", kind::maxwell, reals(), {scales});
  add("maxwell_juttner", kind::maxwell_juttner, reals(), {shapes});
  add("logistic", kind::logistic, reals(), {locations, scales});
  add("pareto", kind::pareto, reals(), {shapes, {1, 0.7, 7}});
  add("power", kind::power, reals(), {shapes});
  add("fisher_f", kind::fisher_f, reals(), {shapes, shapes});
  add("noncentral_chi_squared", kind::noncentral_chi_squared, reals(), {shapes, shares});
  add("inverse_gaussian", kind::inverse_gaussian, reals(), {shapes, scales});
  add("henyey_greenstein", kind::henyey_greenstein, reals(), {shares});
  add("hypergeometric", kind::hypergeometric, holding(0, 120), {{7, 0, 120}, {100, 9000}, {1, 40, 100}});
  add("geometric", kind::geometric, holding(0, 103), {{1, 0.4, 0.93}});
  add("long geometric", kind::geometric, holding(0, 5.3e8L), {{1, 1e-7, 0.25}});
  add("negative_binomial", kind::negative_binomial, holding(0, 1e4L),
      {{1, 0.03125, 2.5, 30}, {1, 0.25, 0.93}});
}

void add_laws_without_a_table(std::vector<law_case>& all) {
  all.push_back(fixed("gumbel", gumbel{1, 2}));
  all.push_back(fixed("triangular", triangular{-1, 0.1, 0.7}));
  all.push_back(fixed("noncentral_f", noncentral_f{0.5, 1.5, 2}));
  all.push_back(fixed("summed hypergeometric", hypergeometric{70, 30, 20}, holding(0, 20)));
  all.push_back(fixed("hypergeometric", hypergeometric{5000, 4000, 6000}, holding(0, 5000)));
  all.push_back(fixed("zipf", zipf{1.1}, holding(0, 0x1p63L - 1)));
  all.push_back(fixed("log_series", log_series{0.4}, holding(0, 91)));
}

void add_vectors(std::vector<law_case>& all) {
  for (const std::size_t d : {1U, 3U, 11U, 33U, 513U}) {
    const values factor = rough(d * std::min<std::size_t>(d, 12));
    all.push_back(fixed("full factor", multivariate_normal::from_factor(rough(d), factor)));
  }
  for (const std::size_t d : {2U, 3U, 4U}) {
    values covariance(d * d, 0.3);
    for (std::size_t i = 0; i < d; ++i) covariance[i * (d + 1)] += static_cast<double>(i);
    all.push_back(fixed("covariance", multivariate_normal{rough(d), covariance}));
  }
  for (const std::size_t d : {2U, 3U, 7U, 600U}) all.push_back(fixed("direction", direction{d}));
  for (const std::size_t d : {1U, 3U, 17U, 256U, 300U}) {
    values alphas = rough(d);
    for (std::size_t i = 0; i < d; i += 2) alphas[i] = static_cast<double>(1 + i % 3);
    all.push_back(fixed("dirichlet", dirichlet{alphas}));
    all.push_back(fixed("multinomial", multinomial{5000, alphas}, holding(0, 5000)));
    all.push_back(fixed("urn", multivariate_hypergeometric{values(d, 200), 100}, holding(0, 100)));
  }
}

/// rounded() of some of the laws so far.
void add_rounded(std::vector<law_case>& all) {
  for (const law_case& plain : std::vector<law_case>(all)) {
    const bool is_chosen = plain.name == "normal" || plain.name == "placed mixture" ||
                           plain.name == "direction" || plain.name == "large tabulated" ||
                           plain.name == "full factor";
    if (!is_chosen) continue;
    const auto kept = std::make_shared<const law_case>(plain);
    all.push_back({"rounded " + plain.name,
                   reals(),
                   plain.dimension,
                   plain.is_vector,
                   kept,
                   detail::erased_rounded(kept->fixed),
                   {},
                   {},
                   {}});
  }
}

}  // namespace

const std::vector<law_case>& every_law() {
  static const std::vector<law_case> laws = [] {
    std::vector<law_case> all{
        fixed("standard normal", normal{}), fixed("normal", normal{-1.5, 0.3}),
        fixed("exponential", exponential{0.7}), fixed("uniform", uniform{-2, 5}),
        fixed("words", detail::raw_words{}, {element::u64, element::u32, element::i64, element::i32})};
    add_densities(all);
    add_counts(all);
    add_each(all);
    add_laws_without_a_table(all);
    add_vectors(all);
    add_rounded(all);
    return all;
  }();
  return laws;
}

}  // namespace grand::test
