// The generator: a position in a stream of samples.
#pragma once

#include <grand/export.h>
#include <grand/basic_distributions.hpp>
#include <grand/detail/generate_random.hpp>
#include <grand/isa.hpp>
#include <grand/law_traits.hpp>
#include <grand/view.hpp>

#include <algorithm>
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

/// Format 2 needs no table, but is slow on a CPU without fused multiply-add, such as one without AVX2.
inline constexpr format_version format_1{1};
inline constexpr format_version format_2{2};

/// The format of a generator that is made without naming one.
inline constexpr int stream_format = 1;

/// Sample i is a pure function of (format, seed, stream, i, law, float or double). Every sample
/// advances the position by one, so neither the instruction set nor the way a fill is split can change a bit.
///
/// Calls throw std::invalid_argument for a null pointer with n > 0, for a bad view or part, for parameters
/// that the sample's type cannot hold, and when the position would pass 2^64 - 1. The output and the position
/// are then untouched. If a density's G throws or leaves its bounds during a fill, the position is untouched
/// and the output is partly written.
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
  void fill(double* out, std::size_t n, const normal& law);
  void fill(float* out, std::size_t n, const normal& law);
  void fill(double* out, std::size_t n, const exponential& law);
  void fill(float* out, std::size_t n, const exponential& law);
  void fill(double* out, std::size_t n, const uniform& law);
  void fill(float* out, std::size_t n, const uniform& law);
  void fill(double* out, std::size_t n, const density& law);
  void fill(float* out, std::size_t n, const density& law);

  /// The same for any other law, and for n complex numbers or fixed arrays, whose components take consecutive
  /// positions.
  template <
      class T, class Law,
      class = std::enable_if_t<std::is_class_v<T> || std::is_array_v<T> || !detail::has_plain_fill<Law>>>
  void fill(T* out, std::size_t n, const Law& law) {
    detail::fill_array(*this, detail::sample_row<Law>(out, n).erased(), nullptr, detail::erased(law));
  }

  /// Fills the elements of a range or a view, and nothing between them. A view is filled with the last index
  /// fastest, and any other range in the order of memory. docs/reference/arrays.md lists those accepted.
  template <class Range, class Law>
  void fill(Range&& out, const Law& law) {
    const auto cells = detail::sample_cells<Law>(out);
    if constexpr (detail::has_plain_fill<Law>) {
      if (cells.is_dense()) return fill(cells.data(), cells.size(), law);
    }
    detail::fill_array(*this, cells.erased(), nullptr, detail::erased(law));
  }

  /// `out` is a piece of a global array. It gets what one fill of the whole would put there, and the position
  /// advances as that fill would advance it.
  template <class Range, class Law>
  void fill(Range&& out, const part& where, const Law& law) {
    detail::fill_array(*this, detail::sample_cells<Law>(out).erased(), place_of(where), detail::erased(law));
  }

  /// The next sample, as a double.
  double operator()(const normal& law);
  double operator()(const exponential& law);
  double operator()(const uniform& law);
  double operator()(const density& law);

  /// The next sample of any other law: an int64_t for a count, a bool for `bernoulli`, a size_t for
  /// `discrete`, a float for rounded(), and a std::vector of such numbers for a law of vectors.
  template <class Law, class = std::enable_if_t<!detail::has_plain_fill<Law>>>
  auto operator()(const Law& law) {
    return draw<typename detail::natural_sample<Law>::type>(law);
  }

  /// The next sample, in any type that a fill takes: gen.draw<float>(grand::normal{}). A vector comes as a
  /// std::array or a std::vector.
  template <class T, class Law>
  T draw(const Law& law) {
    if constexpr (detail::has_plain_fill<Law> || !std::is_arithmetic_v<T>) {
      return detail::filled_sample<T>(law, [&](auto* out, std::size_t n) { this->fill(out, n, law); });
    } else {
      T x{};
      detail::draw_one(*this, detail::erased(law), detail::element_for<T, Law>(), &x);
      return x;
    }
  }

  /// Puts the items of a range with random access in one of their orders, all exactly as likely. It takes one
  /// position for each item, and the order depends on their number alone.
  template <class Range>
  void shuffle(Range&& items) {
    using std::begin;
    using std::end;
    const auto first = begin(items);
    using distance = decltype(end(items) - first);
    shuffle_with(static_cast<std::uint64_t>(end(items) - first), [first](std::uint64_t i, std::uint64_t j) {
      std::iter_swap(first + static_cast<distance>(i), first + static_cast<distance>(j));
    });
  }

  /// The same for a view of rank 1.
  template <class T>
  void shuffle(view<T> items) {
    const auto cells = detail::output_cells(items);
    detail::check_shuffled(cells.rank, cells.extents[0], cells.strides[0], sizeof(T), cells.first);
    const auto at = [first = reinterpret_cast<char*>(cells.first),
                     stride = cells.strides[0]](std::uint64_t i) {
      return reinterpret_cast<T*>(first + static_cast<std::ptrdiff_t>(i) * stride);
    };
    shuffle_with(cells.extents[0], [at](std::uint64_t i, std::uint64_t j) { std::iter_swap(at(i), at(j)); });
  }

  /// out[i] gets the bits that a call with normal{means[i], stddevs[i]} would give it.
  /// out may be the same array as means or stddevs; any other overlap is an error.
  void fill_normal(double* out, std::size_t n, const double* means, const double* stddevs);
  void fill_normal(float* out, std::size_t n, const float* means, const float* stddevs);

  /// Ranges and views are paired by their indices, whatever their layouts, and must have the same shape. A
  /// flat one may stand for any shape of its size, in the order in which that is filled.
  template <class Range, class Means, class Stddevs>
  void fill_normal(Range&& out, const Means& means, const Stddevs& stddevs) {
    fill_normal_cells(detail::real_output_cells(out), nullptr, detail::cells_of(means),
                      detail::cells_of(stddevs));
  }

  /// The means and the standard deviations are those of the piece.
  template <class Range, class Means, class Stddevs>
  void fill_normal(Range&& out, const part& where, const Means& means, const Stddevs& stddevs) {
    fill_normal_cells(detail::real_output_cells(out), place_of(where), detail::cells_of(means),
                      detail::cells_of(stddevs));
  }

  /// Raw words, one per position: the 64-bit ones behind doubles or the 32-bit ones behind floats.
  void fill_bits(std::uint64_t* out, std::size_t n);
  void fill_bits(std::uint32_t* out, std::size_t n);

  template <class Range>
  void fill_bits(Range&& out) {
    const auto cells = detail::word_output_cells(out);
    using word = typename decltype(cells)::scalar;
    if constexpr (std::is_same_v<word, std::uint64_t> || std::is_same_v<word, std::uint32_t>) {
      if (cells.is_dense()) return fill_bits(cells.data(), cells.size());
    }
    detail::fill_array(*this, cells.erased(), nullptr, detail::erased(detail::raw_words{}));
  }

  template <class Range>
  void fill_bits(Range&& out, const part& where) {
    detail::fill_array(*this, detail::word_output_cells(out).erased(), place_of(where),
                       detail::erased(detail::raw_words{}));
  }

  /// UniformRandomBitGenerator: the next 64-bit word.
  using result_type = std::uint64_t;
  static constexpr result_type(min)() noexcept { return 0; }
  static constexpr result_type(max)() noexcept { return ~result_type{0}; }
  result_type operator()();

  /// Gives each element of a sized range what operator() would, at the speed of fill_bits. C++26's
  /// std::ranges::generate_random calls this.
  template <class Range, class = detail::word_range<std::remove_reference_t<Range>>>
  void generate_random(Range&& out) {
    detail::generate_words(out, [this](std::uint64_t* words, std::size_t n) { fill_bits(words, n); });
  }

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

  /// Fisher and Yates's shuffle, from the front. It swaps no item with itself, which some types do not allow.
  /// `swap` and what it holds are copies, or the compiler would load them again after every store.
  template <class Swap>
  void shuffle_with(std::uint64_t total, Swap swap) {  // NOLINT(performance-unnecessary-value-param)
    std::array<std::uint64_t, detail::shuffle_chunk> partners;
    for (std::uint64_t first = 0; first < total; first += partners.size()) {
      const auto n =
          static_cast<std::size_t>(total - first < partners.size() ? total - first : partners.size());
      detail::shuffle_partners(*this, total, first, n, partners.data());
      for (std::size_t k = 0; k < n; ++k) {
        if (partners[k] != first + k) swap(first + k, partners[k]);
      }
    }
  }

  template <class Out, class Means, class Stddevs>
  void fill_normal_cells(const Out& out, const detail::part_ref* where, const Means& means,
                         const Stddevs& stddevs) {
    static_assert(std::is_same_v<typename Means::scalar, typename Out::scalar> &&
                      std::is_same_v<typename Stddevs::scalar, typename Out::scalar>,
                  "grand: means and stddevs must have the type of out");
    const auto is_row = [&](const auto& cells) { return cells.is_row() && cells.size() == out.size(); };
    if (where == nullptr && is_row(out) && is_row(means) && is_row(stddevs)) {
      fill_normal(out.data(), out.size(), means.data(), stddevs.data());
    } else {
      detail::fill_normal_array(*this, out.erased(), where, means.erased(), stddevs.erased());
    }
  }

  std::uint64_t seed_;
  std::uint64_t stream_;
  std::uint64_t position_ = 0;
  std::array<std::uint8_t, 5> spare_{};
  std::uint8_t takes_turns_ = 0;  // a hint to the caches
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
