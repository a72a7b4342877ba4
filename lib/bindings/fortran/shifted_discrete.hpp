// grand::discrete with indices that count from any number, as Fortran's subscripts do.
#pragma once

#include <grand/counts.hpp>

#include <cstdint>

namespace grand::detail {

struct shifted_discrete {
  const discrete& from_zero;
  std::int64_t first;
};

law_ref erased(const shifted_discrete& law) noexcept;

}  // namespace grand::detail
