// Replacements for std::normal_distribution and std::exponential_distribution, on any standard engine.
//
// They meet the RandomNumberDistribution requirements, and give the same values with every standard library,
// compiler and flag. A sample takes 64 bits from the engine, and under 1 % of samples take 64 more. Nothing
// is kept between calls. For arrays, generator::fill is much faster.
#pragma once

#include <grand/export.h>
#include <grand/basic_distributions.hpp>
#include <grand/engine_bits.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <istream>
#include <limits>
#include <ostream>
#include <stdexcept>
#include <string_view>
#include <type_traits>

namespace grand {
namespace detail {

/// Draws further words from an engine of any type.
struct erased_engine {
  std::uint64_t (*draw)(void* engine);
  void* engine;
};

/// For float and double, and for normal and exponential.
template <class Real, class Law>
struct GRAND_API engine_sampler {
  /// Throws std::invalid_argument if Real cannot hold the law's samples.
  static void check(const Law& law);
  static Real sample(const Law& law, std::uint64_t word, erased_engine more);
};

/// Whether the constructors below would take these parameters. It spares callers a catch, which they may be
/// compiled without.
template <class Real>
struct GRAND_API engine_parameters {
  static bool fit_normal(Real mean, Real stddev);
  static bool fit_exponential(Real lambda);
};

template <class Real, class Law, class Engine>
Real sample_with(Engine& engine, const Law& law) {
  const erased_engine more{[](void* erased) { return next_word(*static_cast<Engine*>(erased)); }, &engine};
  return engine_sampler<Real, Law>::sample(law, next_word(engine), more);
}

// A parameter is written as the 16 hex digits of its double, which no locale, precision or library can round.
inline constexpr std::string_view parameter_digits = "0123456789abcdef";

template <class Char, class Traits, std::size_t N>
void write_parameters(std::basic_ostream<Char, Traits>& out, const std::array<double, N>& parameters) {
  out.width(0);
  for (std::size_t i = 0; i < N; ++i) {
    if (i > 0) out.put(out.widen(' '));
    for (int shift = 60; shift >= 0; shift -= 4) {
      out.put(out.widen(parameter_digits[static_cast<std::size_t>(bits_of(parameters[i]) >> shift & 15)]));
    }
  }
}

/// Passes the N parameters read to assign(). Sets failbit if they are damaged or assign() returns false.
template <std::size_t N, class Char, class Traits, class Assign>
void read_parameters(std::basic_istream<Char, Traits>& in, const Assign& assign) {
  std::array<double, N> parameters{};
  for (double& parameter : parameters) {
    in >> std::ws;
    std::uint64_t bits = 0;
    for (int i = 0; i < 16; ++i) {
      Char character{};
      in.get(character);
      const std::size_t digit = parameter_digits.find(in.narrow(character, '?'));
      if (digit == std::string_view::npos) return in.setstate(std::ios_base::failbit);
      bits = bits << 4 | digit;
    }
    std::memcpy(&parameter, &bits, sizeof parameter);
  }
  if (!assign(parameters)) in.setstate(std::ios_base::failbit);
}

}  // namespace detail

/// Unlike the standard's, it allows stddev = 0, and throws std::invalid_argument for bad parameters.
template <class Real = double>
class normal_distribution {
  static_assert(std::is_same_v<Real, float> || std::is_same_v<Real, double>,
                "grand: Real must be float or double");

public:
  using result_type = Real;

  class param_type {
  public:
    using distribution_type = normal_distribution;

    param_type() = default;
    explicit param_type(Real mean, Real stddev = 1) : normal_(mean, stddev) {
      detail::engine_sampler<Real, normal>::check(normal_);
    }

    [[nodiscard]] Real mean() const noexcept { return static_cast<Real>(normal_.mean()); }
    [[nodiscard]] Real stddev() const noexcept { return static_cast<Real>(normal_.stddev()); }

    friend bool operator==(const param_type& x, const param_type& y) noexcept {
      return x.mean() == y.mean() && x.stddev() == y.stddev();
    }
    friend bool operator!=(const param_type& x, const param_type& y) noexcept { return !(x == y); }

  private:
    friend class normal_distribution;
    normal normal_;
  };

  normal_distribution() = default;
  explicit normal_distribution(Real mean, Real stddev = 1) : param_(mean, stddev) {}
  explicit normal_distribution(const param_type& parameters) : param_(parameters) {}

  void reset() noexcept {}

  template <class Engine>
  Real operator()(Engine& engine) const {
    return (*this)(engine, param_);
  }
  template <class Engine>
  Real operator()(Engine& engine, const param_type& parameters) const {
    return detail::sample_with<Real>(engine, parameters.normal_);
  }

