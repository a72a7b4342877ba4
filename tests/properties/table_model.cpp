// The model knows which data the manual allows, and where that data puts its mass.
#include "properties/fill_call.hpp"
#include "properties/models.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace grand::test {
namespace {

using values = std::vector<double>;
using precise = long double;

constexpr double inf = std::numeric_limits<double>::infinity();

// By Massart's inequality, an empirical CDF strays further than this with a probability under 1e-12.
constexpr std::size_t sample_count = 720;
constexpr precise greatest_stray = 0.141L;

/// A stretch, both ends included, that holds at least this mass.
struct stretch {
  double lo, hi;
  precise mass;
};

bool is_weight(double x) { return std::isfinite(x) && x >= 0; }

/// Fills on two instruction sets, and compares single draws. Gives nothing if the type is refused.
std::optional<values> samples_of(detail::law_ref law, element type, std::size_t d, choices& in) {
  fill_call call(test_array(d == 0 ? sample_count : 8 * d, type));
  call.fixed = law;
  call.gen = generator{in.below(256), format_2};
  fill_call other = call;
  if (refusal_in([&] { call.run(); })) {
    in.require(call.out.has_bytes_of(other.out) && call.gen == other.gen, "a refused fill changes nothing");
    return std::nullopt;
  }
  other.gen.set_isa(in.among(available_isas()));
  other.run();
  other.gen.seek(0);
  for (std::size_t i = 0; d == 0 && i < 40; ++i) other.draw(i);
  in.require(call.out.has_bytes_of(other.out), "instruction sets and single draws agree");
  values all;
  for (std::size_t i = 0; i < call.out.size(); ++i) {
    all.push_back(static_cast<double>(load(type, call.out.at(i))));
    in.require(std::isfinite(all.back()), "samples are finite");
  }
  return all;
}

/// Every sample lies where there is mass, and no half-line has too few. A float may be one step off.
void check_masses(const values& samples, std::vector<stretch> where, element type, const choices& in) {
  precise total = 0;
  for (stretch& each : where) {
    total += each.mass;
    if (type != element::f32) continue;
    constexpr float far = std::numeric_limits<float>::infinity();
    each.lo = std::nextafter(static_cast<float>(each.lo), -far);
    each.hi = std::nextafter(static_cast<float>(each.hi), far);
  }
  values sorted = samples;
  std::sort(sorted.begin(), sorted.end());
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    const double x = sorted[i];
    precise below = 0;
    precise above = 0;
    for (const stretch& each : where) {
      below += each.hi < x ? each.mass : 0;
      above += each.lo > x ? each.mass : 0;
    }
    const auto holds = [&](const stretch& each) {
      return x >= each.lo && x <= each.hi && each.mass > 1e-18L * total;
    };
    if (std::none_of(where.begin(), where.end(), holds)) {
      choices told = in;
      told.note("sample", {x});
      told.fail("a sample lies where there is mass");
    }
    const auto share = [](std::size_t n) { return static_cast<precise>(n) / sample_count + greatest_stray; };
    in.require(below / total <= share(i) && above / total <= share(sorted.size() - 1 - i),
               "samples follow the masses");
  }
}

/// With its ends, and what the model knows of it.
struct known_density {
  density law;
  std::vector<stretch> masses;
};

void check_density(const known_density& known, bool is_placed, choices& in) {
  const density& law = known.law;
  in.require(law.lo() <= law.hi() && std::isfinite(law.log_normalizer()) && law.marked_share() >= 0 &&
                 law.marked_share() <= 1 + 1e-12,
             "what a density tells of itself makes sense");
  for (const element type : {element::f64, element::f32}) {
    in.note(type == element::f64 ? "as double" : "as float");
    const std::optional<values> samples = samples_of(detail::erased(law), type, 0, in);
    in.require(samples || is_placed || type == element::f32, "a density fills doubles");
    if (!samples) continue;
    check_masses(*samples, known.masses, type, in);
    for (const double x : *samples)
      in.require(type == element::f32 || (x >= law.lo() && x <= law.hi()), "doubles lie from lo() to hi()");
  }
}

values some_weights(std::size_t n, choices& in) {
  const double unit = in.one_in(4) ? in.number() : 1;
  const bool is_wild = in.one_in(4);
  values weights(n);
  for (double& weight : weights) weight = is_wild ? in.number() : unit * static_cast<double>(in.below(8)) / 8;
  in.note("weights", weights);
  return weights;
}

