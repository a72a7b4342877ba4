// Runs a formula over a chunk.
#pragma once

#include "kernel/further_word_loops.hpp"
#include "kernel/stage_loops.hpp"
#include "laws/formula/kernels.hpp"
#include "methods/formula.hpp"

namespace grand::detail {
namespace {

/// The standard samples of four vectors of lanes, as formula_inputs has them for one lane. A formula is a
/// long chain of dependent steps, and with fewer vectors the CPU would wait for each.
template <class Isa>
class row_inputs {
  static constexpr std::size_t width = Isa::template width<double>;

public:
  using rows = stage_rows<Isa, 4 * width / lane_count>;
  using on = lane_math<unfused<rows>>;
  using doubles = typename on::doubles;
  using integers = typename on::integers;
  static constexpr std::size_t lanes = 4 * width;

  /// From lane `first` on. Vectors past the chunk's end repeat its last.
  row_inputs(const formula_job& job, std::size_t first) : job_(job) {
    for (std::size_t k = 0; k < 4; ++k) at_[k] = scalar::min(first + k * width, (job.n - 1) / width * width);
  }

  template <class T>
  [[nodiscard]] auto load(const T* all) const {
    typename rows::template vector<T> x;
    for (std::size_t k = 0; k < 4; ++k) x.at[k] = Isa::load(all + at_[k]);
    return x;
  }

  void store(double* all, const doubles& x) const {
    for (std::size_t k = 0; k < 4; ++k) Isa::store(all + at_[k], x.at[k]);
  }

  [[nodiscard]] integers word(std::uint64_t j) const {
    return j == 0 ? load(job_.words) : word_loops<rows>::further_word(load(job_.states), j);
  }

  doubles uniform(std::uint64_t j) { return at_least(least_plain_uniform, plain_uniform<rows>(word(j))); }

  doubles exponential(std::uint64_t j) {
    return at_least(least_plain_exponential, try_steps<rows>::exponential_of(word(j)));
  }

  doubles normal(std::uint64_t j) {
    using curve = typename try_steps<rows>::normal_curve;
    const auto at = curve::start(word(j));
    mark_if_negative(curve::mark_sign(at));
    return curve::x_of(curve::advance(at));
  }

  auto once_in(const doubles& odds, std::uint64_t j) {
    const rare_choice<rows> choice(word(j), odds);
    mark_if_negative(choice.room);
    return choice.gap > doubles(0);
  }

  friend doubles raised_gamma(const row_inputs& from, std::size_t i, const doubles& /*shape*/) {
    return from.load(from.job_.gammas[i]);
  }

  void mark_if_negative(const doubles& x) { marks_ = marks_ | bits_as<integers>(x); }

  void store_marks(marked_bits& to) const { rows::store_top_bits(to.rows + at_[0] / lane_count, marks_); }

protected:
  const formula_job& job_;

private:
  doubles at_least(double least, const doubles& x) {
    mark_if_negative(x - doubles(least));
    return x;
  }

  std::size_t at_[4];
  integers marks_{std::uint64_t{0}};
};

/// A formula that runs on these leaves the shapes of its gammas. The compiler drops all its other steps.
template <class Isa>
struct shape_inputs : row_inputs<Isa> {
  using row_inputs<Isa>::row_inputs;
  using typename row_inputs<Isa>::doubles;

  friend doubles raised_gamma(const shape_inputs& from, std::size_t i, const doubles& shape) {
    from.store(from.job_.gammas[i], shape);
    return doubles(1);
  }
};

/// Writes what sample(inputs) gives for each few rows, and lists the lanes that it marks.
template <class Isa, class Sample>
void for_formula_rows(const formula_job& job, double* out, marked_list& marked, const Sample& sample) {
  using inputs = row_inputs<Isa>;
  using doubles = typename inputs::doubles;
  marked_bits found;
  found.size = job.n;
  for (std::size_t i = 0; i < job.n; i += inputs::lanes) {
    inputs from(job, i);
    from.store(out, inputs::on::clamp(sample(from, i), doubles(job.range.least), doubles(job.range.most)));
    from.store_marks(found);
  }
  found.list(marked);
}

template <class Isa, class Law, std::size_t Count>
struct formula_loops {
  using inputs = row_inputs<Isa>;
  using doubles = typename inputs::doubles;
  using formula = typename definition<Law>::template formula<typename inputs::on, doubles>;

  static formula formula_at(const formula_job& job, const inputs& from) {
    doubles v[Count];
    for (std::size_t which = 0; which < Count; ++which) v[which] = from.load(job.parameters[which]);
    return formula(v);
  }

  [[gnu::flatten]] static void shapes(const formula_job& given) {
    const formula_job job = given;  // which no store can change
    for (std::size_t i = 0; i < job.n; i += inputs::lanes) {
      shape_inputs<Isa> from(job, i);
      formula_at(job, from)(from);
    }
  }

  [[gnu::flatten]] static void samples(const formula_job& given, double* out, marked_list& marked) {
    const formula_job job = given;
    formula law = formula_at(job, inputs(job, 0));
    for_formula_rows<Isa>(job, out, marked, [&](inputs& from, std::size_t first) {
      if (!job.is_uniform && first != 0) law = formula_at(job, from);
      const doubles x = law(from);
      if constexpr (definition<Law>::is_count) from.mark_if_negative(doubles(least_long_count - 1) - x);
      return x;
    });
  }
};

/// For a law with that many parameters.
template <class Isa, class Law, std::size_t Count>
constexpr formula_pass pass_of_formula() {
  if constexpr (Isa::template width<double> == 1) {
    return {};
  } else if constexpr (definition<Law>::gammas == 0) {
    return {nullptr, formula_loops<Isa, Law, Count>::samples};
  } else {
    return {formula_loops<Isa, Law, Count>::shapes, formula_loops<Isa, Law, Count>::samples};
  }
}

}  // namespace
}  // namespace grand::detail
