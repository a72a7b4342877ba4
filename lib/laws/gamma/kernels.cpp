#include "laws/gamma/kernels.hpp"

#include "kernel/further_word_loops.hpp"
#include "kernel/isa/this_isa.hpp"
#include "kernel/stage_loops.hpp"
#include "laws/gamma/steps.hpp"

namespace grand::detail {
namespace {

template <class Isa>
[[gnu::flatten]] bool any_below_one(const double* x, std::size_t n) {
  using doubles = typename Isa::template vector<double>;
  constexpr std::size_t width = Isa::template width<double>;
  for (std::size_t i = 0; i < n; i += width) {
    if (!Isa::all(Isa::load(x + i) >= doubles(1))) return true;
  }
  return false;
}

template <class Isa>
struct gamma_loops {
  template <class On>
  static auto law_at(On on, const double* shapes) {
    return typename gamma_steps<On>::gamma_law(on.load(shapes));
  }

  [[gnu::flatten]] static void tries(const double* shapes, const std::uint64_t* words, std::size_t n,
                                     double* out, marked_list& marked) {
    const auto propose = [=](auto on, std::size_t i) {
      return law_at(on, shapes + i).propose(on.load(words + i));
    };
    const auto test = [=](auto on, std::size_t i) {
      return law_at(on, shapes + i).test(on.load(out + i), on.load(words + i));
    };
    in_stages<Isa>(n, out, propose, test).list(marked);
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
    return {gamma_steps<On>::within(made.x, doubles(range.least), doubles(range.most)), made.marks};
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
  }
};

}  // namespace

template <>
const gamma_kernels& built_for<gamma_kernels, this_isa_id>() {
  using on = this_isa;
  static constexpr gamma_kernels list{any_below_one<whole_rows<on>>, gamma_loops<on>::tries,
                                      gamma_loops<on>::retries, gamma_loops<on>::gammas,
                                      gamma_loops<on>::betas};
  return list;
}

}  // namespace grand::detail
