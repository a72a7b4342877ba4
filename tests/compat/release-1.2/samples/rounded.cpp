// rounded(), and the new laws for a caller that flushes subnormal numbers.
#include "groups.hpp"

// For FLUSHED, which has no header.
#include "../../release-1.1/samples/flushed.cpp"

namespace samples {

void hash_rounded() {
  REALS((in::reals), rounded(normal{0.1, 1.7}));
  REALS((in::reals), rounded(normal{0, 1e-42}));
  REALS((in::reals), rounded(exponential{0.3}));
  REALS((in::reals), rounded(exponential{8e37}));
  REALS((in::reals), rounded(uniform{-0.7, 2.3}));

  // The nearest float of all often lies outside these supports.
  REALS((in::reals), rounded(uniform{0.1, 0.1000001}));
  REALS((in::reals), rounded(density{grand::gamma{1e-3}}));
  REALS((in::reals), rounded(density{grand::beta{0.01, 0.01}}));
  REALS((in::reals), rounded(density{truncated_normal{0, 1, 0.1, 0.1000001}}));
  REALS((in::reals), rounded(density::histogram({0.1, 0.1000001, 0.1000003}, {1, 2})));
  REALS((in::reals), rounded(density::mixture({{1, normal{0, 1}}, {2, density::point(0.1)}})));
  REALS((in::reals), rounded(power{1e10}));
  REALS((in::reals), rounded(each<grand::beta>(0.002, 0.001)));
  REALS((in::reals), rounded(each<laplace>(0.1, 1.7)));
  FILLED_REALS((in::reals), rounded(each<uniform>(between(1, 1.000001), between(1.000002, 1.000003))));
  FILLED_REALS((in::reals), rounded(each<grand::gamma>(spread(1e-3, 100))));

  FILLED_REALS((in::reals, 2, 3), rounded(direction{3}));
  FILLED_REALS((in::reals, 2, 5), rounded(direction{5}));
  FILLED_REALS((in::reals, 2, 2), rounded(multivariate_normal{{1, 2}, {4, 1, 1, 2}}));
  FILLED_REALS((in::reals, 2, 3), rounded(dirichlet{1e-3, 1, 2}));

  FLUSHED(in::reals, power{1e-3});
  FLUSHED(in::reals, rounded(exponential{8e37}));
  FLUSHED(in::reals, each<weibull>(0.002, 1.0));
  toggle_flushing();
  real_case<false>("flushed (dirichlet{1e-3, 1e-3})", {in::reals, 1, 2}, dirichlet{1e-3, 1e-3});
  toggle_flushing();
}

}  // namespace samples
