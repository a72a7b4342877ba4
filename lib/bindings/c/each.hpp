// What a grand_argument holds, and a grand_law that is made of them.
#pragma once

#include <grand/grand.h>
#include <grand/each.hpp>

#include <array>
#include <cstdint>
#include <initializer_list>

#include "bindings/c/laws.hpp"

namespace grand::detail {

/// A grand_argument's first word. The second is a number's bits or an address.
enum class argument_kind : unsigned char {
  none,  // so that zeroed bytes are no argument
  real,
  signed_integer,
  unsigned_integer,
  view,    // a grand_view
  array,   // an array_ref
  fortran  // a grand_fortran_argument, which the module's support replaces before the law is used
};

template <class Value>
grand_argument packed_argument(argument_kind kind, Value value) {
  return {{static_cast<std::uint64_t>(kind), word_holding(value)}};
}

inline constexpr std::size_t most_arguments = std::tuple_size_v<decltype(each_arguments::at)>;

// The law's first parameters are the arguments' second words, and the next has a byte for the kind of each.

inline argument_kind kind_of_argument(const grand_law& law, std::size_t which) {
  return static_cast<argument_kind>(law.opaque[1 + most_arguments] >> 8 * which & 255);
}

inline void set_argument(grand_law& law, std::size_t which, const grand_argument& argument) {
  std::uint64_t& kinds = law.opaque[1 + most_arguments];
  kinds = (kinds & ~(std::uint64_t{255} << 8 * which)) | (argument.opaque[0] & 255) << 8 * which;
  law.opaque[1 + which] = argument.opaque[1];
}

template <class... Arguments>
grand_law packed_each_law(std::uint64_t number, const Arguments&... arguments) {
  grand_law law = packed_law(law_kind::each + number);
  std::size_t which = 0;
  (set_argument(law, which++, arguments), ...);
  return law;
}

/// Such a law as the library takes it.
class unpacked_each_law {
public:
  /// Throws, with one of the names, for a bad argument or view.
  unpacked_each_law(const grand_law& law, std::initializer_list<const char*> names);
  unpacked_each_law(const unpacked_each_law&) = delete;
  unpacked_each_law& operator=(const unpacked_each_law&) = delete;
  ~unpacked_each_law() = default;

  template <class Kind>
  [[nodiscard]] law_ref as(Kind kind) const {
    return erased_each(kind, arguments_);
  }

private:
  each_arguments arguments_;
  std::array<array_ref, most_arguments> arrays_;  // set only for views
};

}  // namespace grand::detail
