// The fills of a mixture_table.
#include "laws/density/fill.hpp"
#include "laws/mixture/mixture_table.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace grand::detail {
namespace {

/// At a bound it gives the bound itself, so that a point keeps even the sign of its zero.
template <class Real>
Real held_within(Real x, Real lo, Real hi) {
  const Real lowered = x < hi ? x : hi;
  return lowered > lo ? lowered : lo;
}

}  // namespace

template <class Real>
class mixture_table::chunk {
public:
  static constexpr std::size_t capacity = 512;

  chunk(const mixture_table& law, const composite_request& request) : law_(law), request_(request) {}

  void draw(word_source& from, std::uint64_t offset, Real* out, std::size_t n) {
    draw_wide_words(from, offset, request_.type, words_.data(), n);
    choose(n);
    const std::vector<supplier>& suppliers = law_.suppliers_;
    std::uint32_t next = 0;
    for (; next < most_sifted && next + 1 < suppliers.size() && n != 0; ++next) {
      std::size_t taken = 0;
      std::size_t left = 0;
      for (std::size_t i = 0; i < n; ++i) {
        const lane at = waiting_[i];
        taken_[taken] = waiting_[left] = at;
        taken += std::size_t{supplier_of(at) == next};
        left = i + 1 - taken;
      }
      if (taken != 0) supply(from.kernel(), suppliers[next], taken_.data(), taken, out);
      n = left;
    }

    lane* const end = waiting_.data() + n;
    if (next + 1 < suppliers.size()) std::sort(waiting_.data(), end);
    for (lane* rest = waiting_.data(); rest != end;) {
      const std::size_t own = supplier_of(*rest);
      lane* const others = std::partition_point(rest, end, [&](lane at) { return supplier_of(at) == own; });
      supply(from.kernel(), suppliers[own], rest, static_cast<std::size_t>(others - rest), out);
      rest = others;
    }
  }

private:
  /// From the top: 24 bits of the supplier, 24 of the leaf and 16 of the index in the chunk.
  using lane = std::uint64_t;
  static std::size_t supplier_of(lane at) { return static_cast<std::size_t>(at >> 40); }
  static std::size_t leaf_of(lane at) { return static_cast<std::size_t>(at >> 16 & 0xffffff); }
  static std::size_t index_of(lane at) { return static_cast<std::size_t>(at & 0xffff); }

  /// Up to this many of the most probable suppliers each sift out their own lanes. The lanes that remain are
  /// sorted.
  static constexpr std::uint32_t most_sifted = 32;

  void choose(std::size_t n) {
    const column* const columns = law_.columns_.data();
    const std::size_t mask = law_.columns_.size() - 1;
    for (std::size_t i = 0; i < n; ++i) {
      const column& in = columns[words_[i] & mask];
      waiting_[i] = in.choices[words_[i] < in.cut ? 1 : 0] << 16 | i;
    }
  }

  /// It is not inlined, so that its buffers are off the stack while the source makes words.
  [[gnu::noinline]] void supply(const kernels& kernel, const supplier& by, const lane* lanes, std::size_t n,
                                Real* out) {
    // Each is written before it is read.
    alignas(64) std::array<std::uint64_t, capacity> seeds;
    alignas(64) std::array<double, capacity> samples;
    for (std::size_t i = 0; i < n; ++i) seeds[i] = words_[index_of(lanes[i])];
    seeded_words from(kernel, seeds.data());
    if (by.from == nullptr) {
      static constexpr interval<double> unit{0, 1, 1};
      from.apply({kernel.wide.uniform, &unit, nothing_to_settle}, 0, samples.data(), n);
    } else if (const composite* data = as_composite(by.from); data == nullptr) {
      table_sampler<double>(*by.from, no_placement<double>).draw(from, 0, samples.data(), n, 0);
    } else if (std::is_same_v<Real, double>) {
      data->draw({element::f64, by.where, false}, from, 0, samples.data(), n);
    } else {
      std::array<float, capacity> narrow;  // written before it is read
      data->draw({element::f32, by.where, false}, from, 0, narrow.data(), n);
      std::copy_n(narrow.begin(), n, samples.begin());
    }
    place(lanes, samples.data(), n, out);
  }

  void place(const lane* lanes, const double* samples, std::size_t n, Real* out) const {
    const auto each = [&, targets = law_.targets_.data()](const auto& rounded) {
      for (std::size_t i = 0; i < n; ++i) {
        const target& to = targets[leaf_of(lanes[i])];
        out[index_of(lanes[i])] = rounded(to.where.location + to.where.scale * samples[i], to);
      }
    };
    const auto bounds_of = [](const target& to) {
      if constexpr (std::is_same_v<Real, double>) {
        return std::pair{to.where.lo, to.where.hi};
      } else {
        return std::pair{to.narrow_lo, to.narrow_hi};
      }
    };
    if (request_.caller_flushes) {
      each([&](double x, const target& to) {
        auto [lo, hi] = bounds_of(to);
        avoid_subnormals(lo, hi);
        return held_within(static_cast<Real>(x), lo, hi);
      });
    } else {
      each([&](double x, const target& to) {
        return held_within(static_cast<Real>(x), bounds_of(to).first, bounds_of(to).second);
      });
    }
  }

  const mixture_table& law_;
  const composite_request& request_;

  // Each is written before it is read.
  alignas(64) std::array<std::uint64_t, capacity> words_;
  std::array<lane, capacity> waiting_, taken_;
};

void mixture_table::check(const composite_request& request) const {
  if (request.type == element::f32 && !float_refusal_.empty()) reject_range(float_refusal_, "float");
}

// A component that is a table of data is drawn by the same virtual call. Inlined there on a guess, this would
// double the stack that a mixture needs.
[[gnu::noinline]] void mixture_table::draw(const composite_request& request, word_source& from,
                                           std::uint64_t offset, void* out, std::size_t n) const {
  with_real_type(request.type, [&](auto zero) {
    using real = decltype(zero);
    chunk<real> lanes(*this, request);
    constexpr std::size_t step = chunk<real>::capacity;
    for (std::size_t done = 0; done < n; done += step)
      lanes.draw(from, offset + done, static_cast<real*>(out) + done, std::min(n - done, step));
  });
}

}  // namespace grand::detail
