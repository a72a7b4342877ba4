// Shares out a count among components by splitting it in two, again and again.
//
// Component m >= 1 stands for a split. If h is the greatest power of two that divides m, it splits the
// components from m - h to before m + h into those before m and the rest, and it uses m's word. The splits of
// one h do not depend on each other, so those of all the vectors of a batch go through a vector pass
// together.
//
// A Split has
//
//   law                          the law of one split's count
//   most_in_pass                 how many go through that law's pass at once
//   set_up(left, right, a, b)    turns the sums of the entries on the two sides into the numbers a and b
//   parameters(a, b, total)      the parameters of that law, as a std::array
//   on_left(a, b, total, k)      the part of the total that goes left, if the law gives k
#pragma once

#include "laws/composition/method.hpp"
#include "samplers/each_sampler.hpp"
#include "sources/listed_words.hpp"

#include <array>

namespace grand::detail {
namespace {

template <class Split>
class split_tree {
public:
  /// Leaves the numbers of split m in a[m] and b[m]. At first, a holds the entries.
  static void set_up(double* a, double* b, std::size_t d) {
    b[0] = 0;
    for (std::size_t h = 1; h < d; h *= 2) {
      for (std::size_t m = h; m < d; m += 2 * h) {
        const double left = a[m - h];
        const double right = a[m];
        a[m - h] = left + right;
        Split::set_up(left, right, a[m], b[m]);
      }
    }
  }

  static void make(composition_batch& batch) {
    const std::size_t d = batch.dimension;
    if (d == 1) return;
    batch.load_words();
    double* const x = batch.x;
    for (std::size_t h = std::size_t{1} << (63 - leading_zeros(d - 1)); h != 0; h /= 2) {
      // The splits that have something to share. Each is written before it is read.
      std::size_t waiting[most_waiting];
      std::size_t n = 0;
      for (std::size_t first = 0; first < batch.size(); first += d) {
        for (std::size_t m = first + h; m < first + d; m += 2 * h) {
          x[m] = 0;
          waiting[n] = m;
          n += x[m - h] > 0 ? 1U : 0U;
          if (n == most_waiting) split(batch, h, waiting, std::exchange(n, 0));
        }
      }
      split(batch, h, waiting, n);
    }
  }

private:
  using law = typename Split::law;
  static constexpr std::size_t most_waiting = Split::most_in_pass, fewest_for_pass = 10;

  /// A component's word. Its extra words are made only if they are asked for.
  struct words_at {
    [[nodiscard]] std::uint64_t wide() const { return batch.words[m]; }
    [[nodiscard]] std::uint32_t narrow() const { return static_cast<std::uint32_t>(wide()); }
    [[nodiscard]] extra_words extra(std::size_t /*word_bytes*/) const { return batch.extra_at(m); }

    const composition_batch& batch;
    std::size_t m;
  };

  static auto parameters_at(const composition_batch& batch, std::size_t h, std::size_t m) {
    return Split::parameters(batch.entries[m], batch.seconds[m], batch.x[m - h]);
  }

  static void share_out(const composition_batch& batch, std::size_t h, std::size_t m, double k) {
    const double total = batch.x[m - h];
    const double left = Split::on_left(batch.entries[m], batch.seconds[m], total, k);
    batch.x[m - h] = left;
    batch.x[m] = total - left;
  }

  static void split(const composition_batch& batch, std::size_t h, const std::size_t* at, std::size_t n) {
    if (n >= fewest_for_pass) return split_in_pass(batch, h, at, n);
    for (std::size_t i = 0; i < n; ++i) {
      const words_at words{batch, at[i]};
      share_out(batch, h, at[i],
                double_from(definition<law>::sample(parameters_at(batch, h, at[i]).data(), words)));
    }
  }

  [[gnu::noinline]] static void split_in_pass(const composition_batch& batch, std::size_t h,
                                              const std::size_t* at, std::size_t n) {
    // Each is written before it is read.
    alignas(64) double parameters[form_of<law>.count][most_waiting];
    alignas(64) std::uint64_t words[most_waiting];
    alignas(64) double counts[most_waiting];

    parameter_chunk chunk{{}, n, true};
    for (std::size_t which = 0; which < form_of<law>.count; ++which) chunk.at[which] = parameters[which];
    for (std::size_t i = 0; i < chunk.in_whole_rows(); ++i) {
      const std::size_t m = at[std::min(i, n - 1)];
      const auto own = parameters_at(batch, h, m);
      for (std::size_t which = 0; which < own.size(); ++which) parameters[which][i] = own[which];
      words[i] = batch.words[m];
    }
    for (const double* const row : parameters)
      chunk.is_uniform = chunk.is_uniform && std::equal(row + 1, row + n, row);
    const kernels& kernel = batch.from->kernel();
    const auto extra_at = [&](std::size_t i) { return batch.extra_at(at[i]); };
    listed_words from(kernel, words, extra_at);
    erased_each(each_traits<law>::kind, {})
        .type->each->draw({from, 0, chunk, {element::f64, 2, false, &kernel}, counts});
    for (std::size_t i = 0; i < n; ++i) share_out(batch, h, at[i], counts[i]);
  }
};

}  // namespace
}  // namespace grand::detail
