// The model takes the uniforms one point at a time from the scalar code, and inverts each by itself. The
// limits of the parameters are those of each().
#include <grand/grand.hpp>

#include "kernel/isa/dispatch.hpp"
#include "laws/pareto/lomax_type.hpp"
#include "properties/arrays.hpp"
#include "properties/models.hpp"
#include "quantile/quantile_map.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace grand::test {
namespace {

using detail::each_kind;

struct law_form {
  each_kind kind;
  std::size_t parameters;
};

const std::vector<law_form> laws{
    {each_kind::uniform, 2},   {each_kind::normal, 2},      {each_kind::exponential, 1},
    {each_kind::lognormal, 2}, {each_kind::laplace, 2},     {each_kind::cauchy, 2},
    {each_kind::weibull, 2},   {each_kind::rayleigh, 1},    {each_kind::gumbel, 2},
    {each_kind::logistic, 2},  {each_kind::pareto, 2},      {each_kind::power, 1},
    {each_kind::bernoulli, 1}, {each_kind::triangular, 3},  {each_kind::henyey_greenstein, 1},
    {each_kind::geometric, 1}, {each_kind::uniform_int, 2}, {detail::lomax_kind, 1}};

class point_trial {
public:
  explicit point_trial(choices& in) : in_(in), which_(in.among(available_isas())) {}

  outcome run() {
    choose_law();
    return in_.one_in(2) ? check_quantiles() : check_fill();
  }

private:
  void choose_law() {
    const law_form form = in_.among(laws);
    const bool is_integer = form.kind == each_kind::uniform_int;
    is_count_ = is_integer || form.kind == each_kind::bernoulli || form.kind == each_kind::geometric;
    type_ = all_elements[in_.below(is_count_ || in_.one_in(8) ? all_elements.size() : 2)];
    std::vector<double> v = in_.numbers(form.parameters);
    if (form.parameters == 1 && in_.one_in(2)) v[0] = static_cast<double>(in_.below(17)) / 16;
    if (form.kind == each_kind::uniform && in_.one_in(2)) v = {0, 1};
    if (!in_.one_in(4) && std::none_of(v.begin(), v.end(), [](double x) { return std::isnan(x); }))
      std::sort(v.begin(), v.end());
    law_ = {form.kind, {form.parameters, {}}};
    for (std::size_t k = 0; k < v.size(); ++k) {
      law_.arguments.at[k] =
          is_integer ? detail::kept_argument(static_cast<std::int64_t>(std::abs(v[k]) < 9e18 ? v[k] : 0))
                     : detail::kept_argument(v[k]);
    }
    in_.note("law and type", {static_cast<double>(form.kind), static_cast<double>(type_)});
    in_.note("parameters", v);

    test_array sample(1, type_);
    generator gen{1, format_2};
    const detail::law_ref each = law_.kind == detail::lomax_kind
                                     ? detail::law_ref{&detail::each_type<detail::lomax>(), &law_.arguments}
                                     : detail::erased_each(law_.kind, law_.arguments);
    must_refuse_ = refusal_in([&] { detail::fill_array(gen, sample.ref(), nullptr, each); }).has_value();
  }

  long double quantile_of(double u) const {
    test_array given(1, element::f64);
    test_array x(1, type_);
    store(element::f64, given.at(0), u);
    detail::fill_quantiles(detail::kernels_for(isa::scalar), law_, given.ref(), x.ref());
    return load(type_, x.at(0));
  }

  /// Runs a call that writes `out`. Element i must get the quantile of uniform(i).
  outcome compare(test_array& out, const std::function<void()>& call,
                  const std::function<double(std::size_t)>& uniform) {
    test_array expected = out;
    if (const std::optional<std::string> refusal = refusal_in(call)) {
      if (!must_refuse_) in_.fail("a good call is accepted, but " + *refusal);
      in_.require(out.has_bytes_of(expected), "a refused call writes nothing");
      return outcome::refused;
    }
    in_.require(!must_refuse_, "a bad call is refused");
    const long double least = quantile_of(0);
    const long double most = quantile_of(1);
    for (std::size_t i = 0; i < out.size(); ++i) {
      const double u = uniform(i);
      const long double x = load(type_, out.at(i));
      in_.require(x == quantile_of(u), "each element gets the quantile of its own uniform");
      in_.require(x >= least && x <= most, "a quantile lies between those of 0 and 1");
      in_.require(std::isfinite(x) || u == 0 || u == 1, "only 0 and 1 may give an infinity");
    }
    expected.gather(out, offsets_of({out.size()}, {1}));
    in_.require(out.has_bytes_of(expected), "nothing else is written");
    return outcome::filled;
  }

