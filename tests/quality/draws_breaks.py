"""The faults that mutate.py plants in the sequences of a draws."""

from fault import Place, Test

FIRST_SAMPLES = Test("draws", "the first samples of a draws*")
SEQUENCES = Test("draws", "the sequences of a draws*")
STREAMS = Test("draws", "a million neighbouring streams*")
RESTORED = Test("draws", "a draws that is saved*")

draws = Place("lib/fill/draws.cpp").fault

DRAWS_BREAKS = [
    draws("the sequences of a draws share a generator", SEQUENCES, "root.key + number", "root.key"),
    draws("the sequences of a draws share their first words", FIRST_SAMPLES, "root, number,", "root, 0,"),
    draws("a draws has the root of a keyed", FIRST_SAMPLES, "0x64726177732d3031", "0x6b657965642d3031"),
    draws(
        "a draws loses the lowest bit of its stream", STREAMS, "{seed, stream}, 0x", "{seed, stream / 2}, 0x"
    ),
    draws("a restored draws repeats exponentials", RESTORED, "fields[4]", "fields[3]"),
]
