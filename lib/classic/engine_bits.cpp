#include <grand/engine_bits.hpp>

#include "generator/reject.hpp"

namespace grand::detail {

void reject_engine() { reject("the engine is not random: it gave a sequence that chance does not produce"); }

}  // namespace grand::detail
