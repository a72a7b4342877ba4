// Prints the available instruction sets and the one that a new generator runs, or the error that stops it.

#include <grand/grand.hpp>

#include <cstdio>
#include <stdexcept>
#include <vector>

int main() try {
  std::printf("available:");
  for (const grand::isa isa : grand::available_isas()) std::printf(" %s", grand::name(isa));
  grand::generator gen{1};
  std::vector<double> out(10000);
  gen.fill(out, grand::normal{});
  std::printf("; active: %s\n", grand::name(gen.active_isa()));
} catch (const std::invalid_argument& error) {
  std::printf("; error: %s\n", error.what());
}
