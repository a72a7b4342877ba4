// The sequences behind grand::draws. docs/design/draws-stream.md specifies them.
#include <grand/draws.hpp>

#include "core/fp_environment.hpp"
#include "fill/draws_access.hpp"
#include "fill/saved_text.hpp"
#include "samplers/each_forms.hpp"

#include <algorithm>
#include <new>
#include <optional>

namespace grand {
namespace detail {

namespace {

/// The first samples of a sequence are keyed, so that an object which gives only a few never seeds a block.
constexpr std::uint64_t keyed_start = 8;

struct suppliers {
  keyed_root root;
  std::optional<generator> of_sequence[3];  // each is made when it is first needed
};

static_assert(sizeof(suppliers) <= sizeof(draws_state::for_library) && alignof(suppliers) <= 8 &&
              std::is_trivially_copyable_v<suppliers>);
static_assert(sizeof(draws) <= 16384 && std::is_trivially_copyable_v<draws>);

suppliers& suppliers_of(draws_state& state) {
  return *std::launder(reinterpret_cast<suppliers*>(state.for_library));
}

template <class T>
void start_at(sequence<T>& empty, std::uint64_t position) {
  empty.next = buffer_index{empty.capacity};
  empty.end = position;
}

/// Fills end at the edge of a group, and grow with the position until they take the whole buffer.
std::size_t fill_length(std::uint64_t position, std::size_t capacity) {
  const std::uint64_t groups = std::min<std::uint64_t>(position / group_size + 1, capacity / group_size);
  return static_cast<std::size_t>(groups * group_size - position % group_size);
}

template <class Law, class T>
buffer_index refill_with(draws_state& state, sequence<T>& empty, sequence_kind which) {
  suppliers& from = suppliers_of(state);
  const auto number = static_cast<std::uint64_t>(which);
  const std::size_t n = empty.end < keyed_start ? 1 : fill_length(empty.end, empty.capacity);
  T* const out = empty.ahead + empty.capacity - n;
  if (empty.end < keyed_start) {
    const word_place at = place_of_word(from.root, number, {0, 0, false}, empty.end, sizeof(T));
    if constexpr (std::is_same_v<Law, raw_words>) {
      *out = word_at<T>(at);
    } else {
      *out = keyed_curve<T, Law>::draw(at.low, at.high, at.key, at.index, Law{});
    }
  } else {
    std::optional<generator>& gen = from.of_sequence[number];
    if (!gen) gen.emplace(from.root.key + number, from.root.salt, format_2);
    gen->seek(empty.end);
    if constexpr (std::is_same_v<Law, raw_words>) {
      gen->fill_bits(out, n);
    } else {
      gen->fill(out, n, Law{});
    }
  }
  empty.end += n;
  return empty.next = buffer_index{empty.capacity - n};
}

template <class Law, class Sample>
double checked_sample(const draw_parameters& v, element type, const Sample& sample) {
  double x = 0;
  act_in_default_environment([&](bool caller_flushes) {
    if (const char* const fault = definition<Law>::fault(v.at, type))
      reject_values(form_of<Law>, v.at, fault);
    x = sample(caller_flushes);
  });
  return x;
}

constexpr saved_layout draws_layout{"grand-draws:", 5, 2};

}  // namespace

buffer_index refill(draws_state& state, sequence_kind which) {
  if (which == sequence_kind::words) return refill_with<raw_words>(state, state.words, which);
  if (which == sequence_kind::normals) return refill_with<normal>(state, state.normals, which);
  return refill_with<exponential>(state, state.exponentials, which);
}

double scale_in_library(each_kind kind, const draw_parameters& v, element type, double standard) {
  if (kind == each_kind::normal)
    return checked_sample<normal>(
        v, type, [&](bool /*caller_flushes*/) { return scaled_sample<normal>(v.at, standard); });
  return checked_sample<exponential>(v, type, [&](bool caller_flushes) {
    return held_above_zero<double>(scaled_sample<exponential>(v.at, standard), caller_flushes);
  });
}

double truncate_in_library(draws_state& state, const draw_parameters& v, element type) {
  return checked_sample<truncated_normal>(v, type, [&](bool caller_flushes) {
    double lo = v.at[2];
    double hi = v.at[3];
    if (caller_flushes) avoid_subnormals(lo, hi);
    return clamped(next_truncated(state, v.at), lo, hi);
  });
}

}  // namespace detail

// The buffers are written before they are read.
draws::draws(std::uint64_t seed, std::uint64_t stream) {  // NOLINT(cppcoreguidelines-pro-type-member-init)
  static_cast<void>(default_isa());                       // reports a wrong GRAND_ISA
  const auto made = detail::single_philox({seed, stream}, 0x64726177732d3031);
  auto* const from = new (state_.for_library) detail::suppliers;
  from->root = {made.low, made.high};
  detail::start_at(state_.words, 0);
  detail::start_at(state_.normals, 0);
  detail::start_at(state_.exponentials, 0);
  state_.extra_key = detail::mixed(made.low + made.high);
  state_.seed = seed;
  state_.stream = stream;
}

std::string draws::save() const {
  return detail::format_state(
      detail::draws_layout,
      {{seed(), stream(), state_.words.position(), state_.normals.position(), state_.exponentials.position()},
       2});
}

draws draws::restore(std::string_view text) {
  const auto fields = detail::parse_state(detail::draws_layout, text).fields;
  draws rng{fields[0], fields[1]};
  detail::start_at(rng.state_.words, fields[2]);
  detail::start_at(rng.state_.normals, fields[3]);
  detail::start_at(rng.state_.exponentials, fields[4]);
  return rng;
}

bool operator==(const draws& x, const draws& y) noexcept {
  const detail::draws_state& a = detail::draws_access::state_of(x);
  const detail::draws_state& b = detail::draws_access::state_of(y);
  return a.seed == b.seed && a.stream == b.stream && a.words.position() == b.words.position() &&
         a.normals.position() == b.normals.position() &&
         a.exponentials.position() == b.exponentials.position();
}

std::ostream& operator<<(std::ostream& out, const draws& rng) { return detail::write_state(out, rng.save()); }

std::istream& operator>>(std::istream& in, draws& rng) {
  return detail::read_state(detail::draws_layout, in,
                            [&](std::string_view text) { rng = draws::restore(text); });
}

}  // namespace grand
