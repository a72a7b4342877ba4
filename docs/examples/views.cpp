// The manual's fragments on views and parts.
#include <grand/grand.hpp>

#include <complex>
#include <iostream>
#include <vector>

namespace {

struct particle {
  int id;
  float charge;
  double velocity[3];
};

void ghost_cells(grand::generator& gen) {
  const int ny = 30;
  const int nx = 40;
  const int row_stride = nx + 2;
  std::vector<double> field((ny + 2) * row_stride);  // with a ghost cell on every side
  const grand::view interior{&field[row_stride + 1], {ny, nx}, {row_stride, 1}};
  gen.fill(interior, grand::normal{});
  std::cout << field[row_stride] << ' ' << field[row_stride + 1] << '\n';
}

void complex_numbers_and_members(grand::generator& gen) {
  std::vector<std::complex<float>> modes(100);
  gen.fill(modes, grand::normal{});  // 200 positions

  std::vector<particle> particles(50);
  gen.fill(grand::view{particles, &particle::charge}, grand::uniform{-1, 1});
  gen.fill(grand::view{particles, &particle::velocity}, grand::normal{});  // 150 positions
  std::cout << modes[0] << ' ' << particles[0].charge << ' ' << particles[0].velocity[2] << '\n';
}

bool a_part(const grand::generator& start) {
  grand::generator gen = start;
  double piece[20][30];
  gen.fill(piece, grand::part{{100, 90}, {40, 60}}, grand::normal{});  // rows 40 to 59, columns 60 to 89

  grand::generator serial = start;
  std::vector<double> whole(100 * 90);
  serial.fill(whole, grand::normal{});
  return piece[1][2] == whole[41 * 90 + 62] && gen == serial;
}

}  // namespace

int main() {
  grand::generator gen{42, grand::format_2};
  ghost_cells(gen);
  complex_numbers_and_members(gen);
  return a_part(gen) ? 0 : 1;
}