/// Mostly in order, with steps from none and one ulp upwards.
values some_grid(std::size_t n, choices& in) {
  values x(n, in.number());
  for (std::size_t i = 1; i < n; ++i) {
    const std::size_t kind = in.below(16);
    x[i] = kind < 8    ? x[i - 1] + std::abs(x[i - 1]) * static_cast<double>(kind + 1) / 8
           : kind < 12 ? x[i - 1] + in.number()
           : kind < 14 ? std::nextafter(x[i - 1], inf)
           : kind < 15 ? x[i - 1]
                       : -x[i - 1] + in.number();
  }
  if (in.one_in(4)) std::reverse(x.begin(), x.end());
  in.note("grid", x);
  return x;
}

bool is_grid(const values& x, bool on_log_axis) {
  for (std::size_t i = 0; i < x.size(); ++i) {
    if (!std::isfinite(x[i] - x[i - (i == 0 ? 0 : 1)]) || (on_log_axis && x[i] <= 0)) return false;
  }
  return std::is_sorted(x.begin(), x.end()) || std::is_sorted(x.rbegin(), x.rend());
}

/// The integral from (a, p) to (b, q), for a < b.
precise integral(interpolation rule, precise a, precise p, precise b, precise q) {
  const precise width = b - a;
  if (rule == interpolation::step || p == q) return p * width;
  if (rule == interpolation::linear) return (p + q) / 2 * width;
  const auto growth = [](precise rate) { return rate == 0 ? 1 : std::expm1(rate) / rate; };
  if (rule == interpolation::log_linear) return p * width * growth(std::log(q / p));
  const precise span = std::log1p(width / a);
  if (rule == interpolation::log_log) return p * a * span * growth(std::log(q / p) + span);
  const precise of_q = span < 1e-6L ? 0.5L : b / width - 1 / span;
  return width * (p * (1 - of_q) + q * of_q);
}

/// Calls make(), which must throw exactly if the data is bad.
template <class Law>
std::optional<Law> made_if(bool is_good, const std::function<Law()>& make, const choices& in) {
  std::optional<Law> law;
  const std::optional<std::string> refusal = refusal_in([&] { law = make(); });
  if (refusal.has_value() == is_good)
    in.fail(refusal ? "good data is accepted, but " + *refusal : "bad data is refused");
  return law;
}

std::optional<known_density> some_table(choices& in) {
  const std::size_t kind = in.below(6);
  const bool is_histogram = kind == 0;
  const interpolation rule{is_histogram ? 1 : static_cast<int>(kind)};
  const bool has_log_y = rule == interpolation::log_linear || rule == interpolation::log_log;
  in.note(is_histogram ? "histogram" : "table of rule " + std::to_string(kind));
  const values x = some_grid(2 + in.below(in.one_in(8) ? 30 : 3), in);
  const values y = some_weights(x.size() - (is_histogram ? 1 : 0), in);

  bool is_good = is_grid(x, rule == interpolation::linear_log || rule == interpolation::log_log) &&
                 std::all_of(y.begin(), y.end(), is_weight);
  std::vector<stretch> masses;
  for (std::size_t i = 0; is_good && i + 1 < x.size(); ++i) {
    const std::size_t lo = x[i] < x[i + 1] ? i : i + 1;
    const std::size_t hi = 2 * i + 1 - lo;
    if (x[lo] == x[hi]) {
      is_good = !is_histogram || y[i] == 0;
      continue;
    }
    is_good = !has_log_y || (y[lo] == 0) == (y[hi] == 0);
    const bool steps = rule == interpolation::step;
    const precise mass = is_histogram ? y[i] : integral(rule, x[lo], y[lo], x[hi], y[hi]);
    if (mass > 0) masses.push_back({x[lo], steps ? std::nextafter(x[hi], -inf) : x[hi], mass});
  }
  const std::optional<density> law = made_if<density>(
      is_good && !masses.empty(),
      [&] { return is_histogram ? density::histogram(x, y) : density::tabulated(x, y, rule); }, in);
  if (!law) return std::nullopt;
  precise total = 0;
  for (const stretch& each : masses) total += each.mass;
  in.require(std::abs(law->log_normalizer() - std::log(total)) < 1e-5L,
             "log_normalizer() is that of the data");
  for (stretch& each : masses) each.mass /= total;
  return known_density{*law, masses};
}

