"""The faults that mutate.py plants in counts, parameters for each element, data and vectors."""

from fault import Place, Test

ACROSS_STEP = Test("counts", "a word that lies across a step*")
TINY_P = Test("counts", "a probability below 2^-84*")
OWN_P = Test("counts", "each<bernoulli> settles*")
INTEGERS = Test("counts", "uniform integers have no bias*")
ORDERS = Test("counts", "the 24 orders*")
PARTNERS = Test("counts", "a shuffle's partners*")
ALIAS = Test("counts", "an alias table gives*")
CHOICES = Test("counts", "discrete samples fit*")
COUNTS_FIT = Test("counts", "Poisson and binomial samples fit")
HUGE_POISSON = Test("counts", "a huge Poisson*")
EXPANSION = Test("counts", "at a step of the CDF*")
NEAR_STEPS = Test("counts", "no kernel answers a lane*")
WAITS_FIT = Test("counts", "geometric and negative binomial*")
LOW_BITS = Test("counts", "the low bits of a long geometric*")
LADDER = Test("counts", "a fixed law of small variance*")
POISSON_CDF = Test("each", "the Poisson's CDF*")
BINOMIAL_CDF = Test("each", "and so is the binomial's")
NEIGHBOURS = Test("each", "neighbours far apart*")
AS_FIXED = Test("each", "the normal* have the bits of fixed ones*")
PER_CELL = Test("each", "one parameter serves*")
BELOW_HI = Test("each", "each<uniform> stays below*")
OWN_BOUNDS = Test("each", "each<uniform_int> keeps*")
GAMMAS = Test("each", "each<gamma> fits*")
GAMMA_BOUNDS = Test("each", "the bounds on a gamma's test*")
GAMMA_FINISH = Test("each", "the finish keeps a gamma*")
DROPS = Test("each", "a drop's factor*")
SMALL_EXPONENTIALS = Test("each", "a small exponential*")
BETAS = Test("each", "each<beta> fits*")
WINDOWS = Test("each", "each<truncated_normal> fits*")
WINDOW_TAILS = Test("each", "each<truncated_normal> has whole tails*")
WINDOW_FINISH = Test("each", "the finish thins*")
ROUGH_QUANTILE = Test("each", "the rough quantile*")
UNEVEN_BINS = Test("laws-data", "data of any magnitude")
RARE_SEGMENT = Test("laws-data", "a segment that only the finish*")
RARE_BINS = Test("laws-data", "bins too rare*")
RULES = Test("laws-data", "each rule gives*")
LARGE_TABLES = Test("laws-data", "the shape inside the segments*")
SEGMENTS = Test("laws-data", "a segment knows*")
STEEP_TAILS = Test("laws-data", "a steep segment's tail*")
FALLING = Test("laws-data", "a falling grid*")
MIXTURES = Test("laws-data", "mixtures of every kind*")
MANY_COMPONENTS = Test("laws-data", "mixtures of many*")
FACTORS = Test("laws-data", "a sample is the mean plus*")
WIDE_FACTORS = Test("laws-data", "a factor may have*")
SINGULAR = Test("laws-data", "singular covariances*")
SMALL_VARIABLES = Test("laws-data", "rounding in one variable*")
DIRECTIONS = Test("laws-data", "directions have length 1*", "scalar")
ANGLES = Test("laws-data", "a direction's angle*", "scalar")
PAIRINGS = Test("properties", "every pairing of law*")

BERNOULLI = "lib/laws/bernoulli/fill.cpp"
UNIFORM_INT = "lib/laws/uniform_int/fill.cpp"
INVERSE = "lib/laws/poisson/inversion.hpp"
COUNT_KERNEL = "lib/laws/poisson/kernels.cpp"
GAMMA_BETA = "lib/laws/gamma/fill.cpp"
SHAPE_BOUNDS = "tests/laws/shape_bounds.cpp"

