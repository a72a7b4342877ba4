// Writes docs/guide/density.svg to standard output: a histogram of samples over their density.
#include <grand/grand.hpp>

#include <cmath>
#include <cstddef>
#include <cstdio>
#include <limits>
#include <vector>

namespace {

constexpr double x_end = 1.75;  // the picture shows [-x_end, x_end]
constexpr std::size_t bins = 100;
constexpr double bin_width = 2 * x_end / bins;
constexpr double panel_width = 330;
constexpr double top = 62;
constexpr double bottom = 272;

double g(double x) { return 8 * (x * x - 1) * (x * x - 1) + x / 2; }

// A plot whose vertical axis runs from low to high, linearly or in powers of ten.
struct panel {
  double left;
  bool logarithmic;
  double low, high, tick;
  const char* title;
};

double page_x(const panel& in, double x) { return in.left + (x + x_end) / (2 * x_end) * panel_width; }
double page_y(const panel& in, double level) {
  return bottom - (level - in.low) / (in.high - in.low) * (bottom - top);
}
double level_of(const panel& in, double density) { return in.logarithmic ? std::log10(density) : density; }

void draw_axes(const panel& in) {
  std::printf("<text x='%g' y='%g' font-weight='bold'>%s</text>\n", in.left, top - 10, in.title);
  for (int i = 0; in.low + i * in.tick <= in.high; ++i) {
    const double level = in.low + i * in.tick;
    std::printf("<path d='M%g %.1fh%g' stroke='#ddd'/><text x='%g' y='%.1f' text-anchor='end'>%g</text>\n",
                in.left, page_y(in, level), panel_width, in.left - 6, page_y(in, level) + 4,
                in.logarithmic ? std::pow(10, level) : level);
  }
  for (const double x : {-1.0, 0.0, 1.0}) {
    std::printf("<text x='%.1f' y='%g' text-anchor='middle'>x = %g</text>\n", page_x(in, x), bottom + 18, x);
  }
}

void draw_bars(const panel& in, const std::vector<double>& histogram) {
  std::printf("<path fill='#8fb8de' d='");
  for (std::size_t i = 0; i < bins; ++i) {
    const double level = level_of(in, histogram[i]);
    if (level <= in.low) continue;
    std::printf("M%.1f %gV%.1fh2.8V%gz", page_x(in, static_cast<double>(i) * bin_width - x_end) + 0.25,
                bottom, page_y(in, level), bottom);
  }
  std::printf("'/>\n");
}

void draw_curve(const panel& in, double log_normalizer) {
  std::printf("<polyline fill='none' stroke='#b2361b' stroke-width='1.4' points='");
  for (int i = -350; i <= 350; ++i) {
    const double x = x_end * i / 350;
    const double level = level_of(in, std::exp(-g(x) - log_normalizer));
    if (level >= in.low) std::printf("%.1f,%.1f ", page_x(in, x), page_y(in, level));
  }
  std::printf("'/>\n");
}

}  // namespace

int main() {
  const double inf = std::numeric_limits<double>::infinity();
  const grand::density well{g, -inf, inf};
  std::vector<double> samples(10000000);
  grand::generator{1}.fill(samples, well);

  std::vector<double> histogram(bins);
  for (const double x : samples) {
    if (std::abs(x) >= x_end) continue;
    histogram.at(static_cast<std::size_t>((x + x_end) / bin_width)) +=
        1 / (static_cast<double>(samples.size()) * bin_width);
  }

  std::printf(
      "<svg xmlns='http://www.w3.org/2000/svg' width='800' height='305' font-family='sans-serif' "
      "font-size='12'>\n"
      "<rect width='800' height='305' fill='white'/>\n"
      "<text x='50' y='24' font-size='14'>Ten million samples (bars) over the density exp(-G) / Z (line), "
      "for "
      "G = 8(x&#178; - 1)&#178; + x/2</text>\n");
  for (const panel& in :
       {panel{50, false, 0, 2.5, 0.5, "Density"}, panel{450, true, -6, 1, 1, "Density, on a log scale"}}) {
    draw_axes(in);
    draw_bars(in, histogram);
    draw_curve(in, well.log_normalizer());
  }
  std::printf("</svg>\n");
}
