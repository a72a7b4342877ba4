// grand-float-sweep: the exact CDF of format 1's float samples. All 2^32 words go through the kernel that a
// fill uses, which GRAND_ISA chooses. The marked lanes' share follows from the table, which audit.py checks.
#include "kernel/isa/dispatch.hpp"
#include "quality/laws.hpp"
#include "table/entry_arithmetic.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <exception>
#include <stdexcept>
#include <string>
#include <vector>

namespace grand::detail {
namespace {

using test::law;

constexpr double goal = 2e-7;
constexpr std::uint32_t cell_count = 1U << layout<float>::u_bits;
constexpr double word_share = 1.0 / cell_count / slot_count;  // of |x|, for which the sign is no matter

void require(bool condition, const char* what) {
  if (!condition) throw std::runtime_error(std::string("it is not true that ") + what);
}

float neighbour(float positive, int steps) { return bits_as<float>(bits_as<int>(positive) + steps); }

/// Runs a slot's words in order of u. Returns the number marked, which are the first.
std::uint32_t run_slot(const table& from, std::size_t slot, std::uint32_t sign, std::vector<float>& out) {
  const table_passes& passes = kernels_of(0).narrow.table;
  const pass& with = from.symmetric ? passes.with_sign : passes.plain;
  alignas(64) std::array<std::uint32_t, group_size> words{};
  std::array<mark, mark_capacity> marks{};
  const table_parameters<float> parameters{from.narrow.slots, 0, 1};
  job work{&parameters, out.data(), 0, marks.data(), 0, 0};

  const std::uint32_t first_word = 0x7ffff000 + 2 * static_cast<std::uint32_t>(slot) + sign;
  std::uint32_t marked = 0;
  for (std::uint32_t cell = 0; cell < cell_count; cell += group_size) {
    for (std::uint32_t i = 0; i < group_size; ++i)
      words[i] = first_word - ((cell + i) << layout<float>::u_shift);
    work.index = work.marked = 0;
    with.part(work, words.data(), words.size());
    for (std::size_t i = 0; i < work.marked; ++i) {
      require(cell + marks[i].index == marked++, "the marked words are those of the lowest u");
    }
  }
  return marked;
}

/// A value of the vector pass, and the number of words that give it.
struct atom {
  float x;
  std::uint32_t words;
};

/// Follows the CDF of |x| upwards. The finish supplies exactly what the density lacks once the unmarked words
/// are spread evenly over their part of each slot, and its results are then rounded to float.
class cdf_walk {
public:
  explicit cdf_walk(const law& of) : law_(of) {}

  /// Slots come in order, each before any of its atoms.
  void add_slot(std::uint32_t marked) { unmarked_.push_back(1 - static_cast<double>(marked) / cell_count); }

  /// Atoms come in order. Floats between them are visited too, but for those too dense to move the error.
  void add(const atom& next) {
    if (last_ >= 0x1p-8F) {
      while (neighbour(last_, 1) < next.x) visit({neighbour(last_, 1), 0});
    }
    visit(next);
  }

  [[nodiscard]] double error() const { return error_; }
  [[nodiscard]] float worst_x() const { return worst_x_; }
  [[nodiscard]] double likeliest() const { return likeliest_; }

private:
  /// The share of marked lanes with a result below y, which never falls from one call to the next.
  double marked_below(double y) {
    const piece* const slots = law_.from.pieces;
    for (; slot_ + 1 < slot_count && y >= slots[slot_].a + slots[slot_].d; ++slot_) {
      spread_ += unmarked_.at(slot_);
    }
    const double h = static_cast<double>(law_.from.narrow.slots[slot_].step) * h_per_step<float>;
    const double whole = unmarked_.at(slot_);
    const double part = whole == 0 ? 0 : std::max(0.0, whole - (slots[slot_].a + slots[slot_].d - y) / h);
    return 1 - law_.beyond(y) - (spread_ + part) / slot_count;
  }

