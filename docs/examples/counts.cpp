// The manual's fragments on counts, parameters for each element and keyed noise.
#include <grand/grand.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <iostream>
#include <numeric>
#include <vector>

namespace {

bool counts() {
  grand::generator gen{42, grand::format_2};
  std::vector<int> events(1000);
  gen.fill(events, grand::poisson{3.5});
  const auto face = gen(grand::uniform_int{1, 6});  // both bounds are included

  const grand::discrete channel{0.7, 0, 0.2, 0.1};  // gives 0, 2 or 3
  std::vector<std::int64_t> chosen(1000);
  gen.fill(chosen, channel);

  std::vector<int> order(52);
  std::iota(order.begin(), order.end(), 0);
  gen.shuffle(order);

  std::vector<float> image(640 * std::size_t{480}, 12.5F);
  gen.fill(image, grand::each<grand::poisson>(image));  // shot noise, in place

  const std::vector<double> means{-1, 0, 2};
  std::vector<double> latent(3);
  gen.fill(latent, grand::each<grand::truncated_normal>(means, 1.0, 0.0, INFINITY));

  const double shape = 2 + events[0];
  const double rate = 1.5;
  const double precision = gen(grand::each<grand::gamma>(shape, 1 / rate));  // builds none

  std::cout << events[0] << ' ' << face << ' ' << order[0] << ' ' << image[0] << ' ' << precision << '\n';
  return std::count(chosen.begin(), chosen.end(), 1) == 0 && latent[0] >= 0 &&
         image[0] == std::floor(image[0]);
}

bool keyed_noise() {
  const std::uint64_t step = 7;
  const std::vector<std::int64_t> ids{905, 12, 77};

  const grand::keyed noise{42};  // a seed, and optionally a stream
  std::vector<std::array<double, 3>> kicks(ids.size());
  noise.fill(kicks, step, ids, grand::normal{});  // 3 components for each id

  const auto z = noise.draw<double>(step, 12, 2, grand::normal{});  // kicks[1][2]

  std::vector<int> decays(ids.size());
  noise.fill(decays, step, ids, grand::bernoulli{0.01}, 3);

  const std::vector<double> spread{0.5, 1, 2};
  std::vector<double> v(3 * ids.size());
  noise.fill(grand::view{v.data(), {ids.size(), 3}}, step, ids,
             grand::each<grand::normal>(0.0, grand::view{spread.data(), {ids.size(), 3}, {1, 0}}));

  return z == kicks[1][2] && v[8] == 2 * kicks[2][2];
}

}  // namespace

int main() { return counts() && keyed_noise() ? 0 : 1; }
