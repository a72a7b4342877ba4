// grand-long-run: the statistics of a very long run. The loop over samples only counts; the verdicts come
// from the counts afterwards.
#include <grand/generator.hpp>

#include "quality/curve_laws.hpp"
#include "quality/laws.hpp"
#include "words/word_layout.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>
#include <vector>

namespace {

using grand::detail::block_size;
using grand::detail::slot_count;
using grand::test::law;

constexpr const char* usage = "usage: grand-long-run normal|exponential float|double SAMPLES SEED FORMAT\n";

/// A sample's bin is x * per_unit, rounded towards 0. The narrowest slot is two bins wide.
constexpr int per_unit = 4096;
constexpr int last_bin = 64 * per_unit;

/// Neighbouring lanes; the widths of vectors; a lane's next word (8 for double, 16 for float); a block.
constexpr std::array<std::size_t, 6> lags{1, 2, 4, 8, 16, block_size};

/// Correlations are of samples cut to eighths, whose products are exact and cheap.
std::int16_t score_of(int bin) { return static_cast<std::int16_t>(bin >> 9); }
std::int16_t size_of(int bin) { return score_of(std::abs(bin)); }

class lagged_products {
public:
  template <class Score>
  void add(const std::array<int, block_size>& bins, const Score& score) {
    std::copy_n(scores_.begin() + block_size, block_size, scores_.begin());
    std::transform(bins.begin(), bins.end(), scores_.begin() + block_size, score);
    std::array<int, lags.size()> block{};
    for (std::size_t i = block_size; i < 2 * block_size; ++i) {
      for (std::size_t k = 0; k < lags.size(); ++k) block[k] += scores_[i] * scores_[i - lags[k]];
    }
    for (std::size_t k = 0; k < lags.size(); ++k) sums_[k] += block[k];
  }

  [[nodiscard]] double sum(std::size_t k) const { return static_cast<double>(sums_[k]); }

private:
  std::array<std::int16_t, 2 * block_size> scores_{};
  std::array<std::int64_t, lags.size()> sums_{};
};

struct tally {
  double samples = 0;
  std::vector<std::uint32_t> counts = std::vector<std::uint32_t>(2 * last_bin + 1);
  lagged_products scores, sizes;

  [[nodiscard]] double count(int bin) const { return *(counts.begin() + last_bin + bin); }
};

template <class Real, class Distribution>
tally count_samples(grand::generator& gen, std::uint64_t blocks) {
  tally seen;
  std::array<Real, block_size> samples{};
  std::array<int, block_size> bins{};
  std::uint32_t* const counts = &seen.counts[last_bin];
  for (std::uint64_t block = 0; block < blocks; ++block) {
    gen.fill(samples, Distribution{});
    for (std::size_t i = 0; i < block_size; ++i) bins[i] = static_cast<int>(samples[i] * per_unit);
    for (const int bin : bins) ++counts[bin];
    seen.scores.add(bins, [](int bin) { return score_of(bin); });
    if constexpr (std::is_same_v<Distribution, grand::normal>) {
      seen.sizes.add(bins, [](int bin) { return size_of(bin); });
    }
  }
  seen.samples = static_cast<double>(blocks * block_size);
  return seen;
}

template <class Real>
class verdicts {
public:
  verdicts(const law& of, const tally& seen) : law_(of), seen_(seen) {}

  void judge_table() {
    chi_square(1);
    chi_square(64);
    slope(0, 1024);
    slope(1024, 1984);
    slope(1984, slot_count - 1);
  }

  template <class Fit>
  void judge_curve() {
    using curve = grand::test::curve_law<Fit>;
    // A curve's floats are a few units off in the last place, which single bins would show in a long run.
    // grand-curve-sweep says from what length on.
    const int finest = std::is_same_v<Real, float> ? 16 : 1;
    chi_square(finest);
    chi_square(64);
    const double seam = curve::seam();
    residual(curve::marked_beyond, 0, 0.5 * seam);
    residual(curve::marked_beyond, 0.5 * seam, 0.85 * seam);
    residual(curve::marked_beyond, 0.85 * seam, seam);
    round_joints("the seam", {seam}, finest);
    if constexpr (!curve::is_normal) {
      std::vector<double> edges;
      for (int k = 1; k * Fit::step < seam; ++k) edges.push_back(k * Fit::step);
      round_joints("the intervals' edges", edges, finest);
    }
  }