bernoulli = Place(BERNOULLI).fault
uniform_int = Place(UNIFORM_INT).fault
exact_choice = Place(
    "lib/methods/exact_choices.hpp", (BERNOULLI, UNIFORM_INT, "tests/laws/count_finishes.cpp")
).fault
shuffle = Place("include/grand/generator.hpp", ("tests/laws/counts.cpp",)).fault
alias = Place("lib/builder/alias.cpp").fault
discrete = Place("lib/laws/discrete/fill.cpp").fault
inverse = Place(INVERSE).fault
expansion = Place("lib/laws/poisson/expansion.hpp", (INVERSE,)).fault
choice_rule = Place("lib/kernel/choice_rules.hpp", (COUNT_KERNEL,)).fault
inversion_rule = Place("lib/laws/poisson/float_inversion.hpp", (COUNT_KERNEL,)).fault
counts = Place("lib/laws/poisson/fill.cpp").fault
waits = Place("lib/laws/negative_binomial/fill.cpp").fault
each_normal = Place("lib/laws/normal/fill.cpp").fault
each_placed = Place("lib/laws/each/placed_laws.cpp").fault
gamma_beta = Place(GAMMA_BETA).fault
gamma_step = Place("lib/laws/gamma/steps.hpp", (SHAPE_BOUNDS,)).fault
marked_try = Place("lib/laws/each/marked_try.cpp").fault
window = Place("lib/laws/truncated_normal/definition.hpp").fault
window_step = Place("lib/laws/truncated_normal/steps.hpp", (SHAPE_BOUNDS,)).fault
segment = Place("lib/laws/tabulated/segment.cpp").fault
segment_table = Place("lib/laws/tabulated/segment_table.cpp").fault
segment_draws = Place("lib/laws/tabulated/fill.cpp").fault
tabulated_curve = Place("lib/laws/tabulated/data_points.cpp").fault
tabulated = Place("lib/laws/tabulated/tabulated.cpp").fault
pairing = Place("lib/core/strided_array.cpp").fault
mixture = Place("lib/laws/mixture/mixture.cpp").fault
mixture_draws = Place("lib/laws/mixture/fill.cpp").fault
cholesky = Place("lib/laws/multivariate_normal/cholesky.cpp").fault
wide_factor = Place("lib/laws/multivariate_normal/wide_factor.cpp").fault
vector_kernel = Place("lib/kernel/vector_kernels.cpp").fault

CHOOSING = [
    bernoulli(
        "a Bernoulli's tie always fails",
        ACROSS_STEP,
        "falls_below(share, extra())",
        "falls_below(0, extra())",
    ),
    exact_choice("a Bernoulli stops after one extra word", TINY_P, "while (share > 0 &&", "if (share > 0 &&"),
    bernoulli(
        "each<bernoulli> settles ties by the first p", OWN_P, "flip(p[0][i], lane)", "flip(p[0][i * 0], lane)"
    ),
    exact_choice("a uniform integer loses its carry", ACROSS_STEP, "extra()) ? 1 : 0", "extra()) ? 0 : 0"),
    uniform_int("a uniform integer never reaches hi", INTEGERS, "(span_ + 1), nullptr", "(span_), nullptr"),
    uniform_int(
        "each<uniform_int> takes the first width", OWN_BOUNDS, "his[i] - los[i];", "his[0] - los[0];"
    ),
    shuffle(
        "a shuffle leaves no item in place",
        ORDERS,
        "if (partners[k] != first + k) swap",
        "if (partners[k] == first + k) partners[k] = 0;\nswap",
    ),
    uniform_int(
        "a shuffle's range starts again in each chunk", PARTNERS, "(first + 1)", "(first % shuffle_chunk + 1)"
    ),
    uniform_int(
        "a shuffle's finish has a range one too short", PARTNERS, "(lane, first + i)", "(lane, first + i - 1)"
    ),
    alias(
        "an alias table's factor is 1e-9 off",
        ALIAS,
        "(columns) / sum.high",
        "(columns) / sum.high * (1 + 1e-9)",
    ),
    discrete(
        "a discrete's tie always goes to the other outcome",
        ACROSS_STEP,
        "        cell == threshold\n",
        "        cell == threshold && false\n",
    ),
    discrete(
        "a discrete with wide words has the thresholds of narrow ones",
        CHOICES,
        "cells = cells_of<Word>(table);",
        "cells = cells_of<std::uint32_t>(table);",
    ),
]

