#include "samplers/count_output.hpp"

#include "core/errors.hpp"
#include "core/stack_buffer.hpp"

namespace grand::detail {
namespace {

const char* name_of(element type) {
  constexpr std::array names{"double", "float", "uint64", "uint32", "int64",
                             "int32",  "uint8", "int8",   "bool"};
  return names[static_cast<std::size_t>(type)];
}

}  // namespace

void reject_unheld(const std::string& law, element type) {
  reject(law + " can give samples that " + name_of(type) + " cannot hold");
}

void store_wide_counts(const std::uint64_t* values, std::size_t n, element type, void* out) {
  const auto store_all = [&](element as) {
    for (std::size_t i = 0; i < n; ++i) store_count(out, i, as, values[i]);
  };
  // With the type as a constant, the usual ones become loops of vectors.
  if (is_filled_directly(type, 8)) return store_all(element::u64);
  if (is_filled_directly(type, 4)) return store_all(element::u32);
  store_all(type);
}

void draw_counts(word_source& from, const count_map& map, std::uint64_t offset, element type, void* out,
                 std::size_t n) {
  const std::size_t word_bytes = map.vector_pass.word_bytes;
  const bool direct = is_filled_directly(type, word_bytes);
  const std::size_t capacity = direct ? n : std::min(n, 8192 / word_bytes);

  std::size_t settled = 0;
  const auto settle = [&](void* stretch, std::size_t count, const mark* marks, std::size_t marked) {
    void* const to = element_at(out, settled, type);
    if (!direct && map.widen != nullptr) {
      (*map.widen)(static_cast<const std::uint32_t*>(stretch), settled, count, to);
    } else if (!direct && word_bytes == 4) {
      from.kernel().rows.store_counts(static_cast<const std::int32_t*>(stretch), count, map.base, type, to);
    } else if (!direct) {
      store_wide_counts(static_cast<const std::uint64_t*>(stretch), count, type, to);
    }
    for (std::size_t i = 0; i < marked; ++i)
      store_count(to, marks[i].index, type, map.finish(marks[i], settled + marks[i].index));
    settled += count;
  };
  with_stack_buffer(direct ? 0 : capacity * word_bytes, [&](void* staged) {
    void* const first = direct ? out : staged;
    const void** const first_out = map.first_out;
    if (first_out != nullptr) *first_out = first;
    while (settled < n)
      from.apply({map.vector_pass, map.parameters, settle}, offset + settled, first,
                 std::min(n - settled, capacity));
    if (first_out != nullptr) *first_out = nullptr;
  });
}

}  // namespace grand::detail
