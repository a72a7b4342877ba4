// A photon source: emission lines over a continuum, in all directions. It checks the photons against the true
// spectrum, and writes docs/photon_source.svg to standard output.
#include <grand/grand.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <vector>

namespace {

constexpr std::size_t photons = 2000000;

// The picture's bins are equal on a log scale, from 10 to 2000 keV.
constexpr std::size_t bins = 230;
double edge(std::size_t i) { return 10 * std::pow(200, static_cast<double>(i) / bins); }

// The share of a power law between two points of the table that lies below e, up to a constant.
double continuum_below(const std::vector<double>& kev, const std::vector<double>& flux, double e) {
  double sum = 0;
  for (std::size_t i = 0; i + 1 < kev.size() && kev[i] < e; ++i) {
    if (kev[i] == kev[i + 1]) continue;
    const double power = 1 + std::log(flux[i + 1] / flux[i]) / std::log(kev[i + 1] / kev[i]);
    sum += flux[i] * kev[i] * (std::pow(std::min(e, kev[i + 1]) / kev[i], power) - 1) / power;
  }
  return sum;
}

double normal_below(double e, double mean, double stddev) {
  return std::erfc((mean - e) / stddev / std::sqrt(2)) / 2;
}

double page_x(double kev) { return 70 + 690 * std::log(kev / 10) / std::log(200); }
double page_y(double count) { return 290 - 240 * std::log10(std::max(count, 1.0)) / 6; }

void draw(const std::vector<double>& counts, const std::vector<double>& expected) {
  std::printf(
      "<svg xmlns='http://www.w3.org/2000/svg' width='800' height='325' font-family='sans-serif' "
      "font-size='12'>\n"
      "<rect width='800' height='325' fill='white'/>\n"
      "<text x='70' y='28' font-size='14'>Photons in each bin: two million samples (bars) and the true "
      "spectrum "
      "(line)</text>\n");
  for (int count = 1; count <= 1000000; count *= 10) {
    std::printf("<path d='M70 %.0fh690' stroke='#ddd'/><text x='64' y='%.0f' text-anchor='end'>%d</text>\n",
                page_y(count), page_y(count) + 4, count);
  }
  for (const int kev : {10, 30, 100, 300, 511, 1000, 2000})
    std::printf("<text x='%.0f' y='308' text-anchor='middle'>%d keV</text>\n", page_x(kev), kev);
  std::printf("<path fill='#8fb8de' d='");
  for (std::size_t i = 0; i < bins; ++i)
    std::printf("M%.1f 290V%.1fh2.6V290z", page_x(edge(i)) + 0.2, page_y(counts[i]));
  std::printf("'/>\n<path fill='none' stroke='#b2361b' stroke-width='1.2' d='M70 290");
  for (std::size_t i = 0; i < bins; ++i) std::printf("V%.1fh3", page_y(expected[i]));
  std::printf("'/>\n</svg>\n");
}

}  // namespace

int main() {
  // A made-up continuum, with an absorption edge at 88 keV.
  const std::vector<double> kev{10, 30, 60, 88, 88, 200, 600, 2000};
  const std::vector<double> flux{2, 400, 900, 700, 150, 220, 12, 0.002};
  const auto continuum = grand::density::tabulated(kev, flux, grand::interpolation::log_log);
  const auto cobalt =
      grand::density::mixture({{1, grand::normal{1173.2, 20}}, {1, grand::normal{1332.5, 22}}});
  const auto spectrum =
      grand::density::mixture({{0.1, grand::density::point(511)}, {0.05, cobalt}, {0.85, continuum}});

  grand::generator gen{2024, grand::format_2};
  std::vector<double> energies(photons);
  std::vector<std::array<double, 3>> headings(photons);
  gen.fill(energies, spectrum);
  gen.fill(headings, grand::direction{3});

  const auto below = [&](double e) {
    return (e > 511 ? 0.1 : 0) + 0.025 * (normal_below(e, 1173.2, 20) + normal_below(e, 1332.5, 22)) +
           0.85 * continuum_below(kev, flux, e) / continuum_below(kev, flux, 2000);
  };
  std::vector<double> counts(bins);
  std::vector<double> expected(bins);
  for (const double e : energies)
    ++counts.at(static_cast<std::size_t>(bins * std::log(e / 10) / std::log(200)));
  double chi_square = 0;
  for (std::size_t i = 0; i < bins; ++i) {
    expected[i] = photons * (below(edge(i + 1)) - below(edge(i)));
    chi_square += std::pow(counts[i] - expected[i], 2) / expected[i];
  }
  draw(counts, expected);

  // A detector that covers a cone with cos(angle) > 0.8 sees a tenth of the photons.
  const auto in_cone = [](const std::array<double, 3>& to) {
    return (to[0] + 2 * to[1] + 2 * to[2]) / 3 > 0.8;
  };
  const double seen = static_cast<double>(std::count_if(headings.begin(), headings.end(), in_cone)) / photons;
  const double at_511 = static_cast<double>(std::count(energies.begin(), energies.end(), 511)) / photons;
  std::fprintf(stderr, "chi-square %.0f in %zu bins; %.4f at 511 keV; %.4f in the detector\n", chi_square,
               bins, at_511, seen);
  const double allowed = 5 * std::sqrt(0.1 * 0.9 / photons);
  const bool fits = chi_square < bins + 5 * std::sqrt(2.0 * bins);
  return fits && std::abs(at_511 - 0.1) < allowed && std::abs(seen - 0.1) < allowed ? 0 : 1;
}
