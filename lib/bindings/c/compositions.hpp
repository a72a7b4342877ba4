// What a grand_law holds for a law of <grand/compositions.hpp>.
#pragma once

#include <grand/compositions.hpp>

#include "bindings/c/each.hpp"

namespace grand::detail {

/// It stands where a law's number in lib/laws/list.txt would. Fortran programs hold it, so it is kept for
/// good.
constexpr std::uint64_t each_number_of(composition_kind kind) {
  return 10000 + static_cast<std::uint64_t>(kind);
}

/// The law refers to the entries, which are doubles or 64-bit integers.
template <class Entry>
grand_law packed_composition(composition_kind kind, const Entry* entries, std::size_t d, std::int64_t total) {
  static_assert(sizeof(Entry) == 8);
  return packed_law(law_kind::composition, kind, entries, element_of<Entry>(), d, total);
}

/// Such a law as the library takes it.
class unpacked_composition {
public:
  explicit unpacked_composition(const grand_law& law);
  unpacked_composition(const unpacked_composition&) = delete;
  unpacked_composition& operator=(const unpacked_composition&) = delete;
  ~unpacked_composition() = default;

  [[nodiscard]] law_ref law() const { return erased_each(kind_, arguments_); }

private:
  composition_kind kind_;
  array_ref entries_;
  each_arguments arguments_;
};

}  // namespace grand::detail
