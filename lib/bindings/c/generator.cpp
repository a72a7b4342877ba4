// The C interface to a generator's life and state.
#include <algorithm>
#include <new>
#include <string>

#include "bindings/c/handles.hpp"
#include "core/errors.hpp"
#include "sources/generator_access.hpp"

using grand::generator;
using grand::detail::guarded;
using grand::detail::require_pointer;
using grand::detail::with_generator;

grand_generator* grand_create_with_format(uint64_t seed, uint64_t stream, int format) {
  grand_generator* g = nullptr;
  guarded(nullptr,
          [&] { g = new grand_generator{generator{seed, stream, grand::format_version{format}}, {}}; });
  return g;
}

grand_generator* grand_create(uint64_t seed, uint64_t stream) {
  return grand_create_with_format(seed, stream, GRAND_FORMAT_1);
}

grand_generator* grand_copy(const grand_generator* g) {
  return g == nullptr ? nullptr : new (std::nothrow) grand_generator{g->generator, {}};
}

void grand_destroy(grand_generator* g) { delete g; }

int grand_format(const grand_generator* g) {
  return g == nullptr ? 0 : static_cast<int>(g->generator.format());
}
uint64_t grand_seed(const grand_generator* g) { return g == nullptr ? 0 : g->generator.seed(); }
uint64_t grand_stream(const grand_generator* g) { return g == nullptr ? 0 : g->generator.stream(); }
uint64_t grand_position(const grand_generator* g) { return g == nullptr ? 0 : g->generator.position(); }

int grand_equal(const grand_generator* x, const grand_generator* y) {
  return x != nullptr && y != nullptr && x->generator == y->generator ? 1 : 0;
}

grand_status grand_seek(grand_generator* g, uint64_t position) {
  return with_generator(g, [&](generator& gen) { gen.seek(position); });
}

grand_status grand_save(grand_generator* g, char* text, size_t size) {
  return with_generator(g, [&](const generator& gen) { grand::detail::write_saved(gen.save(), text, size); });
}

grand_status grand_restore(grand_generator* g, const char* text, size_t size) {
  return with_generator(g, [&](generator& gen) {
    require_pointer(text != nullptr || size == 0, "restore: text");
    grand::detail::generator_access::take_state(gen, generator::restore({text, size}));
  });
}

const char* grand_available_isa(size_t index) {
  const char* name = nullptr;
  guarded(nullptr, [&] {
    const auto isas = grand::available_isas();
    if (index < isas.size()) name = grand::name(isas[index]);
  });
  return name;
}

grand_status grand_set_isa(grand_generator* g, const char* name) {
  return with_generator(g, [&](generator& gen) {
    require_pointer(name != nullptr, "set_isa: name");
    gen.set_isa(grand::isa_named(name));
  });
}

const char* grand_active_isa(const grand_generator* g) {
  return g == nullptr ? "" : grand::name(g->generator.active_isa());
}
