#include "sobol/directions.hpp"

#include <grand/sobol.hpp>

#include "core/ieee.hpp"

#include <array>
#include <atomic>
#include <memory>
#include <vector>

namespace grand::detail {
namespace {

constexpr std::uint64_t joe_kuo[] = {
#include "sobol/generated/joe_kuo.inc"
};

/// v[k] is the direction number of bit k of the Gray code, as a fraction of 2^53.
using direction_numbers = std::array<std::uint64_t, all_digits>;

/// Gives the direction numbers of one dimension after another. pack_directions.py describes what it reads.
class direction_reader {
public:
  direction_numbers next() {
    direction_numbers v{};
    if (is_first_) {
      for (std::size_t k = 0; k < v.size(); ++k) v[k] = one_half >> k;
      is_first_ = false;
      return v;
    }
    degree_ += take(1);
    const std::uint64_t inner_terms = take(degree_ - 1);
    for (std::size_t k = 0; k < degree_; ++k) v[k] = (2 * take(k) + 1) * (one_half >> k);
    for (std::size_t k = degree_; k < v.size(); ++k) {
      std::uint64_t sum = v[k - degree_] ^ v[k - degree_] >> degree_;
      for (std::uint64_t terms = inner_terms; terms != 0; terms &= terms - 1)
        sum ^= v[k - degree_ + 1 + static_cast<std::size_t>(__builtin_ctzll(terms))];
      v[k] = sum;
    }
    return v;
  }

private:
  static constexpr std::uint64_t one_half = std::uint64_t{1} << (all_digits - 1);

  std::uint64_t take(std::size_t bits) {
    const std::size_t word = place_ / 64;
    const std::size_t shift = place_ % 64;
    place_ += bits;
    return (joe_kuo[word] >> shift | joe_kuo[word + 1] << 1 << (63 - shift)) &
           ((std::uint64_t{1} << bits) - 1);
  }

  bool is_first_ = true;
  std::size_t degree_ = 0, place_ = 0;
};

struct alignas(64) cache_line {
  std::uint32_t words[most_columns];
};

class built_directions {
public:
  built_directions(std::size_t dimensions, int row_shift) {
    // An odd number of cache lines to each line spreads a column over the sets of the cache.
    const std::size_t columns = dimensions << row_shift;
    const std::size_t length = (columns / most_columns + 2) | 1;
    store_.resize(length * direction_table::lines);
    table_ = {words(), length * most_columns, row_shift};
    direction_reader reader;
    for (std::size_t j = 0; j < dimensions; ++j) write_dimension(j, dimensions, reader.next());
  }

  [[nodiscard]] const direction_table& table() const { return table_; }

private:
  std::uint32_t* words() { return reinterpret_cast<std::uint32_t*>(store_.data()); }

  void write_dimension(std::size_t j, std::size_t dimensions, const direction_numbers& v) {
    const auto shift = static_cast<std::size_t>(table_.row_shift);
    std::uint64_t x = 0;
    for (std::size_t point = 0; point >> shift == 0; ++point) {
      std::uint32_t* const column = words() + point * dimensions + j;
      const auto write = [&](std::size_t line, std::uint64_t digits) {
        column[line * table_.line_length] = static_cast<std::uint32_t>(digits >> low_digits);
        column[(direction_table::low_half + line) * table_.line_length] =
            static_cast<std::uint32_t>(digits) & ((1U << low_digits) - 1);
      };
      // A step of a whole row also flips the highest bit of the Gray code within the row.
      for (std::size_t k = shift; k < v.size(); ++k) write(k - shift, v[k] ^ (shift == 0 ? 0 : v[shift - 1]));
      if (point != 0) x ^= v[static_cast<std::size_t>(__builtin_ctzll(point))];
      write(direction_table::first_row, x);
      column[direction_table::dimensions * table_.line_length] = static_cast<std::uint32_t>(j);
    }
  }

  std::vector<cache_line> store_;
  direction_table table_{};
};

}  // namespace

direction_table directions_for(std::size_t dimension) {
  // Up to 8 dimensions each have a table. Beyond, there is one for each power of two. None is ever destroyed,
  // since another thread may be in a fill while the process exits.
  static std::array<std::atomic<const built_directions*>, 8 + 12> tables{};
  const std::size_t bits = 64 - leading_zeros(dimension - 1);
  const bool shares_rows = bits < 4;
  std::atomic<const built_directions*>& slot = tables[shares_rows ? dimension - 1 : bits + 4];
  const built_directions* found = slot.load(std::memory_order_acquire);
  if (found != nullptr) return found->table();

  auto made = shares_rows ? std::make_unique<built_directions>(dimension, static_cast<int>(4 - bits))
                          : std::make_unique<built_directions>(
                                min_of(std::size_t{1} << bits, sobol::max_dimension), 0);
  if (slot.compare_exchange_strong(found, made.get(), std::memory_order_acq_rel)) found = made.release();
  return found->table();
}

}  // namespace grand::detail
