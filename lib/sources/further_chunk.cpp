#include "sources/further_chunk.hpp"

namespace grand::detail {

further_chunk::further_chunk(word_source& from, std::uint64_t offset, std::size_t n)
    : further_chunk(from, offset, n, on_demand{}) {
  ask_for_all();
}

further_chunk::further_chunk(word_source& from, std::uint64_t offset, std::size_t n, on_demand /*tag*/)
    : from_(from), offset_(offset), size_(n), rows_(in_whole_rows(n)) {
  from.write_words<std::uint64_t>(offset, first_.data(), n);
  for (std::size_t i = n; i < rows_; ++i) first_[i] = states_[i] = 0;
}

void further_chunk::ask_for_all() {
  if (!has_all_) from_.extra_states(offset_, states_.data(), size_, sizeof first_[0]);
  has_all_ = true;
}

void further_chunk::ask_for(const marked_list& lanes) {
  if (has_all_ || lanes.count > size_ / 16) return ask_for_all();
  for (const std::size_t i : lanes) from_.extra_states(offset_ + i, &states_[i], 1, sizeof first_[0]);
}

const std::uint64_t* further_chunk::words(std::uint64_t j) {
  if (j == 0) return first_.data();
  kernel().rows.further_words(states_.data(), rows_, j, latest_.data());
  return latest_.data();
}

}  // namespace grand::detail
