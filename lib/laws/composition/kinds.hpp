// The three laws of vectors that share out a total.
#pragma once

#include "laws/composition/method.hpp"

namespace grand::detail {

/// Each law's fill.cpp defines its own.
extern const composition_method dirichlet_method, multinomial_method, multivariate_hypergeometric_method;

inline const composition_method& method_of(composition_kind kind) {
  if (kind == composition_kind::dirichlet) return dirichlet_method;
  return kind == composition_kind::multinomial ? multinomial_method : multivariate_hypergeometric_method;
}

/// The arguments of each() for the law of that kind. They refer to the entries.
inline each_arguments arguments_for(composition_kind kind, const array_ref& entries,
                                    const each_argument& total) {
  each_arguments arguments{2, {{total, total}}};
  arguments.at[method_of(kind).entries_at] = {&entries, entries.type, 0};
  return arguments;
}

}  // namespace grand::detail