  void visit(const atom& at) {
    const auto x = static_cast<double>(at.x);
    const double below = neighbour(at.x, -1) == last_
                             ? reached_
                             : words_ * word_share + marked_below((x + double{neighbour(at.x, -1)}) / 2);
    words_ += at.words;
    reached_ = words_ * word_share + marked_below((x + double{neighbour(at.x, 1)}) / 2);
    const double truth = 1 - law_.beyond(x);
    const double error = std::max(std::abs(below - truth), std::abs(reached_ - truth));
    if (error > error_) worst_x_ = at.x;
    error_ = std::max(error_, error);
    likeliest_ = std::max(likeliest_, reached_ - below);
    last_ = at.x;
  }

  const law& law_;
  std::vector<double> unmarked_;
  std::size_t slot_ = 0;
  double spread_ = 0, words_ = 0, reached_ = 0, error_ = 0, likeliest_ = 0;
  float last_ = 0, worst_x_ = 0;
};

bool sweep(const law& of) {
  const double sides = of.from.symmetric ? 2 : 1;
  cdf_walk walk(of);
  std::vector<float> out(cell_count);
  std::vector<float> mirrored(cell_count);
  std::vector<atom> open;  // rounding lets a slot overlap the next, so its last atoms wait for that one
  double values = 0;
  double marked_words = 0;
  for (std::size_t slot = 0; slot < slot_count; ++slot) {
    const std::uint32_t marked = run_slot(of.from, slot, 0, out);
    require(run_slot(of.from, slot, 1, mirrored) == marked, "the sign has no say in the marks");
    const float sign = of.from.symmetric ? -1 : 1;
    std::uint32_t wrong = 0;
    for (std::uint32_t cell = marked; cell < cell_count; ++cell) wrong += mirrored[cell] != sign * out[cell];
    require(wrong == 0, "the sign bit changes at most the sign");
    walk.add_slot(marked);
    marked_words += marked;

    const auto is_closed = [&](const atom& each) { return marked == cell_count || each.x < out[marked]; };
    const auto closed = std::partition_point(open.begin(), open.end(), is_closed);
    std::for_each(open.begin(), closed, [&](const atom& each) { walk.add(each); });
    values += static_cast<double>(closed - open.begin());
    open.erase(open.begin(), closed);

    for (std::uint32_t cell = marked, end = marked; cell < cell_count; cell = end) {
      const float x = out[cell];
      require(x > 0 && (cell == marked || x > out[cell - 1]), "x is positive and rises with u");
      while (end < cell_count && out[end] == x) ++end;
      auto place = open.end();
      while (place != open.begin() && place[-1].x >= x) --place;
      if (place == open.end() || place->x != x) place = open.insert(place, {x, 0});
      place->words += end - cell;
    }
  }
  require(open.empty(), "the last slot marks every word");
  walk.add({64, 0});

  const auto step = [&](std::size_t slot) { return static_cast<double>(of.from.narrow.slots[slot].step); };
  std::printf("float %s on %s\n", of.name, grand::name(default_isa()));
  std::printf("  marked words                %.4f %%\n", 100 * marked_words * word_share);
  std::printf("  largest CDF error           %.3g at |x| = %.7g (goal %g)\n", walk.error() / sides,
              static_cast<double>(walk.worst_x()), goal);
  std::printf("  values of the vector pass   %.0f\n", values * sides);
  std::printf("  the likeliest value has     %.3g\n", walk.likeliest() / sides);
  std::printf("  spacing before rounding     %.3g in the first slot, %.3g in the last with an entry\n",
              step(0), step(slot_count - 2));
  return walk.error() / sides <= goal;
}

}  // namespace
}  // namespace grand::detail

int main() try {
  using grand::detail::sweep;
  const bool normal_passes = sweep(grand::test::normal_law);
  return sweep(grand::test::exponential_law) && normal_passes ? 0 : 1;
} catch (const std::exception& error) {
  static_cast<void>(std::fprintf(stderr, "%s\n", error.what()));
  return 1;
}
