// The generator: a position in a stream of samples.
#pragma once

#include <grand/export.h>
#include <grand/basic_distributions.hpp>
#include <grand/isa.hpp>
#include <grand/law.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <iterator>
#include <string>
#include <string_view>

namespace grand {

class density;

namespace detail {

struct generator_access;

// What a generator has made ahead of its use. None of this is part of its state. A cache holds the
// 64 positions up to `last`, or none if that is 0.

template <class Word>
struct word_cache {
  std::array<std::uint64_t, 32> lanes;
  std::array<Word, 64> words;
  std::uint64_t finish_key;
  std::uint64_t last;
};

template <class Real>
struct sample_cache {
  std::array<Real, 64> standard;
  std::uint64_t last;
};

template <class Real, class Word>
struct caches {
  word_cache<Word> words;
  sample_cache<Real> normals, exponentials;
};

}  // namespace detail

/// A version of the stream. Each gives the same bits in every release.
enum class format_version : int {};

/// Format 2 is the faster on CPUs with fused multiply-add: those with AVX2, and all of AArch64.
inline constexpr format_version format_1{1};
inline constexpr format_version format_2{2};

/// The format of a generator that is made without naming one.
inline constexpr int stream_format = 1;

/// Sample i is a pure function of (format, seed, stream, i, distribution, float or double). Every sample
/// advances the position by one, so neither the instruction set nor the way a fill is split can change a bit.
///
/// Calls throw std::invalid_argument for a null pointer with n > 0, for parameters that the sample's type
/// cannot hold, and when the position would pass 2^64 - 1. The output and the position are then untouched.
/// If a density's G throws or leaves its bounds during a fill, the position is untouched and the output is
/// partly written.
///
/// A generator allocates nothing. Copies are independent; use one per thread. It holds no address, so its
/// bytes may be sent to another process, on any CPU of the same byte order.
class GRAND_API generator {
public:
  /// Every seed and stream is as good as any other. Throws if GRAND_ISA is wrong: see default_isa().
  explicit generator(std::uint64_t seed, std::uint64_t stream = 0);
  generator(std::uint64_t seed, std::uint64_t stream, format_version format);
  generator(std::uint64_t seed, format_version format) : generator(seed, 0, format) {}
  generator() : generator(0) {}

  /// Writes the next n samples. Any length and alignment will do.
  void fill(double* out, std::size_t n, const normal& distribution);
  void fill(float* out, std::size_t n, const normal& distribution);
  void fill(double* out, std::size_t n, const exponential& distribution);
  void fill(float* out, std::size_t n, const exponential& distribution);
  void fill(double* out, std::size_t n, const uniform& distribution);
  void fill(float* out, std::size_t n, const uniform& distribution);
  void fill(double* out, std::size_t n, const density& distribution);
  void fill(float* out, std::size_t n, const density& distribution);

  /// Fills a contiguous range of float or double.
  template <class Range, class Distribution>
  void fill(Range&& out, const Distribution& distribution) {
    fill(std::data(out), std::size(out), distribution);
  }

  /// The next sample, as a double.
  double operator()(const normal& distribution);
  double operator()(const exponential& distribution);
  double operator()(const uniform& distribution);
  double operator()(const density& distribution);

  /// The next sample, as a float or a double: gen.draw<float>(grand::normal{}).
  template <class Real, class Distribution>
  Real draw(const Distribution& distribution) {
    Real x = 0;
    fill(&x, 1, distribution);
    return x;
  }

  /// out[i] gets the bits that a call with normal{means[i], stddevs[i]} would give it.
  /// out may be the same array as means or stddevs; any other overlap is an error.
  void fill_normal(double* out, std::size_t n, const double* means, const double* stddevs);
  void fill_normal(float* out, std::size_t n, const float* means, const float* stddevs);

  template <class Range, class Means, class Stddevs>
  void fill_normal(Range&& out, const Means& means, const Stddevs& stddevs) {
    const std::size_t n = std::size(out);
    if (std::size(means) != n) {
      detail::reject("the size of means", "that of out", static_cast<double>(std::size(means)));
    }
    if (std::size(stddevs) != n) {
      detail::reject("the size of stddevs", "that of out", static_cast<double>(std::size(stddevs)));
    }
    fill_normal(std::data(out), n, std::data(means), std::data(stddevs));
  }

  /// Raw words, one per position: the 64-bit ones behind doubles or the 32-bit ones behind floats.
  void fill_bits(std::uint64_t* out, std::size_t n);
  void fill_bits(std::uint32_t* out, std::size_t n);

  template <class Range>
  void fill_bits(Range&& out) {
    fill_bits(std::data(out), std::size(out));
  }

  /// UniformRandomBitGenerator: the next 64-bit word.
  using result_type = std::uint64_t;
  static constexpr result_type(min)() noexcept { return 0; }
  static constexpr result_type(max)() noexcept { return ~result_type{0}; }
  result_type operator()();

  [[nodiscard]] format_version format() const noexcept { return is_format_2_ != 0 ? format_2 : format_1; }
  [[nodiscard]] std::uint64_t seed() const noexcept { return seed_; }
  [[nodiscard]] std::uint64_t stream() const noexcept { return stream_; }

  /// The index of the next sample.
  [[nodiscard]] std::uint64_t position() const noexcept { return position_; }

  /// Moves to any position, forwards or back. The next call pays for at most one block of words.
  void seek(std::uint64_t position) noexcept { position_ = position; }

  /// Throws std::invalid_argument, listing the choices, unless `which` is among available_isas().
  void set_isa(isa which);
  [[nodiscard]] isa active_isa() const noexcept;

  /// The state (format, seed, stream, position) as one line of ASCII with a checksum and no line end.
  [[nodiscard]] std::string save() const;

  /// The generator that save() described, on the default instruction set. Blanks, line ends and a
  /// byte-order mark around the text are ignored. Throws std::invalid_argument naming any damage.
  [[nodiscard]] static generator restore(std::string_view text);

  /// Equal generators give the same samples. The instruction set plays no part.
  friend bool operator==(const generator& x, const generator& y) noexcept {
    return x.format() == y.format() && x.seed_ == y.seed_ && x.stream_ == y.stream_ &&
           x.position_ == y.position_;
  }
  friend bool operator!=(const generator& x, const generator& y) noexcept { return !(x == y); }

private:
  friend struct detail::generator_access;

  std::uint64_t seed_;
  std::uint64_t stream_;
  std::uint64_t position_ = 0;
  std::array<std::uint8_t, 6> spare_{};
  std::uint8_t isa_choice_ = 0;
  std::uint8_t is_format_2_ = 0;
  detail::caches<double, std::uint64_t> wide_{};
  detail::caches<float, std::uint32_t> narrow_{};
};

/// Writes save().
GRAND_API std::ostream& operator<<(std::ostream& out, const generator& gen);

/// Reads what operator<< wrote. Damaged text sets failbit and leaves gen as it was.
GRAND_API std::istream& operator>>(std::istream& in, generator& gen);

}  // namespace grand
