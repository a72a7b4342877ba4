#include "contests/density_cases.hpp"

#include <grand/named_distributions.hpp>

#include <cmath>
#include <limits>

namespace grand::bench {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

double double_well(double x) { return 8 * (x * x - 1) * (x * x - 1) + x / 2; }
double double_well_slope(double x) { return 32 * x * (x * x - 1) + 0.5; }

double juttner(double u) { return std::sqrt(1 + u * u) - 2 * std::log(u); }
double juttner_slope(double u) { return u / std::sqrt(1 + u * u) - 2 / u; }

// The rejection methods get tables so fine that they almost never evaluate the density.
constexpr const char* tdr = "method=tdr; variant_ia; max_sqhratio=0.999; max_intervals=1000; guidefactor=32";
constexpr const char* arou = "method=arou; max_sqhratio=0.999; max_segments=1000; guidefactor=32";
constexpr const char* tabl =
    "method=tabl; variant_ia=on; max_sqhratio=0.995; max_intervals=4000; guidefactor=8";
constexpr const char* hinv = "method=hinv; guidefactor=32";
constexpr const char* pinv = "method=pinv";
constexpr const char* itdr = "method=itdr";
constexpr const char* cstd = "method=cstd";

}  // namespace

std::vector<density_case> density_cases() {
  // TABL takes the stretches on which the density falls, from each mode outwards.
  const std::string well_tabl = std::string(tabl) +
                                "; slopes=(-1.00772280708, -3, -1.00772280708, 0.015628817494,"
                                " 0.992093989581, 0.015628817494, 0.992093989581, 3), 4";
  return {
      {"double-well",
       true,
       [](double) { return density{double_well, -infinity, infinity}; },
       {"cont; domain=(-3, 3); center=-1", {well_tabl, pinv}, double_well, double_well_slope}},
      {"gamma-2.5",
       true,
       [](double nudge) -> density { return gamma{2.5 * nudge}; },
       {"gamma(2.5)", {tdr, arou, tabl, hinv, pinv, cstd}},
       "gamma(2.5)"},
      {"maxwell-juttner",
       true,
       [](double nudge) -> density { return maxwell_juttner{nudge}; },
       {"cont; domain=(0, inf); mode=2.19736822694; pdfarea=1.62483889864",
        {tdr, arou, pinv},
        juttner,
        juttner_slope}},
      {"truncated-normal",
       true,
       [](double nudge) -> density { return truncated_normal{0, 1, -1, 2 * nudge}; },
       {"normal(); domain=(-1, 2)", {tdr, arou, tabl, hinv, pinv}}},
      {"student-t-3",
       false,
       [](double nudge) -> density { return student_t{3 * nudge}; },
       {"student(3)", {tdr, arou, tabl, hinv, pinv, cstd}}},
      {"student-t-1",
       false,
       [](double nudge) -> density { return student_t{nudge}; },
       {"cauchy()", {tdr, arou, tabl, hinv, pinv, cstd}},
       "cauchy"},
      {"gamma-0.5",
       false,
       [](double nudge) -> density { return gamma{0.5 * nudge}; },
       {"gamma(0.5)", {itdr, hinv, pinv, cstd}},
       "gamma(0.5)"},
      {"beta-0.5-0.5",
       false,
       [](double nudge) -> density { return beta{0.5 * nudge, 0.5 * nudge}; },
       {"beta(0.5, 0.5)", {hinv, cstd}},
       "beta(0.5,0.5)"},
      {"beta-2-5",
       true,
       [](double nudge) -> density { return beta{2 * nudge, 5}; },
       {"beta(2, 5)", {tdr, arou, tabl, hinv, pinv, cstd}},
       "beta(2,5)"},
      {"chi-squared-3",
       false,
       [](double nudge) -> density { return chi_squared{3 * nudge}; },
       {"chisquare(3)", {tdr, arou, tabl, hinv, pinv}},
       "chi-squared(3)"},
      {"lognormal",
       true,
       [](double nudge) -> density { return lognormal{0, nudge}; },
       {"lognormal(0, 1)", {tabl, hinv, pinv, cstd}},  // TDR and AROU fail to set up
       "lognormal(1)"},
      {"weibull-1.5",
       false,
       [](double nudge) -> density { return weibull{1.5 * nudge}; },
       {"weibull(1.5)", {tdr, arou, tabl, hinv, pinv, cstd}},
       "weibull(1.5)"},
      {"rayleigh",
       true,
       [](double) -> density { return rayleigh{}; },
       {"rayleigh(1)", {tdr, arou, tabl, hinv, pinv}},
       "rayleigh",
       false},
      {"laplace",
       false,
       [](double) -> density { return laplace{}; },
       {"laplace()", {tdr, arou, tabl, hinv, pinv, cstd}},
       "laplace",
       false},
      {"cauchy",
       false,
       [](double) -> density { return cauchy{}; },
       {"cauchy()", {tdr, arou, tabl, hinv, pinv, cstd}},
       "cauchy",
       false},
  };
}

unuran_density by_inversion(unuran_density target) {
  target.methods = {pinv};
  return target;
}

}  // namespace grand::bench
