// The multinomial. Each split is a binomial.
#include "laws/binomial/definition.hpp"
#include "laws/composition/kinds.hpp"
#include "laws/composition/split_tree.hpp"

namespace grand::detail {
namespace {

/// It counts the trials on the lighter side, whose probability keeps its precision however small it is.
struct binomial_split {
  using law = binomial;
  static constexpr std::size_t most_in_pass = 128;

  static void set_up(double left, double right, double& p, double& counts_right) {
    const double lighter = std::min(left, right);
    p = lighter > 0 ? lighter / (left + right) : 0;
    counts_right = right < left ? 1 : 0;
  }

  static std::array<double, 2> parameters(double p, double /*counts_right*/, double trials) {
    return {trials, p};
  }

  static double on_left(double /*p*/, double counts_right, double trials, double k) {
    return std::abs(counts_right * trials - k);
  }
};

void set_up_multinomial(double* weights, double* seconds, std::size_t d) {
  // Their sum could overflow.
  if (std::any_of(weights, weights + d, [](double w) { return w >= 0x1p960; }))
    std::transform(weights, weights + d, weights, [](double w) { return w * 0x1p-64; });
  split_tree<binomial_split>::set_up(weights, seconds, d);
}

const char* multinomial_fault(const entry_summary& weights, double /*trials*/) {
  return weights.greatest > 0 ? nullptr : "the weights are all 0";
}

double multinomial_reach(const entry_summary& /*weights*/, double trials) { return trials; }

}  // namespace

const composition_method multinomial_method{
    {"multinomial", "weights", "trials", 1},
    {largest<double>, false, "finite and >= 0", multinomial_fault, multinomial_reach},
    fifth_array::none,
    set_up_multinomial,
    split_tree<binomial_split>::make};

}  // namespace grand::detail
