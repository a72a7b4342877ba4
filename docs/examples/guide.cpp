// The fragments of docs/guide that no other example has.
#include <grand/grand.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <iostream>
#include <stdexcept>
#include <vector>

namespace {

bool same_numbers_again() {
  grand::generator gen{42, grand::format_2};
  std::vector<double> x(1000);
  gen.fill(x, grand::normal{});

  gen.seek(700);
  const double again = gen(grand::normal{});  // equal to x[700]
  return again == x[700];
}

bool formats() {
  grand::generator usual{42, grand::format_2};
  grand::generator first{42};  // format 1, which gives other numbers
  return first.format() == grand::format_1 && usual() != first();
}

bool many_samples_or_one(grand::generator& gen) {
  std::vector<float> waits(4096);
  gen.fill(waits, grand::exponential{0.5});

  const double wait = gen(grand::exponential{0.5});
  const auto short_wait = gen.draw<float>(grand::exponential{0.5});
  return waits[0] > 0 && wait > 0 && short_wait > 0;
}

bool parameters_for_each_element(grand::generator& gen) {
  const std::vector<double> brightness{0.1, 3.5, 30, 1000};
  std::vector<int> photons(brightness.size());
  gen.fill(photons, grand::each<grand::poisson>(brightness));
  gen.fill(photons, grand::each<grand::binomial>(photons, 0.8));  // 80 % of them are detected
  return std::abs(photons[3] - 800) < 150;
}

bool well_known_laws(grand::generator& gen) {
  std::vector<double> x(1000);
  const grand::gamma sizes{2.5, 3};  // builds a table
  gen.fill(x, sizes);

  gen.fill(x, grand::normal{10, 2});     // mean and standard deviation
  gen.fill(x, grand::exponential{0.5});  // a rate, so the mean is 2
  gen.fill(x, grand::uniform{-1, 1});    // may give -1, but never 1
  gen.fill(x, grand::student_t{4});
  gen.fill(x, grand::truncated_normal{0, 1, 5, INFINITY});  // the tail beyond 5
  return *std::min_element(x.begin(), x.end()) >= 5;
}

bool streams(std::uint64_t run, std::uint64_t step, std::uint64_t cells, std::uint64_t cell) {
  grand::generator velocities{run, 0, grand::format_2};  // seed, stream, format
  grand::generator thermostat{run, 1, grand::format_2};
  thermostat.seek(step * cells + cell);
  velocities.seek(thermostat.position());
  return velocities() != thermostat();
}

bool pairs(const grand::keyed& noise, std::uint64_t step) {
  const std::vector<int> first_ids{3, 8};
  const std::vector<int> second_ids{8, 3};
  std::vector<double> theta(first_ids.size());
  noise.fill_pairs(theta, step, first_ids, second_ids, grand::normal{});  // two equal samples
  return theta[0] == theta[1];
}

bool containers_and_errors(grand::generator& gen) {
  std::array<float, 16> small{};
  gen.fill(small, grand::normal{});

  double grid[20][30];
  gen.fill(grid, grand::normal{});
  gen.fill(&grid[0][0], 30, grand::uniform{});  // a pointer and a length

  const grand::generator before = gen;
  try {
    gen.fill(small, grand::normal{0, -1});
  } catch (const std::invalid_argument& error) {
    std::cout << error.what() << '\n';  // grand: normal: stddev must be finite and >= 0, but is -1
  }
  return gen == before;
}

}  // namespace

int main() {
  grand::generator gen{42, grand::format_2};
  const bool hold = same_numbers_again() && formats() && many_samples_or_one(gen) &&
                    parameters_for_each_element(gen) && well_known_laws(gen) && streams(7, 3, 1000, 12) &&
                    pairs(grand::keyed{42}, 3) && containers_and_errors(gen);
  return hold ? 0 : 1;
}
