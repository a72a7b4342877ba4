// A law of vectors that share out a total. It has one entry of parameters for each component, and each
// component has a 64-bit word. docs/design/compositions.md defines the three laws.
#pragma once

#include <grand/compositions.hpp>

#include "sources/word_source.hpp"

#include <optional>
#include <string>

namespace grand::detail {

/// What a check finds of one vector's entries.
struct entry_summary {
  double sum, greatest;
};

/// What a law has a fifth array for, in a fill.
enum class fifth_array { none, states, roots };

/// Some vectors side by side, and the room to make them in.
struct composition_batch {
  /// Each array has room for whole rows of lanes.
  static constexpr std::size_t bytes_for(std::size_t components, fifth_array fifth) {
    return in_whole_rows(components) * sizeof(double) * (fifth == fifth_array::none ? 4 : 5);
  }

  /// Lays out bytes_for(d * count, fifth) bytes.
  static composition_batch in(void* room, std::size_t d, std::size_t count, fifth_array fifth) {
    const std::size_t pitch = in_whole_rows(d * count);
    auto* const reals = static_cast<double*>(room);
    auto* const words = reinterpret_cast<std::uint64_t*>(reals + 3 * pitch);
    composition_batch made{d, count, reals, reals + pitch, reals + 2 * pitch, words};
    if (fifth == fifth_array::states) made.states = words + pitch;
    if (fifth == fifth_array::roots) made.roots = reals + 4 * pitch;
    return made;
  }

  [[nodiscard]] std::size_t size() const { return dimension * count; }

  /// Writes `words`, and `states` if there is room for them, unless the caller has.
  void load_words() const;

  /// The extra words of a component, after load_words().
  [[nodiscard]] extra_words extra_at(std::size_t i) const {
    std::uint64_t state = states == nullptr ? 0 : states[i];
    if (states == nullptr) from->extra_states(offset + i, &state, 1, sizeof state);
    return {state, 0};
  }

  std::size_t dimension, count;

  /// The entries, which set_up() turns into whatever the law needs, and a second number for each.
  double *entries, *seconds;

  /// The samples. Before that, the first component of each vector of counts holds its total.
  double* x;

  std::uint64_t* words;
  std::uint64_t* states = nullptr;
  bool has_words = false;
  word_source* from = nullptr;
  std::uint64_t offset = 0;

  /// The least real sample that is not 0.
  double least = 0;

  /// What the Dirichlet has found of the entries, which later batches may share: their extremes, and with
  /// those the roots of their gammas.
  std::optional<extremes> range = std::nullopt;
  double* roots = nullptr;
};

struct composition_form {
  const char *name, *entries_name;
  const char* total_name;  // null for a law of reals, whose total is 1
  std::size_t entries_at;  // among the arguments of each(); the total is the other
};

struct composition_limits {
  /// Each entry is from 0 to `most`, and may have to be whole. The requirement says so.
  double most;
  bool has_whole_entries;
  const char* requirement;

  /// What else is wrong with a vector's parameters, or null.
  const char* (*fault)(const entry_summary& entries, double total);

  /// No count is greater. Null for a law of reals.
  double (*reach)(const entry_summary& entries, double total);
};

struct composition_method : composition_form, composition_limits {
  /// It has the states if nearly every component needs its extra words.
  fifth_array fifth;

  /// For one vector's valid entries. Only a law of counts writes the seconds here.
  void (*set_up)(double* entries, double* seconds, std::size_t d);
  void (*make)(composition_batch& batch);

  [[nodiscard]] bool gives_counts() const { return total_name != nullptr; }
};

/// Stands for the index of a vector whose parameters are those of all.
inline constexpr std::size_t every_vector = ~std::size_t{0};

/// Throws std::invalid_argument, naming the entry and the vector, unless the d entries are valid.
entry_summary checked_entries(const composition_method& method, const double* entries, std::size_t d,
                              std::size_t vector);

/// The same for the rest of a vector's parameters, and for the type of its samples.
void check_total(const composition_method& method, const entry_summary& entries, double total, element type,
                 std::size_t vector);

}  // namespace grand::detail
