// A case is one law with its parameters. It is filled from every source, in every type that holds it.
#pragma once

#include "numbers.hpp"
#include "report.hpp"

#include <grand/grand.hpp>

#include <functional>
#include <string>
#include <type_traits>
#include <vector>

namespace samples {

/// The samples of one fill, from a generator or from keyed noise.
class source {
public:
  /// `kind` is an index of `digests`. Each round has other positions, or another step and other ids. The fill
  /// holds whole vectors of that dimension.
  source(std::size_t kind, std::uint64_t stream, std::size_t round, std::size_t dimension = 1);

  [[nodiscard]] bool is_keyed() const { return kind_ >= 2; }
  [[nodiscard]] std::size_t size() const { return id_count_ * components_; }

  /// Moves a generator's fill to that position.
  void start_at(std::uint64_t position) { start_ = position; }

  template <class Range, class Law>
  void fill(Range&& out, const Law& law) {
    gen_.seek(start_);
    if (kind_ < 2) gen_.fill(out, law);
    if (kind_ == 2) noise_.fill(out, step_, grand::view{ids(), {id_count_}}, law, first_component_);
    if (kind_ == 3) {
      noise_.fill_pairs(out, step_, grand::view{ids(), {id_count_}}, grand::view{partners(), {id_count_}},
                        law, first_component_);
    }
  }

  /// Element i of that fill, by a single draw.
  template <class T, class Law>
  T draw(std::size_t i, const Law& law) {
    const std::size_t owner = i / components_;
    const std::uint64_t component = first_component_ + i % components_;
    if (kind_ == 2) return noise_.draw<T>(step_, ids()[owner], component, law);
    if (kind_ == 3) return noise_.draw_pair<T>(step_, ids()[owner], partners()[owner], component, law);
    return generator_at(i).draw<T>(law);
  }

  /// The generator, at the position of element i.
  grand::generator& generator_at(std::size_t i) {
    gen_.seek(start_ + i);
    return gen_;
  }

private:
  static const std::int64_t* ids();
  static const std::int32_t* partners();

  std::size_t kind_;
  grand::generator gen_;
  grand::keyed noise_;
  std::uint64_t start_, step_, first_component_;
  std::size_t components_, id_count_;
};

/// Sets of element types.
namespace in {
inline constexpr unsigned f64 = 1, f32 = 2, i64 = 4, u64 = 8, i32 = 16, u32 = 32, i8 = 64, u8 = 128;
inline constexpr unsigned reals = f64 | f32, signed_types = f64 | f32 | i64 | i32 | i8;

// The types that hold every count of that many bits.
inline constexpr unsigned bits_63 = i64 | u64, bits_53 = bits_63 | f64, bits_31 = bits_53 | i32 | u32;
inline constexpr unsigned bits_24 = bits_31 | f32, bits_7 = bits_24 | i8 | u8, bits_1 = bits_7 | 256;
}  // namespace in

struct plan {
  unsigned types;
  /// The number of fills in a usual run. A count has that many in int64 and int32, and one in other types.
  std::size_t rounds = 3;
  std::size_t dimension = 1;
};

/// A law in one element type, with both erased.
struct typed_law {
  std::size_t element_bytes;
  bool has_all_rounds;
  std::function<void(source& from, void* out)> fill;
  // These two are empty for a law with arrays, and for a law of vectors.
  std::function<void(source& from, std::size_t i, void* out)> draw;
  std::function<void(grand::generator& gen, void* out, std::size_t n)> fill_short;
};

/// Hashes the fills. Single draws and short fills must give the same samples, or the line says so.
void hash_case(const std::string& name, const plan& how, const std::vector<typed_law>& forms);

/// The stream of a case, which follows from its name.
std::uint64_t stream_of(const std::string& name);

/// That many rounds, or more or fewer in a long or a light run.
std::size_t rounds_for(std::size_t usual);

template <class T, bool HasDraws, class Law>
typed_law typed(const Law& law, bool has_all_rounds) {
  typed_law form{sizeof(T), has_all_rounds, {}, {}, {}};
  form.fill = [&law](source& from, void* out) {
    from.fill(grand::view{static_cast<T*>(out), {from.size()}}, law);
  };
  if constexpr (HasDraws) {
    form.draw = [&law](source& from, std::size_t i, void* out) {
      *static_cast<T*>(out) = from.draw<T>(i, law);
    };
    form.fill_short = [&law](grand::generator& gen, void* out, std::size_t n) {
      gen.fill(static_cast<T*>(out), n, law);
    };
  }
  return form;
}

template <bool HasDraws, class Law>
void real_case(const std::string& name, const plan& how, const Law& given) {
  // Every named distribution is a density, and need not be compiled again.
  const std::conditional_t<std::is_base_of_v<grand::density, Law>, grand::density, Law>& law = given;
  std::vector<typed_law> forms{typed<double, HasDraws>(law, true)};
  if ((how.types & in::f32) != 0) forms.push_back(typed<float, HasDraws>(law, true));
  hash_case(name, how, forms);
}

template <bool HasDraws, class Law>
void count_case(const std::string& name, const plan& how, const Law& law) {
  const typed_law all[] = {
      typed<double, HasDraws>(law, false),      typed<float, HasDraws>(law, false),
      typed<std::int64_t, HasDraws>(law, true), typed<std::uint64_t, HasDraws>(law, false),
      typed<std::int32_t, HasDraws>(law, true), typed<std::uint32_t, HasDraws>(law, false),
      typed<std::int8_t, HasDraws>(law, false), typed<std::uint8_t, HasDraws>(law, false),
      typed<bool, HasDraws>(law, false)};
  std::vector<typed_law> forms;
  for (std::size_t i = 0; i < std::size(all); ++i) {
    if ((how.types >> i & 1) != 0) forms.push_back(all[i]);
  }
  hash_case(name, how, forms);
}

// The first argument is a plan's members in parentheses. The rest is the law, whose text names the case.
#define PLAN(...) (plan{__VA_ARGS__})
#define REALS(how, ...) real_case<true>(#__VA_ARGS__, PLAN how, __VA_ARGS__)
#define COUNTS(how, ...) count_case<true>(#__VA_ARGS__, PLAN how, __VA_ARGS__)
// The same for laws that have no single draw.
#define FILLED_REALS(how, ...) real_case<false>(#__VA_ARGS__, PLAN how, __VA_ARGS__)
#define FILLED_COUNTS(how, ...) count_case<false>(#__VA_ARGS__, PLAN how, __VA_ARGS__)

void hash_basic_laws();
void hash_densities();
void hash_data();
void hash_counts();
void hash_count_steps();
void hash_each();
void hash_vectors();
void hash_other_calls();
void hash_flushed();

}  // namespace samples
