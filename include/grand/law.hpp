// How a law of any type reaches the library. Not for users: the templates of the sources share it.
#pragma once

#include <grand/export.h>

namespace grand {

class normal;
class exponential;
class uniform;
class density;

namespace detail {

/// The type of a destination's elements.
enum class element : unsigned char { f64, f32, u64, u32, i64, i32 };

struct law_type;

/// Refers to the law, which must outlive it.
struct law_ref {
  const law_type* type;
  const void* law;
};

/// The law of fill_bits: the words themselves.
struct raw_words {};

GRAND_API law_ref erased(const normal& law) noexcept;
GRAND_API law_ref erased(const exponential& law) noexcept;
GRAND_API law_ref erased(const uniform& law) noexcept;
GRAND_API law_ref erased(const density& law) noexcept;
GRAND_API law_ref erased(const raw_words& law) noexcept;

}  // namespace detail
}  // namespace grand
