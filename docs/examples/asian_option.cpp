// Prices an Asian call with Sobol points and with pseudo-random samples, and gives each price an error bar.
// With a file's name as its argument, it also writes the chart docs/guide/asian_option.svg there.
//
// The option is on the geometric mean of 32 prices, so that its exact value is known.
#include <grand/grand.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <fstream>
#include <vector>

namespace {

constexpr double spot = 100, strike = 100, rate = 0.05, volatility = 0.2;  // for one year
constexpr double drift = rate - volatility * volatility / 2;
constexpr std::size_t steps = 32;

constexpr std::size_t batch = 64;   // paths in one fill
constexpr std::size_t levels = 11;  // the price is noted after 64, 128, ..., 65536 paths
constexpr std::size_t replicates = 16;

/// A Brownian bridge: the first normal sets the path's end, the next its middle, and so on. That gives most
/// of the variance to the first coordinates, where Sobol points are the most even.
double discounted_payoff(const double* z) {
  std::array<double, steps + 1> w{};
  w[steps] = *z++;
  for (std::size_t half = steps / 2; half > 0; half /= 2) {
    const double deviation = std::sqrt(static_cast<double>(half) / steps / 2);
    for (std::size_t t = half; t < steps; t += 2 * half)
      w[t] = (w[t - half] + w[t + half]) / 2 + deviation * *z++;
  }
  double sum_of_logs = 0;
  for (std::size_t t = 1; t <= steps; ++t)
    sum_of_logs += drift * static_cast<double>(t) / steps + volatility * w[t];
  return std::exp(-rate) * std::max(spot * std::exp(sum_of_logs / steps) - strike, 0.0);
}

double exact_price() {
  constexpr double n = steps;
  const double mean = std::log(spot / strike) + drift * (n + 1) / (2 * n);
  const double deviation = volatility * std::sqrt((n + 1) * (2 * n + 1) / 6) / n;
  const auto cdf = [](double x) { return std::erfc(-x / std::sqrt(2.0)) / 2; };
  return std::exp(-rate) * strike *
         (std::exp(mean + deviation * deviation / 2) * cdf(mean / deviation + deviation) -
          cdf(mean / deviation));
}

/// The mean of the replicates' prices, with its standard error.
struct estimate {
  double price, error;
};

using estimates = std::array<estimate, levels>;

/// source_for(r) gives a sobol or a generator for replicate r.
template <class SourceFor>
estimates price_with(const SourceFor& source_for) {
  std::array<double, levels> sums{}, squares{};
  std::vector<double> z(batch * steps);
  for (std::uint64_t r = 0; r < replicates; ++r) {
    auto source = source_for(r);
    double total = 0;
    std::size_t paths = 0;
    for (std::size_t level = 0; level < levels; ++level) {
      for (; paths < batch << level; paths += batch) {
        source.fill(z, grand::normal{});
        for (std::size_t i = 0; i < batch; ++i) total += discounted_payoff(&z[i * steps]);
      }
      const double price = total / static_cast<double>(paths);
      sums[level] += price;
      squares[level] += price * price;
    }
  }
  estimates found{};
  for (std::size_t level = 0; level < levels; ++level) {
    const double mean = sums[level] / replicates;
    found[level] = {mean, std::sqrt((squares[level] / replicates - mean * mean) / (replicates - 1))};
  }
  return found;
}

void write_chart(const char* path, const estimates& quasi, const estimates& pseudo) {
  const auto x = [](std::size_t level) { return 70 + 48 * level; };
  const auto y = [](double error) { return std::lround(40 - 50 * std::log10(error)); };
  std::ofstream svg(path);
  svg << "<svg xmlns='http://www.w3.org/2000/svg' width='680' height='335' font-family='sans-serif' "
         "font-size='12'>\n"
         "<rect width='680' height='335' fill='white'/>\n"
         "<text x='70' y='22' font-size='14'>Standard error of an Asian call's price, from 16 "
         "replicates</text>\n"
         "<text x='310' y='327' text-anchor='middle'>Paths in each replicate</text>\n";
  for (const double error : {1.0, 0.1, 0.01, 1e-3, 1e-4, 1e-5}) {
    svg << "<path d='M70 " << y(error) << "h480' stroke='#ddd'/><text x='62' y='" << y(error) + 4
        << "' text-anchor='end'>" << error << "</text>\n";
  }
  for (std::size_t level = 0; level < levels; level += 2)
    svg << "<text x='" << x(level) << "' y='308' text-anchor='middle'>" << (batch << level) << "</text>\n";
  const auto draw = [&](const estimates& line, const char* colour, const char* name) {
    svg << "<polyline fill='none' stroke-width='2' stroke='" << colour << "' points='";
    for (std::size_t level = 0; level < levels; ++level)
      svg << x(level) << ',' << y(line[level].error) << ' ';
    svg << "'/><text x='558' y='" << y(line.back().error) + 4 << "' fill='" << colour << "'>" << name
        << "</text>\n";
  };
  draw(pseudo, "#b2361b", "pseudo-random");
  draw(quasi, "#1f5f9e", "Sobol points");
  svg << "</svg>\n";
}

}  // namespace

int main(int argc, char** argv) {
  const estimates quasi = price_with([](std::uint64_t r) { return grand::sobol{steps, 42, r}; });
  const estimates pseudo =
      price_with([](std::uint64_t r) { return grand::generator{42, r, grand::format_2}; });

  std::printf("The exact price is %.5f.\n paths    Sobol points          pseudo-random\n", exact_price());
  for (std::size_t level = 0; level < levels; ++level) {
    std::printf("%6zu    %.5f +- %.5f    %.5f +- %.5f\n", batch << level, quasi[level].price,
                quasi[level].error, pseudo[level].price, pseudo[level].error);
  }
  if (argc > 1) write_chart(argv[1], quasi, pseudo);

  const bool is_right = std::abs(quasi.back().price - exact_price()) < 6 * quasi.back().error;
  return is_right && 10 * quasi.back().error < pseudo.back().error ? 0 : 1;
}
