// Reads a u from each line, and prints the normal's quantile of it, and that of the nearest float.
#include <grand/quantile.hpp>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <string>

int main() {
  for (std::string line; std::getline(std::cin, line);) {
    const double u = std::strtod(line.c_str(), nullptr);
    std::array<float, 1> narrow{static_cast<float>(u)};
    grand::quantile(grand::normal{}, narrow, narrow);
    std::printf("%a %a\n", grand::quantile(grand::normal{}, u), double{narrow[0]});
  }
}
