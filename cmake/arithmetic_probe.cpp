// Compiled to assembly by check_arithmetic.cmake, and never linked. The call of a grand_fault_ function
// survives only if the optimiser has proved two expressions the same that IEEE arithmetic tells apart.

extern "C" {
void grand_probe_works();
void grand_fault_reorders_arithmetic();
void grand_fault_multiplies_where_it_should_divide();
void grand_fault_ignores_the_sign_of_zero();
void grand_fault_assumes_that_numbers_are_finite();
void grand_fault_keeps_excess_precision();
void grand_fault_rounds_constants_to_float();
}

static inline unsigned long long bits_of(double x) {
  unsigned long long bits = 0;
  __builtin_memcpy(&bits, &x, sizeof bits);
  return bits;
}

// __builtin_constant_p takes a call for a side effect, so it is given a variable.
static inline __attribute__((always_inline)) bool proved_same(double x, double y) {
  const unsigned long long difference = bits_of(x) ^ bits_of(y);
  return __builtin_constant_p(difference);
}

void probe(double x) {
  if (proved_same(x * 3, 3 * x)) grand_probe_works();
  if (proved_same((x + 0.1) + 0.7, x + (0.1 + 0.7))) grand_fault_reorders_arithmetic();
  if (proved_same((x * 0.1) * 0.7, x * (0.1 * 0.7))) grand_fault_reorders_arithmetic();
  if (proved_same(x / 3, x * (1.0 / 3))) grand_fault_multiplies_where_it_should_divide();
  if (proved_same(x + 0.0, x)) grand_fault_ignores_the_sign_of_zero();
  if (proved_same(__builtin_isnan(x), 0) || proved_same(__builtin_isinf(x), 0)) {
    grand_fault_assumes_that_numbers_are_finite();
  }
  if (__FLT_EVAL_METHOD__ == 2 || __FLT_EVAL_METHOD__ == 1) grand_fault_keeps_excess_precision();
  if (bits_of(0.1) != 0x3fb999999999999a) grand_fault_rounds_constants_to_float();
}

// Contraction happens too late for that test, so these are searched for a fused instruction.
double multiply_and_add(double a, double b, double c) { return a * b + c; }
float multiply_and_add(float a, float b, float c) { return a * b + c; }
