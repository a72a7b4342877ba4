// The parameters at which the laws without a table are tested: plain ones, both sides of each switch of
// method, and the ends of their ranges. formula_bits.cpp pins their samples, so a list can only change with
// its hash.
#pragma once

#include <grand/grand.hpp>

#include "samplers/each_arguments.hpp"

#include <array>
#include <sstream>
#include <vector>

namespace grand::test {

using detail::each_kind;
using parameter_set = std::array<double, 3>;

struct formula_case {
  const char* name;
  each_kind kind;
  bool counts;
  std::vector<parameter_set> sets;
};

// clang-format off
inline const std::vector<formula_case> formula_cases{
  {"gumbel", each_kind::gumbel, false, {{0, 1}, {-3, 0.25}, {1e300, 1e299}, {0, 1e-300}}},
  {"logistic", each_kind::logistic, false, {{0, 1}, {-3, 0.25}, {1e300, 1e299}, {0, 1e-300}}},
  {"pareto", each_kind::pareto, false, {{3, 1}, {0.125, 2.1}, {0.12, 7}, {2e-3, 1e-300}, {1e-3, 1e30}, {1e10, 0.1}}},
  {"power", each_kind::power, false, {{1}, {3}, {0.125}, {0.12}, {1e-3}, {1e10}}},
  {"triangular", each_kind::triangular, false,
   {{0, 0.3, 1}, {0, 0, 1}, {-2, 0.1, 0.1}, {-1e308, 0, 1e308}, {-1.7e308, 1.6e308, 1.7e308}, {1e-300, 2e-300, 5e-300},
    {0.1, 0.1, 0.1000001}, {0, 1e-310, 1}}},
  {"fisher_f", each_kind::fisher_f, false,
   {{5, 10}, {2, 2}, {1.99, 2}, {2, 1.99}, {1, 1}, {0.25, 0.24}, {2e-3, 1e-3}, {1e-3, 50}, {3, 1e300}, {1e300, 3},
    {1e6, 1e6}, {1e-300, 3e-300}}},
  {"noncentral_chi_squared", each_kind::noncentral_chi_squared, false,
   {{4, 3}, {3, 0}, {3, 1}, {2.99, 1}, {1.001, 0.5}, {1, 0.5}, {1, 0}, {0.5, 3}, {0.24, 1e-3}, {2e-3, 1}, {1e-300, 2},
    {500, 2000}, {0.5, 1e18}, {7, 1e18}}},
  {"noncentral_f", each_kind::noncentral_f, false,
   {{5, 10, 3}, {3, 2, 0}, {1.001, 1.99, 1}, {1, 4, 2}, {0.5, 0.5, 3}, {0.02, 0.03, 1}, {40, 500, 900}}},
  {"inverse_gaussian", each_kind::inverse_gaussian, false,
   {{1, 2}, {3, 0.01}, {1e9, 1}, {1, 1e12}, {1e60, 1}, {1e300, 1e-10}, {1e-300, 1e-299}, {1e300, 1e301}}},
  {"henyey_greenstein", each_kind::henyey_greenstein, false, {{0}, {1e-12}, {-1e-310}, {0.3}, {0.9}, {-0.9}, {0.9999}}},
  {"hypergeometric", each_kind::hypergeometric, true,
   {{7, 13, 5}, {13, 7, 5}, {7, 13, 16}, {13, 7, 16}, {24, 500, 100}, {25, 500, 100}, {30, 46, 23}, {30, 47, 23},
    {39, 40, 39}, {40, 40, 40}, {199, 1801, 200}, {200, 1800, 200}, {1800, 200, 1700}, {500, 500, 100},
    {1e6, 1e12, 1e7}, {1e8, 9e15, 1.81e9}, {1e12, 1e12, 1000}, {3, 1e15, 1e14}, {1e6, 3e6, 1e5}, {4e15, 4e15, 4e15}}},
  {"zipf", each_kind::zipf, true, {{2}, {1.5}, {1.1}, {1.001}, {1 + 0x1p-52}, {3.5}, {5.7}, {9}}},
  {"log_series", each_kind::log_series, true, {{0.3}, {0.9}, {1e-3}, {0.95}, {0.951}, {0.9999}, {1 - 1e-12}, {1 - 0x1p-53}}}};
// clang-format on

/// each<kind> of those numbers.
class numbered_law {
public:
  numbered_law(each_kind kind, const parameter_set& v)
      : kind_(kind), arguments_(detail::arguments_holding(v[0], v[1], v[2])) {}

  operator detail::law_ref() const { return detail::erased_each(kind_, arguments_); }

private:
  each_kind kind_;
  detail::each_arguments arguments_;
};

inline std::string title_of(const formula_case& law, const parameter_set& v) {
  std::ostringstream text;
  text.precision(17);
  text << law.name << '{' << v[0] << ", " << v[1] << ", " << v[2] << '}';
  return text.str();
}

template <class T>
std::vector<T> samples_from(detail::law_ref law, std::size_t n, std::uint64_t seed = 1) {
  std::vector<T> out(n);
  generator gen{seed, format_2};
  detail::fill_array(gen, detail::cells_in_a_row(out.data(), n).erased(), nullptr, law);
  return out;
}

}  // namespace grand::test
