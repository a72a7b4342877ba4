// The errors that the templates of classic.hpp raise.
#include <grand/classic.hpp>
#include <grand/engine_bits.hpp>

#include "core/errors.hpp"

namespace grand::detail {

void reject_engine() { reject("the engine is not random: it gave a sequence that chance does not produce"); }

void reject_g(double x, double g) {
  reject("comparison_sampler: G must lie in [0, 1], but G(" + text_of(x) + ") is " + text_of(g));
}

}  // namespace grand::detail
