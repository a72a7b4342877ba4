// One vector of a composition, for draws and keyed_draws.
#include <grand/draws.hpp>

#include "core/errors.hpp"
#include "core/fp_environment.hpp"
#include "core/read_doubles.hpp"
#include "core/stack_buffer.hpp"
#include "kernel/isa/dispatch.hpp"
#include "laws/composition/kinds.hpp"
#include "samplers/count_output.hpp"
#include "sources/listed_words.hpp"

#include <memory>

namespace grand::detail {
namespace {

/// A longer vector is made on the heap.
constexpr std::size_t longest_on_stack = 512;

void check_rows(const composition_method& method, const composition_draw& draw) {
  const auto fail = [&](const std::string& cause) { reject(method.name + (": " + cause)); };
  const std::size_t d = draw.entries.size;
  if (d == 0) fail(std::string("there are no ") + method.entries_name);
  if (draw.out.size != d) {
    fail("out has " + std::to_string(draw.out.size) + " elements for " + std::to_string(d) + " " +
         method.entries_name);
  }
  if (draw.entries.first == nullptr) fail(method.entries_name + std::string(" is a null pointer"));
  if (draw.out.first == nullptr) fail("out is a null pointer");
  const auto width = static_cast<std::ptrdiff_t>(width_of(draw.out.type));
  if (d > 1 && draw.out.stride < width && draw.out.stride > -width)
    fail("elements of out overlap one another");
  constexpr std::ptrdiff_t farthest = PTRDIFF_MAX / 64;
  for (const row_ref* row : {&draw.entries, &draw.out}) {
    std::ptrdiff_t span = 0;
    if (d > farthest || __builtin_mul_overflow(d - 1, row->stride, &span) || span > farthest ||
        span < -farthest)
      fail("an array reaches beyond any memory");
  }
}

void store_row(const double* x, const row_ref& out) {
  const auto store_each = [&](const auto& store) {
    for (std::size_t i = 0; i < out.size; ++i)
      store(static_cast<char*>(out.first) + static_cast<std::ptrdiff_t>(i) * out.stride, x[i]);
  };
  if (out.type == element::f64) return store_each([](char* to, double y) { std::memcpy(to, &y, sizeof y); });
  store_each([&](char* to, double y) {
    const auto narrow = static_cast<float>(y);
    if (out.type == element::f32) {
      std::memcpy(to, &narrow, sizeof narrow);
    } else {
      store_count(to, 0, out.type, whole_number(y));
    }
  });
}

/// take(words, d) is called once nothing more can fail. extra_at(i) gives the extra words of the i-th.
template <class TakeWords, class ExtraAt>
void draw_vector(const composition_draw& draw, const TakeWords& take, const ExtraAt& extra_at) {
  const composition_method& method = method_of(draw.kind);
  const std::size_t d = draw.entries.size;
  const auto make_in = [&](void* room) {
    const default_environment scope;
    composition_batch batch = composition_batch::in(room, d, 1, fifth_array::none);
    read_doubles(draw.entries.first, draw.entries.stride, draw.entries.type, d, batch.entries);
    batch.x[0] = static_cast<double>(draw.total);
    check_total(method, checked_entries(method, batch.entries, d, every_vector), batch.x[0], draw.out.type,
                every_vector);
    method.set_up(batch.entries, batch.seconds, d);
    for (std::size_t i = d; i < in_whole_rows(d); ++i) batch.entries[i] = 1;

    take(batch.words, d);
    listed_words from(kernels_of(0), batch.words, extra_at);
    batch.has_words = true;
    batch.from = &from;
    batch.least = least_sample({draw.out.type, 2, scope.caller_flushes()});
    method.make(batch);
    store_row(batch.x, draw.out);
  };
  if (d <= longest_on_stack)
    return with_stack_buffer(composition_batch::bytes_for(d, fifth_array::none), make_in);
  make_in(std::unique_ptr<char[]>(new char[composition_batch::bytes_for(d, fifth_array::none)]).get());
}

}  // namespace

void draw_composition(const composition_draw& draw, draws_state& state) {
  check_rows(method_of(draw.kind), draw);
  draw_vector(draw, word_taker{state},
              [key = state.extra_key, first = state.words.position()](std::size_t i) {
                return extra_words(key, first + i);
              });
}

std::uint64_t draw_composition(const composition_draw& draw, keyed_step step, const keyed_owner& owner,
                               std::uint64_t component) {
  check_rows(method_of(draw.kind), draw);
  const std::size_t d = draw.entries.size;
  const std::uint64_t first = (component + d - 1) / d * d;
  check_component(first + d - 1);
  const auto place_of = [&](std::size_t i) { return place_of_word(step, owner, first + i, 8); };
  const auto take = [&](std::uint64_t* words, std::size_t /*d*/) {
    halves<std::uint64_t> made{};
    for (std::size_t i = 0; i < d; ++i) {
      const word_place at = place_of(i);
      if (i == 0 || at.index == 0) made = single_philox({at.low, at.high}, at.key);
      words[i] = word_in<std::uint64_t>(made, at.index);
    }
  };
  draw_vector(draw, take, [&](std::size_t i) { return extra_at(place_of(i)); });
  return first + d;
}

}  // namespace grand::detail
