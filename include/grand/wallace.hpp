// Wallace's method: fast normals that are not exactly independent. Read docs/design/classic-methods.md first.
#pragma once

#include <grand/export.h>
#include <grand/basic_distributions.hpp>
#include <grand/generator.hpp>
#include <grand/isa.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>

namespace grand {
namespace detail {

/// A pool is 8 rings of 16 rows, and a row is 64 bytes whatever the instruction set.
template <class Real>
struct pool_sizes {
  static constexpr std::size_t rings = 8;
  static constexpr std::size_t rows = 16;
  static constexpr std::size_t row = 64 / sizeof(Real);
  static constexpr std::size_t ring = rows * row;
  static constexpr std::size_t size = rings * ring;

  /// So that a load can run past the end of a ring, its first row is stored again after its last.
  static constexpr std::size_t pitch = ring + row;
};

template <class Real>
struct wallace_pool {
  using sizes = pool_sizes<Real>;

  alignas(64) std::array<std::array<Real, sizes::rings * sizes::pitch>, 2> buffers;  // used in turn
  std::array<Real, sizes::pitch> signs;
  generator source;
  double squares;        // the pool's sum of squares, which a pass keeps; 0 until the first use
  double correction;     // from the pool to samples
  std::uint64_t passes;  // so far; the last wrote buffers[passes % 2]
  std::size_t unread;
};

}  // namespace detail

/// Hands out a pool of normal samples, then refreshes it with random orthogonal transforms.
///
/// A large value leaves traces in the next pool. Each pass divides that correlation by about 6, and `factor`
/// passes are made for each pool that is handed out. Where exactness matters, use generator.
///
/// The samples depend on (seed, stream, factor, float or double) and on how many came before; not on the
/// instruction set or the way a fill is split. Float and double have a pool each. There is no seek or save.
/// An object takes about 42 KiB and allocates nothing. Copies are independent; use one per thread.
/// It holds no address, so its bytes may be sent to another process, on any CPU of the same byte order.
class GRAND_API wallace {
public:
  static constexpr int default_factor = 4;

  /// The samples in a pool of float or of double.
  template <class Real>
  static constexpr std::size_t pool_size = detail::pool_sizes<Real>::size;

  /// Throws std::invalid_argument unless 1 <= factor <= 64, or if GRAND_ISA is wrong.
  explicit wallace(std::uint64_t seed, std::uint64_t stream = 0, int factor = default_factor);

  /// Writes the next n samples. Any length and alignment will do. Throws std::invalid_argument, and changes
  /// nothing, for a null pointer with n > 0 and for parameters that the sample's type cannot hold.
  void fill(double* out, std::size_t n, const normal& law);
  void fill(float* out, std::size_t n, const normal& law);

  /// Fills the elements of a range or a view, in the order of generator::fill.
  template <class Range>
  void fill(Range&& out, const normal& law) {
    const auto cells = detail::real_output_cells(out);
    if (cells.is_dense()) {
      fill(cells.data(), cells.size(), law);
    } else {
      fill_array(cells.erased(), law);
    }
  }

  /// The next sample, as a double.
  double operator()(const normal& law);

  [[nodiscard]] int factor() const noexcept { return factor_; }

  /// Throws std::invalid_argument, listing the choices, unless `which` is among available_isas().
  void set_isa(isa which);
  [[nodiscard]] isa active_isa() const noexcept { return wide_.source.active_isa(); }

private:
  void fill_array(const detail::array_ref& out, const normal& law);

  detail::wallace_pool<double> wide_{};
  detail::wallace_pool<float> narrow_{};
  int factor_;
};

}  // namespace grand
