"""The faults that mutate.py plants in counts, parameters for each element, data and vectors."""

from collections.abc import Callable

from fault import Break, Place, Test

ACROSS_STEP = Test("counts", "a word that lies across a step*")
TINY_P = Test("counts", "a probability below 2^-84*")
OWN_P = Test("counts", "each<bernoulli> settles*")
INTEGERS = Test("counts", "uniform integers have no bias*")
ORDERS = Test("counts", "the 24 orders*")
PARTNERS = Test("counts", "a shuffle's partners*")
ALIAS = Test("counts", "an alias table gives*")
AS_CLASS = Test("counts", "each element of erased_each_as_class*")
CHOICES = Test("counts", "discrete samples fit*")
COUNTS_FIT = Test("counts", "Poisson and binomial samples fit")
HUGE_POISSON = Test("counts", "a huge Poisson*")
EXPANSION = Test("counts", "at a step of the CDF*")
NEAR_STEPS = Test("counts", "no kernel answers a lane*")
WAITS_FIT = Test("counts", "geometric and negative binomial*")
LOW_BITS = Test("counts", "the low bits of a long geometric*")
CDF_STEPS = Test("counts", "a fixed law of small variance*")
HIGH_BITS = Test("counts", "Poissons and binomials keep their high bits*")
WHOLE_TRIALS = Test("counts", "trials that come as reals*")
SHARED_CHUNK = Test("counts", "geometrics with and without*")
RANGE_ENDS = Test("counts", "gammas and betas at the ends*")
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
CHI_SQUARED = Test("each", "each<chi_squared> fits")
STUDENT_T = Test("each", "each<student_t> fits")
LOGNORMAL = Test("each", "each<lognormal> fits")
LAPLACE = Test("each", "each<laplace> fits")
WEIBULL = Test("each", "each<weibull> fits")
RAYLEIGH = Test("each", "each<rayleigh> fits")
VON_MISES = Test("each", "each<von_mises> fits*")
JUTTNER = Test("each", "each<maxwell_juttner> fits*")
OWN_WAITS = Test("each", "each<negative_binomial> fits*")
UNHELD = Test("each", "so is one whose samples*")
UNEVEN_BINS = Test("laws-data", "data of any magnitude")
RARE_SEGMENT = Test("laws-data", "a segment that only the finish*")
RARE_BINS = Test("laws-data", "bins too rare*")
RULES = Test("laws-data", "each rule gives*")
SEGMENTS = Test("laws-data", "a segment knows*")
STEEP_TAILS = Test("laws-data", "a steep segment's tail*")
FALLING = Test("laws-data", "a falling grid*")
MIXTURES = Test("laws-data", "mixtures of every kind*")
MANY_COMPONENTS = Test("laws-data", "mixtures of many*")
FACTORS = Test("laws-data", "a sample is the mean plus*")
WIDE_FACTORS = Test("laws-data", "a factor may have*")
SINGULAR = Test("laws-data", "singular covariances*")
SMALL_VARIABLES = Test("laws-data", "rounding in one variable*")
ANY_UNITS = Test("laws-data", "an impossible matrix*")
POSTERIOR = Test("laws-data", "a Gaussian process's posterior*")
TOLERANCE = Test("laws-data", "a tolerance admits*")
DIRECTIONS = Test("laws-data", "directions have length 1*", "scalar")
ANGLES = Test("laws-data", "a direction's angle*", "scalar")
TIES = Test("counts", "a long fill of a Bernoulli*")
LINES = Test("laws-data", "a line keeps its value*", "scalar")
SUPPLIERS = Test("counts", "a mixture's lanes reach*")
LARGE_FACTORS = Test("laws-data", "the factor of a large covariance*")
ONE_BAD = Test("each", "one bad parameter among*", "scalar")
PAIRINGS = Test("properties", "every pairing of law*")

TRY_BOUNDS = "tests/laws/try_bounds.cpp"
PLAIN_LAWS = "lib/laws/each_types.cpp.in"
TABLES = "lib/laws/tables.cpp.in"
VECTOR_KERNELS = "lib/kernel/vector_kernels.cpp"


def in_law(file: str, *compiled: str) -> Callable[[str, Test, str, str], Break]:
    return Place(f"lib/laws/{file}", compiled).fault


def definition_of(law: str) -> Callable[[str, Test, str, str], Break]:
    return in_law(f"{law}/definition.hpp", f"lib/laws/{law}/fill.cpp")


