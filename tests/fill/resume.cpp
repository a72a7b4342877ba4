// One leg of a run, for restart.py: resume COUNT [FILE] draws COUNT normals, from the state in FILE or from
// the start. It prints the instruction sets, the one in use, the samples and the final state, a line each.
#include <grand/grand.hpp>

#include <fstream>
#include <iostream>
#include <iterator>
#include <string>
#include <vector>

int main(int argc, char** argv) try {
  if (argc < 2) throw std::invalid_argument("usage: resume COUNT [FILE]");
  grand::generator gen{2024, 7};
  if (argc > 2) {
    std::ifstream file(argv[2], std::ios::binary);
    gen = grand::generator::restore(std::string(std::istreambuf_iterator<char>(file), {}));
  }
  std::vector<double> samples(std::stoul(argv[1]));
  gen.fill(samples, grand::normal{});

  for (const grand::isa which : grand::available_isas()) std::cout << grand::name(which) << ' ';
  std::cout << '\n' << grand::name(gen.active_isa()) << '\n' << std::hexfloat;
  for (const double x : samples) std::cout << x << ' ';
  std::cout << '\n' << gen << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
