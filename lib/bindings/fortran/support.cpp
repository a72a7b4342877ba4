#include "bindings/fortran/support.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <new>
#include <string>
#include <type_traits>

#include "bindings/c/compositions.hpp"
#include "bindings/c/draws.hpp"
#include "bindings/c/each.hpp"
#include "bindings/c/fills.hpp"
#include "bindings/c/handles.hpp"
#include "bindings/c/keyed.hpp"
#include "bindings/c/laws.hpp"
#include "bindings/c/shuffle.hpp"
#include "bindings/c/sobol.hpp"
#include "bindings/c/views.hpp"
#include "bindings/fortran/arrays.hpp"
#include "samplers/adjusted_law.hpp"
#include "samplers/count_output.hpp"
#include "sources/generator_access.hpp"

using namespace grand::detail;  // NOLINT(google-build-using-namespace): the exports must be global

namespace {

static_assert(std::is_trivially_copyable_v<grand_generator> &&
                  alignof(grand_generator) <= alignof(std::int64_t),
              "Fortran keeps a generator in an array of integers, and copies it as one");

template <class Action>
void attempt(grand_fortran_outcome* outcome, const Action& action) noexcept {
  outcome->status = guarded(&outcome->error, action);
}

grand_argument argument_of(const grand_fortran_argument& given) {
  switch (given.form) {
    case grand_fortran_argument::real:
      return packed_argument(argument_kind::real, given.extent[0]);
    case grand_fortran_argument::integer:
      return packed_argument(argument_kind::signed_integer, given.extent[0]);
    default:
      return packed_argument(argument_kind::fortran, &given);
  }
}

array_ref elements_of(const grand_fortran_argument& given, std::size_t which) {
  switch (given.form) {
    case grand_fortran_argument::elements:
      return array_of(given);
    case grand_fortran_argument::misplaced:
      reject("each: argument " + std::to_string(which + 1) +
             " is a component, which this compiler passes wrongly; give grand_elements a pointer, as in p => "
             "a%v");
    default:
      reject("each: argument " + std::to_string(which + 1) +
             " must be a real or an integer of 32 or 64 bits, or grand_elements of an array that exists");
  }
}

void check_handle(const grand_law& law, std::uint64_t kind, const char* name) {
  if (kind_of(law) == kind && parameter_of<const void*>(law, 0) == nullptr)
    reject(name + std::string(" needs a successful init first"));
}

/// A logical is filled as an integer, so nothing else would keep it to 0 and 1.
void check_logical(const grand_law& law) {
  if (kind_of(law) != kind_of(grand_law_bernoulli(0)) &&
      kind_of(law) != kind_of(grand_law_each_bernoulli({})))
    reject("a logical takes only grand_bernoulli and grand_each_bernoulli");
}

void check_subscripts(std::size_t count, std::int64_t first, element type) {
  std::int64_t last = 0;
  if (__builtin_add_overflow(first, count - 1, &last) || !holds(type, first) || !holds(type, last))
    reject_unheld(
        "discrete with " + std::to_string(count) + " weights, counted from " + std::to_string(first) + ",",
        type);
}

/// Passes the module's law to use() as one of C's, for an output of this type.
template <class Use>
void with_law(const grand_law& law, int type, const Use& use) {
  if (type < 0) check_logical(law);
  if (is_each(law)) {
    std::array<array_ref, most_arguments> arrays;  // written before they are read
    grand_law plain = law;
    for (std::size_t i = 0; i < most_arguments; ++i) {
      if (kind_of_argument(law, i) != argument_kind::fortran) continue;
      arrays[i] = elements_of(*parameter_of<const grand_fortran_argument*>(law, i), i);
      set_argument(plain, i, packed_argument(argument_kind::array, &arrays[i]));
    }
    return use(plain);
  }
  check_handle(law, law_kind::density_handle, "the density");
  check_handle(law, law_kind::discrete_handle, "the discrete law");
  check_handle(law, law_kind::multivariate_normal_handle, "the multivariate normal");
  if (kind_of(law) != law_kind::discrete_handle) return use(law);
  const grand::discrete& from_zero = parameter_of<const grand_discrete*>(law, 0)->law;
  const auto first = parameter_of<std::int64_t>(law, 1);
  check_subscripts(from_zero.size(), first, type_facts_of("x", type).type);
  with_shifted(erased(from_zero), first,
               [&](law_ref shifted) { use(packed_law(law_kind::erased, &shifted)); });
}

array_ref shaped_like(const grand_fortran_array& x, const char* argument, const grand_fortran_array& given) {
  if (!std::equal(given.extent, given.extent + given.rank, x.extent, x.extent + x.rank)) {
    reject(std::string("fill_normal: ") + argument + " must have the shape of x, " +
           list_of(x.extent, x.rank) + ", but has " + list_of(given.extent, given.rank));
  }
  return array_of(given);
}

template <class Real>
void fill_plain_normals(grand::generator& gen, const array_ref& x, const array_ref& means,
                        const array_ref& stddevs) {
  gen.fill_normal(static_cast<Real*>(x.first), x.rank == 0 ? 1 : x.extents[0],
                  static_cast<const Real*>(means.first), static_cast<const Real*>(stddevs.first));
}

/// For a few samples, the generator's overloads for pointers save half the time.
void fill_normals(grand::generator& gen, const array_ref& x, const part_ref* part, const array_ref& means,
                  const array_ref& stddevs) {
  const bool plain =
      part == nullptr && is_short_and_plain(x) && is_short_and_plain(means) && is_short_and_plain(stddevs);
  if (!plain) return fill_normal_array(gen, x, part, means, stddevs);
  (x.type == element::f64 ? fill_plain_normals<double> : fill_plain_normals<float>)(gen, x, means, stddevs);
}

std::uint64_t from_zero(const char* argument, std::int64_t component) {
  if (component < 1) reject(argument, "at least 1, as a subscript is", static_cast<double>(component));
  return static_cast<std::uint64_t>(component - 1);
}

}  // namespace

