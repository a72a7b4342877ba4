// The shuffle of items whose size is known only at run time, which C and Fortran share.
#pragma once

#include <grand/generator.hpp>

#include <cstddef>

namespace grand::detail {

/// As generator::shuffle. The stride is in bytes.
void shuffle_items(generator& gen, void* first, std::size_t n, std::size_t item_bytes, std::ptrdiff_t stride);

}  // namespace grand::detail
