"""The faults that mutate.py plants in the laws without a table."""

from fault import Place, Test

FITS = Test("formula-fits", "the laws without a table fit their CDFs")
TAILS = Test("formula-fits", "a word at the end*")
LOW_BITS = Test("formula-fits", "the low bits*")
ELEMENTARY = Test("formulas", "lane_math is right*")
SQUEEZE = Test("formulas", "the Zipf's squeeze*")
HAT = Test("formulas", "a hypergeometric's hat*")

lane_math = Place("lib/core/lane_math.hpp").fault
formula = Place("lib/methods/formula.hpp").fault
noncentral = Place("lib/laws/noncentral_chi_squared/definition.hpp").fault
zipf = Place("lib/laws/zipf/definition.hpp").fault
urn = Place("lib/laws/hypergeometric/steps.hpp").fault

FORMULA_BREAKS = [
    lane_math("the vector exp has a wrong last term", ELEMENTARY, "1.0 / 15840", "1.0 / 15480"),
    formula("a small uniform is not drawn again", TAILS, "? u : small_uniform(words().extra(j))", "? u : u"),
    formula("a long count keeps a double's low bits", LOW_BITS, "if (x < least_long_count)", "if (x > 0)"),
    noncentral("a first event adds a degree too many", FITS, "degrees + kept", "degrees + kept + kept"),
    zipf("the Zipf's squeeze is too bold", SQUEEZE, "spare_count / 23", "spare_count / 26"),
    urn("the hypergeometric's hat is too narrow", HAT, "0.4494580810294494", "0.2"),
    urn("the hypergeometric's bounds are too close", HAT, "sums[3] * X(0.1)", "sums[3] * X(0.05)"),
]
