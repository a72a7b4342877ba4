#include "laws/gamma/kernels.hpp"

#include "kernel/further_word_loops.hpp"
#include "kernel/isa/this_isa.hpp"
#include "kernel/stage_loops.hpp"
#include "laws/gamma/steps.hpp"

namespace grand::detail {
namespace {

template <class Isa, class Test>
bool all_are(const double* x, std::size_t n, const Test& test) {
  for (std::size_t i = 0; i < n; i += Isa::template width<double>) {
    if (!Isa::all(test(Isa::load(x + i)))) return false;
  }
  return true;
}

template <class Isa>
[[gnu::flatten]] bool any_below_one(const double* x, std::size_t n) {
  using doubles = typename Isa::template vector<double>;
  return !all_are<Isa>(x, n, [](const doubles& shape) { return shape >= doubles(1); });
}

template <class Isa>
struct gamma_loops {
  template <class On>
  static auto law_at(On on, const double* shapes) {
    return typename gamma_steps<On>::gamma_law(on.load(shapes));
  }

  [[gnu::flatten]] static void roots_of(const double* shapes, std::size_t n, double* out) {
    for_rows<Isa, 1>(n, [=](auto on, std::size_t i) { on.store(out + i, law_at(on, shapes + i).root); });
  }

  [[gnu::flatten]] static void tries(const double* shapes, const double* roots, const std::uint64_t* words,
                                     std::size_t n, double* out, marked_list& marked) {
    const auto run = [&](const auto& law_of) {
      const auto propose = [=](auto on, std::size_t i) { return law_of(on, i).propose(on.load(words + i)); };
      const auto test = [=](auto on, std::size_t i) {
        return law_of(on, i).test(on.load(out + i), on.load(words + i));
      };
      in_stages<Isa>(n, out, propose, test).list(marked);
    };
    if (roots != nullptr) {
      return run([=](auto on, std::size_t i) {
        return typename gamma_steps<decltype(on)>::gamma_law(law_at(on, shapes + i).d, on.load(roots + i));
      });
    }
    const double first = shapes[0];
    if (!all_are<whole_rows<Isa>>(shapes, n,
                                  [=](const auto& x) { return x == std::decay_t<decltype(x)>(first); }))
      return run([=](auto on, std::size_t i) { return law_at(on, shapes + i); });
    // One shape needs only one root, which takes longer than all the rest.
    run([one = typename gamma_steps<scalar>::gamma_law(first)](auto on, std::size_t /*i*/) {
      using steps = gamma_steps<decltype(on)>;
      return typename steps::gamma_law(typename steps::doubles(one.d), typename steps::doubles(one.root));
    });
  }

  [[gnu::flatten]] static void retries(const double* shapes, const std::uint64_t* words,
                                       const std::uint64_t* states, std::uint64_t j, double* out,
                                       marked_list& marked) {
    packed<double> x(shapes, marked);
    const packed<std::uint64_t> first(words, marked);
    packed<std::uint64_t> next(states, marked);
    further_word_loops<Isa>::further_words(next.at, marked.count, j + words_per_gamma_try, next.at);
    in_stages<Isa, 1>(marked.count, x.at, [&](auto on, std::size_t k) {
      return law_at(on, x.at + k).attempt_again(on.load(first.at + k), on.load(next.at + k));
    }).unpack(x.at, out, marked);
  }

  template <class On, class Tried>
  static Tried within(On /*on*/, const Tried& made, extremes range) {
    using doubles = decltype(made.x);
    return {lane_math<On>::clamp(made.x, doubles(range.least), doubles(range.most)), made.marks};
  }

  /// A number that many octaves below 1 rounds to no more than the range's least.
  static double octaves_below(extremes range) {
    return 2 - (range.least == 0 ? -1074 : elementary::exponent_of(range.least));
  }

  /// With tiny shapes most lanes are marked, for a drop so great that the sample is an end of the range. The
  /// stages find those.
  template <class... Stages>
  [[gnu::flatten, gnu::noinline]] static void settle_ends(std::size_t n, double* out, marked_list& marked,
                                                          const Stages&... stages) {
    if (marked.count <= n / 8) return;
    alignas(64) double ends[stage_chunk];  // written before it is read
    in_stages<Isa>(n, ends, stages...).replace(ends, out, marked);
  }

