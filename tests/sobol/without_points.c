#include <grand/grand.h>

int main(void) {
  double x = 0;
  const grand_view one = grand_array(&x, 1, GRAND_F64);
  grand_generator* const g = grand_create(1, 0);
  grand_fill(g, one, grand_law_uniform(0.6, 0.9));
  grand_destroy(g);
  grand_quantile(grand_law_lognormal(0, 1), one, one, NULL);
  return x > 1 ? 0 : 1;
}
