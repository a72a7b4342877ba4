// The manual's fragments on tables of data and on vectors.
#include <grand/grand.hpp>

#include <array>
#include <iostream>
#include <vector>

int main() {
  grand::generator gen{42, grand::format_2};
  std::vector<double> v(1000);

  const auto measured = grand::density::histogram({0, 1, 2, 5}, {120, 0, 45});
  const auto power_law =
      grand::density::tabulated({1, 10, 1e4}, {1, 0.5, 1e-9}, grand::interpolation::log_log);
  gen.fill(v, measured);

  std::vector<grand::density::component> parts{{0.7, power_law}};
  for (const double kev : {122.1, 661.7}) parts.emplace_back(0.15, grand::density::point(kev));
  gen.fill(v, grand::density::mixture(parts));

  const grand::multivariate_normal kick{{0, 0, 1}, {4, 1, 0, 1, 2, 0, 0, 0, 1}};
  std::vector<std::array<double, 3>> velocities(1000);
  gen.fill(velocities, kick);

  const grand::multivariate_normal printed{{0, 0}, {2, 2.44949, 2.44949, 3}, 1e-5};
  std::cout << gen(printed)[1] << '\n';

  std::vector<float> headings(3 * velocities.size());
  gen.fill(headings, grand::direction{3});

  const std::vector<int> ids{7, 12};
  std::array<double, 6> by_id{};
  grand::keyed{42}.fill(by_id, 0, ids, kick);

  std::cout << v[0] << ' ' << velocities[0][2] << ' ' << headings[0] << ' ' << by_id[5] << '\n';
}
