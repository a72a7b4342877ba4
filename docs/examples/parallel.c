/* A parallel fill from C, with the bytes and the final position of the serial one. */
#include <grand/grand.h>

#include <stdio.h>

enum { length = 100003, shares = 8 };

static int parallel_normal(grand_generator* g, double* out, size_t n) {
  const uint64_t start = grand_position(g);
  const size_t each = n / shares;
  int failed = 0;
  if (n > UINT64_MAX - start) return 1;
#pragma omp parallel for schedule(static) reduction(| : failed)
  for (size_t share = 0; share < shares; ++share) {
    const size_t first = share * each;
    const size_t count = share + 1 == shares ? n - first : each;
    grand_generator* own = grand_copy(g);
    failed |= grand_seek(own, start + first) || grand_normal_f64(own, out + first, count, 0, 1);
    grand_destroy(own);
  }
  return failed || grand_seek(g, start + n);
}

int main(void) {
  static double parallel[length];
  static double serial[length];
  grand_generator* g = grand_create(42, 0);
  grand_generator* same = grand_copy(g);
  int agree = !parallel_normal(g, parallel, length) && !grand_normal_f64(same, serial, length, 0, 1) &&
              grand_equal(g, same);
  for (size_t i = 0; i < length; ++i) agree = agree && parallel[i] == serial[i];
  puts(agree ? "parallel and serial agree" : "parallel and serial differ");
  grand_destroy(same);
  grand_destroy(g);
  return !agree;
}
