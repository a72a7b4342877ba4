#include "laws/tabulated/cell_columns.hpp"

#include "core/large_arrays.hpp"

namespace grand::detail {

// Each turn closes one column, and the heavy tile that is being used up tops it up. Once that tile has less
// than a column left, its own is the next to be closed.
std::vector<std::uint64_t> columns_of(const std::vector<float>& cells, std::uint64_t rest, std::size_t count,
                                      int cell_bits) {
  const std::uint64_t full = std::uint64_t{1} << cell_bits;
  const auto weight = [&](std::size_t i) {
    if (i >= cells.size()) return i == cells.size() ? rest : 0;
    return static_cast<std::uint64_t>(static_cast<std::int64_t>(cells[i]));
  };

  // Light tiles are listed from the front, and heavy ones from the back. No step branches on a weight, since
  // those of rough data cannot be predicted.
  std::vector<std::uint32_t> order = array_of_zeros<std::uint32_t>(count);
  std::size_t lights = 0;
  for (std::size_t i = 0; i < count; ++i) {
    order[lights] = order[count - 1 - (i - lights)] = static_cast<std::uint32_t>(i);
    lights += std::size_t{weight(i) < full};
  }

  std::vector<std::uint64_t> columns = array_of_zeros<std::uint64_t>(count);
  std::size_t light = 0;
  std::size_t heavy = count - 1;
  std::uint64_t left = weight(order[heavy]);
  while (light < lights || left < full) {
    const std::uint64_t is_spent = 0 - std::uint64_t{left < full};
    const auto either = [&](std::uint64_t if_spent, std::uint64_t if_not) {
      return if_not ^ ((if_spent ^ if_not) & is_spent);
    };
    const auto closed = static_cast<std::size_t>(either(order[heavy], order[light]));
    const std::uint64_t kept = either(left, weight(order[light]));
    heavy -= is_spent & 1;
    light += ~is_spent & 1;
    columns[closed] = std::uint64_t{order[heavy]} << 32 | kept << (32 - cell_bits);
    left = either(weight(order[heavy]), left) - (full - kept);
  }
  for (std::size_t k = lights; k <= heavy; ++k) columns[order[k]] = std::uint64_t{order[k]} << 32;
  return columns;
}

}  // namespace grand::detail
