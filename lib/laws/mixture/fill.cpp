// The fills of a mixture_table.
#include "laws/density/fill.hpp"
#include "laws/mixture/mixture_table.hpp"

#include <algorithm>
#include <array>

namespace grand::detail {

static_assert(mixture_chunk <= most_wide_words);

template <class Real>
class mixture_table::chunk {
public:
  chunk(const mixture_table& law, const composite_request& request, const kernels& kernel)
      : law_(law), request_(request), kernel_(kernel), loops_(built_for<mixture_kernels>(kernel.id)) {}

  void draw(word_source& from, std::uint64_t offset, Real* out, std::size_t n) {
    draw_wide_words(from, offset, request_.type, words_.data(), n);
    if (law_.suppliers_.size() == 1) return supply(law_.suppliers_[0], words_.data(), n, out);
    loops_.choose(choices_of(law_.supplier_choices_), words_.data(), n, suppliers_.data());
    if (n == 1) return supply(law_.suppliers_[suppliers_[0]], words_.data(), n, out);
    supply_in_turn(n, out);
  }

private:
  template <class T>
  using buffer = std::array<T, mixture_chunk>;  // each is written before it is read

  [[nodiscard]] alias_choices choices_of(const std::vector<std::uint32_t>& choices) const {
    return {law_.cuts_.data(), choices.data(), law_.cuts_.size() - 1};
  }

  [[nodiscard]] const mixture_output_kernels<Real>& output_loops() const {
    if constexpr (std::is_same_v<Real, double>) {
      return loops_.wide;
    } else {
      return loops_.narrow;
    }
  }

  // These are not inlined, so that their buffers are off the stack while the source makes words.

  /// The supplier of the first lane that has no sample yet serves all its lanes, and so on.
  [[gnu::noinline]] void supply_in_turn(std::size_t n, Real* out) const {
    alignas(64) buffer<std::uint64_t> seeds;
    alignas(64) buffer<Real> samples;
    lane_set served{};
    for (std::size_t group = 0; group * group_size < n; ++group) {
      while (~served.groups[group] != 0) {
        const std::size_t lane =
            group * group_size + static_cast<std::size_t>(__builtin_ctzll(~served.groups[group]));
        if (lane >= n) return;
        lane_set own;
        const std::size_t count =
            loops_.sift(suppliers_.data(), suppliers_[lane], words_.data(), n, own, seeds.data());
        supply(law_.suppliers_[suppliers_[lane]], seeds.data(), count, samples.data());
        output_loops().spread(samples.data(), own, out);
        for (std::size_t k = 0; k < std::size(own.groups); ++k) served.groups[k] |= own.groups[k];
      }
    }
  }

  [[gnu::noinline]] void supply(const supplier& by, const std::uint64_t* seeds, std::size_t n,
                                Real* out) const {
    alignas(64) buffer<double> samples;
    seeded_words from(kernel_, seeds);
    if (by.has_points) {
      std::fill_n(samples.begin(), n, 0);
    } else if (by.from == nullptr) {
      static constexpr interval<double> unit{0, 1, 1};
      from.apply({kernel_.wide.uniform, &unit, nothing_to_settle}, 0, samples.data(), n);
    } else if (const composite* data = as_composite(by.from); data == nullptr) {
      table_sampler<double>(*by.from, no_placement<double>).draw(from, 0, samples.data(), n, 0);
    } else if constexpr (std::is_same_v<Real, double>) {
      data->draw({element::f64, by.where, false}, from, 0, samples.data(), n);
    } else {
      data->draw({element::f32, by.where, false}, from, 0, out, n);
      std::copy_n(out, n, samples.begin());
    }
    place(by, seeds, samples.data(), n, out);
  }

  [[gnu::noinline]] void place(const supplier& by, const std::uint64_t* seeds, const double* samples,
                               std::size_t n, Real* out) const {
    const entry<double>* const places = law_.places_.data();
    const entry<Real>* const bounds =
        std::get<bound_lists<Real>>(law_.bounds_)[request_.caller_flushes ? 1 : 0].data();
    if (by.only_leaf)
      return output_loops().place({places + *by.only_leaf, bounds + *by.only_leaf}, nullptr, samples, n, out);
    alignas(64) buffer<std::uint32_t> leaves;
    loops_.choose(choices_of(law_.leaf_choices_), seeds, n, leaves.data());
    output_loops().place({places, bounds}, leaves.data(), samples, n, out);
  }

  const mixture_table& law_;
  const composite_request& request_;
  const kernels& kernel_;
  const mixture_kernels& loops_;
  alignas(64) buffer<std::uint64_t> words_;
  alignas(64) buffer<std::uint32_t> suppliers_;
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
    chunk<real> lanes(*this, request, from.kernel());
    for (std::size_t done = 0; done < n; done += mixture_chunk)
      lanes.draw(from, offset + done, static_cast<real*>(out) + done, std::min(n - done, mixture_chunk));
  });
}

}  // namespace grand::detail
