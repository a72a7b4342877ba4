// What a grand_law holds.
#pragma once

#include <grand/grand.h>
#include <grand/platform.hpp>

#include <cstdint>
#include <cstring>

namespace grand::detail {

/// A grand_law's first word. Each of the seven others holds the bits of a real, an integer or an address.
/// Only the library makes and reads them, so their meaning may grow while a grand_law keeps its size.
struct law_kind {
  enum : std::uint64_t {
    none,  // so that zeroed bytes are no law
    bits,
    density_handle,
    discrete_handle,  // and then the first index, which only the Fortran module sets
    multivariate_normal_handle,
    uniform_uint,
    erased,        // the address of a law_ref
    composition,   // compositions.hpp says what follows
    listed = 256,  // plus the law's number in lib/laws/list.txt
    each = 65536   // plus the same; each.hpp says what follows
  };
};

template <class Parameter>
std::uint64_t word_holding(Parameter value) {
  static_assert(sizeof(Parameter) <= sizeof(std::uint64_t));
  std::uint64_t word = 0;
  std::memcpy(&word, static_cast<const void*>(&value), sizeof(Parameter));
  return word;
}

/// It is stored 16 bytes at a time, as a caller will copy it. A load that spans two stores must wait for
/// both.
template <class... Parameters>
grand_law packed_law(std::uint64_t kind, Parameters... parameters) {
  using pair [[gnu::vector_size(16)]] = std::uint64_t;
  const std::uint64_t words[8] = {kind, word_holding(parameters)...};
  grand_law law;
  GRAND_UNROLL(4)
  for (std::size_t i = 0; i < 8; i += 2) {
    pair two = {words[i], words[i + 1]};
#if defined(__x86_64__)
    __asm__("" : "+x"(two));
#endif
    std::memcpy(&law.opaque[i], &two, sizeof two);
  }
  return law;
}

/// This bit of the first word makes any law rounded().
inline constexpr std::uint64_t rounded_flag = std::uint64_t{1} << 32;

inline std::uint64_t kind_of(const grand_law& law) { return law.opaque[0] & ~rounded_flag; }

inline bool is_rounded(const grand_law& law) { return (law.opaque[0] & rounded_flag) != 0; }

inline bool is_each(const grand_law& law) { return kind_of(law) >= law_kind::each; }

template <class Parameter>
Parameter parameter_of(const grand_law& law, std::size_t index) {
  Parameter value{};
  std::memcpy(static_cast<void*>(&value), &law.opaque[1 + index], sizeof(Parameter));
  return value;
}

}  // namespace grand::detail
