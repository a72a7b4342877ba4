// The law grand::discrete: an alias table whose number of columns is a power of two, so that bits of the word
// choose one without bias. The rest of the word starts the uniform that chooses between its two outcomes.
#include "builder/alias.hpp"
#include "core/errors.hpp"
#include "core/fp_environment.hpp"
#include "laws/discrete/kernels.hpp"
#include "methods/exact_choices.hpp"
#include "samplers/count_output.hpp"
#include "sources/single_source.hpp"

#include <limits>
#include <utility>

namespace grand {
namespace detail {

struct choice_table {
  int column_bits = 1;
  std::vector<double> keep;
  bool keeps_subnormal = false;

  // The entries of alias_parameters, in one of two widths.
  std::vector<std::uint32_t> narrow;
  std::vector<std::uint64_t> wide;
};

namespace {

constexpr std::size_t most_weights = std::size_t{1} << 30;

/// With more bits to choose the column, too few bits of a narrow word would be left to keep the marked lanes
/// rare.
constexpr int most_narrow_bits = 22;

void check_weights(const std::vector<double>& weights) {
  if (weights.empty() || weights.size() > most_weights)
    reject("discrete: the number of weights", "from 1 to 2^30", static_cast<double>(weights.size()));
  bool any = false;
  for (std::size_t i = 0; i < weights.size(); ++i) {
    if (!is_finite(weights[i]) || rank_of(weights[i]) < 0)
      reject(("discrete: weights[" + std::to_string(i) + "]").c_str(), "finite and >= 0", weights[i]);
    any = any || !is_zero(weights[i]);
  }
  if (!any) reject("discrete: the weights are all 0");
}

/// The number of values that the rest of a word can have.
template <class Word>
double cells_of(const choice_table& table) {
  return static_cast<double>(Word{1} << (8 * static_cast<int>(sizeof(Word)) - table.column_bits));
}

template <class Word>
std::vector<Word> entries_of(const choice_table& table, const std::vector<std::uint32_t>& other) {
  const double cells = cells_of<Word>(table);
  std::vector<Word> entries(other.size());
  for (std::size_t i = 0; i < entries.size(); ++i)
    entries[i] =
        static_cast<Word>(std::min(table.keep[i] * cells, cells - 1)) << table.column_bits | other[i];
  return entries;
}

class chooser final : public light_sampler<8192> {
public:
  chooser(const discrete& law, element type) : table_(count_access::table_of(law)), type_(type) {
    if (!holds(type, law.size() - 1))
      reject_unheld("discrete with " + std::to_string(law.size()) + " weights", type);
  }

  static void draw_one(const void* given, single_source& from, element type, void* out) {
    const chooser law(*static_cast<const discrete*>(given), type);
    const choice_table& table = law.table_;
    in_default_environment_unless(!table.keeps_subnormal, [&](bool /*caller_flushes*/) {
      store_count(out, 0, type,
                  table.wide.empty() ? law.choose(table.narrow, from.narrow(), [&] { return from.extra(4); })
                                     : law.choose(table.wide, from.wide(), [&] { return from.extra(8); }));
    });
  }

  void draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
            std::size_t /*index*/) const override {
    const auto& kernel = fused_kernels_of<discrete_kernels>(from);
    table_.wide.empty() ? draw_with(kernel.narrow, table_.narrow, from, offset, out, n)
                        : draw_with(kernel.wide, table_.wide, from, offset, out, n);
  }

private:
  template <class Word, class Extra>
  std::uint64_t choose(const std::vector<Word>& entries, Word word, const Extra& extra) const {
    const Word mask = static_cast<Word>(entries.size() - 1);
    const auto column = static_cast<std::size_t>(word & mask);
    const Word cell = word >> table_.column_bits;
    const Word threshold = entries[column] >> table_.column_bits;
    const bool keeps =
        cell == threshold
            ? falls_below(table_.keep[column] * cells_of<Word>(table_) - static_cast<double>(cell), extra())
            : cell < threshold;
    return keeps ? column : entries[column] & mask;
  }

  template <class Word>
  void draw_with(const pass& with, const std::vector<Word>& entries, word_source& from, std::uint64_t offset,
                 void* out, std::size_t n) const {
    const alias_parameters<Word> parameters{entries.data(), table_.column_bits};
    const auto finish = [&](const mark& lane, std::size_t /*index*/) {
      return choose(entries, static_cast<Word>(lane.word), [&] { return lane.extra; });
    };
    draw_counts(from, {with, &parameters, finish}, offset, type_, out, n);
  }

  const choice_table& table_;
  element type_;
};

[[gnu::noinline]] std::shared_ptr<const choice_table> table_of(std::vector<double> weights) {
  auto table = std::make_shared<choice_table>();
  while (std::size_t{1} << table->column_bits < weights.size()) ++table->column_bits;
  alias_table alias = make_alias_table(std::move(weights), std::size_t{1} << table->column_bits);
  table->keep = std::move(alias.keep);
  for (const double share : table->keep)
    table->keeps_subnormal |= share > 0 && share < std::numeric_limits<double>::min();
  if (table->column_bits <= most_narrow_bits) {
    table->narrow = entries_of<std::uint32_t>(*table, alias.other);
  } else {
    table->wide = entries_of<std::uint64_t>(*table, alias.other);
  }
  return table;
}

}  // namespace

law_ref erased(const discrete& law) noexcept {
  static constexpr law_type type{prepare_counts<chooser, discrete>, chooser::draw_one};
  return {&type, &law};
}

}  // namespace detail

discrete::discrete(std::vector<double> weights) : size_(weights.size()) {
  const detail::default_environment scope;
  detail::check_weights(weights);
  table_ = detail::table_of(std::move(weights));
}

}  // namespace grand
