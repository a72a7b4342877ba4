// Fills of the laws of vectors that are new: see docs/design/compositions.md.
#include "groups.hpp"

namespace samples {
namespace {

using numbers = std::vector<double>;

#define DIRICHLET(...)                                                                     \
  do {                                                                                     \
    const grand::dirichlet law{__VA_ARGS__};                                               \
    real_case<false>("dirichlet{" #__VA_ARGS__ "}", {in::reals, 2, law.dimension()}, law); \
  } while (false)
#define SHARED_OUT(types, name, ...)                                                 \
  do {                                                                               \
    const grand::name law{__VA_ARGS__};                                              \
    count_case<false>(#name "{" #__VA_ARGS__ "}", {types, 2, law.dimension()}, law); \
  } while (false)

void hash_dirichlets() {
  // An alpha of 1 takes an exponential, and one below 1 has a drop.
  DIRICHLET(0.5, 1, 2);
  DIRICHLET(2.5);
  DIRICHLET(1, 1);
  DIRICHLET(below(1), 1, above(1));
  DIRICHLET(0, 3, 0, 0.2);
  DIRICHLET(1e300, 1e299, 1);

  // These reach the depths of 700 and 1400. Alphas that are all below 2^-800 are scaled.
  DIRICHLET(1e-3, 2e-3, 3e-3);
  DIRICHLET(0x1p-800, 0x1p-801);
  DIRICHLET(below(0x1p-800), 0x1p-801);
  DIRICHLET(5e-324, 1e-323, 0);

  // From 8 components on, the sum has lanes.
  DIRICHLET(spread(0.1, 10, 7));
  DIRICHLET(spread(0.1, 10, 8));
  DIRICHLET(spread(0.1, 10, 21));
  DIRICHLET(spread(0.01, 100, 512));
  DIRICHLET(spread(0.01, 100, 513));
}

void hash_multinomials() {
  SHARED_OUT(in::bits_7, multinomial, 20, {1, 2, 3});
  SHARED_OUT(in::bits_1, multinomial, 0, {1, 2});
  SHARED_OUT(in::bits_1, multinomial, 1, {1, 2, 3, 4});
  SHARED_OUT(in::bits_7, multinomial, 9, {0.5});
  SHARED_OUT(in::bits_24, multinomial, 1000, {0, 0, 5, 0, 1, 1e-3, 1});
  SHARED_OUT(in::bits_53, multinomial, 9007199254740991, {1.0, 1e-14, 0.3, 1e-9, 2.0});
  SHARED_OUT(in::bits_7, multinomial, 5, spread(0.01, 100, 100));
  SHARED_OUT(in::bits_24, multinomial, 100000, spread(0.01, 100, 513));

  // Weights are scaled if one is 2^960 or more.
  SHARED_OUT(in::bits_7, multinomial, 100, {below(0x1p960), 0x1p959, 1e-300});
  SHARED_OUT(in::bits_7, multinomial, 100, {0x1p960, 0x1p959, 1e-300});
  SHARED_OUT(in::bits_7, multinomial, 100, {1.7e308, 1.7e308, 1e308});
  SHARED_OUT(in::bits_7, multinomial, 100, {5e-324, 1e-323, 0.0});

  SHARED_OUT(in::bits_7, multivariate_hypergeometric, {13, 13, 13, 13}, 5);
  SHARED_OUT(in::bits_7, multivariate_hypergeometric, {7}, 3);
  SHARED_OUT(in::bits_7, multivariate_hypergeometric, {3, 0, 4}, 0);
  SHARED_OUT(in::bits_7, multivariate_hypergeometric, {3, 0, 4}, 7);
  SHARED_OUT(in::bits_24, multivariate_hypergeometric, {0, 0, 500, 1000, 2, 1500, 30}, 2000);
  SHARED_OUT(in::bits_53, multivariate_hypergeometric, {4e15, 3.0, 4e15, 1e9}, 3000000000000000);
  SHARED_OUT(in::bits_24, multivariate_hypergeometric, as<int>(spread(1, 1000, 513)), 20000);
}

/// A fill of 4 components has fill_length elements in each of the first three rounds.
void hash_each_vector() {
  constexpr std::size_t d = 4, n = fill_length / d;
  const numbers shapes = spread(1e-3, 100), one_vector{0.5, 1, 2, 0};
  const std::vector<int> counts = as<int>(spread(30, 1e4)), totals = as<int>(between(0, 120, n));
  const grand::view<const double> entries{shapes.data(), {n, d}};
  real_case<false>("each<dirichlet>(one vector)", {in::reals, 2, d},
                   grand::each<grand::dirichlet>(one_vector));
  real_case<false>("each<dirichlet>(mixed)", {in::reals, 2, d}, grand::each<grand::dirichlet>(entries));
  count_case<false>("each<multinomial>(mixed)", {in::bits_7, 2, d},
                    grand::each<grand::multinomial>(totals, entries));
  count_case<false>(
      "each<multivariate_hypergeometric>(mixed)", {in::bits_7, 2, d},
      grand::each<grand::multivariate_hypergeometric>(grand::view{counts.data(), {n, d}}, totals));
}

#define TOLERANT(d, ...)                                              \
  real_case<false>("covariance(" #__VA_ARGS__ ")", {in::reals, 1, d}, \
                   grand::multivariate_normal{between(-3, 3, d), __VA_ARGS__})

void hash_tolerances() {
  TOLERANT(2, numbers{4, 1, 1, 2}, 1e-5);
  TOLERANT(2, numbers{4, 1, 1.00001, 2}, 1e-5);
  TOLERANT(2, numbers{2, 2.44949, 2.44949, 3}, 1e-5);
  TOLERANT(3, numbers{1, 0.9, -0.9, 0.9, 1, 0.9, -0.9, 0.9, 1}, 1.0);
  TOLERANT(2, std::vector<float>{2, 2.44949F, 2.44949F, 3});
}

}  // namespace

void hash_compositions() {
  hash_dirichlets();
  hash_multinomials();
  hash_each_vector();
  hash_tolerances();
}

}  // namespace samples
