#include "sources/word_source.hpp"

#include <array>

namespace grand::detail {

// It is not inlined, so that its marks are off the stack while the caller makes words.
[[gnu::noinline]] void* apply_to_words(const word_map& map, const void* words, void* out, std::size_t n,
                                       function_ref<extra_words(std::size_t)> extra_at) {
  std::array<mark, mark_capacity> marks;  // written before it is read
  job work{map.parameters, out, 0, marks.data(), 0, 0};
  for (std::size_t done = 0; done < n; done += work.index) {
    void* const stretch = work.out;
    work.index = work.marked = 0;
    map.vector_pass.part(work, static_cast<const char*>(words) + done * map.vector_pass.word_bytes, n - done);
    for (std::size_t i = 0; i < work.marked; ++i) marks[i].extra = extra_at(done + marks[i].index);
    map.settle(stretch, work.index, marks.data(), work.marked);
  }
  return work.out;
}

}  // namespace grand::detail
