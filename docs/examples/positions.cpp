// The recipes of docs/guide/parallel.md. Each is checked against the serial fill that it stands for.
#include <sys/wait.h>
#include <unistd.h>
#include <grand/grand.hpp>
#include <grand/openmp.hpp>

#include <algorithm>
#include <cstdint>
#include <iostream>
#include <memory>
#include <vector>

namespace {

constexpr std::uint64_t seed = 2024;
constexpr std::size_t cells = 100000;

std::vector<double> serial_noise(std::uint64_t step) {
  grand::generator gen{seed, grand::format_2};
  std::vector<double> noise(cells);
  for (std::uint64_t i = 0; i <= step; ++i) gen.fill(noise, grand::normal{});
  return noise;
}

bool threads() {
  grand::generator gen{seed, grand::format_2};
  const std::unique_ptr<double[]> noise(new double[cells]);  // not yet touched, unlike a std::vector
  grand::parallel_fill(gen, noise.get(), cells, grand::normal{});
  return std::equal(noise.get(), noise.get() + cells, serial_noise(0).begin());
}

bool ranks(std::uint64_t step, std::size_t first, std::size_t count) {
  grand::generator gen{seed, grand::format_2};
  gen.seek(step * cells);
  std::vector<double> noise(count);
  gen.fill(noise, grand::part{{cells}, {first}}, grand::normal{});
  return std::equal(noise.begin(), noise.end(), &serial_noise(step)[first]);
}

bool halo(std::uint64_t step, std::size_t first, std::size_t count) {
  grand::generator gen{seed, grand::format_2};
  std::vector<double> noise(count + 2);
  gen.seek(step * cells + (first + cells - 1) % cells);
  noise.front() = gen(grand::normal{});
  gen.seek(step * cells + first);
  gen.fill(&noise[1], count, grand::normal{});
  gen.seek(step * cells + (first + count) % cells);
  noise.back() = gen(grand::normal{});

  const std::vector<double> all = serial_noise(step);
  for (std::size_t i = 0; i < noise.size(); ++i) {
    if (noise[i] != all[(first + i + cells - 1) % cells]) return false;
  }
  return true;
}

bool after_fork(std::uint64_t worker) {
  grand::generator gen{seed, grand::format_2};
  const double parents_next = grand::generator{gen}(grand::normal{});
  if (fork() == 0) {
    gen = grand::generator{gen.seed(), 1 + worker, gen.format()};  // the parent keeps stream 0
    _exit(gen(grand::normal{}) != parents_next ? 0 : 1);
  }
  int status = 1;
  wait(&status);
  return status == 0;
}

}  // namespace

int main() {
  const bool agree =
      after_fork(0) && threads() && ranks(3, 12345, 678) && halo(3, 0, 500) && halo(2, cells - 9, 9);
  std::cout << (agree ? "every recipe agrees with the serial fill\n" : "a recipe is wrong\n");
  return agree ? 0 : 1;
}
