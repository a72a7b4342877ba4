// A generator's single draws of any law, and its shuffles.
#include "core/errors.hpp"
#include "laws/uniform_int/shuffle_partners.hpp"
#include "samplers/sampler.hpp"
#include "sources/position_source.hpp"
#include "sources/single_source.hpp"

namespace grand::detail {

void draw_one(generator& gen, law_ref law, element type, void* out) {
  check_room(gen, 1);
  single_source from(gen);
  law.type->draw_one(law.law, from, type, out);
  gen.seek(gen.position() + 1);
}

void check_shuffled(std::size_t rank, std::size_t n, std::ptrdiff_t stride, std::size_t item_bytes,
                    const void* first) {
  if (rank != 1) reject("shuffle: the rank of the items", "1", static_cast<double>(rank));
  // The items are described as an array of bytes, so that the checks of an output apply to them.
  const array_ref bytes{
      const_cast<void*>(first), element::u8, index_order::last_fastest, false, item_bytes, 1, {n}, {stride}};
  static_cast<void>(in_order("the items", bytes));
  if (n > 1 && static_cast<std::size_t>(stride < 0 ? -stride : stride) < item_bytes)
    reject("shuffle: the items overlap one another");
}

void shuffle_partners(generator& gen, std::uint64_t total, std::uint64_t first, std::size_t n,
                      std::uint64_t* out) {
  check_room(gen, total - first);
  position_source from(gen);
  draw_shuffle_partners(from, total, first, n, out);
  gen.seek(gen.position() + n);
}

}  // namespace grand::detail
