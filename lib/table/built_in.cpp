// The host's copy of the generated tables. methods/standard_samples.hpp has a GPU's.
#include "table/table.hpp"

namespace grand::detail {

namespace of_normal {
#include "table/generated/normal.inc"
}
namespace of_exponential {
#include "table/generated/exponential.inc"
}
namespace of_normal_residual {
#include "table/generated/normal_residual.inc"
}
namespace of_exponential_residual {
#include "table/generated/exponential_residual.inc"
}

const table normal_table{
    of_normal::wide, of_normal::narrow, of_normal::pieces, &of_normal::tail, normal_g, nullptr, true};
const table exponential_table{of_exponential::wide,
                              of_exponential::narrow,
                              of_exponential::pieces,
                              &of_exponential::tail,
                              exponential_g,
                              nullptr,
                              false};
const residual normal_residual{of_normal_residual::pieces, of_normal_residual::forks};
const residual exponential_residual{of_exponential_residual::pieces, of_exponential_residual::forks};

}  // namespace grand::detail
