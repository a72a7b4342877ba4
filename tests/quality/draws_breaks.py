"""The faults that mutate.py plants in draws and keyed_draws."""

from fault import Place, Test

FIRST_SAMPLES = Test("draws", "the first samples of a draws*")
SEQUENCES = Test("draws", "the sequences of a draws*")
STREAMS = Test("draws", "a million neighbouring streams*")
RESTORED = Test("draws", "a draws that is saved*")
IN_TURN = Test("draws", "laws that are drawn in turn*")
PICKS = Test("draws", "pick follows its weights*")
ZERO_WEIGHTS = Test("draws", "pick passes over*")
CHILDREN = Test("draws", "a million children*")
TREE = Test("draws", "no two members of a tree*")
AS_FILLS = Test("draws", "each keyed member gives*")
FLOATS = Test("draws", "a float of a draws*")
MODES = Test("draws", "no rounding mode changes*")
FLUSHED = Test("draws", "a caller that flushes*")
IN_C = Test("draws", "C gives the samples*")
IN_BULK = Test("generate-random", "*")
MODEL = Test("properties", "any series of draws*")

# Callers compile the members, so a header's fault goes into a test's own file.
STATISTICS = ("tests/draws/statistics.cpp",)

draws = Place("lib/fill/draws.cpp").fault
library = Place("lib/fill/inline_draws.cpp").fault
members = Place("include/grand/draws.hpp", STATISTICS).fault
bulk = Place("include/grand/draws.hpp", ("tests/fill/generate_random.cpp",)).fault
words = Place("include/grand/detail/generate_random.hpp", ("tests/fill/generate_random.cpp",)).fault
spawn = Place("include/grand/keyed_draws.hpp", STATISTICS).fault
cursor = Place("include/grand/keyed_draws.hpp", ("tests/draws/members.cpp",)).fault
pick = Place("lib/methods/pick.hpp", STATISTICS).fault
any_pick = Place("lib/methods/pick.hpp", ("lib/fill/inline_draws.cpp",)).fault
in_c = Place("lib/bindings/c/draws.cpp").fault

DRAWS_BREAKS = [
    draws("the sequences of a draws share a generator", SEQUENCES, "root.key + number", "root.key"),
    draws("the sequences of a draws share their first words", FIRST_SAMPLES, "root, number,", "root, 0,"),
    draws("a draws has the root of a keyed", FIRST_SAMPLES, "0x64726177732d3031", "0x6b657965642d3031"),
    draws(
        "a draws loses the lowest bit of its stream", STREAMS, "{seed, stream}, 0x", "{seed, stream / 2}, 0x"
    ),
    draws("a restored draws repeats exponentials", RESTORED, "fields[4]", "fields[3]"),
    draws("a restored draws loses the high bits of a position", MODEL, "fields[2]", "fields[2] & 0xffffffff"),
    draws(
        "the library takes a float normal that overflows",
        MODEL,
        "fault(v.at, type)",
        "fault(v.at, element::f64)",
    ),
    draws(
        "a flushed truncated normal may pass for 0",
        FLUSHED,
        "if (caller_flushes) avoid_subnormals(lo, hi);",
        "",
    ),
    library(
        "the library takes a float's parameters for a double's",
        MODEL,
        "if (type == element::f32) law.type->check(law.law, type);",
        "",
    ),
    library(
        "the library rounds a float as its caller does",
        MODES,
        "float rounded = 0;\n  act_in_default_environment(",
        "float rounded = 0;\n  [](const auto& act) { act(false); }(",
    ),
    library(
        "a float of a draws leaves its support",
        FLOATS,
        "rounded_within(x, {least, most},",
        "rounded_within(x, {least, infinity},",
    ),
    members(
        "a direction of a draws takes one word twice",
        IN_TURN,
        "D == 3 ? next_word() : 0",
        "D == 3 ? turn : 0",
    ),
    pick(
        "pick takes a weight of 0 for the least word",
        ZERO_WEIGHTS,
        "bits_of(sum) <= bits_of(share)",
        "bits_of(sum) < bits_of(share)",
    ),
    any_pick(
        "pick's huge weights overflow",
        PICKS,
        "elementary::exponent_of(most);",
        "min_of(elementary::exponent_of(most), 0);",
    ),
    spawn(
        "two children share their samples",
        CHILDREN,
        "cursor_.place(8);",
        "detail::place_of_word(cursor_.step(), cursor_.owner(), component() & ~1ULL, 8);",
    ),
    spawn(
        "a child forgets its parent's id",
        TREE,
        "detail::beside(at, 5)",
        "detail::beside({0, at.high, at.key, at.index}, 5)",
    ),
    cursor(
        "a keyed_draws keeps stale words after a skip", AS_FILLS, "(place_ & ~size_flags) + (n", "place_ + (n"
    ),
    bulk(
        "a draws repeats a word after generate_random",
        IN_BULK,
        "buffer_index{next + count}",
        "buffer_index{next + count - (count == 7)}",
    ),
    words(
        "generate_random drops words between its buffers", IN_BULK, "fill(words, n);", "fill(words, most);"
    ),
    in_c("C's pairs lose their first component", IN_C, "*second_id, first_component)", "*second_id, 0)"),
]
