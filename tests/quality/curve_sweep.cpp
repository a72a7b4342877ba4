// grand-curve-sweep: the exact CDF of format 2's float samples. All 2^32 words go through the kernel that a
// fill uses, which GRAND_ISA chooses. The marked lanes follow the residual, which audit_curves.py checks.
#include "kernel/isa/dispatch.hpp"
#include "quality/curve_laws.hpp"
#include "samplers/curve_sampler.hpp"

#include <algorithm>
#include <array>
#include <cfenv>
#include <cstdio>
#include <exception>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace grand::detail {
namespace {

constexpr double goal = 2e-7;
constexpr double tail_goal = 1e-3;
constexpr std::uint64_t rank_count = std::uint64_t{1} << 31;

void require(bool condition, const char* what) {
  if (!condition) throw std::runtime_error(std::string("it is not true that ") + what);
}

// From 2^-8 up each float is a cell. Below that, cells are 2^-31 wide, as they are there.
constexpr float sparse = 0x1p-8F;
constexpr std::uint32_t sparse_cells = 1U << 23;

std::uint32_t cell_of(float x) {
  return x < sparse ? static_cast<std::uint32_t>(x * 0x1p31F)
                    : bits_as<std::uint32_t>(x) - bits_as<std::uint32_t>(sparse) + sparse_cells;
}

float least_in(std::uint32_t cell) {
  return cell < sparse_cells ? static_cast<float>(cell) * 0x1p-31F
                             : bits_as<float>(cell - sparse_cells + bits_as<std::uint32_t>(sparse));
}

/// The words in order of their exact |x|, two to a rank: a normal's two signs, or the two words that differ
/// in the bit that an exponential ignores.
template <class Fit>
class ranked_words {
public:
  static constexpr bool is_normal = test::curve_law<Fit>::is_normal;
  static constexpr std::size_t batch = group_size;

  /// Runs a batch of ranks. Returns a bit for each that is marked.
  std::uint64_t run(std::uint64_t first, std::array<float, batch>& out) {
    std::array<float, batch> twins;
    for (std::uint32_t i = 0; i < batch; ++i) {
      const auto rank = static_cast<std::uint32_t>(first) + i;
      words_[i] = is_normal ? rank : ~(2 * rank);
      twin_words_[i] = is_normal ? 0 - rank : words_[i] - 1;
    }
    const std::uint64_t marked = apply(words_, out);
    require(apply(twin_words_, twins) == marked, "both words of a rank are marked or not");
    unsigned wrong = 0;
    for (std::size_t i = 0; i < batch; ++i) wrong |= twins[i] != (is_normal ? -out[i] : out[i]) ? 1U : 0U;
    require(wrong == 0, "both words of a rank give the same magnitude");
    return marked;
  }

  /// The number of marked words. A normal's rank 0 is one word, and the word left over is 2^31.
  std::uint64_t count_marked() {
    std::array<float, batch> out;
    std::uint64_t ranks = 0;
    constexpr std::uint64_t searched = rank_count / 256;  // the sweep itself checks the total
    for (std::uint64_t i = 0; i < searched; i += batch)
      ranks += static_cast<unsigned>(__builtin_popcountll(run(is_normal ? rank_count - batch - i : i, out)));
    require(!is_normal || kernel_.of_word(0x80000000).marked, "the word of v = -1 is marked");
    return 2 * ranks + (is_normal ? 1 : 0);
  }

private:
  std::uint64_t apply(const std::array<std::uint32_t, batch>& words, std::array<float, batch>& out) {
    const curve_parameters<float> parameters{0, 1};
    job work{&parameters, out.data(), 0, marks_.data(), 0, 0};
    kernel_.plain.part(work, words.data(), batch);
    std::uint64_t marked = 0;
    for (std::size_t i = 0; i < work.marked; ++i) marked |= std::uint64_t{1} << marks_[i].index;
    return marked;
  }

  const curve_kernels<float>& kernel_ = curve_sampler<Fit, float>::kernels_in(kernels_of(0));
  std::array<std::uint32_t, batch> words_{}, twin_words_{};
  std::array<mark, mark_capacity> marks_{};
};

/// The noncentrality per sample that the error gives a chi-square on cells of |x| of one width.
struct cell_distance {
  double width;
  double sum = 0, cells = 0;
  double last_beyond = 1, last_error = 0;

  /// At each edge between floats, in order.
  void visit(double next_float, double beyond, double error) {
    if (next_float < (cells + 1) * width || beyond < 1e-9) return;
    sum += (error - last_error) * (error - last_error) / (last_beyond - beyond);
    last_beyond = beyond;
    last_error = error;
    ++cells;
  }

  /// The number of samples at which the error adds 1 to the z-score, with cells on each of `sides`.
  [[nodiscard]] double samples_to_notice(double sides) const { return std::sqrt(2 * sides * cells) / sum; }
};

/// Follows the probability beyond |x| upwards, a cell at a time.
template <class Fit>
struct cdf_walk {
  using law = test::curve_law<Fit>;

