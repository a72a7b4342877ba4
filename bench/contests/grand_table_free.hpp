// grand's side of the contests of the laws without a table. The job must outlive each result.
#pragma once

#include "rivals/table_free_cases.hpp"

namespace grand::bench {

/// A fill of the class, or with fresh parameters of each().
runner grand_table_free_fill(const table_free_job& job);

/// A loop over the member of draws.
runner grand_table_free_draws(const table_free_job& job);

}  // namespace grand::bench
