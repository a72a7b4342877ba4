// The other ways to fill an array with standard normal or exponential samples.
#pragma once

#include "harness/runner.hpp"
#include "rivals/vector/kernels.hpp"

#include <grand/isa.hpp>

#include <functional>
#include <string>
#include <variant>
#include <vector>

namespace grand::bench {

enum class shape { normal, exponential };

inline const char* name_of(shape which) { return which == shape::normal ? "normal" : "exponential"; }

using output = std::variant<double*, float*>;

/// Each call is to write call_size samples to `out`.
struct request {
  shape distribution;
  output out;
};

enum class origin {
  library,  // a published library
  child,    // a published library that runs in another process, on an array of its own
  inlined,  // our own Box-Muller or -log(u)
  floor     // random words that are never turned into samples
};

struct rival {
  std::string name;
  isa width;
  origin from;

  /// Finds the rival's fastest settings.
  std::function<runner()> prepare;
};

/// Every rival that is built in and can run on this CPU.
std::vector<rival> rivals_for(const request& job);

/// The length of a long fill, which leaves the L1 cache.
inline constexpr std::size_t long_call_size = 16 * call_size;

/// The inlined polynomials and MKL, on the widest vectors, for long_call_size samples in each call.
std::vector<rival> long_rivals_for(const request& job);

/// The vector rivals of one instruction set, or null if they cannot run here.
const vector_kernels* vector_kernels_for(isa which);

struct command {
  std::string program, argument;
};

/// A library's fastest setting, which the command times in a child process. Only the type of `out` counts.
runner child_fill(const command& run, const std::string& library, const std::string& law, output out);

void add_vector_rivals(const request& job, std::vector<rival>& rivals);
void add_long_inlined(const request& job, std::vector<rival>& rivals);
void add_mkl(const request& job, std::vector<rival>& rivals);
void add_boost(const request& job, std::vector<rival>& rivals);
void add_abseil(const request& job, std::vector<rival>& rivals);
void add_gsl(const request& job, std::vector<rival>& rivals);
void add_standard_library(const request& job, std::vector<rival>& rivals);

}  // namespace grand::bench
