// Every contest that grand-bench runs, each with its goals.
#pragma once

#include "harness/contest.hpp"

#include <vector>

namespace grand::bench {

/// 4096 per call beside every rival, with warm and with cold caches.
void add_fill_contests(std::vector<contest>& contests);

/// Other ways to call: a few samples, other lengths, a seek, parameters per element.
void add_call_contests(std::vector<contest>& contests);

/// Arrays beyond the caches, on one thread and on two.
void add_memory_contests(std::vector<contest>& contests);

/// Normals by id and by pair, beside Random123.
void add_keyed_contests(std::vector<contest>& contests);

/// Sobol points and the normal's quantile, beside MKL and SciPy.
void add_sobol_contests(std::vector<contest>& contests);

/// Views and parts, beside a contiguous fill.
void add_view_contests(std::vector<contest>& contests);

/// Counts, and laws with parameters for each element.
void add_law_contests(std::vector<contest>& contests);

/// The laws without a table: fills, and single draws with new parameters.
void add_table_free_contests(std::vector<contest>& contests);

/// Tabulated data, mixtures and vectors.
void add_data_and_vector_contests(std::vector<contest>& contests);

/// The Dirichlet, the multinomial and the multivariate hypergeometric, in fills and one vector at a time.
void add_composition_contests(std::vector<contest>& contests);

/// rounded(law), beside the law's doubles.
void add_rounded_contests(std::vector<contest>& contests);

/// One sample at a time in the caller's loop, from C++, C and Fortran.
void add_loop_contests(std::vector<contest>& contests);

/// Single draws that should cost about the same, however they are asked for.
void add_single_draw_contests(std::vector<contest>& contests);

/// The programs of docs/examples/ports, on their usual libraries and on grand.
void add_program_contests(std::vector<contest>& contests);

/// Densities: fills and set-up.
void add_density_contests(std::vector<contest>& contests);

}  // namespace grand::bench
