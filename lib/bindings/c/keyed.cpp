// The C interface to keyed noise.
#include "bindings/c/keyed.hpp"

#include <grand/keyed.hpp>

#include <cstring>
#include <new>
#include <utility>

#include "bindings/c/handles.hpp"
#include "bindings/c/views.hpp"
#include "bindings/c/visit_law.hpp"
#include "sources/keyed_source.hpp"

namespace grand::detail {
namespace {

// A grand_keyed is this mark, which tells it from one that was never made, and then the bytes of a keyed.
constexpr std::uint64_t made_mark = 0x4b'64'6e'61'72'67;  // "grandK"

static_assert(std::is_trivially_copyable_v<keyed> && sizeof made_mark + sizeof(keyed) <= sizeof(grand_keyed));

bool is_made(const grand_keyed* noise) { return noise != nullptr && noise->opaque[0] == made_mark; }

/// The normal, the exponential and the uniform have a quicker way than other laws, for the types that they
/// fill.
template <class Law>
void draw_element(const keyed& noise, std::uint64_t step, const keyed_owner& owner, std::uint64_t component,
                  const Law& law, element type, void* out) {
  if constexpr (has_plain_fill<Law> && !std::is_same_v<Law, density>) {
    const auto draw_as = [&](auto x) {
      x = owner.is_pair ? noise.draw_pair<decltype(x)>(step, owner.a, owner.b, component, law)
                        : noise.draw<decltype(x)>(step, owner.a, component, law);
      std::memcpy(out, &x, sizeof x);
    };
    if (type == element::f64) return draw_as(0.0);
    if (type == element::f32) return draw_as(0.0F);
  }
  draw_into(out, type, [&](void* place) {
    draw_keyed(keyed_access::root_of(noise), step, owner, component, erased(law), type, place);
  });
}

array_ref one_cell(const void* place, int type) {
  array_ref cell{};
  describe(cell, "out", const_cast<void*>(place), type, 0, index_order::last_fastest);
  return cell;
}

}  // namespace

const keyed& keyed_in(const grand_keyed* noise) {
  if (!is_made(noise)) reject("keyed: the noise needs a successful init first");
  return *std::launder(reinterpret_cast<const keyed*>(&noise->opaque[1]));
}

void fill_keyed_with_law(const grand_keyed* noise, const array_ref& out, std::uint64_t step,
                         const array_ref& ids, const array_ref* second_ids, std::uint64_t first_component,
                         const grand_law& law) {
  const keyed& source = keyed_in(noise);
  visit_law(law, [&](const auto& made) {
    fill_keyed(source, out, step, ids, second_ids, first_component, erased(made));
  });
}

void draw_keyed_with_law(const grand_keyed* noise, void* out, int type, std::uint64_t step,
                         const id_or_pair& owner, std::uint64_t component, const grand_law& law) {
  require_pointer(out != nullptr, "out");
  if (component >= component_limit) reject_component(component);
  const type_facts cell = type_facts_of("out", type);
  if (cell.components == 1) {
    const keyed& source = keyed_in(noise);
    keyed_owner ordered{owner.first, owner.second, owner.is_pair};
    if (ordered.is_pair && ordered.a > ordered.b) std::swap(ordered.a, ordered.b);
    return visit_law(
        law, [&](const auto& made) { draw_element(source, step, ordered, component, made, cell.type, out); });
  }
  const array_ref second = one_cell(&owner.second, GRAND_U64);
  fill_keyed_with_law(noise, one_cell(out, type), step, one_cell(&owner.first, GRAND_U64),
                      owner.is_pair ? &second : nullptr, component, law);
}

}  // namespace grand::detail

using grand::detail::array_of;
using grand::detail::draw_keyed_with_law;
using grand::detail::fill_keyed_with_law;
using grand::detail::is_made;
using grand::detail::keyed_in;
using grand::detail::with_error;

grand_status grand_keyed_init(grand_keyed* noise, uint64_t seed, uint64_t stream, grand_error* error) {
  return with_error(error, [&] {
    grand::detail::require_pointer(noise != nullptr, "keyed: noise");
    *noise = {};
    const grand::keyed made{seed, stream};
    std::memcpy(&noise->opaque[1], &made, sizeof made);
    noise->opaque[0] = grand::detail::made_mark;
  });
}

uint64_t grand_keyed_seed(const grand_keyed* noise) { return is_made(noise) ? keyed_in(noise).seed() : 0; }
uint64_t grand_keyed_stream(const grand_keyed* noise) {
  return is_made(noise) ? keyed_in(noise).stream() : 0;
}

grand_status grand_keyed_fill(const grand_keyed* noise, grand_view out, uint64_t step, grand_view ids,
                              grand_law law, uint64_t first_component, grand_error* error) {
  return with_error(error, [&] {
    fill_keyed_with_law(noise, array_of("out", out), step, array_of("ids", ids), nullptr, first_component,
                        law);
  });
}

grand_status grand_keyed_fill_pairs(const grand_keyed* noise, grand_view out, uint64_t step,
                                    grand_view first_ids, grand_view second_ids, grand_law law,
                                    uint64_t first_component, grand_error* error) {
  return with_error(error, [&] {
    const grand::detail::array_ref seconds = array_of("second_ids", second_ids);
    fill_keyed_with_law(noise, array_of("out", out), step, array_of("first_ids", first_ids), &seconds,
                        first_component, law);
  });
}

grand_status grand_keyed_draw(const grand_keyed* noise, void* out, grand_type type, uint64_t step,
                              uint64_t id, uint64_t component, grand_law law, grand_error* error) {
  return with_error(error,
                    [&] { draw_keyed_with_law(noise, out, type, step, {id, 0, false}, component, law); });
}

grand_status grand_keyed_draw_pair(const grand_keyed* noise, void* out, grand_type type, uint64_t step,
                                   uint64_t first_id, uint64_t second_id, uint64_t component, grand_law law,
                                   grand_error* error) {
  return with_error(error, [&] {
    draw_keyed_with_law(noise, out, type, step, {first_id, second_id, true}, component, law);
  });
}
