"""The faults that mutate.py plants in Sobol points and quantiles."""

from fault import Place, Test

FLIPS = Test("sobol", "a digit's flip is fair*", "scalar")
INDEPENDENT = Test("sobol", "flips are independent*")
PAIRS = Test("sobol", "so is the sum over any two digits", "scalar")
NETS = Test("sobol", "each aligned run*", "scalar")
SCIPY = Test("sobol", "plain points are SciPy's")
ULPS = Test("sobol", "the normal's quantile is within 4 ulps", "scalar")
OTHER_QUANTILES = Test("sobol", "the other quantiles*", "scalar")
ENDS = Test("sobol", "0 and 1 give the ends*")
COUNTS = Test("sobol", "a count is the least*")
CELLS = Test("sobol", "a float is never rounded*")
SAVED = Test("sobol", "saved points go on*")
IN_C = Test("sobol", "C gives the points*")
MODEL = Test("properties", "points and quantiles follow*")

scramble = Place("lib/sobol/scramble.hpp", ("lib/sobol/kernels.cpp",)).fault
fill = Place("lib/sobol/fill.cpp").fault
directions = Place("lib/sobol/directions.cpp").fault
formulas = Place("lib/quantile/formulas.hpp", ("lib/quantile/kernels.cpp",)).fault
quantile_map = Place("lib/quantile/quantile_map.cpp").fault
plans = Place("lib/quantile/plans.cpp").fault
state = Place("lib/sobol/state.cpp").fault
in_c = Place("lib/bindings/c/sobol_fills.cpp").fault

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
    formulas(
        "a Gumbel's quantile loses a subnormal u",
        OTHER_QUANTILES,
        "minus_log(minus_log(u))",
        "minus_log(doubles(0) - on::log(u))",
    ),
    formulas(
        "a logistic's quantile cancels near 1/2",
        OTHER_QUANTILES,
        "on::log1p(doubles(1) - tails)",
        "on::log(doubles(2) - tails)",
    ),
    plans("a Pareto's quantiles start at 0", ENDS, "{v[1], infinity}", "{0, infinity}"),
    quantile_map("an integer's quantile loses its carry", COUNTS, "(low < digits ? 1 : 0)", "0"),
    quantile_map(
        "a float point is rounded into the next cell",
        CELLS,
        "uniform && type_ == element::f32",
        "uniform && false",
    ),
    fill("a part moves the points by its own size", MODEL, "count = to.offsets() /", "count = to.size() /"),
    fill(
        "a fill may pass the last point",
        MODEL,
        "count > sobol::max_points - points.position()",
        "count > sobol::max_points",
    ),
    state(
        "restored points lose the high bits of their position",
        SAVED,
        "points.seek(position);\n  if (points.save() != detail::format_state(sobol_layout, state))",
        "points.seek(position & 0xffffffff);\n  if (false)",
    ),
    in_c("C ignores the part of a fill with points", IN_C, "array, &part,", "array, nullptr,"),
]
