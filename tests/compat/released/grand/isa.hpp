// Instruction sets. The choice changes the speed, never the bits.
#pragma once

#include <grand/export.h>

#include <string_view>
#include <vector>

namespace grand {

enum class isa { scalar, sse2, avx2, avx512, neon };

/// The instruction sets that this build, this CPU and the operating system all support, narrowest first.
[[nodiscard]] GRAND_API std::vector<isa> available_isas();

/// What a new generator uses: the one named by the environment variable GRAND_ISA, or else the widest.
/// The variable is read once. Throws std::invalid_argument, listing the choices, if it names none of them.
[[nodiscard]] GRAND_API isa default_isa();

/// "scalar", "sse2", "avx2", "avx512" or "neon".
[[nodiscard]] GRAND_API const char* name(isa which) noexcept;

/// The available instruction set of that name, ignoring case and surrounding blanks.
/// Throws std::invalid_argument, listing the choices, if there is none.
[[nodiscard]] GRAND_API isa isa_named(std::string_view text);

}  // namespace grand
