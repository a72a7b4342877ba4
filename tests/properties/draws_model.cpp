// A series of calls goes to three objects, which must agree: one in C++, one in C, and a twin in another
// rounding mode, for which the library does the work. The twin is spared the refused calls, and is saved and
// restored at any moment. A keyed fill says which calls are refused, and what a keyed_draws gives.
#include "properties/models.hpp"

#include <grand/draws.hpp>

#include "draws/c_members.hpp"
#include "fill/saved_text.hpp"
#include "properties/fill_call.hpp"
#include "properties/parameter_model.hpp"

#include <algorithm>
#include <cfenv>
#include <cmath>
#include <utility>

namespace grand::test {
namespace {

using detail::each_kind;

struct law_member {
  each_kind kind;
  std::size_t parameters;
};

/// In the order of the members.
#define GRAND_AS_LAW(name, ...) {detail::each_traits<name>::kind, detail::each_traits<name>::most},
constexpr law_member law_members[] = {GRAND_REAL_MEMBERS(GRAND_AS_LAW) GRAND_COUNT_MEMBERS(GRAND_AS_LAW)};

const law_member& law_of(const call& made) { return law_members[static_cast<std::size_t>(made.which)]; }

element type_of(const call& made) {
  return !gives_reals(made.which) ? element::i64 : made.as_float ? element::f32 : element::f64;
}

std::size_t dimension_of(const call& made) {
  return made.which == member::direction ? static_cast<std::size_t>(made.v[0]) : 1;
}

call some_call(choices& in) {
  call made{static_cast<member>(in.below(std::size(member_names))), {}, in.one_in(2)};
  if (made.which == member::direction) made.v[0] = in.among({2.0, 3.0});
  if (made.which == member::pick) std::generate_n(made.v, 4, [&] { return in.number(); });
  for (std::size_t k = 0; is_law(made.which) && k < law_of(made).parameters; ++k) {
    const double x = some_parameter(law_of(made).kind, k, in);
    const bool is_whole = is_whole_parameter(law_of(made).kind, k);
    made.v[k] = !is_whole ? x : std::abs(x) < 0x1p63 ? static_cast<double>(static_cast<std::int64_t>(x)) : 0;
  }
  in.note(name_of(made.which) + std::string(made.as_float ? "<float>" : ""), {made.v, made.v + 4});
  return made;
}

/// What the keyed fill gives for the call, from the place that `fill` names. There is none for pick.
sample_bits filled(fill_call fill, const call& made) {
  const direction on_sphere{std::max<std::size_t>(dimension_of(made), 2)};
  const detail::raw_words words;
  fill.fixed = made.which == member::density    ? detail::erased(test_density())
               : made.which == member::discrete ? detail::erased(test_discrete())
               : made.which == member::bits     ? detail::erased(words)
                                                : detail::erased(on_sphere);
  for (std::size_t k = 0; is_law(made.which) && k < law_of(made).parameters; ++k) {
    fill.kind = law_of(made).kind;
    test_array number(1, fill.kind == each_kind::uniform_int ? element::i64 : element::f64);
    store(number.type(), number.at(0), made.v[k]);
    fill.arguments.push_back({number, true});
  }
  fill.out = test_array(dimension_of(made), type_of(made));
  return refusable([&] {
    fill.run();
    sample_bits bits{};
    for (std::size_t i = 0; i < fill.out.size(); ++i)
      std::memcpy(&bits.at(i), fill.out.at(i), detail::width_of(fill.out.type()));
    return bits;
  });
}

bool are_weights(const double* v) {
  return std::all_of(v, v + 4, [](double x) { return std::isfinite(x) && x >= 0; }) &&
         std::any_of(v, v + 4, [](double x) { return x > 0; });
}

void check_support(const call& made, const sample_bits& bits, choices& in) {
  if (made.which == member::pick)
    in.require(bits[0] < 4 && made.v[bits[0]] > 0, "pick gives an index that has weight");
  if (!is_law(made.which)) return;
  check_sample(law_of(made).kind, {made.v, made.v + law_of(made).parameters}, type_of(made),
               load(type_of(made), bits.data()), in);
}

bool fails_in_c(const std::function<void()>& act) {
  static bool has_failed = false;
  const auto note_failure = [](const char* /*message*/) { has_failed = true; };
  const grand_error_handler before = grand_set_error_handler(note_failure);
  act();
  grand_set_error_handler(before);
  return std::exchange(has_failed, false);
}

template <class Handle>
sample_bits call_in_c(Handle* rng, const call& made) {
  static const c_laws laws;
  sample_bits bits{};
  return fails_in_c([&] { bits = c_call(rng, made, laws); }) ? refused : bits;
}

/// Makes the call on all three objects.
template <class Rng, class Handle>
sample_bits agreed_sample(Rng& rng, Rng& twin, Handle* in_c, const call& made, choices& in) {
  const sample_bits bits = refusable([&] { return make_call(rng, made); });
  in.require(call_in_c(in_c, made) == bits, "C gives what C++ does");
  if (bits == refused) return bits;
  check_support(made, bits, in);
  std::fesetround(in.among({FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST}));
  const sample_bits twins = refusable([&] { return make_call(twin, made); });
  std::fesetround(FE_TONEAREST);
  in.require(twins == bits, "no rounding mode, refusal or restore changes a sample");
  return bits;
}

/// A fill at some step for some id or pair, with no law or output yet.
fill_call some_owner(choices& in) {
  fill_call fill(test_array(0, element::f64));
  fill.gen = generator{in.word(), in.below(3)};
  fill.step = in.word();
  fill.ids.assign(1 + in.below(2), test_array(1, element::u64));
  for (test_array& id : fill.ids) store(element::u64, id.at(0), in.one_in(2) ? in.word() : in.below(3));
  return fill;
}

/// It starts near the ends of the keyed samples, of a buffer or of a block, or anywhere.
draws some_draws(choices& in) {
  const auto position = [&] { return in.among<std::uint64_t>({0, 250, 4090, in.word() >> 1}) + in.below(8); };
  const std::string text = detail::format_state(
      {"grand-draws:", 5, 2}, {{in.word(), in.word(), position(), position(), position()}, 2});
  in.note(text);
  const draws rng = draws::restore(text);
  in.require(rng.save() == text, "a restored draws saves the same text");
  return rng;
}

/// These calls take a word for each element, which may span several buffers.
void check_rows(draws& rng, draws& twin, grand_draws* in_c, choices& in) {
  const std::size_t d = 1 + in.below(in.one_in(4) ? 600 : 8);
  std::vector<double> alphas(d, in.number());
  alphas[in.below(d)] = in.number();
  in.note("dirichlet of " + std::to_string(d), alphas);
  std::vector<double> shares(d, -1);
  std::vector<double> c_shares = shares;
  const bool is_refused = refusal_in([&] { rng.dirichlet(shares, alphas); }).has_value();
  in.require(
      fails_in_c([&] { grand_next_dirichlet(in_c, c_shares.data(), alphas.data(), d); }) == is_refused &&
          (is_refused ? shares == std::vector<double>(d, -1) : c_shares == shares),
      "C gives the vector that C++ does, and a refused one is not written");
  std::vector<std::uint64_t> words(is_refused ? 0 : d);
  twin.generate_random(words);
  in.require(rng == twin, "a vector takes a word for each component, unless it is refused");
}

bool check_series(draws rng, choices& in) {
  const fill_call somewhere = some_owner(in);
  draws twin = rng;
  const draws_handle in_c = owned(grand_draws_create(0, 0));
  const std::string text = rng.save();
  grand_draws_restore(in_c.get(), text.data(), text.size(), nullptr);
  bool any_refused = false;
  for (std::size_t left = 1 + in.below(8); left != 0; --left) {
    const call made = some_call(in);
    const bool is_bad =
        made.which == member::pick ? !are_weights(made.v) : filled(somewhere, made) == refused;
    any_refused = any_refused || is_bad;
    for (std::size_t times = is_bad ? 1 : 1 + in.below(16); times != 0; --times) {
      in.require((agreed_sample(rng, twin, in_c.get(), made, in) == refused) == is_bad,
                 "a draws refuses what a fill does");
      in.require(rng == twin, "a refused call changes nothing");
    }
    if (in.one_in(8)) check_rows(rng, twin, in_c.get(), in);
    if (in.one_in(2)) twin = draws::restore(twin.save());
  }
  return any_refused;
}

bool check_keyed_series(fill_call at, choices& in) {
  at.first_component = in.one_in(8) ? detail::component_limit - 1 - in.below(16) : in.below(8);
  const auto first = static_cast<std::uint64_t>(load(element::u64, at.ids[0].at(0)));
  const auto last = static_cast<std::uint64_t>(load(element::u64, at.ids.back().at(0)));
  const keyed noise{at.gen.seed(), at.gen.stream()};
  grand_keyed c_noise;
  grand_keyed_init(&c_noise, at.gen.seed(), at.gen.stream(), nullptr);
  const bool is_pair = at.ids.size() == 2;
  keyed_draws rng = is_pair ? noise.at_pair(at.step, first, last, at.first_component)
                            : noise.at(at.step, first, at.first_component);
  keyed_draws twin = rng;
  grand_keyed_draws in_c = is_pair ? grand_keyed_at_pair(&c_noise, at.step, last, first, at.first_component)
                                   : grand_keyed_at(&c_noise, at.step, first, at.first_component);
  bool any_refused = false;
  for (std::size_t left = 1 + in.below(8); left != 0; --left) {
    if (rng.component() < detail::component_limit && in.one_in(8)) {
      grand_keyed_draws child = grand_keyed_spawn(&in_c);
      const std::uint64_t word = grand_keyed_next_bits(&child);
      in.require(rng.spawn()() == word && twin.spawn()() == word, "all three spawn the same child");
    }
    const call made = some_call(in);
    const std::uint64_t before = rng.component();
    const std::size_t d = dimension_of(made);
    at.first_component = (before + d - 1) / d * d;
    const sample_bits bits = agreed_sample(rng, twin, &in_c, made, in);
    if (made.which == member::pick) {
      in.require((bits != refused) == (are_weights(made.v) && before < detail::component_limit),
                 "pick refuses exactly the bad weights");
    } else {
      in.require(bits == filled(at, made), "a member gives what a fill gives at its component");
    }
    in.require(rng.component() == (bits == refused ? before : at.first_component + d),
               "a call takes its components, unless it is refused");
    any_refused = any_refused || bits == refused;
  }
  return any_refused;
}

}  // namespace

outcome check_draws(choices& in) {
  const bool any_refused =
      in.one_in(2) ? check_series(some_draws(in), in) : check_keyed_series(some_owner(in), in);
  return any_refused ? outcome::refused : outcome::filled;
}

}  // namespace grand::test