  outcome check_quantiles() {
    const shape of{{in_.below(5), 1 + in_.below(in_.one_in(16) ? 300 : 12), 1}, in_.one_in(3)};
    test_array out(of, type_, layout::view, in_);
    const bool is_in_place = is_real(type_) && in_.one_in(4);
    test_array apart(of, in_.among({element::f64, element::f32}), layout::input, in_);
    test_array& given = is_in_place ? out : apart;
    const bool may_be_bad = in_.one_in(8);
    std::vector<double> u(out.size());
    for (std::size_t i = 0; i < u.size(); ++i) {
      const double x = in_.number();
      const double tail = std::isnan(x) ? 0.5 : std::abs(x) > 1 ? 1 / std::abs(x) : std::abs(x);
      u[i] = may_be_bad && in_.one_in(4) ? std::clamp(x, -2.0, 2.0) : in_.one_in(2) ? 1 - tail : tail;
      const auto narrow = static_cast<float>(u[i]);
      if (given.type() == element::f32) u[i] = double{narrow};
      std::memcpy(given.at(i), given.type() == element::f32 ? static_cast<const void*>(&narrow) : &u[i],
                  detail::width_of(given.type()));
      must_refuse_ = must_refuse_ || std::isnan(u[i]) || u[i] < 0 || u[i] > 1;
    }
    in_.note("u", u);
    return compare(
        out, [&] { detail::fill_quantiles(detail::kernels_for(which_), law_, given.ref(), out.ref()); },
        [&](std::size_t i) { return u[i]; });
  }

  sobol some_points(std::size_t count) {
    const std::size_t dimension = 1 + in_.below(in_.one_in(8) ? 150 : 18);
    const std::uint64_t seed = in_.word();
    sobol points = in_.one_in(3) ? sobol{dimension} : sobol{dimension, seed, in_.word()};
    const std::uint64_t edge = std::uint64_t{1} << in_.among<std::size_t>({0, 24, 53, in_.below(54)});
    points.seek(edge - std::min<std::uint64_t>(edge, in_.below(2 * count + 2)));
    points.set_isa(which_);
    in_.note(points.save());
    return points;
  }

  /// The output is a block of a global array, which is flat or has a row for each point.
  outcome check_fill() {
    const std::size_t count = 1 + in_.below(in_.one_in(8) ? 70 : 5);
    sobol points = some_points(count);
    const sobol start = points;
    const std::size_t dimension = points.dimension();
    const std::size_t row = dimension + (in_.one_in(12) ? 1 : 0);
    const sizes global = in_.one_in(3) ? sizes{1, count * row} : sizes{count, row};
    const bool is_flat = global[0] == 1 || global[1] == 1;
    must_refuse_ =
        must_refuse_ || (is_flat ? count * row % dimension != 0 : row != dimension && dimension != 1);
    const std::size_t taken = count * row / dimension;
    must_refuse_ = must_refuse_ || taken > sobol::max_points - start.position();

    const bool has_part = in_.one_in(2);
    shape of{{global[0], global[1], 1}, in_.one_in(3)};
    detail::part_ref part{2, {}, {}};
    sizes first(2);
    for (std::size_t d = 0; d < 2 && has_part; ++d) {
      part.global_extents[of.declared(d)] = global[d];
      part.start[of.declared(d)] = first[d] = in_.below(global[d]);
      of.extents[d] = 1 + in_.below(global[d] - first[d]);
    }
    in_.note("global extents", {global.begin(), global.end()});
    in_.note("block", {of.extents.begin(), of.extents.end()});
    test_array out(of, type_, in_.among({layout::dense, layout::view}), in_);
    const sizes offsets = offsets_of(of.extents, {global[1], 1, 0}, first[0] * global[1] + first[1]);

    const outcome result = compare(
        out, [&] { detail::fill_points(points, out.ref(), has_part ? &part : nullptr, law_); },
        [&](std::size_t i) { return uniform_at(start, offsets[i]); });
    in_.require(points.position() == start.position() + (result == outcome::filled ? taken : 0),
                "a fill advances past the global array, unless it is refused");
    return result;
  }

  double uniform_at(sobol points, std::size_t offset) const {
    std::vector<double> point(points.dimension());
    points.set_isa(isa::scalar);
    points.seek(points.position() + offset / point.size());
    points.fill(point, uniform{});
    const double u = point[offset % point.size()];
    if (law_.kind == each_kind::uniform) {
      // The quantile of 0 is the float nearest to lo, but a point's sample is never below lo.
      return type_ == element::f32 ? std::max(std::floor(u * 0x1p24) * 0x1p-24, 0x1p-1074) : u;
    }
    return u == 0 && !is_count_ ? 0x1p-54 : u;
  }

  choices& in_;
  isa which_;
  detail::quantile_law law_{};
  element type_ = element::f64;
  bool is_count_ = false, must_refuse_ = false;
};

}  // namespace

outcome check_points(choices& in) { return point_trial(in).run(); }

}  // namespace grand::test