  bool pass(const std::array<int, 3>& tails) {
    for (const int from : tails) tail(from);
    correlations("x", seen_.scores, score_of);
    if (law_.from.symmetric) correlations("|x|", seen_.sizes, size_of);
    return passed_;
  }

private:
  void judge(const std::string& what, double z) {
    const bool good = std::abs(z) < grand::test::z_limit;
    std::printf("  z = %+5.2f  %s%s\n", z, what.c_str(), good ? "" : "  FAILED");
    passed_ = passed_ && good;
  }

  static std::string whole(double x) { return std::to_string(std::llround(x)); }

  /// The least |x| that rounds into the bin.
  static double edge(int bin) {
    const Real x = static_cast<Real>(bin) / per_unit;
    return (static_cast<double>(x) + static_cast<double>(std::nextafter(x, Real{0}))) / 2;
  }

  /// The count of |x| in a bin.
  [[nodiscard]] double folded(int bin) const { return seen_.count(bin) + (bin == 0 ? 0 : seen_.count(-bin)); }

  [[nodiscard]] double probability(int first, int end) const {
    return law_.beyond(edge(first)) - law_.beyond(edge(end));
  }

  static int bin_of(double x) { return static_cast<int>(x * per_unit); }

  /// The sum over the samples of their bins' weights, less its expectation, and its standard deviation.
  class weighted_count {
  public:
    explicit weighted_count(const verdicts& of) : of_(of) {}

    void add(int bin, double weight) {
      const double p = of_.probability(bin, bin + 1);
      excess_ += weight * (of_.folded(bin) - of_.seen_.samples * p);
      mean_ += weight * p;
      square_ += weight * weight * p;
    }

    [[nodiscard]] double deviation() const {
      return std::sqrt(of_.seen_.samples * (square_ - mean_ * mean_));
    }
    [[nodiscard]] double z() const { return excess_ / deviation(); }

  private:
    const verdicts& of_;
    double excess_ = 0, mean_ = 0, square_ = 0;
  };

  /// The score test against a density that lacks the residual's part between lo and hi.
  void residual(double (*marked_beyond)(double), double lo, double hi) {
    weighted_count score(*this);
    for (int bin = bin_of(lo); bin < bin_of(hi); ++bin)
      score.add(bin, (marked_beyond(edge(bin)) - marked_beyond(edge(bin + 1))) / probability(bin, bin + 1));
    judge("the residual from " + std::to_string(lo).substr(0, 4) + " to " + std::to_string(hi).substr(0, 4) +
              ", whose loss would give -" + whole(score.deviation()),
          score.z());
  }

  /// The samples within 1/16 of places where two formulas meet, on their own: their shape, a step across the
  /// places, and a gap or a heap in the cells that hold them.
  void round_joints(const std::string& name, const std::vector<double>& places, int width) {
    constexpr int reach = per_unit / 16;
    weighted_count step(*this);
    weighted_count heap(*this);
    double sum = 0;
    double cells = 0;
    for (const double place : places) {
      const int middle = bin_of(place);
      for (int k = 1; k <= reach; ++k) {
        step.add(middle - k, -1);
        step.add(middle + k, 1);
      }
      for (int bin = middle - width / 2; bin <= middle + width / 2; ++bin) heap.add(bin, 1);
      double count = 0;
      for (int first = middle - reach, end = first + 1; end <= middle + reach; ++end) {
        count += folded(end - 1);
        const double expected = seen_.samples * probability(first, end);
        if ((end - first) % width != 0 || expected < 100) continue;
        sum += (count - expected) * (count - expected) / expected;
        ++cells;
        count = 0;
        first = end;
      }
    }
    // A z-score needs enough samples.
    if (cells >= 10) {
      judge("chi-square round " + name + ", " + whole(cells) + " cells",
            grand::test::chi_square_z(sum, cells));
      judge("step across " + name, step.z());
    }
    if (heap.deviation() >= 10) judge("count at " + name, heap.z());
  }

  /// Bins are joined `width` at a time, and further until each cell expects 100 samples.
  void chi_square(int width) {
    const double sides = law_.from.symmetric ? 2 : 1;
    const auto beyond = [&](int bin) { return seen_.samples * law_.beyond(edge(bin)) / sides; };
    const auto term = [](double count, double expected) { return std::pow(count - expected, 2) / expected; };
    double sum = term(seen_.count(0), sides * (beyond(0) - beyond(1)));
    double degrees = 0;
    for (int sign = 1; sign > 1 - 2 * sides; sign -= 2) {
      for (int first = 1, end = 1; first <= last_bin; first = end) {
        while (beyond(first) - beyond(end) < 100) end += width;
        if (beyond(end) < 200) end = last_bin + 1;
        double count = 0;
        for (int bin = first; bin < end; ++bin) count += seen_.count(sign * bin);
        sum += term(count, beyond(first) - beyond(end));
        ++degrees;
      }
    }
    judge("chi-square, " + whole(degrees + 1) + " cells", grand::test::chi_square_z(sum, degrees));
  }

