#include "laws/uniform_int/choose_distinct.hpp"

#include <grand/each.hpp>
#include <grand/word_place.hpp>

#include "core/errors.hpp"
#include "core/fp_environment.hpp"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace grand::detail {
namespace {

/// The items 0, 1, 2, ... of a population, of which at most `most_moved` get replaced. It is a hash table
/// with linear probing, which is never more than half full.
class sparse_items {
public:
  sparse_items(std::int64_t population, std::size_t most_moved) {
    while (mask_ / 2 < most_moved) mask_ = 2 * mask_ + 1;
    is_direct_ = static_cast<std::uint64_t>(population) <= mask_;
    slots_.assign(mask_ + 1, {vacant, 0});
  }

  [[nodiscard]] std::int64_t at(std::int64_t index) const {
    const slot& found = slots_[find(index)];
    return found.index == vacant ? index : found.item;
  }

  void set(std::int64_t index, std::int64_t item) { slots_[find(index)] = {index, item}; }

private:
  struct slot {
    std::int64_t index, item;
  };
  static constexpr std::int64_t vacant = -1;

  [[nodiscard]] std::size_t find(std::int64_t index) const {
    const auto key = static_cast<std::uint64_t>(index);
    auto place = static_cast<std::size_t>((is_direct_ ? key : mixed(key)) & mask_);
    while (slots_[place].index != vacant && slots_[place].index != index) place = (place + 1) & mask_;
    return place;
  }

  std::size_t mask_ = 1;
  bool is_direct_ = false;
  std::vector<slot> slots_;
};

}  // namespace

// The first n steps of Fisher and Yates's shuffle: item i changes places with one of those from i on.
void choose_distinct(generator& gen, std::int64_t population, std::int64_t* out, std::size_t n,
                     function_ref<void(std::size_t)> report) {
  sparse_items items(population, n);
  std::array<std::int64_t, shuffle_chunk> indices;
  for (std::size_t first = 0; first < n; first += shuffle_chunk) {
    const std::size_t count = std::min(n - first, shuffle_chunk);
    std::iota(indices.begin(), indices.end(), static_cast<std::int64_t>(first));
    gen.fill(out + first, count, each<uniform_int>(view{indices.data(), {count}}, population - 1));
    for (std::size_t k = 0; k < count; ++k) {
      const std::int64_t partner = out[first + k];
      out[first + k] = items.at(partner);
      items.set(partner, items.at(indices[k]));
    }
    report(count);
  }
}

void choose_weighted(generator& gen, const double* weights, std::size_t population, std::int64_t* out,
                     std::size_t n) {
  std::vector<double> waits(population);
  gen.fill(waits.data(), population, exponential{});
  std::vector<std::pair<double, std::int64_t>> arrivals;
  arrivals.reserve(population);
  act_in_default_environment([&](bool /*caller_flushes*/) {
    for (std::size_t i = 0; i < population; ++i) {
      // Scaled so that a subnormal weight cannot make the quotient overflow.
      if (weights[i] > 0)
        arrivals.emplace_back(waits[i] / (weights[i] * 0x1p500), static_cast<std::int64_t>(i));
    }
  });
  if (n > arrivals.size()) {
    reject("without replacement, " + std::to_string(n) + " samples need as many entries of p above 0, not " +
           std::to_string(arrivals.size()));
  }
  const auto last = arrivals.begin() + static_cast<std::ptrdiff_t>(n);
  std::nth_element(arrivals.begin(), last, arrivals.end());
  std::sort(arrivals.begin(), last);
  std::transform(arrivals.begin(), last, out, [](const auto& arrival) { return arrival.second; });
}

}  // namespace grand::detail
