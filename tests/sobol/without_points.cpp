#include <grand/grand.hpp>

int main() {
  grand::generator gen{1};
  const double u = gen(grand::uniform{0.6, 0.9});
  return grand::quantile(grand::lognormal{}, u) > 1 ? 0 : 1;
}