bernoulli = definition_of("bernoulli")
each_bernoulli = in_law("bernoulli/fill.cpp")
bounded = definition_of("uniform_int")
uniform_int = in_law("uniform_int/fill.cpp")
exact_choice = Place("lib/methods/exact_choices.hpp", ("lib/laws/bernoulli/fill.cpp",)).fault
shuffle = Place("include/grand/generator.hpp", ("tests/laws/counts.cpp",)).fault
alias = Place("lib/builder/alias.cpp").fault
discrete = in_law("discrete/fill.cpp")
inverse = in_law("poisson/inversion.hpp", "tests/laws/count_probabilities.cpp")
expansion = in_law("poisson/expansion.hpp", "tests/laws/inversion_bounds.cpp")
inversion_rule = in_law("poisson/vector_rules.hpp", "lib/laws/poisson/kernels.cpp")
float_inversion = in_law("poisson/float_inversion.hpp", "lib/laws/poisson/kernels.cpp")
counts = in_law("poisson/fill.cpp")
geometric = definition_of("geometric")
negative_binomial = in_law("negative_binomial/fill.cpp")
each_normal = in_law("normal/fill.cpp")
each_exponential = in_law("exponential/fill.cpp")
uniform = definition_of("uniform")
gamma = definition_of("gamma")
beta = definition_of("beta")
gamma_step = in_law("gamma/steps.hpp", TRY_BOUNDS)
marked_try = Place("lib/methods/tries.hpp", (TRY_BOUNDS,)).fault
chi_squared = in_law("chi_squared/fill.cpp")
student_t = definition_of("student_t")
lognormal = definition_of("lognormal")
by_exp = in_law("by_exp/kernels.cpp")
weibull = definition_of("weibull")
von_mises = in_law("von_mises/definition.hpp", PLAIN_LAWS)
juttner = in_law("maxwell_juttner/definition.hpp", PLAIN_LAWS)
one_table = in_law("density/one_table.hpp", TABLES)
corners = Place("lib/samplers/each_sampler.cpp").fault
window = definition_of("truncated_normal")
window_step = in_law("truncated_normal/steps.hpp", TRY_BOUNDS)
segment = in_law("tabulated/segment.cpp")
segment_table = in_law("tabulated/segment_table.cpp")
segment_draws = in_law("tabulated/fill.cpp")
data_points = in_law("tabulated/data_points.cpp")
tabulated = in_law("tabulated/tabulated.cpp")
pairing = Place("lib/core/strided_array.cpp").fault
mixture = in_law("mixture/mixture.cpp")
mixture_table = in_law("mixture/mixture_table.cpp")
cholesky = in_law("multivariate_normal/cholesky.cpp")
wide_factor = in_law("multivariate_normal/wide_factor.cpp")
covariance = in_law("multivariate_normal/covariance.cpp")
direction = Place("lib/methods/direction.hpp", (VECTOR_KERNELS,)).fault
vector_kernel = Place(VECTOR_KERNELS).fault