/// Each of two roundings may move a sample by a step.
void place(known_density& known, choices& in) {
  const double location = in.one_in(2) ? 0 : in.number();
  const double scale = in.number();
  in.note("placed", {location, scale});
  known.law = known.law.placed(location, scale);
  constexpr double most = std::numeric_limits<double>::max();
  for (stretch& each : known.masses) {
    const auto moved = [&](double x, double side) {
      const precise slack = (std::abs(location) + std::abs(precise{scale} * x)) * 0x1p-48L + 0x1p-1070L;
      return static_cast<double>(
          std::clamp<precise>(location + precise{scale} * x + side * slack, -most, most));
    };
    each = {moved(each.lo, -1), moved(each.hi, 1), each.mass};
  }
}

std::optional<known_density> some_mixture(int depth, choices& in);

/// Adds one with its masses, unless it is refused.
void add_component(double weight, int depth, std::vector<density::component>& all,
                   std::vector<stretch>& masses, choices& in) {
  const std::size_t kind = in.below(depth == 0 ? 5 : 6);
  const values v = in.numbers(kind < 4 ? 2 : 0);
  in.note("component " + std::to_string(kind), v);
  std::vector<stretch> own;
  if (kind == 0) {
    all.emplace_back(weight, density::point(v[0]));
    own = {{v[0], v[0], 1}};
  } else if (kind == 1) {
    all.emplace_back(weight, normal{v[0], v[1]});
    own = {{v[0] - 9 * v[1], v[0], 0.5L}, {v[0], v[0] + 9 * v[1], 0.5L}};
  } else if (kind == 2) {
    all.emplace_back(weight, exponential{v[0]});
    own = {{std::numeric_limits<double>::denorm_min(), 40 / v[0], 1}};
  } else if (kind == 3) {
    all.emplace_back(weight, uniform{-v[0], v[1]});
    own = {{-v[0], std::nextafter(v[1], -inf), 1}};
  } else if (std::optional<known_density> inner = kind == 4 ? some_table(in) : some_mixture(depth - 1, in)) {
    if (in.one_in(4)) place(*inner, in);
    all.emplace_back(weight, inner->law);
    own = inner->masses;
  }
  for (const stretch& each : own) masses.push_back({each.lo, each.hi, each.mass * weight});
}

std::optional<known_density> some_mixture(int depth, choices& in) {
  in.note("mixture (");
  std::vector<density::component> all;
  std::vector<stretch> masses;
  bool is_good = true;
  precise total = 0;
  for (const double weight : some_weights(1 + in.below(4), in)) {
    const std::size_t before = all.size();
    if (refusal_in([&] { add_component(weight, depth, all, masses, in); }) || all.size() == before) continue;
    is_good = is_good && is_weight(weight);
    total += weight;
  }
  in.note(")");
  // A placement may have taken a component out of range.
  std::optional<density> law;
  const std::optional<std::string> refusal = refusal_in([&] { law = density::mixture(all); });
  if (refusal && refusal->find("range") != std::string::npos) return std::nullopt;
  in.require(law.has_value() == (is_good && total > 0),
             "a mixture is refused exactly if its weights are bad");
  if (!law) return std::nullopt;
  for (stretch& each : masses) each.mass /= total;
  return known_density{*law, masses};
}

outcome check_discrete(choices& in) {
  in.note("discrete");
  const values weights = some_weights(in.below(in.one_in(4) ? 200 : 6), in);
  std::vector<stretch> masses;
  for (std::size_t i = 0; i < weights.size(); ++i) {
    if (weights[i] > 0) masses.push_back({static_cast<double>(i), static_cast<double>(i), weights[i]});
  }
  const std::optional<discrete> law = made_if<discrete>(
      !masses.empty() && std::all_of(weights.begin(), weights.end(), is_weight),
      [&] { return discrete{weights}; }, in);
  if (!law) return outcome::refused;
  const element type = all_elements[in.below(all_elements.size())];
  const std::optional<values> samples = samples_of(detail::erased(*law), type, 0, in);
  in.require(samples.has_value() == holds_integers(type, 0, static_cast<precise>(weights.size() - 1)),
             "a type is refused exactly if it cannot hold the last index");
  if (samples) check_masses(*samples, masses, element::f64, in);
  return outcome::filled;
}

