#include <grand/keyed.hpp>

#include "core/errors.hpp"
#include "core/overlap.hpp"
#include "fill/fill_destination.hpp"
#include "kernel/isa/dispatch.hpp"
#include "sources/keyed_source.hpp"

#include <string>
#include <utility>

namespace grand {
namespace detail {
namespace {

id_array checked_ids(const char* name, const array_ref& ids) {
  const bool integers = ids.type == element::i32 || ids.type == element::u32 || ids.type == element::i64 ||
                        ids.type == element::u64;
  if (!integers) reject(std::string(name) + " must be integers of 32 or 64 bits");
  return {in_order(name, ids), ids.type};
}

/// `out` with one element for each id. In a column-major matrix with a row for each id, the ids would get
/// each other's samples, so they must run along the slowest dimensions.
array_ref owners_in(const array_ref& out, std::size_t ids, std::size_t components) {
  array_ref owners = out;
  if (components == 1) return owners;
  const traversal order = traversal_of(out);
  std::size_t inner = std::exchange(owners.components, 1);
  bool splits = components % inner == 0;
  for (std::size_t k = 0; inner < components && splits; ++k) {
    std::size_t& extent = owners.extents[order.dimensions[k]];
    inner *= extent;
    const bool is_last = inner == ids * components;  // so it may be flat
    splits = is_last || components % inner == 0;
    extent = is_last ? ids : 1;
  }
  if (!splits) {
    reject("keyed: the " + std::to_string(ids) +
           " ids must run along the slowest dimensions of out, and each one's components along the fastest "
           "(in C++, to go by a matrix's indices instead of its memory, pass grand::view{matrix})");
  }
  return owners;
}

std::size_t components_for(const destination& to, std::size_t ids, std::uint64_t first_component) {
  if (ids == 0 ? to.size() != 0 : to.size() % ids != 0 || to.size() == 0) {
    reject("keyed: out must hold the same number of components, at least 1, for each id, but it has " +
           std::to_string(to.size()) + " elements for " + std::to_string(ids) + " ids");
  }
  const std::size_t components = ids == 0 ? 0 : to.size() / ids;
  if (first_component >= component_limit || components > component_limit - first_component) {
    reject("keyed: first_component", "at least 0, and all components below 2^56",
           static_cast<double>(static_cast<std::int64_t>(first_component)));
  }
  return components;
}

}  // namespace

void fill_keyed(const keyed& noise, const array_ref& out, std::uint64_t step, const array_ref& ids,
                const array_ref* second_ids, std::uint64_t first_component, law_ref law, team_function team) {
  const destination to(out, nullptr);
  id_array first = checked_ids("keyed: ids", ids);
  id_array second = second_ids == nullptr ? first : checked_ids("keyed: second_ids", *second_ids);
  const std::size_t components = components_for(to, first.ids.size, first_component);
  const array_ref owners = components == 0 ? ids : owners_in(out, first.ids.size, components);
  constexpr const char* owners_name = "out, without the components";
  first.ids = paired_with(owners_name, owners, "ids", ids);
  check_apart("keyed: ids", first.ids, to.elements());
  if (second_ids != nullptr) {
    // A flat output says nothing of how two matrices pair up, so then the first of them does.
    second.ids = is_flat(owners) && !is_flat(ids)
                     ? paired_with("first_ids", ids, "second_ids", *second_ids)
                     : paired_with(owners_name, owners, "second_ids", *second_ids);
    check_apart("keyed: second_ids", second.ids, to.elements());
  }

  keyed_source from(kernels_of(0), {keyed_access::root_of(noise), step, first,
                                    second_ids == nullptr ? nullptr : &second, first_component, components});
  fill_destination(to, from, 0, law, team, [&](function_ref<void(word_source&)> use) { use(from); });
}

}  // namespace detail

keyed::keyed(std::uint64_t seed, std::uint64_t stream)
    : seed_(seed), stream_(stream), root_(detail::root_of(seed, stream)) {
  static_cast<void>(default_isa());  // reports a wrong GRAND_ISA
}

}  // namespace grand
