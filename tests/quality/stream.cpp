// grand-stream: writes bits that should be uniform to standard output, for outside test batteries.
#include <grand/generator.hpp>

#include "support/statistics.hpp"
#include "words/extra_words.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdio>
#include <string_view>
#include <vector>

namespace {

using grand::detail::block_size;

constexpr const char* usage = R"(usage: grand-stream SOURCE SEED
Writes binary values, in this machine's byte order, until standard output is closed.
  words     the 64-bit words
  normals   double normals mapped through their CDF: the top 32 bits of each
  seeds     a block of 64-bit words from each of 64 neighbouring seeds, interleaved; then the next 64 seeds
  streams   the same for the streams of one seed
  extra     the first four 64-bit extra words of every position, as if every lane were marked
)";

template <class Word>
bool write(const std::vector<Word>& words) {
  return std::fwrite(words.data(), sizeof(Word), words.size(), stdout) == words.size();
}

void stream_words(std::uint64_t seed) {
  grand::generator gen{seed};
  std::vector<std::uint64_t> words(2 * block_size);
  do {
    gen.fill_bits(words);
  } while (write(words));
}

/// The top 32 bits of the normal's CDF, by cubics that are within 3e-13 of it. Lower bits would show the
/// spacing of doubles and the error of the CDF, not the quality of the samples.
class mapped_normal {
public:
  mapped_normal() : cubics_(std::size_t{2} * reach * per_unit) {
    for (std::size_t i = 0; i < cubics_.size(); ++i) {
      const double x = middle(static_cast<int>(i));
      const double pdf = std::exp(-x * x / 2) / std::sqrt(2 * std::acos(-1.0));
      cubics_[i] = {grand::test::normal_cdf(x), pdf, -x * pdf / 2, (x * x - 1) * pdf / 6};
    }
  }

  std::uint32_t operator()(double sample) const {
    const double x = std::clamp(sample, 0.5 - reach, reach - 0.5);
    const auto i = static_cast<int>((x + reach) * per_unit);
    const double h = x - middle(i);
    const std::array<double, 4>& c = cubics_[static_cast<std::size_t>(i)];
    return static_cast<std::uint32_t>((c[0] + h * (c[1] + h * (c[2] + h * c[3]))) * 0x1p32);
  }

private:
  static constexpr int reach = 7;  // at 6.5 the top 32 bits are all equal, and the CDF is still below 1
  static constexpr int per_unit = 256;
  static double middle(int i) { return (i + 0.5) / per_unit - reach; }

  std::vector<std::array<double, 4>> cubics_;
};

void stream_normals(std::uint64_t seed) {
  grand::generator gen{seed};
  const mapped_normal mapped;
  std::vector<double> samples(4 * block_size);
  std::vector<std::uint32_t> words(samples.size());
  do {
    gen.fill(samples, grand::normal{});
    std::transform(samples.begin(), samples.end(), words.begin(), std::cref(mapped));
  } while (write(words));
}

template <class Neighbour>
void stream_interleaved(const Neighbour& neighbour) {
  constexpr std::size_t width = 64;
  std::array<std::uint64_t, 128> own{};
  std::vector<std::uint64_t> words(width * own.size());
  for (std::uint64_t first = 0;; first += width) {
    std::vector<grand::generator> generators;
    generators.reserve(width);
    for (std::size_t k = 0; k < width; ++k) generators.push_back(neighbour(first + k));
    for (std::size_t done = 0; done < block_size; done += own.size()) {
      for (std::size_t k = 0; k < width; ++k) {
        generators[k].fill_bits(own);
        for (std::size_t i = 0; i < own.size(); ++i) words[i * width + k] = own[i];
      }
      if (!write(words)) return;
    }
  }
}

void stream_extra(std::uint64_t seed) {
  namespace detail = grand::detail;
  constexpr std::size_t per_position = 4;
  std::vector<std::uint64_t> words(per_position * block_size);
  std::uint64_t position = 0;
  do {
    const std::uint64_t key = detail::finish_key(detail::name_block<std::uint64_t>(seed, 0, position));
    for (std::size_t index = 0; index < block_size; ++index) {
      detail::extra_words extra(key, index);
      for (std::size_t k = 0; k < per_position; ++k) words[index * per_position + k] = extra.next();
    }
    position += block_size;
  } while (write(words));
}

bool parse(std::string_view text, std::uint64_t& value) {
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  return error == std::errc{} && end == text.data() + text.size();
}

}  // namespace

int main(int argc, char** argv) {
  std::uint64_t seed = 0;
  const std::string_view source = argc == 3 && parse(argv[2], seed) ? argv[1] : "";
  if (source == "words") {
    stream_words(seed);
  } else if (source == "normals") {
    stream_normals(seed);
  } else if (source == "seeds") {
    stream_interleaved([&](std::uint64_t k) { return grand::generator{seed + k}; });
  } else if (source == "streams") {
    stream_interleaved([&](std::uint64_t k) { return grand::generator{seed, k}; });
  } else if (source == "extra") {
    stream_extra(seed);
  } else {
    static_cast<void>(std::fputs(usage, stderr));
    return 2;
  }
  return 0;
}
