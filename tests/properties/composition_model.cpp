// The model knows which parameters the three compositions take, and what their vectors must add up to. A fill
// must give the vectors of the members of keyed_draws, on every instruction set.
#include <grand/detail/composition_draws.hpp>

#include "properties/fill_call.hpp"
#include "properties/models.hpp"
#include "words/keyed_words.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace grand::test {
namespace {

using kind = detail::composition_kind;
using values = std::vector<double>;
using precise = long double;

bool is_count(double x) { return x >= 0 && x < 0x1p53 && x == std::floor(x); }

/// The values in turn, in an array of any type and layout. Each becomes a number that the type has.
test_array array_of(values& given, const shape& of, choices& in) {
  test_array made(of, all_elements[in.one_in(2) ? 0 : in.below(6)], layout::view, in);
  for (std::size_t i = 0; i < given.size(); ++i) {
    double& x = given[i];
    if (made.type() == element::f32) x = static_cast<float>(x);
    if (!is_real(made.type())) x = std::round(x);
    while (!store(made.type(), made.at(i), x)) x = std::isfinite(x) && x > 0 ? std::floor(x / 2) : 0;
  }
  return made;
}

class composition_trial {
public:
  explicit composition_trial(choices& in)
      : in_(in),
        kind_(in.among({kind::dirichlet, kind::multinomial, kind::multivariate_hypergeometric})),
        d_(1 + in.below(in.one_in(16) ? 600 : 12)),
        vectors_(1 + in.below(d_ <= 12 && in.one_in(8) ? 60 : 3)),
        type_(all_elements[in.below(kind_ != kind::dirichlet || in.one_in(16) ? all_elements.size() : 2)]) {}

  outcome run() {
    in_.note("composition, dimension, vectors and type",
             {static_cast<double>(kind_), static_cast<double>(d_), static_cast<double>(vectors_),
              static_cast<double>(type_)});
    entries_ = some_entries();
    test_array entries = array_of(entries_, {{entries_.size() / d_, d_, 1}}, in_);
    totals_ = some_totals();
    test_array totals = array_of(totals_, shape::flat(totals_.size()), in_);
    in_.note("entries", entries_);
    in_.note("totals", totals_);

    const detail::array_ref entries_ref = entries.ref();
    const detail::array_ref totals_ref = totals.ref();
    const values copied = detail::doubles_in(entries_ref);
    const auto are_same = [](double x, double y) { return x == y || (std::isnan(x) && std::isnan(y)); };
    in_.require(std::equal(copied.begin(), copied.end(), entries_.begin(), entries_.end(), are_same),
                "a class copies an array of any type and layout");

    detail::each_arguments given{kind_ == kind::dirichlet ? 1U : 2U, {}};
    const std::size_t entries_at = kind_ == kind::multinomial ? 1 : 0;
    given.at[entries_at] = {&entries_ref, entries.type(), 0};
    given.at[1 - entries_at] = totals_.size() == 1
                                   ? detail::each_argument{nullptr, element::f64, detail::bits_of(totals_[0])}
                                   : detail::each_argument{&totals_ref, totals.type(), 0};
    return check_fill(detail::erased_each(kind_, given));
  }

private:
  /// A few numbers, which the components take at random.
  values some_entries() {
    values few = in_.numbers(1 + in_.below(4));
    if (kind_ == kind::multivariate_hypergeometric && !in_.one_in(8)) {
      for (double& x : few) x = std::floor(x < 0x1p53 ? std::abs(x) : std::log(x));
    }
    choices order(in_.below(256));
    values all(d_ * (in_.one_in(2) ? 1 : vectors_));
    for (double& x : all) x = order.among(few);
    return all;
  }

  values some_totals() {
    if (kind_ == kind::dirichlet) return {1};
    values all(in_.one_in(2) ? 1 : vectors_);
    const double x = in_.one_in(4) ? in_.among({0x1p53, 0x1p53 - 1, 0x1p31, 0.5}) : in_.number();
    for (std::size_t v = 0; v < all.size(); ++v) {
      const double share = static_cast<double>(in_.below(17)) / 16;
      const double most = kind_ == kind::multinomial ? x : static_cast<double>(sum_of(entries_of(v)));
      all[v] = in_.one_in(8) ? x : std::floor(share * most);
    }
    return all;
  }

  static precise sum_of(const values& x) { return std::accumulate(x.begin(), x.end(), precise{0}); }

  [[nodiscard]] values entries_of(std::size_t vector) const {
    const double* const first = &entries_[vector * d_ % entries_.size()];
    return {first, first + d_};
  }
  [[nodiscard]] double total_of(std::size_t vector) const { return totals_[vector % totals_.size()]; }

  [[nodiscard]] bool is_good(std::size_t vector) const {
    const values entries = entries_of(vector);
    const double total = total_of(vector);
    if (!std::all_of(entries.begin(), entries.end(), [](double x) { return std::isfinite(x) && x >= 0; }))
      return false;
    const double greatest = *std::max_element(entries.begin(), entries.end());
    if (kind_ == kind::dirichlet) return is_real(type_) && greatest > 0 && greatest <= 1e300;
    if (kind_ == kind::multinomial) return is_count(total) && greatest > 0 && holds_integers(type_, 0, total);
    return is_count(total) && std::all_of(entries.begin(), entries.end(), is_count) &&
           sum_of(entries) < 0x1p53L && total <= sum_of(entries) &&
           holds_integers(type_, 0, std::min(greatest, total));
  }

