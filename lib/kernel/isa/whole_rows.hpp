// Primitives that treat several vectors of an instruction set, a whole row of lanes, as one vector. Each step
// is taken for all the vectors of the row before the next, so a long chain of dependent steps keeps the CPU
// busy, and a branch serves them all.
#pragma once

#include "kernel/isa/scalar.hpp"

#include <array>
#include <utility>

namespace grand::detail {
namespace {

template <class Vector, bool = std::is_arithmetic_v<Vector>>
struct lane_of {
  using type = typename Vector::value_type;
};
template <class Vector>
struct lane_of<Vector, true> {
  using type = Vector;
};

template <class Vector, std::size_t N>
struct abreast {
  abreast() = default;

  template <class T, class = std::enable_if_t<std::is_arithmetic_v<T>>>
  [[gnu::always_inline]] explicit abreast(T x) {
    for (Vector& part : at) part = Vector(static_cast<typename lane_of<Vector>::type>(x));
  }

  // GCC would copy the whole in pieces of 16 bytes, which a later load of a vector must wait for.
  abreast(const abreast& from) { *this = from; }
  abreast& operator=(const abreast& from) {  // NOLINT(bugprone-unhandled-self-assignment,cert-oop54-cpp)
    for (std::size_t k = 0; k < N; ++k) at[k] = from.at[k];
    return *this;
  }
  ~abreast() = default;

  Vector at[N];
};

/// Gives step(x.at[k], others.at[k]...) for each k.
template <class Step, class Vector, std::size_t N, class... Others>
[[gnu::always_inline]] inline auto across(const Step& step, const abreast<Vector, N>& x,
                                          const Others&... others) {
  abreast<decltype(step(x.at[0], others.at[0]...)), N> result;
#pragma GCC unroll 4
  for (std::size_t k = 0; k < N; ++k) result.at[k] = step(x.at[k], others.at[k]...);
  return result;
}

// NOLINTBEGIN(bugprone-macro-parentheses)
#define GRAND_ACROSS(op)                                                                        \
  template <class Vector, std::size_t N>                                                        \
  auto operator op(const abreast<Vector, N>& x, const abreast<Vector, N>& y) {                  \
    return across([](const Vector& left, const Vector& right) { return left op right; }, x, y); \
  }
// NOLINTEND(bugprone-macro-parentheses)
GRAND_ACROSS(+)
GRAND_ACROSS(-)
GRAND_ACROSS(*)
GRAND_ACROSS(/)
GRAND_ACROSS(^)
GRAND_ACROSS(&)
GRAND_ACROSS(|)
GRAND_ACROSS(&&)
GRAND_ACROSS(==)
GRAND_ACROSS(<)
GRAND_ACROSS(<=)
GRAND_ACROSS(>)
GRAND_ACROSS(>=)
#undef GRAND_ACROSS

template <class Vector, std::size_t N>
auto operator>>(const abreast<Vector, N>& x, int count) {
  return across([=](const Vector& part) { return part >> count; }, x);
}

using detail::bits_as;

template <class To, class Vector, std::size_t N>
To bits_as(const abreast<Vector, N>& x) {
  return across([](const Vector& part) { return bits_as<std::remove_extent_t<decltype(To::at)>>(part); }, x);
}

template <class Isa, std::size_t N>
struct row_primitives {
  template <class T>
  using vector = abreast<typename Isa::template vector<T>, N>;
  using integers = vector<std::uint64_t>;
  static constexpr bool has_fma = Isa::has_fma;

  template <class T>
  static constexpr std::size_t width = N * Isa::template width<T>;

  template <class T>
  static vector<T> load(const T* from) {
    vector<T> x;
    for (std::size_t k = 0; k < N; ++k) x.at[k] = Isa::load(from + k * width<T> / N);
    return x;
  }

  template <class T>
  static void store(T* to, const vector<T>& x) {
    for (std::size_t k = 0; k < N; ++k) Isa::store(to + k * width<T> / N, x.at[k]);
  }

#define GRAND_ACROSS(name)                                                            \
  template <class... Rows>                                                            \
  static auto name(const Rows&... rows) {                                             \
    return across([](const auto&... parts) { return Isa::name(parts...); }, rows...); \
  }
  GRAND_ACROSS(abs)
  GRAND_ACROSS(divide)
  GRAND_ACROSS(exact_fma)
  GRAND_ACROSS(is_below)
  GRAND_ACROSS(is_negative)
  GRAND_ACROSS(magnitude)
  GRAND_ACROSS(max)
  GRAND_ACROSS(min)
  GRAND_ACROSS(multiply_low)
  GRAND_ACROSS(select)
  GRAND_ACROSS(sqrt)
  GRAND_ACROSS(to_float)
  GRAND_ACROSS(with_fraction_of)
#undef GRAND_ACROSS

  template <int K, class Words>
  static Words shift_left(const Words& x) {
    return across([](const auto& part) { return Isa::template shift_left<K>(part); }, x);
  }

  template <class Condition>
  static bool all(const abreast<Condition, N>& conditions) {
    Condition joined = conditions.at[0];
    for (std::size_t k = 1; k < N; ++k) joined = joined && conditions.at[k];
    return Isa::all(joined);
  }

  /// Of 32-bit words, or of a single row.
  template <class Flags>
  static std::uint64_t flag_bits(const std::array<abreast<Flags, N>, 1>& rows) {
    constexpr std::size_t per_row = lane_count / Isa::template width<std::uint64_t>;
    std::uint64_t bits = 0;
#pragma GCC unroll 4
    for (std::size_t first = 0; first < N; first += per_row) {
      std::array<Flags, per_row> flags;
      for (std::size_t k = 0; k < per_row; ++k) flags[k] = rows[0].at[first + k];
      bits |= std::uint64_t{Isa::flag_bits(flags)} << first * Isa::template width<std::uint32_t>;
    }
    return bits;
  }
};

/// Isa itself, if it has single lanes or its vector is a row already.
template <class Isa, std::size_t Width = Isa::template width<std::uint64_t>>
using whole_rows =
    std::conditional_t<Width == 1 || Width == lane_count, Isa, row_primitives<Isa, lane_count / Width>>;

/// A vector of these is at least a row. It is also long enough to keep two vector units busy, when each step
/// takes four cycles.
template <class Isa>
using four_abreast = std::conditional_t<Isa::template width<std::uint64_t> == 1, Isa, row_primitives<Isa, 4>>;

}  // namespace
}  // namespace grand::detail