  [[nodiscard]] Real mean() const noexcept { return param_.mean(); }
  [[nodiscard]] Real stddev() const noexcept { return param_.stddev(); }
  [[nodiscard]] param_type param() const noexcept { return param_; }
  void param(const param_type& parameters) noexcept { param_ = parameters; }
  [[nodiscard]] Real(min)() const noexcept { return std::numeric_limits<Real>::lowest(); }
  [[nodiscard]] Real(max)() const noexcept { return (std::numeric_limits<Real>::max)(); }

  friend bool operator==(const normal_distribution& x, const normal_distribution& y) noexcept {
    return x.param_ == y.param_;
  }
  friend bool operator!=(const normal_distribution& x, const normal_distribution& y) noexcept {
    return !(x == y);
  }

  template <class Char, class Traits>
  friend std::basic_ostream<Char, Traits>& operator<<(std::basic_ostream<Char, Traits>& out,
                                                      const normal_distribution& x) {
    detail::write_parameters(out, std::array<double, 2>{x.mean(), x.stddev()});
    return out;
  }

  /// Damaged text sets failbit and leaves x as it was.
  template <class Char, class Traits>
  friend std::basic_istream<Char, Traits>& operator>>(std::basic_istream<Char, Traits>& in,
                                                      normal_distribution& x) {
    detail::read_parameters<2>(in, [&](const std::array<double, 2>& read) {
      const auto mean = static_cast<Real>(read[0]);
      const auto stddev = static_cast<Real>(read[1]);
      const bool fit = detail::engine_parameters<Real>::fit_normal(mean, stddev);
      if (fit) x.param_ = param_type(mean, stddev);
      return fit;
    });
    return in;
  }

private:
  param_type param_;
};

/// Unlike the standard's, it never gives 0, and throws std::invalid_argument for a bad rate.
template <class Real = double>
class exponential_distribution {
  static_assert(std::is_same_v<Real, float> || std::is_same_v<Real, double>,
                "grand: Real must be float or double");

public:
  using result_type = Real;

  class param_type {
  public:
    using distribution_type = exponential_distribution;

    param_type() = default;
    explicit param_type(Real lambda) : exponential_(lambda) {
      detail::engine_sampler<Real, exponential>::check(exponential_);
    }

    [[nodiscard]] Real lambda() const noexcept { return static_cast<Real>(exponential_.rate()); }

    friend bool operator==(const param_type& x, const param_type& y) noexcept {
      return x.lambda() == y.lambda();
    }
    friend bool operator!=(const param_type& x, const param_type& y) noexcept { return !(x == y); }

  private:
    friend class exponential_distribution;
    exponential exponential_;
  };

  exponential_distribution() = default;
  explicit exponential_distribution(Real lambda) : param_(lambda) {}
  explicit exponential_distribution(const param_type& parameters) : param_(parameters) {}

  void reset() noexcept {}

  template <class Engine>
  Real operator()(Engine& engine) const {
    return (*this)(engine, param_);
  }
  template <class Engine>
  Real operator()(Engine& engine, const param_type& parameters) const {
    return detail::sample_with<Real>(engine, parameters.exponential_);
  }

  [[nodiscard]] Real lambda() const noexcept { return param_.lambda(); }
  [[nodiscard]] param_type param() const noexcept { return param_; }
  void param(const param_type& parameters) noexcept { param_ = parameters; }
  [[nodiscard]] Real(min)() const noexcept { return 0; }
  [[nodiscard]] Real(max)() const noexcept { return (std::numeric_limits<Real>::max)(); }

  friend bool operator==(const exponential_distribution& x, const exponential_distribution& y) noexcept {
    return x.param_ == y.param_;
  }
  friend bool operator!=(const exponential_distribution& x, const exponential_distribution& y) noexcept {
    return !(x == y);
  }

  template <class Char, class Traits>
  friend std::basic_ostream<Char, Traits>& operator<<(std::basic_ostream<Char, Traits>& out,
                                                      const exponential_distribution& x) {
    detail::write_parameters(out, std::array<double, 1>{x.lambda()});
    return out;
  }

  /// Damaged text sets failbit and leaves x as it was.
  template <class Char, class Traits>
  friend std::basic_istream<Char, Traits>& operator>>(std::basic_istream<Char, Traits>& in,
                                                      exponential_distribution& x) {
    detail::read_parameters<1>(in, [&](const std::array<double, 1>& read) {
      const auto lambda = static_cast<Real>(read[0]);
      const bool fit = detail::engine_parameters<Real>::fit_exponential(lambda);
      if (fit) x.param_ = param_type(lambda);
      return fit;
    });
    return in;
  }

private:
  param_type param_;
};

}  // namespace grand
