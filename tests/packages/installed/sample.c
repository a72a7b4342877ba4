/* Prints the bits of the sample on the last line of the hashes. */
#include <grand/grand.h>

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

int main(void) {
  static double samples[10000];
  uint64_t bits = 0;
  grand_generator* gen = grand_create(2024, 7);
  /* The first call throws and catches inside the library, which takes a whole C++ runtime. */
  const int worked = grand_normal_f64(gen, samples, 1, 0, -1) != GRAND_OK &&
                     grand_normal_f64(gen, samples, 10000, 0.1, 1.7) == GRAND_OK;
  grand_destroy(gen);
  memcpy(&bits, &samples[9999], sizeof bits);
  printf("%016" PRIX64 "\n", bits);
  return !worked;
}
