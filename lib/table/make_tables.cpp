// Writes the committed normal or exponential table: grand-make-tables normal|exponential FILE.
#include "table/entries.hpp"

#include <boost/math/constants/constants.hpp>
#include <boost/multiprecision/cpp_bin_float.hpp>

#include <cmath>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

namespace grand::detail {
namespace {

using precise = boost::multiprecision::cpp_bin_float_100;

constexpr std::uint32_t tail_pieces = 65;  // one for each count of leading zeros in an extra word

/// The x with P(|X| > x) = p, by Newton's method on log P. The series for erf has only positive terms, and
/// subtracting it from 1 costs at most 23 of the 100 digits.
double normal_quantile(double p) {
  if (p == 1) return 0;
  precise x = std::sqrt(-2 * std::log(p));
  for (precise step = 1; abs(step) > 1e-40; x += step) {
    precise sum = 0;
    precise term = x;
    for (int k = 3; term > sum * 1e-90; k += 2) {
      sum += term;
      term *= x * x / k;
    }
    const precise pdf = exp(-x * x / 2) / boost::math::constants::root_half_pi<precise>();
    const precise beyond = 1 - pdf * sum;
    step = log(beyond / p) * beyond / pdf;
  }
  return x.convert_to<double>();
}

double exponential_quantile(double p) { return p == 1 ? 0 : -log(precise(p)).convert_to<double>(); }

struct recipe {
  std::string name;
  double (*quantile)(double);
  double (*g)(const void*, double);
  bool symmetric;
};

/// G rises on [a, b]. The margin covers the rounding of G, which is below 2^-46 as far as the tables reach.
piece interval(const recipe& from, double a, double b) {
  const double g0 = from.g(nullptr, a);
  return {a, b - a, g0, round_up_to_float(from.g(nullptr, b) - g0 + 0x1p-44), 0};
}

std::vector<piece> pieces_of(const recipe& from) {
  std::vector<piece> pieces;
  double a = 0;
  const auto reach = [&](double beyond) {
    const double b = from.quantile(beyond);
    pieces.push_back(interval(from, a, b));
    a = b;
  };
  for (std::size_t i = 1; i < slot_count; ++i) reach(1 - static_cast<double>(i) / slot_count);
  pieces.push_back({0, 0, 0, 0, 1});
  for (std::uint32_t k = 1; k <= tail_pieces; ++k) reach(std::ldexp(1, -slot_bits - static_cast<int>(k)));
  return pieces;
}

template <class Real>
void write_entries(std::ostream& out, const std::vector<piece>& pieces, bool symmetric) {
  const bool wide = std::is_same_v<Real, double>;
  const std::string type = wide ? "double" : "float";
  const std::string name = wide ? "wide" : "narrow";
  const char* suffix = wide ? "" : "f";
  std::vector<entry<Real>> slots(slot_count);
  const entries<Real> made = make_entries(pieces.data(), symmetric, slots.data());
  out << "alignas(64) static constexpr entry<" << type << "> " << name << "_slots[] = {\n";
  for (const entry<Real>& slot : slots)
    out << '{' << slot.base << suffix << ", " << slot.step << suffix << "},\n";
  out << "};\nstatic constexpr entries<" << type << "> " << name << '{' << name << "_slots, " << made.lowest
      << suffix << ", " << made.highest << suffix << "};\n\n";
}

void write_table(std::ostream& out, const recipe& from) {
  const std::vector<piece> pieces = pieces_of(from);
  out << std::hexfloat
      << "// Written by lib/table/make_tables.cpp. To write it again, build the target grand-tables.\n";
  write_entries<double>(out, pieces, from.symmetric);
  write_entries<float>(out, pieces, from.symmetric);
  out << "alignas(64) static constexpr piece pieces[] = {\n";
  for (const piece& p : pieces) {
    out << '{' << p.a << ", " << p.d << ", " << p.g0 << ", " << p.t << "f, " << p.fork << "},\n";
  }
  out << "};\nstatic constexpr fork tail{slot_count, " << tail_pieces << ", 0};\n";
}

int run(const std::vector<std::string>& args) {
  for (const recipe& from : {recipe{"normal", normal_quantile, normal_g, true},
                             recipe{"exponential", exponential_quantile, exponential_g, false}}) {
    if (args.size() != 3 || args[1] != from.name) continue;
    std::ofstream out;
    out.exceptions(std::ios::failbit | std::ios::badbit);
    out.open(args[2], std::ios::binary);
    write_table(out, from);
    out.close();
    return 0;
  }
  std::cerr << "usage: grand-make-tables normal|exponential FILE\n";
  return 2;
}

}  // namespace
}  // namespace grand::detail

int main(int argc, char** argv) try {
  return grand::detail::run({argv, argv + argc});
} catch (const std::exception& error) {
  std::cerr << "grand-make-tables: " << error.what() << '\n';
  return 1;
}
