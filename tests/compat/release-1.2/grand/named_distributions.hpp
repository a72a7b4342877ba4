// Well-known laws. Each is a density, with parameters as in <random> where it has the law.
//
// A constructor throws std::invalid_argument, naming the argument, for a parameter out of range; all must be
// finite unless said otherwise. A table does not depend on location or scale, and each thread remembers its
// latest tables, so making a law anew with another location or scale is cheap.
#pragma once

#include <grand/export.h>
#include <grand/density.hpp>

namespace grand {

// Generated from lib/laws/list.txt: classes
// clang-format off

/// The normal law cut to [lo, hi], however far out. stddev > 0 and lo < hi; bounds may be infinite.
/// Its table depends only on the bounds, measured from the mean in units of stddev.
class GRAND_API truncated_normal : public density {
public:
  truncated_normal(double mean, double stddev, double lo, double hi);
};

/// x^(shape - 1) exp(-x / scale) for x > 0, with shape > 0 and scale > 0.
class GRAND_API gamma : public density {
public:
  explicit gamma(double shape, double scale = 1);
};

/// gamma{degrees / 2, 2}, with degrees > 0.
class GRAND_API chi_squared : public density {
public:
  explicit chi_squared(double degrees);
};

/// x^(a - 1) (1 - x)^(b - 1) for 0 < x < 1, with a > 0 and b > 0.
class GRAND_API beta : public density {
public:
  beta(double a, double b);
};

/// (1 + x^2 / degrees)^(-(degrees + 1) / 2), with degrees > 0.
class GRAND_API student_t : public density {
public:
  explicit student_t(double degrees);
};

/// The exponential of a normal with mean m and standard deviation s > 0. Its table depends on s.
class GRAND_API lognormal : public density {
public:
  explicit lognormal(double m = 0, double s = 1);
};

/// exp(-|x - location| / scale), with scale > 0.
class GRAND_API laplace : public density {
public:
  explicit laplace(double location = 0, double scale = 1);
};

/// 1 / (1 + ((x - location) / scale)^2), with scale > 0.
class GRAND_API cauchy : public density {
public:
  explicit cauchy(double location = 0, double scale = 1);
};

/// x^(shape - 1) exp(-(x / scale)^shape) for x > 0, with shape > 0 and scale > 0.
class GRAND_API weibull : public density {
public:
  explicit weibull(double shape, double scale = 1);
};

/// x exp(-x^2 / (2 sigma^2)) for x > 0, with sigma > 0: the length of a normal vector in two dimensions.
class GRAND_API rayleigh : public density {
public:
  explicit rayleigh(double sigma = 1);
};

/// exp(kappa cos(x - mean)) on [mean - pi, mean + pi], with kappa >= 0.
class GRAND_API von_mises : public density {
public:
  von_mises(double mean, double kappa);
};

/// x^2 exp(-x^2 / (2 sigma^2)) for x > 0, with sigma = sqrt(kT / m) > 0: the speed of a particle in a gas.
class GRAND_API maxwell : public density {
public:
  explicit maxwell(double sigma = 1);
};

/// u^2 exp(-sqrt(1 + u^2) / theta) for u > 0, with theta = kT / (m c^2) > 0: the momentum u = |p| / (m c) of
/// a particle in a relativistic gas.
class GRAND_API maxwell_juttner : public density {
public:
  explicit maxwell_juttner(double theta);
};

// clang-format on

}  // namespace grand