/// F F^T, for a matrix of d rows.
std::vector<precise> square_of(const values& factor, std::size_t d) {
  const std::size_t columns = factor.size() / d;
  std::vector<precise> square(d * d);
  for (std::size_t i = 0; i < d * d; ++i) {
    for (std::size_t k = 0; k < columns; ++k)
      square[i] += precise{factor[i / d * columns + k]} * factor[i % d * columns + k];
  }
  return square;
}

/// A factor with rows of any scales, or its square with some entries changed.
outcome check_covariance(choices& in) {
  const std::size_t d = 1 + in.below(in.one_in(8) ? 20 : 4);
  const std::size_t columns = 1 + in.below(d + 2);
  values factor(d * columns);
  bool is_good = true;
  for (std::size_t i = 0; i < d; ++i) {
    const double scale = in.one_in(4) ? in.number() : 1;
    is_good = is_good && (scale == 0 || (std::abs(scale) > 1e-140 && std::abs(scale) < 1e140));
    for (std::size_t k = 0; k < columns; ++k) {
      const double above = i != 0 && in.one_in(4) ? factor[(i - 1) * columns + k] : 0;
      factor[i * columns + k] = above + scale * (static_cast<double>(in.below(7)) - 3) / 3;
    }
  }
  std::vector<precise> wanted = square_of(factor, d);
  values covariance(wanted.begin(), wanted.end());
  const bool by_factor = in.one_in(3);
  bool is_damaged = false;
  while (!by_factor && in.one_in(3)) {
    const std::size_t i = in.below(d * d);
    covariance[i] =
        in.one_in(2) ? in.number() : covariance[i] * (1 + std::ldexp(1, -static_cast<int>(in.below(54))));
    if (!in.one_in(4)) covariance[i % d * d + i / d] = covariance[i];
    is_good = false;
    is_damaged = true;
  }
  if (!by_factor) wanted.assign(covariance.begin(), covariance.end());
  const values mean(d, is_good ? 1 : in.number());
  in.note(by_factor ? "factor" : "covariance", by_factor ? factor : covariance);
  in.note("mean", mean);

  std::optional<multivariate_normal> law;
  if (const auto refusal = refusal_in([&] {
        law = by_factor ? multivariate_normal::from_factor(mean, factor)
                        : multivariate_normal{mean, covariance};
      })) {
    if (is_good) in.fail("the square of a factor is accepted, but " + *refusal);
    return outcome::refused;
  }
  const std::vector<precise> square = square_of(law->factor(), d);
  precise largest = 0;
  for (std::size_t i = 0; i < d; ++i) largest = std::max(largest, wanted[i * (d + 1)]);
  const auto scale = [&](std::size_t i) {
    return std::sqrt(std::max(wanted[i * (d + 1)], largest * 0x1p-20L));
  };
  // The manual lets a damaged matrix be repaired, as if each variance were raised by this much.
  const auto variance = [&](std::size_t i) { return std::max(wanted[i * (d + 1)], precise{0}); };
  const auto raised = [&](std::size_t i) {
    precise most = d * variance(i);
    for (std::size_t j = 0; j < d; ++j) {
      if (wanted[i * d + j] != 0 || wanted[j * d + i] != 0) most = std::max(most, variance(j));
    }
    return variance(i) + (is_damaged ? 0x1p-26L * most : 0);
  };
  for (std::size_t i = 0; i < d * d; ++i) {
    const precise repair =
        std::sqrt(raised(i / d) * raised(i % d)) - std::sqrt(variance(i / d) * variance(i % d));
    in.require(
        std::abs(square[i] - wanted[i]) <= 0x1p-25L * scale(i / d) * scale(i % d) + repair + 0x1p-1060L,
        "the factor's square is the covariance, but for rounding");
  }
  in.require(samples_of(detail::erased(*law), element::f64, d, in).has_value(), "a covariance fills doubles");
  samples_of(detail::erased(*law), element::f32, d, in);
  return outcome::filled;
}

}  // namespace

outcome check_tables(choices& in) {
  const std::size_t kind = in.below(8);
  if (kind == 7) return check_discrete(in);
  if (kind >= 5) return check_covariance(in);
  std::optional<known_density> known = kind < 3 ? some_table(in) : some_mixture(1, in);
  if (!known) return outcome::refused;
  const bool is_placed = in.one_in(4);
  if (is_placed && refusal_in([&] { place(*known, in); })) return outcome::refused;
  check_density(*known, is_placed || kind >= 3, in);
  return outcome::filled;
}

}  // namespace grand::test