  /// The score test against a density that is flat inside these slots, as it would be with no finish.
  void slope(std::size_t first, std::size_t end) {
    const grand::detail::piece* const slots = law_.from.pieces;
    const auto excess_over_flat = [&](double x) {
      const std::size_t slot = law_.slot_at(x);
      if (slot < first || slot >= end) return 0.0;
      return 1 - law_.beyond(x) -
             (static_cast<double>(slot) + (x - slots[slot].a) / slots[slot].d) / slot_count;
    };
    double score = 0;
    double variance = 0;
    for (int bin = 0; bin < last_bin; ++bin) {
      const double excess = excess_over_flat(edge(bin + 1)) - excess_over_flat(edge(bin));
      if (excess == 0) continue;
      const double p = law_.beyond(edge(bin)) - law_.beyond(edge(bin + 1));
      score += excess / p * (folded(bin) - seen_.samples * p);
      variance += seen_.samples * excess * excess / p;
    }
    judge("slope in slots " + std::to_string(first) + " to " + std::to_string(end - 1) +
              ", where flat slots would give -" + whole(std::sqrt(variance)),
          score / std::sqrt(variance));
  }

  void tail(int from) {
    const double p = law_.beyond(edge(from * per_unit));
    if (seen_.samples * p < 100) return;  // too few for a z-score
    double count = 0;
    for (int bin = from * per_unit; bin <= last_bin; ++bin) count += folded(bin);
    judge(whole(count) + " beyond " + std::to_string(from) + ", " + whole(seen_.samples * p) + " expected",
          grand::test::count_z(count, seen_.samples, p));
  }

  void correlations(const std::string& of, const lagged_products& products, std::int16_t (*score)(int)) {
    double mean = 0;
    double square = 0;
    for (int bin = -last_bin; bin <= last_bin; ++bin) {
      mean += seen_.count(bin) * score(bin) / seen_.samples;
      square += seen_.count(bin) * score(bin) * score(bin) / seen_.samples;
    }
    for (std::size_t k = 0; k < lags.size(); ++k) {
      const double pairs = seen_.samples - static_cast<double>(lags[k]);
      judge("correlation of " + of + " at lag " + std::to_string(lags[k]),
            (products.sum(k) / pairs - mean * mean) / (square - mean * mean) * std::sqrt(pairs));
    }
  }

  const law& law_;
  const tally& seen_;
  bool passed_ = true;
};

template <class Real, class Fit>
bool run_law(const law& of, std::uint64_t blocks, grand::generator& gen, const std::array<int, 3>& tails) {
  const tally seen = count_samples<Real, typename grand::test::curve_law<Fit>::distribution>(gen, blocks);
  verdicts<Real> all(of, seen);
  if (gen.format() == grand::format_1) {
    all.judge_table();
  } else {
    all.template judge_curve<Fit>();
  }
  return all.pass(tails);
}

template <class Real>
bool run(bool normal, double samples, grand::generator gen) {
  const auto blocks = static_cast<std::uint64_t>(std::ceil(samples / block_size));
  return normal ? run_law<Real, grand::detail::normal_fit>(grand::test::normal_law, blocks, gen, {4, 5, 6})
                : run_law<Real, grand::detail::exponential_fit>(grand::test::exponential_law, blocks, gen,
                                                                {10, 15, 20});
}

}  // namespace

int main(int argc, char** argv) {
  const std::vector<std::string_view> given(argv, argv + argc);
  const double samples = argc == 6 ? std::strtod(argv[3], nullptr) : 0;
  // Above 1e13 a bin's count could overflow.
  if (!(samples >= 1e6 && samples <= 1e13) || (given[1] != "normal" && given[1] != "exponential") ||
      (given[2] != "float" && given[2] != "double") || (given[5] != "1" && given[5] != "2")) {
    static_cast<void>(std::fprintf(stderr, "%sSAMPLES is from 1e6 to 1e13, and FORMAT is 1 or 2.\n", usage));
    return 2;
  }
  const std::uint64_t seed = std::strtoull(argv[4], nullptr, 10);
  std::printf("%g %s %s samples from seed %s, in format %s\n", samples, argv[2], argv[1],
              std::to_string(seed).c_str(), argv[5]);
  const auto passes = given[2] == "float" ? run<float> : run<double>;
  return passes(given[1] == "normal", samples,
                grand::generator{seed, given[5] == "1" ? grand::format_1 : grand::format_2})
             ? 0
             : 1;
}
