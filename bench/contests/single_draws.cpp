#include "contests/contests.hpp"
#include "contests/workload.hpp"
#include "loops/loops.hpp"
#include "rivals/data_rivals.hpp"
#include "rivals/random123.hpp"

#include <grand/draws.hpp>
#include <grand/keyed.hpp>
#include <grand/vector_distributions.hpp>

#include <stdexcept>

namespace grand::bench {
namespace {

/// How many times the cost of the C++ generator's draw another way to draw may have.
constexpr double allowed = 1.5;

contest new_contest(const std::string& name, const std::string& title, std::vector<contender> contenders) {
  contest made;
  made.name = "single/" + name + "/double";
  made.title = title;
  made.unit = "call";
  made.baselines = {contenders.front().name};
  made.contenders = std::move(contenders);
  return made;
}

template <class Body>
contender on_generator(const std::string& name, std::size_t calls, Body body) {
  return {name, static_cast<double>(calls),
          [body] { return timed([body, gen = generator{1, leading_format}]() mutable { body(gen); }); }};
}

contest in_turn_contest(const loop_arrays& v) {
  const auto repeated = [v](generator& gen) {
    for (std::size_t i = 0; i < v.n; ++i) v.out[i] = gen(exponential{v.b[i]});
    for (std::size_t i = 0; i < v.n; ++i) v.out[i] += gen(uniform{v.a[i], v.b[i]});
    for (std::size_t i = 0; i < v.n; ++i) v.out[i] += gen(normal{v.a[i], v.b[i]});
  };
  const auto in_turn = [v](generator& gen) {
    for (std::size_t i = 0; i < v.n; ++i) {
      v.out[i] = gen(exponential{v.b[i]});
      v.out[i] += gen(uniform{v.a[i], v.b[i]});
      v.out[i] += gen(normal{v.a[i], v.b[i]});
    }
  };
  contest made =
      new_contest("three-laws", "exponentials, uniforms and normals from one generator",
                  {on_generator("repeated", 3 * v.n, repeated), on_generator("in-turn", 3 * v.n, in_turn)});
  made.goals = {{"one draw: laws in turn / one law repeated", {"in-turn"}, "repeated", bound::at_most, 1.3}};
  return made;
}

#if defined(GRAND_BENCH_RANDOM123)
/// The time that a keyed draw may take: what another draw may, and a Philox.
contender keyed_allowance(const contender& plain, const loop_inputs& in) {
  return {"keyed-allowance", plain.items, [plain, &in] {
            const auto time = [draw = plain.prepare(),
                               philox = random123_words(in.ids, in.reals)](std::int64_t calls) {
              return allowed * draw.time(calls) + philox.time(calls);
            };
            return runner{time, "1.5 of the generator's draws, and Philox4x32-10", {}};
          }};
}
#endif

template <class Law>
contest ways_contest(const std::string& name, const loop_inputs& in,
                     int (*from_c)(grand_generator*, loop_arrays)) {
  const loop_arrays v = in.arrays();
  const auto items = static_cast<double>(v.n);
  const contender plain = on_generator("generator", v.n, [v](generator& gen) {
    for (std::size_t i = 0; i < v.n; ++i) v.out[i] = gen(Law{v.a[i], v.b[i]});
  });
  const auto in_c = [v, from_c] {
    const std::shared_ptr<grand_generator> g(grand_create_with_format(1, 0, static_cast<int>(leading_format)),
                                             grand_destroy);
    return timed([=] {
      if (from_c(g.get(), v) == 0) throw std::runtime_error("grand_draw failed");
    });
  };
  const auto by_key = [v, ids = in.ids] {
    return timed([v, ids, noise = keyed{1}, step = std::uint64_t{0}]() mutable {
      ++step;
      for (std::size_t i = 0; i < v.n; ++i)
        v.out[i] = noise.draw<double>(step, ids[i], 0, Law{v.a[i], v.b[i]});
    });
  };
  contest made = new_contest(name, "one sample, by each of the calls that give one",
                             {plain, {"grand_draw", items, in_c}, {"keyed-draw", items, by_key}});
#if defined(GRAND_BENCH_RANDOM123)
  made.contenders.push_back(keyed_allowance(plain, in));
#endif
#if defined(GRAND_BENCH_FORTRAN)
  const fortran_loop fill = std::is_same_v<Law, normal> ? fortran_fill_normal : fortran_fill_uniform;
  made.contenders.push_back({"fortran-fill", items, [v, fill] { return timed_fortran(fill, v); }});
#endif
  made.goals = {
      {"one draw: grand_draw / C++", {"grand_draw"}, "generator", bound::at_most, allowed},
      {"one draw: Fortran's fill / C++", {"fortran-fill"}, "generator", bound::at_most, allowed},
      {"one draw: keyed / (1.5 of C++, and Philox)", {"keyed-draw"}, "keyed-allowance", bound::at_most, 1}};
  return made;
}

contest direction_contest(double* out) {
  constexpr std::size_t calls = call_size / 3;
  const auto one_by_one = [out](generator& gen) {
    for (std::size_t i = 0; i < calls; ++i) gen.fill(out + 3 * i, 3, direction{3});
  };
  contest made = new_contest("direction-3", "one direction in three dimensions",
                             {on_generator("generator", calls, one_by_one)});
#if defined(GRAND_BENCH_GSL)
  made.contenders.push_back({"gsl", made.contenders.front().items, [out] { return gsl_directions(3, out); }});
#endif
  made.goals = {{"one draw: GSL / a generator", {"gsl"}, "generator", bound::at_least, 1}};
  return made;
}

template <class Use>
contender on_fresh_draws(const std::string& name, double* out, Use use) {
  return {name, 1, [=] {
            return timed([=, stream = std::uint64_t{0}]() mutable {
              draws rng{1, ++stream};
              use(rng, out);
            });
          }};
}

contest fresh_contest(double* array) {
  const auto three_normals = [](draws& rng, double* out) {
    for (int i = 0; i < 3; ++i) out[i] = rng.normal();
  };
  const auto three_laws = [](draws& rng, double* out) {
    out[0] = rng.normal();
    out[1] = rng.exponential();
    out[2] = rng.uniform();
  };
  return new_contest("fresh-draws", "a new draws, and three samples from it",
                     {on_fresh_draws("three-normals", array, three_normals),
                      on_fresh_draws("three-laws", array, three_laws)});
}

}  // namespace

void add_single_draw_contests(std::vector<contest>& contests) {
  static const loop_inputs inputs{scratch<std::int32_t>(), scratch<double>()};
  contests.push_back(in_turn_contest(inputs.arrays()));
  contests.push_back(ways_contest<uniform>("uniform", inputs, c_draw_uniform));
  contests.push_back(ways_contest<normal>("normal", inputs, c_draw_normal));
  contests.push_back(direction_contest(inputs.reals));
  contests.push_back(fresh_contest(inputs.reals));
}

}  // namespace grand::bench
