// What the comparison asks of a GPU, or of the emulation of one.
#pragma once

#include <grand/keyed.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

namespace grand::test {

struct parameters {
  double at[4];
};

/// The first components of consecutive ids. Their number is a multiple of 2 and of 3, to suit directions.
struct job {
  keyed noise;
  std::uint64_t step, first_id;
  std::size_t ids, components;
  parameters law;
};

/// A kernel met a bad parameter.
struct kernel_stopped : std::runtime_error {
  using runtime_error::runtime_error;
};

/// Runs a case of GRAND_GPU_CASES, given by its name. It puts the bits of component c of the i-th id in
/// out[c * ids + i], and returns the seconds that the kernel took.
using device = std::function<double(const std::string& name, const job& work, std::uint64_t* out)>;

/// Returns the seconds that so many threads take to draw `each` samples apiece, which is a multiple of 4.
using timed_kernel = std::function<double(std::size_t threads, int each)>;

struct contest {
  std::string name;
  timed_kernel ours, curand;
};

/// Throws unless there is a GPU, and gives its name.
std::string open_gpu();
double run_on_gpu(const std::string& name, const job& work, std::uint64_t* out);
std::vector<contest> gpu_contests();

/// The code for a GPU, compiled for the host.
double run_emulated(const std::string& name, const job& work, std::uint64_t* out);

}  // namespace grand::test
