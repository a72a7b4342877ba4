/* A parallel fill from C, with the bytes and the final position of the serial one. */
#include <grand/grand.h>

#include <stdio.h>

enum { length = 100003, shares = 8 };

static int parallel_fill(grand_generator* g, double* out, uint64_t n, grand_law law) {
  int failed = 0;
#pragma omp parallel for schedule(static) reduction(| : failed)
  for (uint64_t share = 0; share < shares; ++share) {
    const uint64_t first = share * (n / shares);
    const size_t count = (size_t)(share + 1 == shares ? n - first : n / shares);
    grand_generator* own = grand_copy(g);
    failed |= grand_fill_part(own, grand_array(out + first, count, GRAND_F64), &n, &first, law) != GRAND_OK;
    grand_destroy(own);
  }
  return failed || grand_seek(g, grand_position(g) + n);
}

int main(void) {
  static double parallel[length];
  static double serial[length];
  const grand_law law = grand_law_normal(0, 1);
  grand_generator* g = grand_create_with_format(42, 0, GRAND_FORMAT_2);
  grand_generator* same = grand_copy(g);
  int agree = !parallel_fill(g, parallel, length, law) &&
              !grand_fill(same, grand_array(serial, length, GRAND_F64), law) && grand_equal(g, same);
  for (size_t i = 0; i < length; ++i) agree = agree && parallel[i] == serial[i];
  puts(agree ? "parallel and serial agree" : "parallel and serial differ");
  grand_destroy(same);
  grand_destroy(g);
  return !agree;
}