CHOOSING = [
    in_law("bernoulli/kernels.cpp")(
        "a Bernoulli's pass marks no tie", TIES, "(excess - words(1)) & ~excess", "excess & ~excess"
    ),
    bernoulli(
        "a Bernoulli's tie always fails",
        ACROSS_STEP,
        "falls_below(share, words.extra(4))",
        "falls_below(0, words.extra(4))",
    ),
    exact_choice("a Bernoulli stops after one extra word", TINY_P, "while (share > 0 &&", "if (share > 0 &&"),
    each_bernoulli("each<bernoulli> settles ties by the first p", OWN_P, "sample(p[0] + i,", "sample(p[0],"),
    bounded("a uniform integer loses its carry", ACROSS_STEP, "word)) ? 1 : 0", "word)) ? 0 : 0"),
    uniform_int("a uniform integer never reaches hi", INTEGERS, "(span_ + 1), nullptr", "(span_), nullptr"),
    uniform_int(
        "each<uniform_int> takes the first width", OWN_BOUNDS, "his[i] - los[i];", "his[0] - los[0];"
    ),
    uniform_int("an element's finish has a range one too long", AS_CLASS, "(counts[i] - 1,", "(counts[i],"),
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
        "a shuffle's finish has a range one too short",
        PARTNERS,
        "(first + i, words_of",
        "(first + i - 1, words_of",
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
    inverse("a Poisson's far tail is cut at 24", POISSON_CDF, "most = 128;", "most = 24;"),
    inverse(
        "a Poisson's expansion is never checked",
        POISSON_CDF,
        "unchecked_variance = 0x1p24",
        "unchecked_variance = 0",
    ),
    inverse("Stirling's series loses a term", POISSON_CDF, "(1.0 / 360 - z", "(0.0 / 360 - z"),
    expansion("a Poisson's expansion has a wrong coefficient", EXPANSION, "7.0 / 1620", "7.0 / 1260"),
    float_inversion(
        "a Poisson's pass trusts its sums in floats", NEAR_STEPS, "sum_error = 4e-5F", "sum_error = 0"
    ),
    inversion_rule(
        "a small Poisson's pass answers on a step",
        CDF_STEPS,
        "is_below(words(step_mask), nearest)",
        "is_below(words(0), nearest)",
    ),
    counts(
        "a huge Poisson's variance is cut",
        HUGE_POISSON,
        "(law.variance())",
        "(std::min(law.variance(), 1e8))",
    ),
    inverse("a binomial's odds are its p", BINOMIAL_CDF, "odds_(law.p / (1 - law.p))", "odds_(law.p)"),
    inverse("a binomial's mean loses its low part", BINOMIAL_CDF, "+ mean.low,", "+ 0 * mean.low,"),
    counts("a binomial's pass is not mirrored", COUNTS_FIT, "law.mirrored ? -1 : 1", "1"),
    counts(
        "each<poisson> finishes with the first mean",
        NEIGHBOURS,
        "trials[i], given[i])",
        "trials[i], given[trials ? i : 0])",
    ),
    counts(
        "each<binomial> finishes with the first p",
        NEIGHBOURS,
        "trials[i], given[i])",
        "trials[i], given[trials ? 0 : i])",
    ),
    counts("a large count loses its high bits", HIGH_BITS, "fits_32_bits ? nullptr", "true ? nullptr"),
    in_law("binomial/fill.cpp")(
        "each<binomial> takes a fraction of a trial", WHOLE_TRIALS, "fractions != 0", "false"
    ),
    in_law("geometric/kernels.cpp")(
        "a geometric's pass keeps too many low bits", SHARED_CHUNK, "least_step + 1;", "least_step - 1;"
    ),
    in_law("gamma/kernels.cpp")(
        "a tiny gamma vanishes too soon", RANGE_ENDS, "return 2 - (range", "return -4 - (range"
    ),
    in_law("geometric/fill.cpp")(
        "a short geometric beside a long one takes its exponential",
        SHARED_CHUNK,
        "if (laws.any_short)",
        "if (false)",
    ),
    negative_binomial(
        "a negative binomial's least mean is too great",
        OWN_WAITS,
        "least_mean = 0x1p-100",
        "least_mean = 0x1p-6",
    ),
    geometric("a geometric's rate is its p", WAITS_FIT, "-elementary::in_range::log1p(-p)", "p"),
    geometric("a long geometric's low bits are uniform", LOW_BITS, "if (u >= g ||", "if (u >= 0 ||"),
    negative_binomial(
        "a negative binomial counts with its gamma's word",
        PAIRINGS,
        "words.words(mixed_poisson::poisson_word)",
        "words.words(1)",
    ),
]

