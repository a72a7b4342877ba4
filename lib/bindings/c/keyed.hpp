// The keyed calls for a grand_keyed and a grand_law. They throw as those of grand::keyed do.
#pragma once

#include <grand/grand.h>
#include <grand/keyed.hpp>

namespace grand::detail {

/// Throws unless it has been made.
const keyed& keyed_in(const grand_keyed* noise);

struct id_or_pair {
  std::uint64_t first, second;
  bool is_pair;
};

/// `second_ids` is null, unless the owners are pairs.
void fill_keyed_with_law(const grand_keyed* noise, const array_ref& out, std::uint64_t step,
                         const array_ref& ids, const array_ref* second_ids, std::uint64_t first_component,
                         const grand_law& law);

/// `type` is a grand_type.
void draw_keyed_with_law(const grand_keyed* noise, void* out, int type, std::uint64_t step,
                         const id_or_pair& owner, std::uint64_t component, const grand_law& law);

}  // namespace grand::detail
