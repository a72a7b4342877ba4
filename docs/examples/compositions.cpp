// The manual's fragments on vectors that share out a total, and on rounded floats.
#include <grand/draws.hpp>
#include <grand/grand.hpp>

#include <array>
#include <iostream>
#include <vector>

int main() {
  grand::generator gen{42, grand::format_2};

  std::vector<std::array<double, 3>> shares(1000);
  gen.fill(shares, grand::dirichlet{0.5, 1, 2});
  std::vector<std::array<int, 6>> faces(1000);
  gen.fill(faces, grand::multinomial{20, {1, 1, 1, 1, 1, 2}});  // 20 throws of a loaded die

  const auto suits = gen(grand::multivariate_hypergeometric{{13, 13, 13, 13}, 5});  // a hand of cards

  const std::vector<int> visitors(shares.size(), 250);
  std::vector<std::array<int, 3>> choices(shares.size());
  gen.fill(choices, grand::each<grand::multinomial>(visitors, shares));

  grand::draws rng{42};
  std::array<double, 3> p{};
  std::array<int, 3> k{};
  for (int sweep = 0; sweep < 100; ++sweep) {
    rng.dirichlet(p, std::array{1 + k[0], 1 + k[1], 1 + k[2]});
    rng.multinomial(k, 50, p);
  }

  std::vector<float> waits(1000);
  gen.fill(waits, grand::rounded(grand::exponential{}));

  std::cout << faces[0][5] << ' ' << suits[0] << ' ' << choices[0][2] << ' ' << k[0] << ' ' << waits[0]
            << '\n';
}