EACH = [
    pairing("a cell's later components get other parameters", PER_CELL, "{times, 0}", "{times, once.width}"),
    each_normal(
        "each<normal> keeps its first chunk of parameters",
        AS_FIXED,
        "done == 0 || arguments.is_array(which)",
        "done == 0",
    ),
    each_exponential(
        "each<exponential> takes its rate for a scale", AS_FIXED, "(1 / rates[i]) * x", "(rates[i]) * x"
    ),
    uniform(
        "each<uniform> may reach hi",
        BELOW_HI,
        "one_lane::min(within.lo + within.span * u, within.top)",
        "within.lo + within.span * u",
    ),
    gamma("a gamma's finish keeps every try", GAMMAS, "rest.keeps(rejection_g(law, y))", "rest.keeps(0)"),
    gamma(
        "a gamma's finish loses the normal's residual",
        GAMMAS,
        "is_unmarked(plain.marks) ? plain.x : rest.residual_normal() / law.root",
        "is_unmarked(plain.marks) ? plain.x : -1",
    ),
    gamma(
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
    beta("a beta's gammas share a word", BETAS, "second_gamma_word = 2", "second_gamma_word = 0"),
    beta("a beta's finish never takes the rarer drop", RANGE_ENDS, "< pair.lesser / (a + b)", "< 0"),
    window(
        "a truncated normal's tail is cut",
        WINDOW_TAILS,
        "if (rough_quantile::least - u > elementary",
        "if (u < 1 || rough_quantile::least - u > elementary",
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
    in_law("truncated_normal/kernels.cpp")(
        "each<truncated_normal> takes a window that holds no float",
        ONE_BAD,
        "hi - first > least_width",
        "hi - first > doubles(0)",
    ),
    window_step(
        "a truncated normal's pass is sure of too many tries", ROUGH_QUANTILE, "unsure = 6", "unsure = 4"
    ),
]

EACH_NAMED = [
    chi_squared("each<chi_squared> has the scale 1", CHI_SQUARED, "scales[i] = 2;", "scales[i] = 1;"),
    student_t(
        "each<student_t> takes its angle from the radius's word", STUDENT_T, "words.word(1)", "words.word(0)"
    ),
    lognormal("each<lognormal> takes s for a variance", LOGNORMAL, "v[0] + v[1] *", "v[0] + sqrt_of(v[1]) *"),
    by_exp(
        "the pass of each<student_t> takes a series too far", STUDENT_T, "w < elementary::ln2 / 2", "w < 1"
    ),
    weibull(
        "each<weibull> scales a power that has underflowed",
        WEIBULL,
        "(log_power) < 700",
        "(log_power) < 1e300",
    ),
    von_mises("each<von_mises> runs past pi", VON_MISES, "abs_of(x) > elementary::pi", "abs_of(x) > 4"),
    von_mises("each<von_mises> forgets its cover", VON_MISES, "chord - z * z / 2", "chord"),
    juttner("each<maxwell_juttner> has a wrong weight", JUTTNER, "1.5 * root_half_pi", "root_half_pi"),
    one_table("each<laplace> takes the first location", LAPLACE, "placed(x, p[0][i],", "placed(x, p[0][0],"),
    one_table("each<rayleigh> loses its scale", RAYLEIGH, "{static_cast<Real>(scale) * x}", "{x}"),
    negative_binomial(
        "each<negative_binomial> takes the first p", OWN_WAITS, "{p[0][i], p[1][i]}", "{p[0][i], p[1][0]}"
    ),
    corners(
        "each() checks only the least of each parameter",
        UNHELD,
        "corner < 1U << count",
        "corner < 1U",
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
        "a histogram's finish gives the middle of a bin", RARE_SEGMENT, "(i, extra.uniform())", "(i, 0.5)"
    ),
    data_points(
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
    segment_table("a table's triangles are swapped", RULES, "&& tile % 2 == 0", "&& tile % 2 == 1"),
    segment(
        "a table's finish ignores the bend",
        SEGMENTS,
        "if (!is_bent(rule_) || extra.uniform()",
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
    in_law("mixture/kernels.cpp")(
        "a mixture's line loses the sign of its zero",
        LINES,
        "Isa::select(lowered > lo, lowered, lo)",
        "x",
    ),
    in_law("mixture/fill.cpp")(
        "a mixture's supplier is taken to serve a whole group",
        SUPPLIERS,
        "|= own.groups[k];",
        "|= own.groups[k] | (own.groups[k] & 1) << 63;",
    ),
    mixture_table(
        "a mixture's components of one table are all its first",
        MANY_COMPONENTS,
        "suppliers_[index].only_leaf.reset();",
        "",
    ),
]

VECTORS = [
    in_law("multivariate_normal/factor_rows.cpp")(
        "a large factor's products count some terms twice",
        LARGE_FACTORS,
        "dot_from(sums, from.length,",
        "dot_from(sums, from.length / 16 * 16,",
    ),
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
    covariance(
        "a covariance's asymmetry is never refused", TOLERANCE, "gap > 2 * tolerance_ * unit", "false"
    ),
    covariance(
        "a covariance's cancellation is not allowed for",
        POSTERIOR,
        "std::min(wanted,",
        "0 * std::min(wanted,",
    ),
    covariance(
        "a covariance's small variable may be as wrong as its partner's rounding",
        ANY_UNITS,
        "std::min(wanted, std::sqrt(tolerance) * partners_[i])",
        "0 * wanted + std::sqrt(tolerance) * partners_[i]",
    ),
    covariance(
        "a covariance's tolerance is ignored",
        TOLERANCE,
        "is_nearly_valid || tolerance > least_tolerance",
        "is_nearly_valid",
    ),
    wide_factor(
        "a multivariate normal's wide factor loses a column",
        WIDE_FACTORS,
        "columns - i, d - i",
        "columns - i - 1, d - i",
    ),
    direction(
        "a direction's x takes its sign from the bit that swaps",
        DIRECTIONS,
        "y * y), turn)",
        "y * y), turn >> 1)",
    ),
    direction(
        "a direction's sine is 1 % off in its second term", ANGLES, "of(1.0 / 6) -", "of(1.0 / 6.06) -"
    ),
    direction("a direction's sine loses its last term", ANGLES, "z2 * of(1.0 / 1307674368000)", "reals(0)"),
    vector_kernel("a long direction's length loses a component", DIRECTIONS, "n - n / 2)", "n / 2)"),
]

LAW_BREAKS = [*CHOOSING, *COUNTING, *EACH, *EACH_NAMED, *DATA, *VECTORS]