  explicit cdf_walk(std::uint64_t marked)
      : unmarked_left((std::uint64_t{1} << 32) - marked),
        residual_weight(static_cast<double>(marked) * 0x1p-32 / law::marked) {}

  /// The finish rounds to the nearest float. The CDF is then flat up to the next one, while the true CDF
  /// rises.
  void visit(std::uint32_t words) {
    const auto x = static_cast<double>(least_in(cell));
    const float next = least_in(++cell);
    const double edge = (static_cast<double>(next) + static_cast<double>(std::nextafter(next, 0.0F))) / 2;
    unmarked_left -= words;
    const double beyond =
        static_cast<double>(unmarked_left) * 0x1p-32 + residual_weight * law::marked_beyond(edge);
    const double truth = law::beyond(static_cast<double>(next));
    const double off = std::max(std::abs(beyond - last_truth), std::abs(beyond - truth));
    if (off > error) worst_x = x;
    error = std::max(error, off);
    if (x >= (law::is_normal ? 2 : 4)) tail_error = std::max(tail_error, off / truth);
    likeliest = std::max(likeliest, words * 0x1p-32);
    if (words != 0 && x > 0 && least == 0) least = x;
    for (cell_distance& each : distances) {
      const double at_edge = truth + (last_truth - truth) * (double{next} - edge) / (double{next} - x);
      each.visit(static_cast<double>(next), at_edge, beyond - at_edge);
    }
    last_truth = truth;
  }

  std::uint64_t unmarked_left;
  double residual_weight;
  std::uint32_t cell = 0;
  double last_truth = 1, error = 0, worst_x = 0, tail_error = 0, likeliest = 0, least = 0;
  std::array<cell_distance, 2> distances{{{0x1p-12}, {0x1p-8}}};
};

template <class Fit>
bool sweep() {
  using law = test::curve_law<Fit>;
  ranked_words<Fit> words;
  const std::uint64_t marked = words.count_marked();
  cdf_walk<Fit> walk(marked);

  // Rounding puts the values slightly out of order, so a cell is visited once they are well past it.
  constexpr std::uint32_t lag = 1U << 12;
  std::vector<std::uint32_t> ring(std::size_t{1} << 16);
  const auto count_of = [&](std::uint32_t cell) -> std::uint32_t& { return ring[cell & 0xffff]; };
  const auto visit_up_to = [&](std::uint32_t end) {
    while (walk.cell < end) walk.visit(std::exchange(count_of(walk.cell), 0));
  };

  std::array<float, ranked_words<Fit>::batch> out{};
  std::feclearexcept(FE_ALL_EXCEPT);
  for (std::uint64_t first = 0; first < rank_count; first += out.size()) {
    const std::uint64_t marks = words.run(first, out);
    for (std::size_t i = 0; i < out.size(); ++i) {
      if ((marks >> i & 1) != 0) continue;
      const bool is_word_0 = law::is_normal && first + i == 0;
      require(out[i] > 0 || is_word_0, "no other word than a normal's 0 gives 0");
      const std::uint32_t cell = cell_of(out[i]);
      require(cell >= walk.cell, "the values are nearly in order");
      if (cell - walk.cell > 2 * lag) visit_up_to(cell - lag);
      count_of(cell) += is_word_0 ? 1 : 2;
    }
  }
  require(std::fetestexcept(FE_ALL_EXCEPT & ~FE_INEXACT) == 0, "no word raises an exception but inexact");
  visit_up_to(cell_of(law::is_normal ? 9.2F : 44.5F));  // which have less than 2^-64 beyond them
  require(walk.unmarked_left == 0, "every word is accounted for");

  // A cell near 0 holds several floats, and the CDF may stray by the cell's own probability between its ends.
  const double error = (walk.error + 0x1p-31) / law::sides;
  std::printf("float %s of format 2 on %s\n", law::name, grand::name(default_isa()));
  std::printf("  marked words                %.4f %%\n", 100 * static_cast<double>(marked) * 0x1p-32);
  std::printf("  largest CDF error           %.3g at |x| = %.7g (goal %g)\n", error, walk.worst_x, goal);
  std::printf("  relative error of a tail    %.3g (goal %g)\n", walk.tail_error, tail_goal);
  std::printf("  likeliest value of the pass %.3g\n", walk.likeliest / law::sides);
  std::printf("  its values, but for 0       %.3g or more\n", walk.least);
  for (const cell_distance& each : walk.distances) {
    std::printf("  cells of 2^%-3.0f add 1 to z at %.2g samples\n", std::log2(each.width),
                each.samples_to_notice(law::sides));
  }
  return error <= goal && walk.tail_error <= tail_goal;
}

}  // namespace
}  // namespace grand::detail

int main() try {
  using grand::detail::sweep;
  const bool normal_passes = sweep<grand::detail::normal_fit>();
  return sweep<grand::detail::exponential_fit>() && normal_passes ? 0 : 1;
} catch (const std::exception& error) {
  static_cast<void>(std::fprintf(stderr, "%s\n", error.what()));
  return 1;
}
