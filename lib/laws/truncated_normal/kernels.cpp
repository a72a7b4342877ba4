#include "laws/truncated_normal/kernels.hpp"

#include "kernel/isa/this_isa.hpp"
#include "kernel/stage_loops.hpp"
#include "laws/truncated_normal/steps.hpp"

namespace grand::detail {
namespace {

template <class Isa>
[[gnu::flatten]] bool windows_are_open(const double* los, const double* his, rounding by, double most,
                                       std::size_t n) {
  using doubles = typename Isa::template vector<double>;
  constexpr std::size_t width = Isa::template width<double>;
  auto open = doubles(0) == doubles(0);
  for (std::size_t i = 0; i < n; i += width) {
    const doubles lo = Isa::load(los + i);
    const doubles hi = Isa::load(his + i);
    const doubles first = Isa::max(lo, doubles(-most));
    const doubles least_width = Isa::abs(first) * doubles(by.relative) + doubles(by.absolute);
    open = open && lo < doubles(most) && hi - first > least_width;
  }
  return Isa::all(open);
}

template <class Isa>
struct window_loops {
  struct parameters {
    const double *means, *stddevs, *los, *his;

    template <class On>
    auto window_at(On on, std::size_t i) const {
      return typename window_steps<On>::window(on.load(means + i), on.load(stddevs + i), on.load(los + i),
                                               on.load(his + i));
    }
  };

  static bool quantile_serves_any(parameters given, std::size_t n) {
    for (std::size_t i = 0; i < n; i += Isa::template width<double>) {
      const auto fitness = given.window_at(Isa{}, i).fitness();
      if (!Isa::all(fitness < decltype(fitness)(0))) return true;
    }
    return false;
  }

  static marked_bits by_quantile(parameters given, const std::uint64_t* words, rounding by, std::size_t n,
                                 double* out) {
    alignas(64) double units[stage_chunk];  // written before it is read
    const auto place = [=, &units](auto on, std::size_t i) {
      using steps = window_steps<decltype(on)>;
      const auto window = given.window_at(on, i);
      on.store(units + i, window.unit);
      return typename steps::tried{window.place(on.load(words + i)),
                                   steps::if_negative(window.fitness(), window.plainness)};
    };
    const auto attempt = [=](auto on, std::size_t i) {
      return window_steps<decltype(on)>::attempt(on.load(out + i), on.load(words + i));
    };
    const auto check = [=, &units](auto on, std::size_t i) {
      using steps = window_steps<decltype(on)>;
      auto window = given.window_at(on, i);
      window.unit = on.load(units + i);
      const auto x = window.sample(on.load(out + i));
      return typename steps::tried{x, steps::if_negative(window.clearance(x, by))};
    };
    return in_stages<Isa>(n, out, place, attempt, check);
  }

  /// The first tries from the near end. It marks the lanes whose windows take the quantile instead.
  [[gnu::flatten, gnu::noinline]] static marked_bits from_near_end(parameters given,
                                                                   const std::uint64_t* words, rounding by,
                                                                   std::size_t n, double* out) {
    const auto exponential = [=](auto on, std::size_t i) {
      using steps = window_steps<decltype(on)>;
      return steps::sure(steps::exponential_of(on.load(words + i)));
    };
    const auto attempt = [=](auto on, std::size_t i) {
      using steps = window_steps<decltype(on)>;
      using doubles = typename steps::doubles;
      const auto window = given.window_at(on, i);
      const auto pick = [&](const doubles& x, const doubles& y) { return on.select(window.is_flat(), x, y); };
      const doubles e = on.load(out + i);
      const auto flat = window.from_uniform(steps::uniform_of(on.load(words + i)));
      const auto steep = window.from_exponential(e);
      const decltype(flat) made{pick(flat.x, steep.x), pick(flat.g, steep.g)};
      const doubles if_own = pick(doubles(0), e - doubles(least_plain_exponential));
      return typename steps::tried{
          made.x, window.mark_of(made, on.load(words + i)) |
                      steps::if_negative(on.select(window.fitness() < doubles(0), if_own, doubles(-1)),
                                         window.plainness, window.clearance(made.x, by))};
    };
    return in_stages<Isa>(n, out, exponential, attempt);
  }

  [[gnu::flatten]] static void windows(const double* const* p, const std::uint64_t* words, rounding by,
                                       std::size_t n, double* out, marked_list& marked) {
    const parameters given{p[0], p[1], p[2], p[3]};
    if (!quantile_serves_any(given, n)) return from_near_end(given, words, by, n, out).list(marked);
    by_quantile(given, words, by, n, out).list(marked);
    if (marked.count <= n / 16) return;
    alignas(64) double x[stage_chunk];  // written before it is read
    from_near_end(given, words, by, n, x).replace(x, out, marked);
  }
};

}  // namespace

template <>
const truncated_normal_kernels& built_for<truncated_normal_kernels, this_isa_id>() {
  using on = this_isa;
  static constexpr truncated_normal_kernels list{window_loops<on>::windows, windows_are_open<on>};
  return list;
}

}  // namespace grand::detail
