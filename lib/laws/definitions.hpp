// Everything that callers compile. The installed copy of this file has beside it all that it includes.
#pragma once

#include "../methods/direction.hpp"
#include "../methods/pick.hpp"
#include "../words/keyed_words.hpp"

// Generated from lib/laws/list.txt: definitions
// clang-format off
#include "normal/definition.hpp"
#include "exponential/definition.hpp"
#include "uniform/definition.hpp"
#include "truncated_normal/definition.hpp"
#include "gamma/definition.hpp"
#include "chi_squared/definition.hpp"
#include "beta/definition.hpp"
#include "student_t/definition.hpp"
#include "lognormal/definition.hpp"
#include "weibull/definition.hpp"
#include "von_mises/definition.hpp"
#include "maxwell_juttner/definition.hpp"
#include "poisson/definition.hpp"
#include "binomial/definition.hpp"
#include "bernoulli/definition.hpp"
#include "geometric/definition.hpp"
#include "negative_binomial/definition.hpp"
#include "uniform_int/definition.hpp"
// clang-format on
