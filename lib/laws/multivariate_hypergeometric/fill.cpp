// The multivariate hypergeometric. Each split is a hypergeometric.
#include "laws/composition/kinds.hpp"
#include "laws/composition/split_tree.hpp"
#include "laws/hypergeometric/definition.hpp"

namespace grand::detail {
namespace {

/// The items on the left are the good ones.
struct hypergeometric_split {
  using law = hypergeometric;
  static constexpr std::size_t most_in_pass = 32;  // its pass leaves little stack

  static void set_up(double left, double right, double& good, double& bad) {
    good = left;
    bad = right;
  }

  static std::array<double, 3> parameters(double good, double bad, double taken) {
    return {good, bad, taken};
  }

  static double on_left(double /*good*/, double /*bad*/, double /*taken*/, double k) { return k; }
};

const char* urn_fault(const entry_summary& counts, double taken) {
  if (counts.sum >= 0x1p53) return "the sum of the counts must be below 2^53";
  return taken <= counts.sum ? nullptr : "taken must be at most the sum of the counts";
}

double urn_reach(const entry_summary& counts, double taken) { return std::min(counts.greatest, taken); }

}  // namespace

const composition_method multivariate_hypergeometric_method{
    {"multivariate_hypergeometric", "counts", "taken", 0},
    {0x1p53 - 1, true, "a whole number, at least 0 and below 2^53", urn_fault, urn_reach},
    fifth_array::states,
    split_tree<hypergeometric_split>::set_up,
    split_tree<hypergeometric_split>::make};

}  // namespace grand::detail
