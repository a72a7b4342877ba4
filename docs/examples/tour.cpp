// The calls of docs/cpp.md.
#include <grand/grand.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <iostream>
#include <random>
#include <vector>

namespace {

void thermal_velocities(grand::generator& gen) {
  const double kt = 1.5;
  const std::vector<double> mass{1, 16, 1, 12};
  std::vector<double> drift(mass.size(), 0.0);
  std::vector<double> spread(mass.size());
  std::vector<double> velocity(mass.size());
  for (std::size_t i = 0; i < mass.size(); ++i) spread[i] = std::sqrt(kt / mass[i]);
  gen.fill_normal(velocity, drift, spread);
  std::cout << velocity[1] << '\n';
}

void raw_bits(grand::generator& gen) {
  std::array<std::uint32_t, 8> words{};
  gen.fill_bits(words);
  std::shuffle(words.begin(), words.end(), gen);
  const int events = std::poisson_distribution<int>{3.5}(gen);
  std::cout << words[0] << ' ' << events << '\n';
}

void another_engine() {
  std::mt19937 engine{42};
  grand::normal_distribution<double> noise{0, 0.1};
  grand::exponential_distribution<float> wait{2};
  std::cout << noise(engine) << ' ' << wait(engine) << '\n';
}

void every_isa(grand::generator& gen) {
  for (const grand::isa which : grand::available_isas()) {
    gen.set_isa(which);
    gen.seek(1000);
    std::cout << grand::name(which) << ": " << gen(grand::normal{}) << '\n';  // the same number each time
  }
}

}  // namespace

int main() {
  grand::generator gen{42, grand::format_2};
  thermal_velocities(gen);
  raw_bits(gen);
  another_engine();
  every_isa(gen);
}
