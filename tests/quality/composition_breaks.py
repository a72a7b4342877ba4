"""The faults that mutate.py plants in the compositions, rounded() and arrays of parameters."""

from fault import Place, Test

CORNERS = Test("composition-fits", "tiny alphas give a corner*", "scalar")
TAIL = Test("composition-fits", "a Dirichlet's tiny shares*", "scalar")
JOINT = Test("composition-fits", "a multinomial has its joint*")
BY_VECTOR = Test("compositions", "each() and the members*")
SUPPORT = Test("compositions", "rounded floats stay within*")
STEPS = Test("counts", "a fixed law of small variance*")
MARGINALS = Test("composition-fits", "a Dirichlet has its marginals*")
URNS = Test("composition-fits", "a multivariate hypergeometric has*")
TINY_WEIGHT = Test("composition-fits", "a tiny weight keeps*")
DOUBLES = Test("compositions", "rounded floats are the law's*")
REFUSALS = Test("compositions", "rounded refuses*")
IN_C = Test("compositions", "C has the compositions*")
MATRICES = Test("compositions", "a matrix of parameters*")
HIGH_BITS = Test("compositions", "counts on both sides*")
MODEL = Test("properties", "compositions follow their model")

steps = Place(
    "lib/laws/dirichlet/steps.hpp", ("lib/laws/dirichlet/fill.cpp", "lib/laws/dirichlet/kernels.cpp")
).fault
dirichlet = Place("lib/laws/dirichlet/fill.cpp").fault
multinomial = Place("lib/laws/multinomial/fill.cpp").fault
binomial = Place("lib/laws/binomial/definition.hpp", ("lib/laws/binomial/fill.cpp",)).fault
tree = Place("lib/laws/composition/split_tree.hpp", ("lib/laws/multinomial/fill.cpp",)).fault
sampler = Place("lib/laws/composition/sampler.cpp").fault
rounded = Place("lib/samplers/rounded_law.cpp").fault
urn = Place("lib/laws/multivariate_hypergeometric/fill.cpp").fault
checks = Place("lib/laws/composition/method.cpp").fault
member = Place("lib/fill/composition_draws.cpp").fault
in_c = Place("lib/bindings/c/compositions.cpp").fault
parameters = Place("lib/core/read_doubles.cpp").fault

COMPOSITION_BREAKS = [
    steps("a Dirichlet's gammas underflow together", CORNERS, "drops[i] -= least", "drops[i] -= 0"),
    steps("a Dirichlet's tail is cut", TAIL, "doubles(2 * deep)", "doubles(deep + 200)"),
    dirichlet("subnormal alphas overflow their drops", CORNERS, "are_tiny ? 0x1p400", "are_tiny ? 1"),
    multinomial("a multinomial's huge weights overflow", JOINT, "w * 0x1p-64", "w"),
    binomial("a word across a step settles a few trials", STEPS, "return beyond < -1", "return true"),
    tree("neighbouring splits share a word", JOINT, "= batch.words[m];", "= batch.words[m | 1];"),
    sampler("later vectors get the first trials", BY_VECTOR, "total_.type, first,", "total_.type, 0,"),
    rounded("a rounded float leaves the support", SUPPORT, "type->support == nullptr", "law != nullptr"),
    rounded("rounded floats repeat their first doubles", DOUBLES, "from, offset + done,", "from, offset,"),
    rounded(
        "rounded takes what no float can hold",
        REFUSALS,
        "law.type->prepare(law.law, passed, [](const sampler& /*floats*/) {});",
        "",
    ),
    dirichlet(
        "a Dirichlet's drop takes its gamma's word", MARGINALS, "words.words(drop_word)", "words.words(0)"
    ),
    multinomial(
        "a multinomial counts on the heavier side",
        TINY_WEIGHT,
        "lighter / (left + right)",
        "1 - std::max(left, right) / (left + right)",
    ),
    urn("an urn's split has an item too many", URNS, "bad = right;", "bad = right > 1 ? right + 1 : right;"),
    urn(
        "an urn's counts may overflow their type",
        MODEL,
        "std::min(counts.greatest, taken)",
        "std::min(counts.greatest, taken) / 2",
    ),
    checks("a composition takes 2^53 trials", MODEL, "total < 0x1p53 &&", "total <= 0x1p53 &&"),
    sampler(
        "a large count of a composition loses its high bits",
        HIGH_BITS,
        "greatest_total_ < 0x1p31",
        "greatest_total_ < 0x1p33",
    ),
    member("a keyed vector starts at any component", MODEL, "(component + d - 1) / d * d", "component"),
    in_c(
        "C's multinomial loses the high bits of its trials",
        IN_C,
        "multinomial, weights, d, trials)",
        "multinomial, weights, d, trials % 0x100000000)",
    ),
    parameters(
        "a matrix of parameters is read by its memory",
        MATRICES,
        "by_indices.order = index_order::last_fastest;",
        "",
    ),
]
