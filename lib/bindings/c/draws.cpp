// The C interface to draws and keyed_draws, but for their samples, which next.cpp.in has.
#include "bindings/c/draws.hpp"

#include <atomic>
#include <cstdio>
#include <cstdlib>

#include "bindings/c/keyed.hpp"

namespace grand::detail {
namespace {

std::atomic<grand_error_handler> error_handler{nullptr};

grand_keyed_draws packed_draws(made_by maker, const keyed_draws& rng) {
  return bits_as<grand_keyed_draws>(made_draws<keyed_draws>{maker, rng});
}

}  // namespace

void report_without_status(made_by maker) noexcept {
  grand_error error;
  report_exception(&error);
  const grand_error_handler handler = error_handler.load();
  if (maker != made_by::fortran && handler != nullptr) return handler(error.message);
  std::fprintf(stderr, "%s\n", error.message);
  // As after Fortran's `error stop 1`, the program's files are closed.
  if (maker == made_by::fortran) std::exit(1);
  std::abort();
}

void reject_unmade_draws() { reject("keyed: the draws must come from `at`, `at_pair` or `spawn`"); }

grand_keyed_draws keyed_draws_at(made_by maker, const grand_keyed* noise, std::uint64_t step,
                                 std::uint64_t id, const std::uint64_t* second_id,
                                 std::uint64_t first_component) noexcept {
  try {
    const keyed& source = keyed_in(noise);
    return packed_draws(maker, second_id == nullptr ? source.at(step, id, first_component)
                                                    : source.at_pair(step, id, *second_id, first_component));
  } catch (...) {
    report_without_status(maker);
    return {};
  }
}

}  // namespace grand::detail

using grand::detail::keyed_draws_at;
using grand::detail::made_by;
using grand::detail::next_or_report;
using grand::detail::require_pointer;
using grand::detail::with_error;

grand_error_handler grand_set_error_handler(grand_error_handler handler) {
  return grand::detail::error_handler.exchange(handler);
}

grand_draws* grand_draws_create(uint64_t seed, uint64_t stream) {
  grand_draws* made = nullptr;
  grand::detail::guarded(nullptr, [&] { made = new grand_draws{{made_by::c, grand::draws{seed, stream}}}; });
  return made;
}

grand_draws* grand_draws_copy(const grand_draws* rng) {
  return rng == nullptr ? nullptr : new (std::nothrow) grand_draws(*rng);
}

void grand_draws_destroy(grand_draws* rng) { delete rng; }

int grand_draws_equal(const grand_draws* x, const grand_draws* y) {
  return x != nullptr && y != nullptr && x->rng == y->rng ? 1 : 0;
}

grand_status grand_draws_save(const grand_draws* rng, char* text, size_t size, grand_error* error) {
  return with_error(error, [&] {
    require_pointer(rng != nullptr, "rng");
    grand::detail::write_saved(rng->rng.save(), text, size);
  });
}

grand_status grand_draws_restore(grand_draws* rng, const char* text, size_t size, grand_error* error) {
  return with_error(error, [&] {
    require_pointer(text != nullptr || size == 0, "restore: text");
    grand::detail::draws_in(rng) = grand::draws::restore({text, size});
  });
}

grand_keyed_draws grand_keyed_at(const grand_keyed* noise, uint64_t step, uint64_t id,
                                 uint64_t first_component) {
  return keyed_draws_at(made_by::c, noise, step, id, nullptr, first_component);
}

grand_keyed_draws grand_keyed_at_pair(const grand_keyed* noise, uint64_t step, uint64_t first_id,
                                      uint64_t second_id, uint64_t first_component) {
  return keyed_draws_at(made_by::c, noise, step, first_id, &second_id, first_component);
}

uint64_t grand_keyed_component(const grand_keyed_draws* rng) {
  return next_or_report<uint64_t>(const_cast<grand_keyed_draws*>(rng),
                                  [](const grand::keyed_draws& own) { return own.component(); });
}

grand_keyed_draws grand_keyed_spawn(grand_keyed_draws* rng) {
  return next_or_report<grand_keyed_draws>(rng, [&](grand::keyed_draws& own) {
    return grand::detail::packed_draws(grand::detail::made_of(rng)->maker, own.spawn());
  });
}
