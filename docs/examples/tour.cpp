// The manual's fragments on <random> and on instruction sets.
#include <grand/grand.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <iostream>
#include <random>

namespace {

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
  raw_bits(gen);
  another_engine();
  every_isa(gen);
}
