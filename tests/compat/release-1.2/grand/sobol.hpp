// Sobol's quasi-random points, plain or scrambled.
#pragma once

#include <grand/export.h>
#include <grand/isa.hpp>
#include <grand/quantile.hpp>
#include <grand/view.hpp>

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <string>
#include <string_view>

namespace grand {

class sobol;

namespace detail {

/// sobol::fill for any array and law. `part` may be null, and so may `team`.
GRAND_API void fill_points(sobol& points, const array_ref& out, const part_ref* part, const quantile_law& law,
                           team_function team = nullptr);

}  // namespace detail

/// A position in a sequence of points that cover the unit cube far more evenly than random ones. The first
/// 2^m are the most even, for each m.
///
/// Point i is a pure function of (dimension, seed, stream, i), so neither the instruction set nor the way a
/// fill is split can change a bit. This is a small value that holds no address. Copies are independent; use
/// one per thread.
class GRAND_API sobol {
public:
  static constexpr std::size_t max_dimension = 21201;
  static constexpr std::uint64_t max_points = std::uint64_t{1} << 53;

  /// Joe and Kuo's points in Gray-code order, from the point 0 on. Throws std::invalid_argument unless the
  /// dimension is from 1 to max_dimension.
  explicit sobol(detail::any_integer dimension);

  /// The same after Owen's nested scramble, which makes each point uniform and keeps the set as even. Each
  /// seed and stream gives an independent scramble.
  sobol(detail::any_integer dimension, std::uint64_t seed, std::uint64_t stream = 0);

  /// Writes the next points, one after another, with the law's quantile of each coordinate. It takes the
  /// ranges and views of generator::fill, and the laws of grand::quantile. No sample is infinite.
  ///
  /// Throws std::invalid_argument, with the output and the position untouched, unless `out` is flat and holds
  /// whole points, or has a point along its fastest dimensions.
  template <class Range, class Law>
  void fill(Range&& out, const Law& law) {
    detail::fill_points(*this, detail::sample_cells<Law>(out).erased(), nullptr,
                        detail::quantile_law_of(law));
  }

  /// The same for n elements, which are n / dimension() points.
  template <class T, class Law>
  void fill(T* out, std::size_t n, const Law& law) {
    fill(view{out, {n}}, law);
  }

  /// `out` is any piece of a global array of whole points. It gets what one fill of the whole would put
  /// there, and the position advances as that fill would advance it.
  template <class Range, class Law>
  void fill(Range&& out, const part& where, const Law& law) {
    detail::fill_points(*this, detail::sample_cells<Law>(out).erased(), place_of(where),
                        detail::quantile_law_of(law));
  }

  [[nodiscard]] std::size_t dimension() const noexcept { return dimension_; }
  [[nodiscard]] bool is_scrambled() const noexcept { return is_scrambled_ != 0; }

  /// Both are 0 for plain points.
  [[nodiscard]] std::uint64_t seed() const noexcept { return seed_; }
  [[nodiscard]] std::uint64_t stream() const noexcept { return stream_; }

  /// The index of the next point.
  [[nodiscard]] std::uint64_t position() const noexcept { return position_; }

  /// Moves to any point, at no cost. Throws std::invalid_argument for a position above max_points.
  void seek(std::uint64_t position);

  /// Throws std::invalid_argument, listing the choices, unless `which` is among available_isas().
  void set_isa(isa which);
  [[nodiscard]] isa active_isa() const noexcept;

  /// As those of a generator.
  [[nodiscard]] std::string save() const;
  [[nodiscard]] static sobol restore(std::string_view text);

  /// Equal ones give the same points. The instruction set plays no part.
  friend bool operator==(const sobol& x, const sobol& y) noexcept {
    return x.dimension_ == y.dimension_ && x.is_scrambled_ == y.is_scrambled_ && x.seed_ == y.seed_ &&
           x.stream_ == y.stream_ && x.position_ == y.position_;
  }
  friend bool operator!=(const sobol& x, const sobol& y) noexcept { return !(x == y); }

private:
  std::uint64_t seed_ = 0;
  std::uint64_t stream_ = 0;
  std::uint64_t position_ = 0;
  std::uint32_t dimension_;
  std::uint8_t is_scrambled_ = 0;
  std::uint8_t isa_choice_ = 0;
};

/// Writes save().
GRAND_API std::ostream& operator<<(std::ostream& out, const sobol& points);

/// Reads what operator<< wrote. Damaged text sets failbit and leaves the points as they were.
GRAND_API std::istream& operator>>(std::istream& in, sobol& points);

}  // namespace grand