  outcome check_fill(detail::law_ref law) {
    fill_call call(test_array({{vectors_, d_, 1}}, type_, layout::view, in_));
    call.fixed = law;
    call.gen = generator{in_.below(256), format_2};
    if (in_.one_in(2)) {
      call.ids.emplace_back(1, element::u64);
      store(element::u64, call.ids[0].at(0), id);
      call.first_component = d_ * in_.below(3);
    }
    fill_call other = call;
    const std::optional<std::string> refusal = refusal_in([&] { call.run(); });
    bool are_good = true;
    for (std::size_t v = 0; v < vectors_; ++v) are_good = are_good && is_good(v);
    if (refusal.has_value() == are_good)
      in_.fail(refusal ? "good parameters are accepted, but " + *refusal : "bad parameters are refused");
    if (!call.ids.empty()) check_members(call, refusal.has_value());
    if (refusal) {
      in_.require(call.out.has_bytes_of(other.out) && call.gen == other.gen,
                  "a refused fill changes nothing");
      return outcome::refused;
    }

    test_array expected = other.out;
    expected.gather(call.out, offsets_of({call.out.size()}, {1}));
    in_.require(call.out.has_bytes_of(expected), "nothing else is written");
    other.gen.set_isa(in_.among(available_isas()));
    other.ids.empty() ? other.run() : other.run_keyed_on(other.gen.active_isa());
    in_.require(other.out.has_bytes_of(call.out), "instruction sets agree");
    for (std::size_t v = 0; v < vectors_; ++v) check_vector(call.out, v);
    return outcome::filled;
  }

  void check_vector(const test_array& out, std::size_t vector) {
    const values entries = entries_of(vector);
    const precise total = total_of(vector);
    const precise all = sum_of(entries);
    precise sum = 0;
    for (std::size_t i = 0; i < d_; ++i) {
      const precise x = load(type_, out.at(vector * d_ + i));
      sum += x;
      in_.require(x >= 0 && x <= total && (entries[i] > 0 || x == 0), "a component is within its bounds");
      if (kind_ == kind::dirichlet) {
        in_.require(x > 0 || entries[i] == 0, "a share is 0 only if its alpha is");
        in_.require(x <= 1e14L * (entries[i] / all) + 0x1p-149L, "a share obeys Markov's inequality");
        continue;
      }
      // By Bernstein's inequality, a count strays further with a probability under 1e-13.
      const precise mean = all > 0 ? total * (entries[i] / all) : 0;
      const precise spread = 8 * std::sqrt(std::min(mean, total - mean) + 1) + 22;
      in_.require(x == std::floor(x) && std::abs(x - mean) <= spread, "a count lies where its law has mass");
      in_.require(kind_ == kind::multinomial || x <= entries[i], "an urn gives no more than it has");
    }
    const precise slack = kind_ != kind::dirichlet ? 0 : type_ == element::f32 ? 0x1p-23L : 1e-13L;
    in_.require(std::abs(sum - total) <= slack, "a vector adds up to its total");
  }

  /// A member starts at the next multiple of the dimension, and takes its total as an integer.
  void check_members(const fill_call& filled, bool was_refused) {
    const detail::keyed_step step = detail::step_of(detail::root_of(filled.gen.seed(), 0), 0);
    std::uint64_t component = filled.first_component - (filled.first_component == 0 ? 0 : in_.below(d_));
    const std::size_t width = detail::width_of(type_);
    for (std::size_t v = 0; v < vectors_; ++v) {
      if (!holds_integers(element::i64, total_of(v), total_of(v)) || total_of(v) != std::floor(total_of(v)))
        return;
      values entries = entries_of(v);
      test_array out(d_, type_);
      test_array expected = out;
      const detail::composition_draw draw{kind_,
                                          {out.at(0), d_, static_cast<std::ptrdiff_t>(width), type_},
                                          {entries.data(), d_, sizeof(double), element::f64},
                                          static_cast<std::int64_t>(total_of(v))};
      const bool is_refused = refusal_in([&] {
                                component = draw_composition(draw, step, {id, 0, false}, component);
                              }).has_value();
      in_.require(is_refused != is_good(v), "a member refuses exactly the bad parameters");
      if (was_refused && !is_refused) continue;
      if (!is_refused) expected.gather(filled.out, offsets_of({d_}, {1}, v * d_));
      in_.require(out.has_bytes_of(expected), "a member writes the fill's vector, or nothing");
    }
  }

  static constexpr std::uint64_t id = 7;

  choices& in_;
  kind kind_;
  std::size_t d_, vectors_;
  element type_;
  values entries_, totals_;  // for all vectors, or for each
};

}  // namespace

outcome check_compositions(choices& in) { return composition_trial(in).run(); }

}  // namespace grand::test