  [[gnu::flatten]] static void gammas(const double* shapes, const double* scales, const double* x,
                                      const std::uint64_t* words, extremes range, std::size_t n, double* out,
                                      marked_list& marked) {
    const auto scaled = [=](auto on, std::size_t i, const auto& sample) {
      return within(on, gamma_steps<decltype(on)>::sure(sample * on.load(scales + i)), range);
    };
    const auto plain = [=](auto on, std::size_t i) { return scaled(on, i, on.load(x + i)); };
    if (words == nullptr) return in_stages<Isa>(n, out, plain).list(marked);
    const auto drop = [=](auto on, std::size_t i) {
      using steps = gamma_steps<decltype(on)>;
      return steps::drop_from(on.load(words + i), steps::rate_of(on.load(shapes + i)));
    };
    const auto lower = [=](auto on, std::size_t i) {
      return scaled(on, i, gamma_steps<decltype(on)>::lowered(on.load(x + i), on.load(out + i)));
    };
    in_stages<Isa>(n, out, drop, lower).list(marked);
    const double reach = octaves_below(range) + 2 - 2 * Isa::template exponent_bias<double>;
    settle_ends(n, out, marked, [=](auto on, std::size_t i) {
      using steps = gamma_steps<decltype(on)>;
      using doubles = typename steps::doubles;
      const doubles octaves =
          doubles(reach) + on.exponent_of(on.load(x + i)) + on.exponent_of(on.load(scales + i));
      return typename steps::tried{
          doubles(range.least),
          steps::unless_beyond(on.load(words + i), steps::rate_of(on.load(shapes + i)), octaves)};
    });
  }

  [[gnu::flatten]] static void betas(const double* a, const double* b, const double* x, const double* y,
                                     const std::uint64_t* words, extremes range, std::size_t n, double* out,
                                     marked_list& marked) {
    const auto plain = [=](auto on, std::size_t i) {
      using steps = gamma_steps<decltype(on)>;
      return within(on, steps::sure(steps::beta_of(on.load(x + i), on.load(y + i))), range);
    };
    if (words == nullptr) return in_stages<Isa>(n, out, plain).list(marked);
    const auto choose = [=](auto on, std::size_t i) {
      return typename gamma_steps<decltype(on)>::drop_pair(on.load(a + i), on.load(b + i))
          .choose(on.load(words + i));
    };
    const auto drop = [=](auto on, std::size_t i) {
      return gamma_steps<decltype(on)>::drop_from(on.load(words + i), on.load(out + i));
    };
    const auto ratio = [=](auto on, std::size_t i) {
      return within(on, gamma_steps<decltype(on)>::beta_of(on.load(x + i), on.load(y + i), on.load(out + i)),
                    range);
    };
    in_stages<Isa>(n, out, choose, drop, ratio).list(marked);
    settle_ends(n, out, marked, [=, reach = octaves_below(range) + 1](auto on, std::size_t i) {
      using steps = gamma_steps<decltype(on)>;
      using doubles = typename steps::doubles;
      const auto rate = choose(on, i);
      const auto lowers = rate.x > doubles(0);
      const doubles odds = on.exponent_of(on.load(x + i)) - on.exponent_of(on.load(y + i));
      const doubles octaves = on.select(lowers, doubles(reach) + odds, doubles(56) - odds);
      return typename steps::tried{on.select(lowers, doubles(range.least), doubles(range.most)),
                                   rate.marks | steps::unless_beyond(on.load(words + i), rate.x, octaves)};
    });
  }
};

}  // namespace

template <>
const gamma_kernels& built_for<gamma_kernels, this_isa_id>() {
  using on = this_isa;
  static constexpr gamma_kernels list{any_below_one<whole_rows<on>>, gamma_loops<on>::roots_of,
                                      gamma_loops<on>::tries,        gamma_loops<on>::retries,
                                      gamma_loops<on>::gammas,       gamma_loops<on>::betas};
  return list;
}

}  // namespace grand::detail
