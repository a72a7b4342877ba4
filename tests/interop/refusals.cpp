// Calls that must not compile, each with the message that check-refusals looks for.
#include <grand/grand.hpp>
#include <grand/openmp.hpp>
#include <grand/wallace.hpp>

#include <deque>
#include <list>
#include <vector>

struct host {
  using memory_space = host;
};

/// As Kokkos describes a view in a GPU's memory.
struct on_device {
  struct memory_space;
  using host_mirror_space = host;
  static constexpr int rank = 1;
  double* data() const;
  std::size_t size() const;
  std::size_t extent(int) const;
  std::size_t stride(int) const;
};

struct tiled_mdspan {
  static constexpr bool is_always_strided() { return false; }
  static constexpr std::size_t rank() { return 1; }
  double* data_handle() const;
  std::size_t extent(int) const;
  std::size_t stride(int) const;
};

struct untyped {
  void* data() const;
  std::size_t size() const;
};

/// As nanobind describes an array with the annotation device::cuda.
struct cuda_ndarray {
  static constexpr int DeviceType = 2;
  double* data() const;
  const long* stride_ptr() const;
  int device_type() const;
};

void calls(grand::generator& gen, grand::wallace& pool, const std::vector<float>& given,
           std::vector<double>& out) {
  const grand::normal law;
  pool.fill(out, law);
  gen.fill_normal(std::vector<float>(3), given, given);
#if CASE == 1
  gen.fill(std::deque<double>(3), law);            // refused: not an array with strides in memory
  gen.fill(given, law);                            // refused: the output is read-only
  gen.fill(std::vector<int>(3), law);              // refused: samples are float or double
  gen.fill_bits(out);                              // refused: raw words are unsigned integers
  gen.fill_normal(out, given, given);              // refused: must have the type of out
  gen.fill(on_device{}, law);                      // refused: the host cannot reach this memory
  gen.fill(tiled_mdspan{}, law);                   // refused: this mdspan is not strided
  gen.fill(untyped{}, law);                        // refused: known only at run time
  gen.fill(cuda_ndarray{}, law);                   // refused: the host cannot reach this array
  grand::sobol{2}.fill(out, grand::gamma{2});      // refused: quantile has no closed form
  grand::quantile(law, std::vector<int>(3), out);  // refused: u must be float or double
#elif CASE == 2
  grand::parallel_fill(gen, std::list<double>(3), law);  // refused: not an array with strides in memory
  pool.fill(on_device{}, law);                           // refused: the host cannot reach this memory
#endif
}
