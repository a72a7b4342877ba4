"""The faults that mutate.py plants in the laws without a table."""

from collections.abc import Callable

from fault import Break, Place, Test

# The scalar instruction set has no pass for a formula, so the definition makes every sample.
FITS = Test("formula-fits", "the laws without a table fit their CDFs", "scalar")
TAILS = Test("formula-fits", "a word at the end*", "scalar")
LOW_BITS = Test("formula-fits", "the low bits*", "scalar")
ERRORS = Test("formula-fits", "a closed formula*", "scalar")
URN_TAILS = Test("formulas", "a summed hypergeometric reaches*", "scalar")
SERIES_TAIL = Test("formulas", "a summed logarithmic series*", "scalar")
UNDERFLOWS = Test("formula-fits", "a noncentral F fits*", "scalar")
ROOTS = Test("formula-fits", "an inverse Gaussian takes*", "scalar")
ZEROS = Test("formulas", "a triangle too narrow*")
PARAMETERS = Test("properties", "parameters follow their model")
ELEMENTARY = Test("formulas", "lane_math is right*")
SQUEEZE = Test("formulas", "the Zipf's squeeze*")
HAT = Test("formulas", "a hypergeometric's hat*")

LAWS = ("lib/laws/each_types.cpp.in",)
BOUNDS = ("tests/laws/formula_bounds.cpp",)


def law(name: str, compiled: tuple[str, ...] = LAWS) -> Callable[[str, Test, str, str], Break]:
    return Place(f"lib/laws/{name}/definition.hpp", compiled).fault


lane_math = Place("lib/core/lane_math.hpp", BOUNDS).fault
formula = Place("lib/methods/formula.hpp", LAWS).fault
fill = Place("lib/laws/formula/fill.cpp").fault
noncentral = law("noncentral_chi_squared")
zipf = law("zipf", BOUNDS)
urn = Place("lib/laws/hypergeometric/steps.hpp", BOUNDS).fault

FORMULA_BREAKS = [
    lane_math("the vector exp has a wrong last term", ELEMENTARY, "1.0 / 15840", "1.0 / 15480"),
    formula("a small uniform is not drawn again", TAILS, "? u : small_uniform(words().extra(j))", "? u : u"),
    formula("a long count keeps a double's low bits", LOW_BITS, "if (x < least_long_count)", "if (x > 0)"),
    noncentral("a first event adds a degree too many", FITS, "degrees + kept", "degrees + kept + kept"),
    zipf("the Zipf's squeeze is too bold", SQUEEZE, "spare_count / 23", "spare_count / 26"),
    urn("the hypergeometric's hat is too narrow", HAT, "0.4494580810294494", "0.2"),
    urn("the hypergeometric's bounds are too close", HAT, "sums[3] * X(0.1)", "sums[3] * X(0.05)"),
    fill(
        "a formula's float leaves a support that moves",
        PARAMETERS,
        "rows[i] = clamped(rows[i], own.least, own.most);",
        "",
    ),
    fill(
        "a formula's pass loses the sign of a zero",
        ZEROS,
        "first.least != 0 || first.most != 0",
        "has_one_support",
    ),
    law("gumbel")(
        "a Gumbel's tail is cut at 35", ERRORS, "(from.exponential(0))", "(from.exponential(0) + X(0x1p-50))"
    ),
    law("logistic")(
        "a logistic's side is a bit of its uniform", FITS, "(from.word(0),", "(from.word(0) << 16,"
    ),
    law("pareto")(
        "a Pareto overflows before it is scaled", FITS, "On::times_exp(scale, from", "scale * On::exp(from"
    ),
    law("power")("a huge power is cut to 1e9", FITS, "X(greatest_telling_rate)", "X(1e9)"),
    law("triangular")("a triangle's sides part beside its mode", ERRORS, "u < left;", "u < left * X(0.999);"),
    law("fisher_f")(
        "an F's tiny degrees are raised",
        FITS,
        "shape(X(0.5) * v[0])",
        "shape(X(0.5) * On::max(v[0], X(0.0015)))",
    ),
    noncentral("a noncentral's normal shares its gamma's word", FITS, "normal_word = 4", "normal_word = 0"),
    law("noncentral_f")(
        "a noncentral F's central term underflows", UNDERFLOWS, "X(0), sum.central.drop);", "X(0), X(0));"
    ),
    law("inverse_gaussian")(
        "an inverse Gaussian's lesser root cancels", ERRORS, "mean / r);", "mean * (X(2) + w + w - r));"
    ),
    law("inverse_gaussian")(
        "an inverse Gaussian's odds are 2 % off", ROOTS, "once_in(X(1) + r,", "once_in(X(1) + X(1.02) * r,"
    ),
    law("henyey_greenstein")(
        "a Henyey-Greenstein cancels near g = 1",
        ERRORS,
        "((X(1) - g) + (gu + gu))",
        "((X(1) + (gu + gu)) - g)",
    ),
    law("hypergeometric", ("lib/laws/hypergeometric/fill.cpp",))(
        "a hypergeometric's upper tail is not drawn again",
        URN_TAILS,
        "far_end(law, small_uniform(words.extra(0)))",
        "far_end(law, 1 - u)",
    ),
    law("hypergeometric", BOUNDS)(
        "a hypergeometric's G loses Stirling's error",
        HAT,
        "(stirling_error(cell + step) - stirling_error(cell))",
        "0",
    ),
    law("zipf")("a Zipf keeps every try", FITS, "* surplus(law.q, k) <= 1", "<= 1"),
    law("log_series")(
        "a logarithmic series' tail is cut",
        SERIES_TAIL,
        "from_far_end(v[0], tail);",
        "law.summed(least_plain_uniform);",
    ),
    law("log_series")(
        "a logarithmic series' two uniforms are one",
        FITS,
        "law.by_mixture(tail, from.uniform(2))",
        "law.by_mixture(tail, from.uniform(0))",
    ),
]
