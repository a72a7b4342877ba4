"""The faults that mutate.py plants in Sobol points and quantiles."""

from fault import Place, Test

FLIPS = Test("sobol", "a digit's flip is fair*")
INDEPENDENT = Test("sobol", "flips are independent*")
PAIRS = Test("sobol", "so is the sum over any two digits")
NETS = Test("sobol", "each aligned run*")
SCIPY = Test("sobol", "plain points are SciPy's")
ULPS = Test("sobol", "the normal's quantile is within 4 ulps")

scramble = Place("lib/sobol/scramble.hpp").fault
fill = Place("lib/sobol/fill.cpp").fault
directions = Place("lib/sobol/directions.cpp").fault
formulas = Place("lib/quantile/formulas.hpp").fault

SOBOL_BREAKS = [
    scramble("a flip ignores the digit before it", FLIPS, "path >> (place + 1)", "path >> (place + 2)"),
    scramble("a flip looks at its own digit", NETS, "path >> (place + 1)", "path >> place"),
    scramble("the deep flips ignore the middle digits", PAIRS, "hash(deep, ", "hash(key_, "),
    scramble(
        "the last digits ignore the first",
        FLIPS,
        "hash(key_, x.high | words(1U << high_digits))",
        "hash(key_, x.high | words(3U << (high_digits - 1)))",
    ),
    fill("two streams share a scramble", INDEPENDENT, "points.stream()}", "points.stream() / 2}"),
    directions("a direction number lacks a term", SCIPY, " ^ v[k - degree_] >> degree_", ""),
    formulas(
        "the normal's polynomial serves too far out",
        ULPS,
        "doubles(fit::least_product)",
        "doubles(0.99 * fit::least_product)",
    ),
]
