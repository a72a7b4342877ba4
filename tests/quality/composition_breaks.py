"""The faults that mutate.py plants in the compositions and in rounded()."""

from fault import Place, Test

CORNERS = Test("composition-fits", "tiny alphas give a corner*")
TAIL = Test("composition-fits", "a Dirichlet's tiny shares*")
JOINT = Test("composition-fits", "a multinomial has its joint*")
BY_VECTOR = Test("compositions", "each() and the members*")
SUPPORT = Test("compositions", "rounded floats stay within*")
STEPS = Test("counts", "a fixed law of small variance*")

steps = Place("lib/laws/dirichlet/steps.hpp").fault
dirichlet = Place("lib/laws/dirichlet/fill.cpp").fault
multinomial = Place("lib/laws/multinomial/fill.cpp").fault
binomial = Place("lib/laws/binomial/definition.hpp").fault
tree = Place("lib/laws/composition/split_tree.hpp").fault
sampler = Place("lib/laws/composition/sampler.cpp").fault
rounded = Place("lib/samplers/rounded_law.cpp").fault

COMPOSITION_BREAKS = [
    steps("a Dirichlet's gammas underflow together", CORNERS, "drops[i] -= least", "drops[i] -= 0"),
    steps("a Dirichlet's tail is cut", TAIL, "doubles(2 * deep)", "doubles(deep + 200)"),
    dirichlet("subnormal alphas overflow their drops", CORNERS, "are_tiny ? 0x1p400", "are_tiny ? 1"),
    multinomial("a multinomial's huge weights overflow", JOINT, "w * 0x1p-64", "w"),
    binomial("a word across a step settles a few trials", STEPS, "return beyond < -1", "return true"),
    tree("neighbouring splits share a word", JOINT, "= batch.words[m];", "= batch.words[m | 1];"),
    sampler("later vectors get the first trials", BY_VECTOR, "total_.type, first,", "total_.type, 0,"),
    rounded("a rounded float leaves the support", SUPPORT, "type->support == nullptr", "law != nullptr"),
]
