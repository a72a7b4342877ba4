#include "table/table.hpp"

namespace grand::detail {

double normal_g(const void* /*context*/, double x) { return x * x / 2; }
double exponential_g(const void* /*context*/, double x) { return x; }

}  // namespace grand::detail