COUNTING = [
    inverse("a Poisson's P(0) is 1e-9 off", POISSON_CDF, "exp(-law.mean);", "exp(1e-9 - law.mean);"),
    inverse("a Poisson's far tail is cut at 24", POISSON_CDF, "<double, 128> kept", "<double, 24> kept"),
    inverse(
        "a Poisson's expansion is never checked",
        POISSON_CDF,
        "unchecked_variance = 0x1p24",
        "unchecked_variance = 0",
    ),
    inverse("Stirling's series loses a term", POISSON_CDF, "(1.0 / 360 - z", "(0.0 / 360 - z"),
    expansion("a Poisson's expansion has a wrong coefficient", EXPANSION, "7.0 / 1620", "7.0 / 1260"),
    inversion_rule(
        "a Poisson's pass trusts its sums in floats", NEAR_STEPS, "sum_error = 4e-5F", "sum_error = 0"
    ),
    choice_rule(
        "a small Poisson's pass answers on a rung",
        LADDER,
        "is_below(words(step_mask), nearest)",
        "is_below(words(0), nearest)",
    ),
    counts("a huge Poisson's variance is cut", HUGE_POISSON, "double{beyond_floats}", "1e8"),
    inverse("a binomial's odds are its p", BINOMIAL_CDF, "odds_(law.p / (1 - law.p))", "odds_(law.p)"),
    inverse("a binomial's mean loses its low part", BINOMIAL_CDF, "+ mean.low,", "+ 0 * mean.low,"),
    counts("a binomial's pass is not mirrored", COUNTS_FIT, "law.mirrored ? -1 : 1", "1"),
    counts(
        "each<poisson> finishes with the first mean", NEIGHBOURS, "poisson(given[i])", "poisson(given[0])"
    ),
    counts(
        "each<binomial> finishes with the first p",
        NEIGHBOURS,
        "(trials[i]), given[i])",
        "(trials[i]), given[0])",
    ),
    waits("a geometric's rate is its p", WAITS_FIT, "-elementary::log1p(-law.p())", "law.p()"),
    waits("a long geometric's low bits are uniform", LOW_BITS, "if (u >= g ||", "if (u >= 0 ||"),
    waits("a negative binomial counts with its gamma's word", PAIRINGS, "words.words(3)", "words.words(1)"),
]

SHAPING = [
    pairing("a cell's later components get other parameters", PER_CELL, "{times, 0}", "{times, once.width}"),
    each_normal(
        "each<normal> keeps its first chunk of parameters",
        AS_FIXED,
        "done == 0 || arguments.is_array(which)",
        "done == 0",
    ),
    each_placed("each<exponential> takes its rate for a scale", AS_FIXED, "(1 / rate) * x", "(rate) * x"),
    each_placed(
        "each<uniform> may reach hi",
        BELOW_HI,
        "scalar::min(within.lo + within.span * u, within.top)",
        "within.lo + within.span * u",
    ),
    gamma_beta(
        "a gamma's finish keeps every try", GAMMAS, "rest.keeps(rejection_g(law, y))", "rest.keeps(0)"
    ),
    gamma_beta(
        "a gamma's finish loses the normal's residual",
        GAMMAS,
        "is_unmarked(plain.doubt) ? plain.x : rest.residual_normal() / law.root",
        "is_unmarked(plain.doubt) ? plain.x : -1",
    ),
    gamma_beta(
        "a gamma's G is a tenth too large near the mode",
        GAMMA_FINISH,
        "return 3 * law.quartic(y) * sum;",
        "return 3.3 * law.quartic(y) * sum;",
    ),
    gamma_step(
        "a gamma's squeeze keeps too much",
        GAMMA_BOUNDS,
        "doubles(0.15 * spare_count)",
        "doubles(0.1 * spare_count)",
    ),
    gamma_step("a gamma's drop has a wrong coefficient", DROPS, "/ 665280", "/ 665820"),
    marked_try(
        "a gamma's small exponential is not drawn again",
        SMALL_EXPONENTIALS,
        "if (e >= least_plain_exponential) return e;",
        "if (e >= 0) return e;",
    ),
    gamma_beta("a beta's gammas share a word", BETAS, "second_word = 2", "second_word = 0"),
    gamma_beta("a beta's finish never takes the rarer drop", BETAS, "< pair.lesser / (a + b)", "< 0"),
    window(
        "a truncated normal's tail is cut",
        WINDOW_TAILS,
        "if (fit::least - u > elementary",
        "if (u < 1 || fit::least - u > elementary",
    ),
    window(
        "a truncated normal's tail is the exponential that covers it",
        WINDOW_TAILS,
        "keeps(0.5 * t * t)",
        "keeps(0)",
    ),
    window("a truncated normal keeps every try from the near end", WINDOWS, "keeps(made.g)", "keeps(0)"),
    window(
        "a truncated normal's rough quantile is not corrected",
        WINDOW_FINISH,
        "uniform() < share_kept(u)",
        "uniform() < 1 + share_kept(u)",
    ),
    window_step(
        "a truncated normal's pass is sure of too many tries", ROUGH_QUANTILE, "unsure = 6", "unsure = 4"
    ),
]