void grand_fortran_stop(const char* message, std::size_t length, void (*halt)()) {
  std::fprintf(stderr, "%.*s\n", static_cast<int>(length), message);
  std::fflush(stderr);
  halt();
}

std::size_t grand_fortran_generator_size() { return (sizeof(grand_generator) + 7) / 8; }

void grand_fortran_start(void* storage, std::uint64_t seed, std::uint64_t stream, std::int64_t format,
                         grand_fortran_outcome* outcome) {
  attempt(outcome, [&] {
    const auto narrow = static_cast<int>(format);
    if (narrow != format) reject("the format", "1 or 2", static_cast<double>(format));
    new (storage) grand_generator{grand::generator{seed, stream, grand::format_version{narrow}}, {}};
  });
}

void grand_fortran_seek(grand_generator* g, std::uint64_t position) { g->generator.seek(position); }

void grand_fortran_save(const grand_generator* g, char* text, std::size_t length,
                        grand_fortran_outcome* outcome) {
  attempt(outcome, [&] { std::fill(text + g->generator.save().copy(text, length), text + length, ' '); });
}

void grand_fortran_restore(grand_generator* g, const char* text, std::size_t length,
                           grand_fortran_outcome* outcome) {
  attempt(outcome,
          [&] { generator_access::take_state(g->generator, grand::generator::restore({text, length})); });
}

void grand_fortran_set_isa(grand_generator* g, const char* name, std::size_t length,
                           grand_fortran_outcome* outcome) {
  // A caller may have ended the name as for C.
  attempt(outcome, [&] {
    g->generator.set_isa(grand::isa_named(std::string(name, std::find(name, name + length, '\0'))));
  });
}

grand_status grand_fortran_adopt(grand_density* d, void* user, void (*release)(void*)) {
  return guarded(nullptr, [&] { d->user.reset(user, release); });
}

void grand_fortran_each(grand_law* law, int number, int n, const grand_fortran_argument* const* arguments) {
  *law = {};  // in place, since a copy would wait for the stores that made it
  law->opaque[0] = law_kind::each + static_cast<std::uint64_t>(number);
  for (std::size_t i = 0; i < static_cast<std::size_t>(n); ++i)
    set_argument(*law, i, argument_of(*arguments[i]));
}

grand_law grand_fortran_composition(int which, const double* entries, std::size_t d, std::int64_t total) {
  return packed_composition(static_cast<composition_kind>(which), entries, d, total);
}

void grand_fortran_keep_rounded(grand_fortran_rounded_law* kept, const grand_law* law) {
  *kept = {grand_law_rounded(*law), {}};
  for (std::size_t i = 0; is_each(*law) && i < most_arguments; ++i) {
    if (kind_of_argument(*law, i) == argument_kind::fortran)
      kept->arguments[i] = *parameter_of<const grand_fortran_argument*>(*law, i);
  }
}

void grand_fortran_rounded(grand_law* law, const grand_fortran_rounded_law* kept) {
  *law = kept->law;
  for (std::size_t i = 0; is_each(*law) && i < most_arguments; ++i) {
    if (kind_of_argument(*law, i) == argument_kind::fortran)
      set_argument(*law, i, argument_of(kept->arguments[i]));
  }
}

