// A libFuzzer target for the table builder. The input picks a form of density and its arguments.
#include <grand/grand.hpp>

#include "builder/audit.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <iostream>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace {

using grand::density;
using grand::detail::infinity;

// What the input stood for, as the start of a test.
std::string description;

void require(bool holds, const std::string& property) {
  if (holds) return;
  std::cerr << "broken: " << property << "\nby:" << description << '\n';
  std::abort();
}

class reader {
public:
  reader(const std::uint8_t* data, std::size_t size) : next_(data), end_(data + size) {}

  unsigned byte() { return next_ == end_ ? 0 : *next_++; }

  // Mostly ordinary numbers, but any bit pattern is possible.
  double number() {
    const unsigned kind = byte() % 8;
    double x = (static_cast<double>(byte()) - 100) / 16;
    if (kind == 4) x *= std::pow(10, static_cast<double>(byte() % 40) - 20);
    if (kind == 5) x = std::ldexp(x, static_cast<int>(byte()) * 33 / 4 - 1078);
    if (kind == 6) x = std::copysign(infinity, x);
    if (kind == 7) {
      std::uint64_t bits = 0;
      for (int i = 0; i < 8; ++i) bits = bits << 8 | byte();
      x = grand::detail::double_of(bits);
    }
    description += " " + grand::detail::text_of(x);
    return x;
  }

  std::vector<double> numbers(std::size_t count) {
    std::vector<double> result(count);
    for (double& x : result) x = number();
    description += " |";
    return result;
  }

private:
  const std::uint8_t* next_;
  const std::uint8_t* end_;
};

// Ends an input early, so that the time goes into many inputs rather than a few that reach set-up's limits.
struct out_of_patience {};

// A function of x, as a program for a machine with two registers.
class formula {
public:
  explicit formula(reader& in) : calls_left_(std::make_shared<long>(in.byte() == 255 ? 1L << 40 : 200000)) {
    steps_.resize(1 + in.byte() % 8);
    for (step& next : steps_) {
      next.operation = in.byte() % 13;
      description += " op" + std::to_string(next.operation);
      next.constant = in.number();
    }
  }

  double operator()(double x) const {
    if (--*calls_left_ < 0) throw out_of_patience{};
    double y = x;
    double saved = 0;
    for (const auto& [operation, constant] : steps_) {
      switch (operation) {
        case 0:
          y += constant;
          break;
        case 1:
          y *= constant;
          break;
        case 2:
          y *= y;
          break;
        case 3:
          y = constant / y;
          break;
        case 4:
          y = std::abs(y);
          break;
        case 5:
          y = std::log(y);
          break;
        case 6:
          y = std::exp(-y);
          break;
        case 7:
          y = std::sqrt(y);
          break;
        case 8:
          y = std::sin(y);
          break;
        case 9:
          y = x < constant ? y : saved;
          break;
        case 10:
          y += saved;
          break;
        case 11:
          y *= saved;
          break;
        default:
          saved = std::exchange(y, x);
      }
    }
    return y;
  }

private:
  struct step {
    unsigned operation;
    double constant;
  };

  std::vector<step> steps_;
  std::shared_ptr<long> calls_left_;
};

density named(unsigned which, const std::vector<double>& p) {
  const double a = std::abs(p[0]);
  const double b = std::abs(p[1]);
  switch (which) {
    case 0:
      return grand::truncated_normal{p[0], b, std::min(p[2], p[3]), std::max(p[2], p[3])};
    case 1:
      return grand::gamma{a, b};
    case 2:
      return grand::beta{a, b};
    case 3:
      return grand::student_t{a};
    case 4:
      return grand::lognormal{p[0], b};
    case 5:
      return grand::weibull{a, b};
    case 6:
      return grand::von_mises{p[0], b};
    case 7:
      return grand::maxwell_juttner{a};
    default:
      return grand::cauchy{p[0], b}.placed(p[2], std::abs(p[3]));
  }
}

enum form : unsigned { callable, pdf, polynomial, polyline, first_named, form_count = first_named + 9 };

density make(unsigned kind, reader& in) {
  if (kind >= first_named) return named(kind - first_named, in.numbers(4));
  if (kind == polyline) {
    std::vector<double> knots = in.numbers(2 + in.byte() % 8);
    if (std::none_of(knots.begin(), knots.end(), grand::detail::is_nan))
      std::sort(knots.begin(), knots.end());
    std::vector<double> weights = in.numbers(knots.size());
    for (double& weight : weights) weight = std::abs(weight);
    return density::piecewise_linear(knots, weights);
  }
  const std::vector<double> bounds = in.numbers(2);
  const double lo = std::min(bounds[0], bounds[1]);
  const double hi = std::max(bounds[0], bounds[1]);
  if (kind == polynomial) return density::polynomial(in.numbers(1 + in.byte() % 10), lo, hi);
  const formula function(in);
  const std::vector<double> points = in.numbers(in.byte() % 8 / 6);
  return kind == callable ? density{function, lo, hi, points} : density::from_pdf(function, lo, hi, points);
}

template <class Real>
void check_fill(const density& of) {
  std::array<Real, 512> samples{};
  grand::generator{1}.fill(samples, of);
  for (const double x : samples) require(x >= of.lo() && x <= of.hi(), "samples lie in the support");
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  reader in(data, size);
  const unsigned choice = in.byte() % (3 * form_count);
  const unsigned kind = choice < form_count ? choice : choice % first_named;
  description = " form " + std::to_string(kind) + ":";
  try {
    const density of = make(kind, in);
    require(of.estimated_error() >= 0 && of.marked_share() >= 0 && of.marked_share() <= 1 &&
                !std::isnan(of.log_normalizer()),
            "the reported figures are numbers");
    // Only a black box can hide a feature.
    require(kind <= pdf || grand::test::bound_violations(of, 2) == 0, "G stays within its bounds");
    check_fill<double>(of);
    check_fill<float>(of);
  } catch (const std::invalid_argument& error) {
    const bool from_builder = std::string(error.what()).find("grand: density:") == 0;
    require(kind < first_named || !from_builder,
            std::string("valid parameters give a table: ") + error.what());
  } catch (const out_of_patience&) {
    return -1;
  }
  return 0;
}