DATA = [
    segment_draws(
        "a histogram's finish ignores its alias table",
        RARE_BINS,
        ">= remainders_.keep[at]",
        ">= 1 + remainders_.keep[at]",
    ),
    segment_draws(
        "a histogram's finish gives the middle of a bin", RARE_SEGMENT, "s = extra.uniform();", "s = 0.5;"
    ),
    tabulated_curve(
        "a histogram's counts are taken for heights",
        UNEVEN_BINS,
        "holds_counts_(holds_counts)",
        "holds_counts_(holds_counts && false)",
    ),
    segment_table(
        "a table's finish draws what its pass has taken too",
        RARE_SEGMENT,
        "masses[i] -= taken * cell_mass_;",
        "",
    ),
    segment_table("a table's triangles are swapped", RULES, "&& shape % 2 == 0", "&& shape % 2 == 1"),
    segment(
        "a table's finish ignores the curve",
        SEGMENTS,
        "if (!is_curved(rule_) || extra.uniform()",
        "if (s >= 0 || extra.uniform()",
    ),
    segment(
        "a table's steep tail ends at 2^-53", STEEP_TAILS, "(extra.uniform() + 0x1p-54) * 0x1p-53", "0x1p-54"
    ),
    tabulated("a falling table's steps are shifted", FALLING, "steps && falls &&", "false &&"),
    mixture(
        "a nested mixture loses its own weight",
        MIXTURES,
        "probability * inner.probability",
        "inner.probability",
    ),
    mixture(
        "a placed mixture loses its scale", MIXTURES, "law.placed(location, scale)", "law.placed(location)"
    ),
    mixture_draws(
        "a mixture's rare components are not sorted",
        MANY_COMPONENTS,
        "if (next + 1 < suppliers.size()) std::sort",
        "if (false) std::sort",
    ),
]

VECTORS = [
    cholesky(
        "a multivariate normal's pivots keep what is explained",
        FACTORS,
        "unexplained_[i] -= entry",
        "unexplained_[i] -= 0.999 * entry",
    ),
    cholesky(
        "a singular multivariate normal takes rounding for variance",
        SINGULAR,
        "return 4 * static_cast<double>(d_) * epsilon",
        "return 0",
    ),
    cholesky(
        "a small variable is lost in another's rounding",
        SMALL_VARIABLES,
        "scales_ = c_.deviations();",
        "",
    ),
    cholesky("forgiven covariances add to a variance", SMALL_VARIABLES, "caps_entries_ = true;", ""),
    wide_factor(
        "a multivariate normal's wide factor loses a column",
        WIDE_FACTORS,
        "columns - i, d - i",
        "columns - i - 1, d - i",
    ),
    vector_kernel(
        "a direction's x takes its sign from the bit that swaps",
        DIRECTIONS,
        "y * y), turn)",
        "y * y), turn >> 1)",
    ),
    vector_kernel("a direction's sine is 1 % off in its second term", ANGLES, "over(6) -", "over(6.06) -"),
    vector_kernel("a direction's sine loses its last term", ANGLES, "z2 * over(1307674368000)", "reals(0)"),
    vector_kernel("a long direction's length loses a component", DIRECTIONS, "n - n / 2)", "n / 2)"),
]

LAW_BREAKS = [*CHOOSING, *COUNTING, *SHAPING, *DATA, *VECTORS]
