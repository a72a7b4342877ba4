#include "laws/sampler.hpp"

#include "core/errors.hpp"
#include "core/fp_environment.hpp"
#include "laws/real_law.hpp"

namespace grand::detail {

void with_sampler(law_ref law, const word_source& from, element type, function_ref<void(const sampler&)> use,
                  const output_shape* out) {
  const default_environment scope;
  law.type->prepare(law.law, {type, from.format(), scope.caller_flushes(), &from.kernel(), out}, use);
}

void* apply_to_words(const word_map& map, const void* words, void* out, std::size_t n,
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

void reject_element_type(const char* law, const char* types) {
  reject(std::string(law) + " fills only arrays of " + types);
}

void reject_range(const std::string& what, const char* type) {
  reject(what + " is out of range for " + type + " samples");
}

}  // namespace grand::detail
