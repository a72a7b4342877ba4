// Prints the encodings of samples for check_reference.py, through the public interface alone. Each line read,
//   float|double seed stream position count words|normal|exponential|uniform parameter...
// is answered by one line for each instruction set: its name, then the encodings in hexadecimal.
#include <grand/generator.hpp>

#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <exception>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

namespace {

template <class Real, class Word>
std::vector<Word> encodings(grand::generator& gen, std::size_t count, const std::string& kind,
                            const std::vector<double>& parameters) {
  std::vector<Word> words(count);
  if (kind == "words") {
    gen.fill_bits(words);
    return words;
  }
  std::vector<Real> samples(count);
  if (kind == "normal") {
    gen.fill(samples, grand::normal{parameters.at(0), parameters.at(1)});
  } else if (kind == "exponential") {
    gen.fill(samples, grand::exponential{parameters.at(0)});
  } else {
    gen.fill(samples, grand::uniform{parameters.at(0), parameters.at(1)});
  }
  std::memcpy(words.data(), samples.data(), count * sizeof(Word));
  return words;
}

void answer(const std::string& line) {
  std::istringstream request(line);
  std::string type;
  std::string kind;
  std::uint64_t seed = 0;
  std::uint64_t stream = 0;
  std::uint64_t position = 0;
  std::size_t count = 0;
  request >> type >> seed >> stream >> position >> count >> kind;
  std::vector<double> parameters;
  for (std::string text; request >> text;) parameters.push_back(std::strtod(text.c_str(), nullptr));

  for (const grand::isa which : grand::available_isas()) {
    grand::generator gen{seed, stream};
    gen.set_isa(which);
    gen.seek(position);
    std::cout << grand::name(which) << std::hex;
    if (type == "double") {
      for (const auto x : encodings<double, std::uint64_t>(gen, count, kind, parameters))
        std::cout << ' ' << x;
    } else {
      for (const auto x : encodings<float, std::uint32_t>(gen, count, kind, parameters))
        std::cout << ' ' << x;
    }
    std::cout << '\n';
  }
}

}  // namespace

int main() try {
  for (std::string line; std::getline(std::cin, line);) answer(line);
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
