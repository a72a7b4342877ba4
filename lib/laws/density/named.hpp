// What the named densities share. Each <law>/table.cpp checks its parameters, picks a standard form, and
// places the table of that form.
//
// A standard form is a potential in a variable y that location and scale do not affect. A "centred" one
// serves large parameters: y counts widths from the middle, and G is written without cancellation, so a
// parameter of 1e300 is as accurate as one of 100. The comment on each form lists the parameters in its key.
//
// For the most extreme parameters y spans more than the doubles do. Those forms take a coarse part of the
// scale too, so that the atoms at the ends of the table fall at the ends of the samples' range.
#pragma once

#include <grand/named_distributions.hpp>

#include "core/elementary.hpp"
#include "core/fp_environment.hpp"
#include "laws/density/density_factory.hpp"
#include "laws/density/table_memo.hpp"

#include <algorithm>
#include <cmath>

namespace grand::detail::named {

// These are the library's own functions, which give the same bits everywhere.
using elementary::exp;
using elementary::expm1;
using elementary::log;
using elementary::log1p;
using elementary::log1p_remainder;

using shared_table = std::shared_ptr<const built_table>;

/// No centred form has any mass this many widths out.
inline constexpr double far = 128;

/// Shape parameters above this use a centred form.
inline constexpr double large_shape = 32;

/// With a shape below this, gamma and weibull have more than 2^-64 of their mass below the least double.
inline constexpr double small_shape = 1.0 / 16;

void require_finite(const char* argument, double value);
void require_positive(const char* argument, double value);

/// A G whose only turning point, if it has one within the bounds, is `turn`.
potential with_one_turn(std::function<double(double)> g, double lo, double hi, double turn);

/// A G that is even, and rises from 0 to hi.
potential mirrored(std::function<double(double)> g, double hi);

/// The mass toward each end goes as this power of the distance. G cannot show a power as small as 1e-15.
potential with_power_laws(potential of, double power_at_lo, double power_at_hi);

/// power * log_value, where 0 * log(0) is 0.
inline double times_log(double power, double log_value) { return power == 0 ? 0 : power * log_value; }

/// The multiple of `step` at or below x. What is left of a scale is then between 1 and 2^48, so it moves the
/// atom below the least double no further than the subnormals, and the one above the largest not at all.
int coarse_part(double x, int step);

/// The density of location + scale * y, held within [lo, hi].
density place(shared_table built, double location, double scale, double lo, double hi);
density place_on_line(shared_table built, double location, double scale);
density place_above_zero(shared_table built, double location, double scale);

}  // namespace grand::detail::named
