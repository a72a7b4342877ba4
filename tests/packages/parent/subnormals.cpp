// Succeeds if subnormal numbers still work once the library is loaded and used.

#include <grand/grand.hpp>

#include <limits>

int main() {
  grand::generator gen{1};
  const volatile double least = std::numeric_limits<double>::denorm_min();
  return least * (1 + gen(grand::exponential{})) > 0 ? 0 : 1;
}
