// The C++ loops, whose speed depends on the caller's flags. A rival is inlined whole, with its engine in
// registers. grand is inlined only as far as its header asks.
#include "loops/loops.hpp"
#include "rivals/law_loops.hpp"
#include "rivals/standard_laws.hpp"

#include <grand/draws.hpp>
#include <grand/keyed.hpp>

#if defined(GRAND_BENCH_BOOST)
#include "rivals/boost_laws.hpp"

#include <boost/random/uniform_on_sphere.hpp>
#endif
#if defined(GRAND_BENCH_ABSEIL)
#include <absl/random/beta_distribution.h>
#include <absl/random/exponential_distribution.h>
#include <absl/random/gaussian_distribution.h>
#include <absl/random/poisson_distribution.h>
#endif
#if defined(GRAND_BENCH_RANDOM123)
#include "rivals/philox_words.hpp"

#include <Random123/boxmuller.hpp>
#endif

namespace grand::bench {
namespace {

using std::size_t;
constexpr builds as_compiled = builds::as_compiled;
constexpr const char* on_xoshiro = "on xoshiro256++";

/// Adds the loops of one contender. A turn that writes several samples has that `width`.
struct entries {
  std::vector<loop>& loops;
  const char* build;
  const char* contender;

  void add(const std::string& call, size_t width, std::function<runner()> prepare) const {
    loops.push_back({call, build, contender, call_size / width, std::move(prepare)});
  }

  /// turn(rng, i)
  template <class Turn>
  void on_draws(const std::string& call, size_t width, Turn turn) const {
    add(call, width, [=] {
      return timed([turn, turns = call_size / width, rng = draws{1}]() mutable {
        for (size_t i = 0, n = turns; i < n; ++i) turn(rng, i);
      });
    });
  }

  /// turn(engine, i)
  template <class Turn>
  void on_engine(const std::string& call, size_t width, Turn turn) const {
    add(call, width, [=] { return engine_loop<as_compiled>(call_size / width, turn, on_xoshiro); });
  }