grand_law grand_fortran_discrete(const grand_discrete* d, std::int64_t first) {
  return packed_law(law_kind::discrete_handle, d, first);
}

void grand_fortran_quantile(const grand_law* law, const grand_fortran_array* u, const grand_fortran_array* x,
                            grand_fortran_outcome* outcome) {
  attempt(outcome, [&] { fill_quantiles(quantile_law_in(*law), array_of(*u), array_of(*x)); });
}

void grand_fortran_shuffle(grand_generator* g, const grand_fortran_array* x, grand_fortran_outcome* outcome) {
  attempt(outcome, [&] {
    const array_ref items = array_of(*x);
    shuffle_items(g->generator, items.first, items.extents[0], width_of(items.type) * items.components,
                  items.strides[0]);
  });
}

void grand_fortran_draw_basic(grand_generator* g, void* x, int type, int number, double a, double b,
                              int* done) {
  *done = draw_basic_law(g->generator, x, type, static_cast<std::uint64_t>(number), a, b) ? 1 : 0;
}

void grand_fortran_fill_array(grand_generator* g, const grand_fortran_array* x,
                              const grand_fortran_part* part, const grand_law* law,
                              grand_fortran_outcome* outcome) {
  attempt(outcome, [&] {
    with_part(part, *x, [&](const part_ref* place) {
      with_law(*law, x->type,
               [&](const grand_law& plain) { fill_with_law(g->generator, array_of(*x), place, plain); });
    });
  });
}

void grand_fortran_fill_normal_array(grand_generator* g, const grand_fortran_array* x,
                                     const grand_fortran_part* part, const grand_fortran_array* means,
                                     const grand_fortran_array* stddevs, grand_fortran_outcome* outcome) {
  attempt(outcome, [&] {
    const array_ref each_mean = shaped_like(*x, "means", *means);
    const array_ref each_stddev = shaped_like(*x, "stddevs", *stddevs);
    with_part(part, *x, [&](const part_ref* place) {
      fill_normals(g->generator, array_of(*x), place, each_mean, each_stddev);
    });
  });
}

std::size_t grand_fortran_draws_size() { return (sizeof(grand_draws) + 7) / 8; }

void grand_fortran_draws_start(void* storage, std::uint64_t seed, std::uint64_t stream,
                               grand_fortran_outcome* outcome) {
  attempt(outcome, [&] { new (storage) grand_draws{{made_by::fortran, grand::draws{seed, stream}}}; });
}

void grand_fortran_keyed_at(grand_keyed_draws* rng, const grand_keyed* noise, std::uint64_t step,
                            std::uint64_t id, std::uint64_t second_id, std::int8_t pairs,
                            std::int64_t first_component) {
  try {
    *rng = keyed_draws_at(made_by::fortran, noise, step, id, pairs != 0 ? &second_id : nullptr,
                          from_zero("keyed: first_component", first_component));
  } catch (...) {
    report_without_status(made_by::fortran);
  }
}

void grand_fortran_keyed_init(grand_keyed* noise, std::uint64_t seed, std::uint64_t stream,
                              grand_fortran_outcome* outcome) {
  outcome->status = grand_keyed_init(noise, seed, stream, &outcome->error);
}

void grand_fortran_keyed_fill(const grand_keyed* noise, const grand_fortran_array* x, std::uint64_t step,
                              const grand_fortran_array* ids, const grand_fortran_array* second_ids,
                              std::int8_t pairs, const grand_law* law, std::int64_t first_component,
                              grand_fortran_outcome* outcome) {
  attempt(outcome, [&] {
    const array_ref seconds = array_of(*second_ids);
    with_law(*law, x->type, [&](const grand_law& plain) {
      fill_keyed_with_law(noise, array_of(*x), step, array_of(*ids), pairs != 0 ? &seconds : nullptr,
                          from_zero("keyed: first_component", first_component), plain);
    });
  });
}

void grand_fortran_keyed_draw(const grand_keyed* noise, void* x, int type, std::uint64_t step,
                              std::uint64_t id, std::uint64_t second_id, std::int8_t pairs,
                              std::int64_t component, const grand_law* law, grand_fortran_outcome* outcome) {
  attempt(outcome, [&] {
    with_law(*law, type, [&](const grand_law& plain) {
      draw_keyed_with_law(noise, x, std::abs(type), step, {id, second_id, pairs != 0},
                          from_zero("keyed: component", component), plain);
    });
  });
}
