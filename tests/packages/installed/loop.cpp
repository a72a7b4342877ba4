// Compiles the installed definitions of the laws, beside macros that other headers define. The inline draws
// must give the library's bits.
#include <cstdio>  // libstdc++'s first header would undefine min and max

#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) < (b) ? (b) : (a))
#define I 1
#define None 0
#define Status int
#define near
#define far

#include <grand/draws.hpp>

int main() {
  const grand::keyed noise{1};
  grand::keyed_draws particle = noise.at(2, 3);
  grand::draws rng{1};
  return particle.gamma(2.5) == noise.draw<double>(2, 3, 0, grand::each<grand::gamma>(2.5)) &&
                 rng.normal() == grand::draws{1}.truncated_normal(0, 1, -20, 20)
             ? 0
             : 1;
}