  /// turn(noise, step, i), at a new step in each call.
  template <class Turn>
  void on_keyed(const std::string& call, size_t width, Turn turn) const {
    add(call, width, [=] {
      return timed([turn, turns = call_size / width, noise = keyed{1}, step = std::uint64_t{0}]() mutable {
        const std::uint64_t now = ++step;
        for (size_t i = 0, n = turns; i < n; ++i) turn(noise, now, i);
      });
    });
  }
};

double between(std::uint64_t word, double lo, double hi) {
  return lo + (hi - lo) * (0x1p-53 * static_cast<double>(word >> 11));
}

template <class Vector>
void store(const Vector& x, double* out, size_t i, size_t width) {
  for (size_t k = 0; k < width; ++k) out[width * i + k] = x[k];
}

void add_grand_law(const law_job& job, const entries& to) {
  const double* const a = job.firsts.data();
  const double* const b = job.seconds.data();
  const std::int32_t* const trials = job.trials.data();
  std::int32_t* const counts = job.counts;
  double* const out = job.reals;
  switch (job.law) {
    case law_id::poisson:
      return to.on_draws(job.name, 1, [=](draws& rng, size_t i) {
        counts[i] = static_cast<std::int32_t>(rng.poisson(a[i]));
      });
    case law_id::binomial:
      return to.on_draws(job.name, 1, [=](draws& rng, size_t i) {
        counts[i] = static_cast<std::int32_t>(rng.binomial(trials[i], b[i]));
      });
    case law_id::gamma:
      return to.on_draws(job.name, 1, [=](draws& rng, size_t i) { out[i] = rng.gamma(a[i]); });
    case law_id::beta:
      return to.on_draws(job.name, 1, [=](draws& rng, size_t i) { out[i] = rng.beta(a[i], b[i]); });
    case law_id::truncated_normal:
      return to.on_draws(job.name, 1,
                         [=](draws& rng, size_t i) { out[i] = rng.truncated_normal(0, 1, a[i], b[i]); });
    default:
      throw std::runtime_error("no loop for " + job.name);
  }
}

void add_grand(const loop_inputs& in, const entries& to) {
  const loop_arrays v = in.arrays();
  to.on_draws("normal", 1, [v](draws& rng, size_t i) { v.out[i] = rng.normal(v.a[i], v.b[i]); });
  to.on_draws("exponential", 1, [v](draws& rng, size_t i) { v.out[i] = rng.exponential(v.b[i]); });
  to.on_draws("normal-and-uniform", 1, [v](draws& rng, size_t i) {
    const double x = rng.normal(v.a[i], v.b[i]);
    v.out[i] = x + rng.uniform(v.a[i], v.b[i]);
  });
  to.on_draws("exponential-and-uniform", 1, [v](draws& rng, size_t i) {
    const double x = rng.exponential(v.b[i]);
    v.out[i] = x + rng.uniform(v.a[i], v.b[i]);
  });
  to.on_draws("uniform", 1, [v](draws& rng, size_t i) { v.out[i] = rng.uniform(v.a[i], v.b[i]); });
  to.on_draws("unit-uniform", 1, [v](draws& rng, size_t i) { v.out[i] = rng.uniform(); });
  for (const shared_job& job : in.laws) add_grand_law(*job, to);
  to.on_draws("direction-2", 2, [v](draws& rng, size_t i) { store(rng.direction<2>(), v.out, i, 2); });
  to.on_draws("direction-3", 3, [v](draws& rng, size_t i) { store(rng.direction<3>(), v.out, i, 3); });
  to.on_draws("pick-8", 1, [weights = in.weights.data(), counts = in.counts](draws& rng, size_t i) {
    counts[i] = static_cast<std::int32_t>(rng.pick(weights + i, 8));
  });
  to.on_keyed("keyed-3-normals", 3, [v, ids = in.ids](const keyed& noise, std::uint64_t step, size_t i) {
    keyed_draws rng = noise.at(step, ids[i]);
#pragma GCC unroll 3
    for (size_t k = 0; k < 3; ++k) v.out[3 * i + k] = rng.normal(v.a[3 * i + k], v.b[3 * i + k]);
  });
  to.on_keyed("keyed-4-uniforms", 4, [v, ids = in.ids](const keyed& noise, std::uint64_t step, size_t i) {
    keyed_draws rng = noise.at(step, ids[i]);
#pragma GCC unroll 4
    for (size_t k = 0; k < 4; ++k) v.out[4 * i + k] = rng.uniform(v.a[4 * i + k], v.b[4 * i + k]);
  });
}

void add_keyed_draw(const loop_inputs& in, const entries& to) {
  to.on_keyed("keyed-3-normals", 3,
              [v = in.arrays(), ids = in.ids](const keyed& noise, std::uint64_t step, size_t i) {
#pragma GCC unroll 3
                for (size_t k = 0; k < 3; ++k)
                  v.out[3 * i + k] =
                      noise.draw<double>(step, ids[i], k, normal{v.a[3 * i + k], v.b[3 * i + k]});
              });
}

/// What a caller writes for themselves on the engine's words.
void add_by_hand(const loop_inputs& in, const entries& to) {
  const loop_arrays v = in.arrays();
  to.on_engine("uniform", 1, [v](xoshiro& e, size_t i) { v.out[i] = between(e(), v.a[i], v.b[i]); });
  to.on_engine("unit-uniform", 1,
               [v](xoshiro& e, size_t i) { v.out[i] = 0x1p-53 * static_cast<double>(e() >> 11); });
  to.on_engine("pick-8", 1, [all = in.weights.data(), counts = in.counts](xoshiro& e, size_t i) {
    const double* const weights = all + i;
    double total = 0;
    for (int k = 0; k < 8; ++k) total += weights[k];
    double rest = between(e(), 0, total);
    std::int32_t k = 0;
    for (; k < 7 && rest >= weights[k]; ++k) rest -= weights[k];
    counts[i] = k;
  });
}

/// Their uniforms come straight from the engine's words, which is quicker than by any of the libraries.
template <class Library>
void add_basic_laws(const loop_arrays& v, const entries& to) {
  with_new_parameters<typename Library::normal> normals;
  with_new_parameters<typename Library::exponential> exponentials;
  to.on_engine("normal", 1, [=](xoshiro& e, size_t i) mutable { v.out[i] = normals(e, v.a[i], v.b[i]); });
  to.on_engine("exponential", 1, [=](xoshiro& e, size_t i) mutable { v.out[i] = exponentials(e, v.b[i]); });
  to.on_engine("normal-and-uniform", 1, [=](xoshiro& e, size_t i) mutable {
    const double x = normals(e, v.a[i], v.b[i]);
    v.out[i] = x + between(e(), v.a[i], v.b[i]);
  });
  to.on_engine("exponential-and-uniform", 1, [=](xoshiro& e, size_t i) mutable {
    const double x = exponentials(e, v.b[i]);
    v.out[i] = x + between(e(), v.a[i], v.b[i]);
  });
}

/// For a library that has no directions: normals, divided by their length.
template <class Library, size_t D>
void add_direction(double* out, const entries& to) {
  to.on_engine("direction-" + std::to_string(D), D,
               [out, normals = typename Library::normal{}](xoshiro& e, size_t i) mutable {
                 std::array<double, D> x{};
                 double square = 0;
                 for (double& part : x) {
                   part = normals(e);
                   square += part * part;
                 }
                 const double scale = 1 / std::sqrt(square);
                 for (double& part : x) part *= scale;
                 store(x, out, i, D);
               });
}

template <class Library>
void add_library(const loop_inputs& in, const entries& to) {
  add_basic_laws<Library>(in.arrays(), to);
  for (const shared_job& job : in.laws)
    to.add(job->name, 1, [job] { return per_element_loop<Library, as_compiled>(*job, on_xoshiro); });
}

void add_standard(const loop_inputs& in, const entries& to) {
  add_library<standard_laws>(in, to);
  add_direction<standard_laws, 2>(in.reals, to);
  add_direction<standard_laws, 3>(in.reals, to);
}

#if defined(GRAND_BENCH_BOOST)
/// What uniform_on_sphere returns in place of a std::vector, which it would allocate in every call.
template <size_t D>
struct point : std::array<double, D> {
  explicit point(int /*dimension*/) : std::array<double, D>{} {}
};

template <size_t D>
void add_boost_direction(double* out, const entries& to) {
  to.on_engine("direction-" + std::to_string(D), D, [out](xoshiro& e, size_t i) {
    store(boost::random::uniform_on_sphere<double, point<D>>{D}(e), out, i, D);
  });
}

void add_boost(const loop_inputs& in, const entries& to) {
  add_library<boost_laws>(in, to);
  add_boost_direction<2>(in.reals, to);
  add_boost_direction<3>(in.reals, to);
}
#endif

#if defined(GRAND_BENCH_ABSEIL)
struct abseil_laws {
  using normal = absl::gaussian_distribution<double>;
  using exponential = absl::exponential_distribution<double>;
};

/// Abseil has no gamma and no binomial.
void add_abseil(const loop_inputs& in, const entries& to) {
  add_basic_laws<abseil_laws>(in.arrays(), to);
  add_direction<abseil_laws, 2>(in.reals, to);
  add_direction<abseil_laws, 3>(in.reals, to);
  with_new_parameters<absl::poisson_distribution<std::int32_t>> poissons;
  with_new_parameters<absl::beta_distribution<double>> betas;
  truncated_by_rejection<abseil_laws> truncated;
  std::int32_t* const counts = in.counts;
  double* const out = in.reals;
  for (const shared_job& job : in.laws) {
    const double* const a = job->firsts.data();
    const double* const b = job->seconds.data();
    if (job->law == law_id::poisson)
      to.on_engine(job->name, 1, [=](xoshiro& e, size_t i) mutable { counts[i] = poissons(e, a[i]); });
    if (job->law == law_id::beta)
      to.on_engine(job->name, 1, [=](xoshiro& e, size_t i) mutable { out[i] = betas(e, a[i], b[i]); });
    if (job->law == law_id::truncated_normal)
      to.on_engine(job->name, 1, [=](xoshiro& e, size_t i) mutable { out[i] = truncated(e, a[i], b[i]); });
  }
}
#endif

#if defined(GRAND_BENCH_RANDOM123)
/// A double takes 64 bits, so each particle needs two counters of Philox4x32-10.
template <size_t Width, class Use>
void add_philox(const loop_inputs& in, const entries& to, const char* call, Use use) {
  auto body = [use, ids = in.ids, step = std::uint32_t{0}]() mutable {
    const std::uint32_t now = ++step;
    for (size_t i = 0; i < call_size / Width; ++i)
      use(words_of<r123::Philox4x32, std::uint64_t, 4>(static_cast<std::uint32_t>(ids[i]), 0, now),
          Width * i);
  };
  to.add(call, Width,
         [body] { return timed([own = body]() mutable { run_inlined(own); }, "Philox4x32-10"); });
}

void add_random123(const loop_inputs& in, const entries& to) {
  const loop_arrays v = in.arrays();
  add_philox<3>(in, to, "keyed-3-normals", [v](const auto& words, size_t first) {
    const auto two = r123::boxmuller(words[0], words[1]);
    const double z[] = {two.x, two.y, r123::boxmuller(words[2], words[3]).x};
#pragma GCC unroll 3
    for (size_t k = 0; k < 3; ++k) v.out[first + k] = v.a[first + k] + v.b[first + k] * z[k];
  });
  add_philox<4>(in, to, "keyed-4-uniforms", [v](const auto& words, size_t first) {
#pragma GCC unroll 4
    for (size_t k = 0; k < 4; ++k) v.out[first + k] = between(words[k], v.a[first + k], v.b[first + k]);
  });
}
#endif

void add_loops(const loop_inputs& in, std::vector<loop>& loops, const char* build) {
  add_grand(in, {loops, build, "grand"});
  add_keyed_draw(in, {loops, build, "grand-draw"});
  add_by_hand(in, {loops, build, "by-hand"});
  add_standard(in, {loops, build, "std"});
#if defined(GRAND_BENCH_BOOST)
  add_boost(in, {loops, build, "boost"});
#endif
#if defined(GRAND_BENCH_ABSEIL)
  add_abseil(in, {loops, build, "abseil"});
#endif
#if defined(GRAND_BENCH_RANDOM123)
  add_random123(in, {loops, build, "random123"});
#endif
}

}  // namespace

#if defined(GRAND_BENCH_FOR_NATIVE)
void add_native_loops(const loop_inputs& in, std::vector<loop>& loops) { add_loops(in, loops, "native"); }
#else
void add_plain_loops(const loop_inputs& in, std::vector<loop>& loops) { add_loops(in, loops, "plain"); }
#endif

}  // namespace grand::bench
